#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "base/errors.h"
#include "graphics/surface/pixels/format.h"

namespace tsgame {

// The most pixels on one side of a Surface or Mask, and the most bytes in one.
constexpr int MAX_SIDE = 32768;
constexpr int64_t MAX_BYTES = int64_t{1} << 30;

struct Box {
  int x, y, width, height;

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  bool empty() const { return width <= 0 || height <= 0; }
  int area() const { return width * height; }

  // Empty, perhaps with a negative extent, if the two share nothing.
  Box operator&(Box other) const {
    const int left = std::max(x, other.x), top = std::max(y, other.y);
    return {left, top, std::min(right(), other.right()) - left, std::min(bottom(), other.bottom()) - top};
  }
};

// A number of bytes a pixel that the compiler knows.
template <int bytes>
using PixelSize = std::integral_constant<int, bytes>;

template <int bytes>
struct PixelRow {
  uint8_t* data;

  uint32_t operator[](int x) const {
    const uint8_t* at = data + ptrdiff_t{x} * bytes;
    Word word;
    std::memcpy(&word, at, sizeof word);
    return bytes == 3 ? word | at[2] << 16 : word;
  }

  void set(int x, uint32_t pixel) const {
    uint8_t* at = data + ptrdiff_t{x} * bytes;
    const Word word = pixel;
    std::memcpy(at, &word, sizeof word);
    if constexpr (bytes == 3) at[2] = pixel >> 16;
  }

 private:
  using Word = std::conditional_t<bytes == 1, uint8_t, std::conditional_t<bytes == 4, uint32_t, uint16_t>>;
};

// Calls `body` with the format's PixelSize, so that a loop within it need not ask at every pixel.
template <class Body>
[[gnu::always_inline]] inline auto with_pixel_size(const PixelFormat& format, const Body& body) {
  if (format.bytes == 4) return body(PixelSize<4>{});
  if (format.bytes == 3) return body(PixelSize<3>{});
  return format.bytes == 2 ? body(PixelSize<2>{}) : body(PixelSize<1>{});
}

// Borrowed: JavaScript owns the bytes. A four-byte pixel is always aligned.
struct PixelView {
  uint8_t* data;
  int width, height, pitch;
  const PixelFormat* format;
  Palette palette;

  uint8_t* row(int y) const { return data + ptrdiff_t{y} * pitch; }
  template <int bytes>
  PixelRow<bytes> row(int y, PixelSize<bytes> /*size*/) const {
    return {row(y)};
  }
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
    return with_pixel_size(*format, [&](auto size) { return row(y, size)[x]; });
  }
  void set(int x, int y, uint32_t pixel) const {
    with_pixel_size(*format, [&](auto size) { row(y, size).set(x, pixel); });
  }

  // An index past the palette's end is black. Alpha is 255 without an alpha mask.
  Rgba decode(uint32_t pixel, Widening widening = Widening::stretch) const {
    if (widening == Widening::shift) return read<&Channel::shift_decode>(pixel);
    if (widening == Widening::stretch) return read<&Channel::decode>(pixel);
    Rgba color = read<&Channel::decode>(pixel & ~SPLIT_GREEN_BITS);
    color.g += format->g.decode(pixel & SPLIT_GREEN_BITS);
    return color;
  }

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

inline void require_same_size(const PixelView& a, const PixelView& b) {
  if (a.width != b.width || a.height != b.height) throw std::logic_error{"the Surfaces differ in size"};
}

// Starts to fetch pixels that are about to be written. The processor foresees the memory of a long row by itself, but
// not that of a sprite's short ones.
inline void prefetch(const PixelView& target) {
  constexpr int CACHE_LINE = 64, SHORT_ROW = 1024;
  const int bytes = int(target.row_bytes());
  if (bytes > SHORT_ROW) return;
  const uint8_t* row = target.data;
  for (int y = 0; y < target.height; ++y, row += target.pitch) {
    for (int x = 0; x < bytes; x += CACHE_LINE) __builtin_prefetch(row + x, 1);
    __builtin_prefetch(row + bytes - 1, 1);
  }
}

}  // namespace tsgame
