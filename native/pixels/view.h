#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "pixels/format.h"

namespace tsgame {

// The most pixels on one side of a Surface or Mask, and the most bytes in one.
constexpr int MAX_SIDE = 32768;
constexpr int64_t MAX_BYTES = int64_t{1} << 30;

struct Box {
  int x, y, width, height;

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  bool empty() const { return width <= 0 || height <= 0; }

  // Empty, perhaps with a negative extent, if the two share nothing.
  Box operator&(Box other) const {
    const int left = std::max(x, other.x), top = std::max(y, other.y);
    return {left, top, std::min(right(), other.right()) - left, std::min(bottom(), other.bottom()) - top};
  }
};

// Borrowed: JavaScript owns the bytes. A four-byte pixel is always aligned.
struct PixelView {
  uint8_t* data;
  int width, height, pitch;
  const PixelFormat* format;
  Palette palette;

  uint8_t* row(int y) const { return data + ptrdiff_t{y} * pitch; }
  uint32_t* words(int y) const { return reinterpret_cast<uint32_t*>(row(y)); }
  uint8_t* at(int x, int y) const { return row(y) + ptrdiff_t{x} * format->bytes; }
  size_t row_bytes() const { return size_t{1} * width * format->bytes; }
  bool empty() const { return width == 0 || height == 0; }

  Box box() const { return {0, 0, width, height}; }

  bool contains(Box box) const {
    return (box.x | box.y | box.width | box.height) >= 0 && box.width <= width - box.x && box.height <= height - box.y;
  }
  // The box must be contained.
  PixelView crop(Box box) const { return {at(box.x, box.y), box.width, box.height, pitch, format, palette}; }

  uint32_t get(int x, int y) const {
    const uint8_t* p = at(x, y);
    switch (format->bytes) {
      case 4:
        return words(y)[x];
      case 3:
        return p[0] | p[1] << 8 | p[2] << 16;
      case 2:
        return p[0] | p[1] << 8;
      default:
        return p[0];
    }
  }

  void set(int x, int y, uint32_t pixel) const {
    if (format->bytes == 4) {
      words(y)[x] = pixel;
      return;
    }
    uint8_t* p = at(x, y);
    for (int i = 0; i < format->bytes; ++i) p[i] = pixel >> 8 * i;
  }

  // An index past the palette's end is black. Alpha is 255 without an alpha mask.
  Rgba decode(uint32_t pixel) const { return read<&Channel::decode>(pixel); }
  Rgba shift_decode(uint32_t pixel) const { return read<&Channel::shift_decode>(pixel); }

  uint32_t encode(Rgba color) const {
    if (format->is_indexed()) return nearest_entry(palette, color);
    return format->r.encode(color.r) | format->g.encode(color.g) | format->b.encode(color.b) |
           format->a.encode(color.a);
  }

 private:
  template <auto widen>
  Rgba read(uint32_t pixel) const {
    const PixelFormat& f = *format;
    if (f.is_indexed()) return pixel < palette.size() ? palette[pixel] : Rgba{0, 0, 0, 255};
    return {(f.r.*widen)(pixel), (f.g.*widen)(pixel), (f.b.*widen)(pixel),
            f.has_alpha() ? (f.a.*widen)(pixel) : uint8_t{255}};
  }
};

// Starts to fetch a box that is about to be written. The processor foresees the memory of a long row by itself, but not
// that of a sprite's short ones.
inline void prefetch(const PixelView& target, Box box) {
  constexpr int CACHE_LINE = 64, SHORT_ROW = 1024;
  const int bytes = box.width * target.format->bytes;
  if (bytes > SHORT_ROW) return;
  const uint8_t* row = target.at(box.x, box.y);
  for (int y = 0; y < box.height; ++y, row += target.pitch) {
    for (int x = 0; x < bytes; x += CACHE_LINE) __builtin_prefetch(row + x, 1);
    __builtin_prefetch(row + bytes - 1, 1);
  }
}

}  // namespace tsgame
