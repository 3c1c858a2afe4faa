#include <vector>

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

struct Edge {
  Range rows;
  // Its top end, and the way from there to the other.
  double x, y, dx, dy;

  Coord crossing(Coord row) const { return Coord((double(row) - y) * dx / dy + x); }
};

// The edges that cross rows of the clip, by their first row. Horizontal ones are painted instead.
void collect_edges(Canvas& canvas, std::span<const Point> points, Range rows, std::vector<Edge>& edges) {
  Point previous = points.back();
  for (const Point point : points) {
    const auto [top, end] = previous.y < point.y ? std::pair{previous, point} : std::pair{point, previous};
    previous = point;
    if (top.y == end.y) {
      if (rows.first == rows.last || (top.y > rows.first && top.y < rows.last))
        canvas.add_row(Range::between(top.x, end.x), top.y);
      continue;
    }
    const Range crossed = Range{top.y, end.y == rows.last ? end.y : end.y - 1} & canvas.rows;
    if (!crossed.empty())
      edges.push_back({crossed, double(top.x), double(top.y), double(end.x - top.x), double(end.y - top.y)});
  }
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.rows.first < b.rows.first; });
}

}  // namespace

void polygon(Canvas& canvas, std::span<const Point> points) {
  if (points.empty()) return;
  const auto [top, bottom] =
      std::minmax_element(points.begin(), points.end(), [](Point a, Point b) { return a.y < b.y; });
  std::vector<Edge>& edges = reused_list<Edge>();
  collect_edges(canvas, points, {top->y, bottom->y}, edges);
  std::vector<Coord>& crossings = reused_list<Coord>();
  crossings.resize(edges.size());

  // The edges from `active` up to `waiting` cross the current row; they stay the same until `change`.
  auto active = edges.begin(), waiting = edges.begin();
  for (Coord y = edges.empty() ? 0 : edges.front().rows.first; active != edges.end();) {
    while (waiting != edges.end() && waiting->rows.first == y) ++waiting;
    Coord change = waiting == edges.end() ? canvas.rows.last + 1 : waiting->rows.first;
    for (auto edge = active; edge != waiting; ++edge) change = std::min(change, edge->rows.last + 1);

    const ptrdiff_t count = waiting - active;
    for (; y < change && count == 2; ++y)
      canvas.add_row(Range::between(active[0].crossing(y), active[1].crossing(y)), y);
    for (; y < change; ++y) {
      std::transform(active, waiting, crossings.begin(), [y](const Edge& edge) { return edge.crossing(y); });
      std::sort(crossings.begin(), crossings.begin() + count);
      for (ptrdiff_t i = 1; i < count; i += 2) canvas.add_row({crossings[i - 1], crossings[i]}, y);
    }
    active = std::partition(active, waiting, [y](const Edge& edge) { return edge.rows.last < y; });
  }
}

}  // namespace tsgame
