#include "render/clip.h"

#include <algorithm>
#include <cmath>

namespace tsgame::render {
namespace {

// Interpolates from the inner end, so that two polygons that share an edge cut it at the same point.
Vertex intersection(const Vertex& inner, const Vertex& outer, int axis, double edge) {
  const double part = (edge - inner[axis]) / (outer[axis] - inner[axis]);
  Vertex result;
  for (size_t i = 0; i < result.size(); ++i) result[i] = std::lerp(inner[i], outer[i], part);
  result[axis] = edge;
  return result;
}

// Keeps what lies on the side of `edge` to which `sign` points.
Polygon cut(const Polygon& polygon, int axis, double edge, double sign) {
  const auto is_inside = [=](const Vertex& vertex) { return sign * (vertex[axis] - edge) >= 0; };
  Polygon kept;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Vertex &from = polygon[i], &to = polygon[(i + 1) % polygon.size()];
    if (is_inside(from)) kept.push_back(from);
    const bool is_closing_edge = polygon.size() == 2 && i == 1;
    if (is_inside(from) == is_inside(to) || is_closing_edge) continue;
    kept.push_back(is_inside(from) ? intersection(from, to, axis, edge) : intersection(to, from, axis, edge));
  }
  return kept;
}

}  // namespace

Bounds bounds_of(const Polygon& polygon, int first) {
  Bounds bounds{INFINITY, INFINITY, -INFINITY, -INFINITY};
  for (const Vertex& vertex : polygon) {
    bounds = {std::min(bounds.left, vertex[first]), std::min(bounds.top, vertex[first + 1]),
              std::max(bounds.right, vertex[first]), std::max(bounds.bottom, vertex[first + 1])};
  }
  return bounds;
}

Polygon clip(Polygon polygon, const Bounds& bounds) {
  polygon = cut(cut(polygon, 0, bounds.left, 1), 0, bounds.right, -1);
  return cut(cut(polygon, 1, bounds.top, 1), 1, bounds.bottom, -1);
}

}  // namespace tsgame::render
