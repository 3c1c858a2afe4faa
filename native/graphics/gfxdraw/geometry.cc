#include "graphics/gfxdraw/geometry.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace tsgame::gfx {
namespace {

// One step of Sutherland and Hodgman's clipping: keeps the side where `sign * (p.*axis - edge)` is not negative.
Points clip_at_edge(const Points& path, bool is_closed, double Point::*axis, double edge, double sign) {
  const auto is_inside = [=](Point p) { return sign * (p.*axis - edge) >= 0; };
  Points kept;
  for (size_t i = 0; i < path.size(); ++i) {
    const Point to = path[i], from = i > 0 ? path[i - 1] : is_closed ? path.back() : to;
    if (is_inside(from) != is_inside(to)) {
      const double t = (edge - from.*axis) / (to.*axis - from.*axis);
      kept.push_back({from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)});
      kept.back().*axis = edge;
    }
    if (is_inside(to)) kept.push_back(to);
  }
  return kept;
}

struct Flattener {
  Point centre, radii;
  Bounds window;
  Points path;

  Point at(double degrees) const {
    const double angle = degrees * std::numbers::pi / 180;
    return {centre.x + radii.x * std::cos(angle), centre.y + radii.y * std::sin(angle)};
  }

  // Within one quadrant, so that the piece lies in the box around its ends.
  void add_piece(double start, double stop, int depth) {
    constexpr int MOST_HALVINGS = 40;
    constexpr double TOLERANCE = 0.2;
    const double middle = (start + stop) / 2;
    const Point a = at(start), b = at(stop), m = at(middle);
    const bool is_flat = std::hypot((a.x + b.x) / 2 - m.x, (a.y + b.y) / 2 - m.y) < TOLERANCE;
    if (is_flat || depth == MOST_HALVINGS || !window.meets(bounds_of(std::array{a, b}))) return path.push_back(b);
    add_piece(start, middle, depth + 1);
    add_piece(middle, stop, depth + 1);
  }
};

}  // namespace

Bounds bounds_of(std::span<const Point> points) {
  Bounds box{INFINITY, INFINITY, -INFINITY, -INFINITY};
  for (const Point p : points) {
    box = {std::min(box.left, p.x), std::min(box.top, p.y), std::max(box.right, p.x), std::max(box.bottom, p.y)};
  }
  return box;
}

Points clip_path(Points path, bool is_closed, const Bounds& window) {
  path = clip_at_edge(path, is_closed, &Point::x, window.left, 1);
  path = clip_at_edge(path, is_closed, &Point::x, window.right, -1);
  path = clip_at_edge(path, is_closed, &Point::y, window.top, 1);
  return clip_at_edge(path, is_closed, &Point::y, window.bottom, -1);
}

Points flatten_arc(Point centre, Point radii, double start, double stop, const Bounds& window) {
  Flattener flattener{centre, radii, window, {}};
  flattener.path.push_back(flattener.at(start));
  while (start < stop) {
    const double end = std::min(stop, (std::floor(start / 90) + 1) * 90);
    flattener.add_piece(start, end, 0);
    start = end;
  }
  return flattener.path;
}

}  // namespace tsgame::gfx
