// Cuts shapes down to a box. SDL traces and scales a shape whole, and its software renderer counts in 32 bits.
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

  bool holds(double x, double y) const { return x >= left && x <= right && y >= top && y <= bottom; }
};

// Of x and y or, if `first` is 2, of u and v.
Bounds bounds_of(const Polygon& polygon, int first = 0);

// The part of a polygon within `bounds`, which may be empty. Two vertices stand for a line, and keep their order.
Polygon clip(Polygon polygon, const Bounds& bounds);

}  // namespace tsgame::render
