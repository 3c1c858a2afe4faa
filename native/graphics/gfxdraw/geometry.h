// Reduces shapes of any size to the part near a window, in small numbers.
#pragma once

#include <span>
#include <vector>

namespace tsgame::gfx {

struct Point {
  double x, y;
};

using Points = std::vector<Point>;

// Edges included.
struct Bounds {
  double left, top, right, bottom;

  Bounds grown(double margin) const { return {left - margin, top - margin, right + margin, bottom + margin}; }
  bool contains(const Bounds& other) const {
    return other.left >= left && other.top >= top && other.right <= right && other.bottom <= bottom;
  }
  bool meets(const Bounds& other) const {
    return other.right >= left && other.bottom >= top && other.left <= right && other.top <= bottom;
  }
};

Bounds bounds_of(std::span<const Point> points);

// The same path inside `window`. What lay outside runs along the window's edges instead.
Points clip_path(Points path, bool is_closed, const Bounds& window);

// A path along an ellipse, clockwise from `start` to `stop` in degrees. It is exact inside `window` and rough
// elsewhere, so its length depends on what is visible.
Points flatten_arc(Point centre, Point radii, double start, double stop, const Bounds& window);

}  // namespace tsgame::gfx
