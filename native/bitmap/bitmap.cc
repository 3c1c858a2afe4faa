#include "bitmap/bitmap.h"

#include "pixels/pool.h"
#include "pixels/tiles.h"

namespace tsgame {
namespace {

void clear_where_keyed(Tile& colors, const PixelView& source, uint32_t key) {
  Tile pixels;
  read_pixels(source, pixels);
  for (int i = 0, count = source.box().area(); i < count; ++i) {
    colors[i] = pixels[i] == key ? colors[i] & 0xFFFFFF : colors[i] | 0xFF000000;
  }
}

uint32_t premultiplied(uint32_t word) {
  const Rgba color = to_color(word);
  const auto scale = [color](uint8_t channel) { return uint8_t(channel * color.a / 255); };
  return to_word({scale(color.r), scale(color.g), scale(color.b), color.a});
}

}  // namespace

SdlSurface load_bmp(std::span<const uint8_t> file, size_t most_bytes) {
  return decode_with([](SDL_RWops* stream) { return SDL_LoadBMP_RW(stream, 0); }, file, most_bytes);
}

void save_bmp(const PixelView& view, std::vector<uint8_t>& file) {
  if (SDL_SaveBMP_RW(borrow_surface("image.save", view).get(), stream_into(file).get(), 0) < 0) {
    throw SdlError{"image.save"};
  }
}

void tobytes(const PixelView& target, const PixelView& source, std::optional<uint32_t> key, bool premultiplies) {
  require_same_size(target, source);
  if (target.format->bytes < 3) throw ValueError{"image.tobytes: the target must have a byte for each channel"};
  for_each_band(source.height, source.width, [&](int top, int bottom) {
    for_each_tile({0, top, source.width, bottom - top}, [&](Box box) {
      Tile colors;
      read_colors(source.crop(box), colors, Widening::shift);
      if (key) clear_where_keyed(colors, source.crop(box), *key);
      if (premultiplies) std::transform(colors.begin(), colors.begin() + box.area(), colors.begin(), premultiplied);
      write_colors(target.crop(box), colors);
    });
  });
}

}  // namespace tsgame
