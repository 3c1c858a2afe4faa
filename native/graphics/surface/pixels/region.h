#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// A rectangle of an image, whose other pixels may not be in memory at all. Positions count from the image's corner.
struct Region {
  PixelView pixels;
  int left = 0, top = 0;

  int right() const { return left + pixels.width; }
  int bottom() const { return top + pixels.height; }
  Box box() const { return {left, top, pixels.width, pixels.height}; }

  uint8_t* at(int x, int y) const { return pixels.at(x - left, y - top); }
  uint32_t* word_at(int x, int y) const { return pixels.words(y - top) + (x - left); }
  uint32_t get(int x, int y) const { return pixels.get(x - left, y - top); }
  void set(int x, int y, uint32_t pixel) const { pixels.set(x - left, y - top, pixel); }

  // The box must be within the region.
  PixelView crop(Box box) const { return pixels.crop({box.x - left, box.y - top, box.width, box.height}); }
  Region part(Box box) const { return {crop(box), box.x, box.y}; }
};

}  // namespace tsgame
