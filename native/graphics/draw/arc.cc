// pygame's arc is a nest of polylines: two for each pixel of its width, one inside the other. A thick one has
// pinholes between them, which are filled here.
#include <cmath>
#include <numbers>

#include "graphics/draw/pinholes.h"
#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

constexpr double LEAST_STEP = 0.05, MOST_SWEEP = 1000;
constexpr int MOST_STEPS = 20001;
// From this semi-axis on, the step is the least.
constexpr Coord LARGE_AXIS = 41;

struct Angle {
  double cos, sin;
};

// The curves with one centre and the semi-axes (a − k, b − k), for a range of insets k.
class Nest {
 public:
  Nest(Canvas& canvas, Point center, Coord a, Coord b) : canvas_{canvas}, center_{center}, a_{a}, b_{b} {}

  void trace(Range insets, double start, double stop) const {
    const Coord least_axis = std::min(a_, b_), last_large = least_axis - LARGE_AXIS;
    trace(insets & Range{0, last_large}, start, stop, LEAST_STEP);
    for (Coord inset = std::max(insets.first, last_large + 1); inset <= insets.last; ++inset) {
      const Coord axis = least_axis - inset;
      if (axis != 1)
        trace({inset, inset}, start, stop, axis == 0 ? 1 : std::max(std::asin(2.0 / double(axis)), LEAST_STEP));
    }
  }

 private:
  void trace(Range insets, double start, double stop, double step) const {
    if (insets.empty()) return;
    Angle previous{std::cos(start), std::sin(start)};
    double t = start + step;
    for (int steps = 0; t < stop + step && steps < MOST_STEPS; t += step, ++steps) {
      const Angle angle{std::cos(std::min(t, stop)), std::sin(std::min(t, stop))};
      join(insets, previous, angle);
      previous = angle;
    }
  }

  Point vertex(Coord inset, Angle angle) const {
    return {Coord(double(center_.x) + angle.cos * double(a_ - inset)),
            Coord(double(center_.y) - angle.sin * double(b_ - inset))};
  }

  // Halving the range finds the few curves that show, among perhaps a billion.
  void join(Range insets, Angle from, Angle to) const {
    if (insets.first == insets.last) return segment(canvas_, vertex(insets.first, from), vertex(insets.first, to));
    if (misses_clip(
            {vertex(insets.first, from), vertex(insets.first, to), vertex(insets.last, to), vertex(insets.last, from)}))
      return;
    const Coord middle = insets.first + (insets.last - insets.first) / 2;
    join({insets.first, middle}, from, to);
    join({middle + 1, insets.last}, from, to);
  }

  // Whether some axis, of the clip's or of the quad's, separates the two by more than rounding can bridge.
  bool misses_clip(const std::array<Point, 4>& quad) const {
    constexpr Coord MARGIN = 4;
    const Range xs = canvas_.columns, ys = canvas_.rows;
    const Point reach{(xs.last - xs.first) / 2 + MARGIN, (ys.last - ys.first) / 2 + MARGIN};
    const auto separates = [&](Point axis) {
      const auto along = [axis](Point point) { return Wide{axis.x} * point.x + Wide{axis.y} * point.y; };
      const auto [least, most] = std::minmax({along(quad[0]), along(quad[1]), along(quad[2]), along(quad[3])});
      const Wide middle = along({(xs.first + xs.last) / 2, (ys.first + ys.last) / 2});
      const Wide radius = Wide{std::abs(axis.x)} * reach.x + Wide{std::abs(axis.y)} * reach.y;
      return most < middle - radius || least > middle + radius;
    };
    const auto normal = [](Point a, Point b) { return Point{b.y - a.y, a.x - b.x}; };
    return separates({1, 0}) || separates({0, 1}) || separates(normal(quad[0], quad[1])) ||
           separates(normal(quad[1], quad[2])) || separates(normal(quad[3], quad[0]));
  }

  Canvas& canvas_;
  Point center_;
  Coord a_, b_;
};

}  // namespace

void arc(Canvas& canvas, Frame frame, double start, double stop, Coord width) {
  const Coord a = frame.width / 2, b = frame.height / 2;
  const Point center{frame.x + a, frame.y + b};
  width = std::min({width, a, b});
  if (width < 1) return;
  if (stop < start) stop += 2 * std::numbers::pi;
  stop = std::min(stop, start + MOST_SWEEP);
  if (width == 1) return Nest{canvas, center, a, b}.trace({0, 0}, start, stop);

  const auto trace_nests = [=](Canvas& draft) {
    Nest{draft, center, a, b}.trace({0, width - 1}, start, stop);
    Nest{draft, {center.x - 1, center.y - 1}, a, b}.trace({1, width}, start, stop);
  };
  // No curve has a semi-axis of 1, so a nest this narrow is a single outline. Its inside is no pinhole.
  if (std::min(a, b) <= 2) return trace_nests(canvas);
  // The hole of a whole ring lies inside its innermost curve.
  const auto is_in_middle = [=, p = double(a - width), q = double(b - width)](Range xs, Coord y) {
    const double u = double(std::clamp(center.x - 1, xs.first, xs.last) - (center.x - 1)),
                 v = double(y - (center.y - 1));
    return std::min(p, q) > 1 && u * u / ((p - 1) * (p - 1)) + v * v / ((q - 1) * (q - 1)) < 1;
  };
  add_without_pinholes(canvas, {center.x - a - 1, center.x + a + 1}, {center.y - b - 1, center.y + b + 1}, trace_nests,
                       is_in_middle);
}

}  // namespace tsgame
