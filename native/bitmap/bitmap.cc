#include "bitmap/bitmap.h"

namespace tsgame {

SdlSurface load_bmp(std::span<const uint8_t> file, size_t most_bytes) {
  return decode_with([](SDL_RWops* stream) { return SDL_LoadBMP_RW(stream, 0); }, file, most_bytes);
}

void save_bmp(const PixelView& view, std::vector<uint8_t>& file) {
  if (SDL_SaveBMP_RW(borrow_surface("image.save", view).get(), stream_into(file).get(), 0) < 0) {
    throw SdlError{"image.save"};
  }
}

void tobytes(const PixelView& target, const PixelView& source, std::optional<uint32_t> key, bool premultiplies) {
  if (target.width != source.width || target.height != source.height || target.format->bytes < 3) {
    throw ValueError{"image.tobytes: the target must have the source's size, and a byte for each channel"};
  }
  // Local copies tell the compiler that no store to a pixel changes them.
  const PixelFormat from = *source.format, to = *target.format;
  const PixelView in{source.data, source.width, source.height, source.pitch, &from, source.palette};
  const PixelView out{target.data, target.width, target.height, target.pitch, &to, {}};
  for (int y = 0; y < in.height; ++y) {
    for (int x = 0; x < in.width; ++x) {
      const uint32_t pixel = in.get(x, y);
      Rgba color = in.shift_decode(pixel);
      if (key) color.a = pixel == *key ? 0 : 255;
      if (premultiplies) {
        for (uint8_t* channel : {&color.r, &color.g, &color.b}) *channel = *channel * color.a / 255;
      }
      out.set(x, y, out.encode(color));
    }
  }
}

}  // namespace tsgame
