// The transforms that move or resample pixels. In each, the target has the result's size, the source's number of bytes
// a pixel and memory of its own, and is overwritten whole.
#pragma once

#include "base/errors.h"
#include "pixels/view.h"

namespace tsgame {

// Where in the source each pixel (x, y) of a turned result lies, in 65536ths of a pixel:
// (u + cos·x − sin·y, v + sin·x + cos·y).
struct Turn {
  int64_t u, v, cos, sin;
};

void scale(const PixelView& target, const PixelView& source);
void flip(const PixelView& target, const PixelView& source, bool flip_x, bool flip_y);
// Leaves out as many columns from `x` on, and rows from `y` on, as the target is smaller.
void chop(const PixelView& target, const PixelView& source, int x, int y);
void scale2x(const PixelView& target, const PixelView& source);
void rotate(const PixelView& target, const PixelView& source, Turn turn, uint32_t padding);

// These two take four-byte pixels, and interpolate between the nearest four.
void rotozoom(const PixelView& target, const PixelView& source, Turn turn);
void zoom(const PixelView& target, const PixelView& source);

// Takes three- or four-byte pixels. Both backends give the same bytes.
void smoothscale(const PixelView& target, const PixelView& source, bool uses_vectors);

// Throws unless the views suit a transform; false if the target has no pixels to write.
inline bool has_work(const PixelView& target, const PixelView& source, int least_bytes = 1) {
  if (target.empty()) return false;
  if (source.empty() || target.format->bytes != source.format->bytes || source.format->bytes < least_bytes) {
    throw ValueError{"transform: the source is empty, or its pixels are of the wrong size"};
  }
  return true;
}

}  // namespace tsgame
