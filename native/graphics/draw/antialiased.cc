// The antialiased shapes.
#include <cmath>
#include <vector>

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

// Calls `visit(x, y, coverage)` for the pixels of Wu's line that are in reach. As in pygame, all is single precision.
template <class Visit>
void trace_line(const Canvas& canvas, PointF from, PointF to, Visit visit) {
  const bool is_steep = std::abs(to.x - from.x) < std::abs(to.y - from.y);
  const auto plot = [&](Coord x, Coord y, float coverage) {
    if (is_steep) std::swap(x, y);
    if (canvas.reaches(x, y)) visit(int(x), int(y), coverage);
  };
  if (is_steep) from = {from.y, from.x}, to = {to.y, to.x};
  if (std::abs(to.x - from.x) < 0.0001F) return plot(std::floor(from.x + 0.5F), std::floor(from.y + 0.5F), 1);
  if (from.x > to.x) std::swap(from, to);

  const float slope = (to.y - from.y) / (to.x - from.x);
  const Range all{Coord(std::floor(from.x)), Coord(std::ceil(to.x))};
  const Range visible = all & (is_steep ? canvas.rows : canvas.columns);
  float level = 0;
  for (Coord x = visible.first; x <= visible.last; ++x) {
    float weight = 1;
    if (x == all.first) {
      level = from.y + 1 + slope * (float(x) - from.x);
      weight = 1 + float(x) - from.x;
    } else if (x == all.last) {
      level = to.y + 1 + slope * (float(x) - to.x);
      weight = 1 - float(x) + to.x;
    } else if (x == visible.first) {
      level = from.y + 1.0 + (double(to.y) - from.y) * (double(x) - from.x) / (double(to.x) - from.x);
    } else {
      level += slope;
    }
    const float row = std::floor(level), fraction = level - row;
    plot(x, Coord(row) - 1, (1 - fraction) * weight);
    if (fraction > 0) plot(x, Coord(row), fraction * weight);
  }
}

// Pixels near a joint wait for the other line there, to be blended once, at the larger coverage.
class Joints {
 public:
  static bool is_near(int x, int y, const std::optional<PointF>& joint) {
    if (!joint) return false;
    const float dx = float(x) - joint->x, dy = float(y) - joint->y;
    return dx * dx + dy * dy < 4;
  }

  void hold(int x, int y, float coverage) {
    const auto held =
        std::find_if(held_.begin(), held_.end(), [=](const Held& pixel) { return pixel.x == x && pixel.y == y; });
    if (held == held_.end()) return held_.push_back({x, y, coverage});
    held->coverage = std::max(held->coverage, coverage);
  }

  // Paints those that are near neither of the joints still open.
  void release(Canvas& canvas, const std::optional<PointF>& next, const std::optional<PointF>& closing) {
    std::erase_if(held_, [&](const Held& pixel) {
      if (is_near(pixel.x, pixel.y, next) || is_near(pixel.x, pixel.y, closing)) return false;
      canvas.add_coverage(pixel.x, pixel.y, pixel.coverage);
      return true;
    });
  }

 private:
  struct Held {
    int x, y;
    float coverage;
  };
  std::vector<Held> held_;
};

// The columns, counted from the centre, that lie nearer than `distance` on a row.
Coord reach_of(double distance, double dy) {
  return distance > dy ? Coord(std::ceil(std::sqrt((distance - dy) * (distance + dy)))) : 0;
}

}  // namespace

void aalines(Canvas& canvas, std::span<const PointF> points, bool closed, bool blends) {
  canvas.use(blends ? RunKind::coverage : RunKind::unblended_coverage);
  if (points.size() < 2) return;
  closed &= points.size() > 2;
  const size_t count = points.size() - !closed;
  const auto joint_at = [&](size_t i) {
    return closed || (i > 0 && i < count) ? std::optional{points[i % points.size()]} : std::nullopt;
  };
  Joints joints;
  for (size_t i = 0; i < count; ++i) {
    const auto start = joint_at(i), end = joint_at(i + 1);
    trace_line(canvas, points[i], points[(i + 1) % points.size()], [&](int x, int y, float coverage) {
      if (Joints::is_near(x, y, start) || Joints::is_near(x, y, end)) return joints.hold(x, y, coverage);
      canvas.add_coverage(x, y, coverage);
    });
    joints.release(canvas, end, joint_at(0));
  }
  joints.release(canvas, std::nullopt, std::nullopt);
}

void aacircle(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants) {
  canvas.use(RunKind::coverage);
  if (radius < 1) return;
  if (!quadrants) quadrants = all_quadrants;
  // Coverage rises from 0 to 1 within a pixel of each of these.
  const double outer = double(radius) + 1, inner = width > 0 && width < radius ? double(radius - width) : -2;
  const Range rows = canvas.rows & Range{center.y - radius, center.y + radius};
  for (Coord y = rows.first; y <= rows.last; ++y) {
    const int halves =
        quadrants & ((y <= center.y ? top_left | top_right : 0) | (y >= center.y ? bottom_left | bottom_right : 0));
    const bool left = halves & (top_left | bottom_left), right = halves & (top_right | bottom_right);
    const auto dy = double(std::abs(y - center.y));
    const Range touched{reach_of(inner, dy), reach_of(outer, dy) - 1},
        solid{reach_of(inner + 1, dy), reach_of(outer - 1, dy) - 1};

    const auto paint_side = [&](Coord side, Coord first) {
      const auto columns_of = [&](Range offsets) {
        offsets.first = std::max(offsets.first, first);
        return offsets.empty()
                   ? offsets
                   : Range::between(center.x + side * offsets.first, center.x + side * offsets.last) & canvas.columns;
      };
      const Range xs = columns_of(touched), run = columns_of(solid);
      for (Coord x = xs.first; x <= xs.last; ++x) {
        if (run.holds(x)) {
          canvas.add_covered_row(run, y);
          x = run.last;
          continue;
        }
        const double distance = std::hypot(double(x - center.x), dy),
                     coverage = std::min(outer - distance, distance - inner);
        if (coverage > 0) canvas.add_coverage(x, y, coverage);
      }
    };
    if (right) paint_side(1, 0);
    if (left) paint_side(-1, right);
  }
}

}  // namespace tsgame
