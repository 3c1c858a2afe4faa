// An antialiased line with a width, as in pygame-ce: a bar across each column, or across each row if the line is steep.
#include <cmath>

#include "graphics/draw/shapes.h"

namespace tsgame {

void wide_aaline(Canvas& canvas, std::span<const PointF> ends, Coord width, bool blends) {
  if (ends.size() != 2) return;
  PointF from = ends[0], to = ends[1];
  const bool is_steep = std::abs(to.x - from.x) < std::abs(to.y - from.y);
  if (!is_steep && std::abs(to.x - from.x) < 0.0001F) return aalines(canvas, ends, false, blends);
  if (is_steep) from = {from.y, from.x}, to = {to.y, to.x};
  if (from.x > to.x) std::swap(from, to);

  canvas.use(blends ? RunKind::coverage : RunKind::unblended_coverage);
  const Range along =
      Range{Coord(std::floor(from.x)), Coord(std::ceil(to.x))} & (is_steep ? canvas.rows : canvas.columns);
  const double slope = (double(to.y) - from.y) / (double(to.x) - from.x);
  for (Coord x = along.first; x <= along.last; ++x) {
    const double level = from.y + slope * (double(x) - from.x);
    const auto fraction = float(level - std::floor(level));
    const Coord first = Coord(std::floor(level)) - (width - 1) / 2, last = first + width;
    const Range bar = Range{first, last - (fraction == 0)} & (is_steep ? canvas.columns : canvas.rows);
    for (Coord y = bar.first; y <= bar.last; ++y) {
      const float coverage = y == first ? 1 - fraction : y == last ? fraction : 1;
      is_steep ? canvas.add_coverage(y, x, coverage) : canvas.add_coverage(x, y, coverage);
    }
  }
}

}  // namespace tsgame
