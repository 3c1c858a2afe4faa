#include "graphics/arrays/rows.h"

#include "graphics/arrays/shuffle.h"
#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame {
namespace {

void clear_where_keyed(Block& colors, const PixelView& source, uint32_t key) {
  Block pixels;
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

void copy_rows(const PixelView& target, PixelView source, bool flips, std::optional<uint32_t> key, bool premultiplies) {
  require_same_size(target, source);
  if (source.empty()) return;
  if (flips) {
    source.data = source.row(source.height - 1);
    source.pitch = -source.pitch;
  }
  const bool keeps_colors = !key && !premultiplies;
  if (keeps_colors && target.format == source.format) {
    return for_each_band(source.height, source.width, [&](int top, int bottom) {
      for (int y = top; y < bottom; ++y) std::memcpy(target.row(y), source.row(y), source.row_bytes());
    });
  }
  if (target.format->bytes < 3) throw std::logic_error{"the rows must have a byte for each channel"};
  if (keeps_colors && source.format->bytes >= 3) {
    return shuffle(target, source, order_between(*target.format, *source.format));
  }
  for_each_band(source.height, source.width, [&](int top, int bottom) {
    for_each_block({0, top, source.width, bottom - top}, [&](Box box) {
      Block colors;
      read_colors(source.crop(box), colors, Widening::shift);
      if (key) clear_where_keyed(colors, source.crop(box), *key);
      if (premultiplies) std::transform(colors.begin(), colors.begin() + box.area(), colors.begin(), premultiplied);
      write_colors(target.crop(box), colors);
    });
  });
}

}  // namespace tsgame
