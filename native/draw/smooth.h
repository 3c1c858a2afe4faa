// The shapes of `draw` that blend with what is there, and so are painted at once. Each returns its bounds.
#pragma once

#include "draw/shapes.h"

namespace tsgame {

struct PointF {
  float x, y;
};

// Lays one colour on a target, at any coverage.
class Ink {
 public:
  // The clip must be inside the target. Without `blends`, the colour is laid on zeroes.
  Ink(const PixelView& target, Box clip, uint32_t pixel, bool blends)
      : columns{clip.x, clip.right() - 1},
        rows{clip.y, clip.bottom() - 1},
        target_{target},
        color_{target.decode(pixel)},
        blends_{blends} {}

  bool reaches(Coord x, Coord y) const { return columns.holds(x) && rows.holds(y); }
  // The pixel must be in reach.
  void lay(int x, int y, float coverage);
  void cover(Range xs, Coord y);
  Box bounds() const { return bounds_.box(); }

  // The clip.
  const Range columns, rows;

 private:
  PixelView target_;
  Rgba color_;
  bool blends_;
  Bounds bounds_;
};

void aalines(Ink& ink, std::span<const PointF> points, bool closed);
void aacircle(Ink& ink, Point center, Coord radius, Coord width, int quadrants);

}  // namespace tsgame
