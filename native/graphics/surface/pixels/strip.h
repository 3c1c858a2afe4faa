#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Some whole rows of a picture, whose other rows may be nowhere. Positions count from the picture's corner.
struct Strip {
  PixelView rows;
  int top;

  int bottom() const { return top + rows.height; }
  Box box() const { return {0, top, rows.width, rows.height}; }
  uint8_t* at(int x, int y) const { return rows.at(x, y - top); }
  uint32_t* words(int y) const { return rows.words(y - top); }
  template <int bytes>
  PixelRow<bytes> row(int y, PixelSize<bytes> size) const {
    return rows.row(y - top, size);
  }
  // The box must be within the strip.
  PixelView crop(Box box) const { return rows.crop({box.x, box.y - top, box.width, box.height}); }
};

// The rows of a picture from `top` up to `bottom`.
inline Strip strip_of(const PixelView& picture, int top, int bottom) {
  return {picture.crop({0, top, picture.width, bottom - top}), top};
}

}  // namespace tsgame
