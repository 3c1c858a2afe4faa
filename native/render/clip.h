// Clips shapes to a box. SDL processes a whole shape even if little is visible, and its software renderer overflows 32
// bits.
#pragma once

#include <array>
#include <vector>

namespace tsgame::render {

// x and y, then u and v, then red, green, blue and alpha.
using Vertex = std::array<double, 8>;
// Convex.
using Polygon = std::vector<Vertex>;

struct Bounds {
  double left, top, right, bottom;

  bool contains(double x, double y) const { return x >= left && x <= right && y >= top && y <= bottom; }
};

// The bounds of x and y or, if `first` is 2, of u and v.
Bounds bounds_of(const Polygon& polygon, int first = 0);

// The part of a polygon within `bounds`, which may be empty. Two vertices are a line, and keep their order.
Polygon clip(Polygon polygon, const Bounds& bounds);

}  // namespace tsgame::render
