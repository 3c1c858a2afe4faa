// Points and Bézier curves, in double precision. Pixel (x, y) covers x to x + 1, and y points down.
#pragma once

#include <cmath>
#include <utility>

#include "graphics/surface/pixels/view.h"

namespace tsgame::painting {

struct Vec {
  double x, y;

  Vec operator+(Vec other) const { return {x + other.x, y + other.y}; }
  Vec operator-(Vec other) const { return {x - other.x, y - other.y}; }
  Vec operator-() const { return {-x, -y}; }
  Vec operator*(double factor) const { return {x * factor, y * factor}; }
  bool operator==(const Vec&) const = default;
};

inline double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
inline double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
inline double length(Vec v) { return std::sqrt(dot(v, v)); }
inline Vec midpoint(Vec a, Vec b) { return (a + b) * 0.5; }
// A quarter turn anticlockwise on the screen: to the left of someone who travels along `v`.
inline Vec left_of(Vec v) { return {v.y, -v.x}; }

// Vectors shorter than this have no direction.
constexpr double TINY = 1e-9;

inline Vec direction_of(Vec v, Vec fallback = {1, 0}) {
  const double size = length(v);
  return size > TINY ? Vec{v.x / size, v.y / size} : fallback;
}

struct Pixel {
  int x, y;
};

// Kernels work in single precision, which is accurate only for small numbers. So each shape and shader measures from an
// anchor: the pixel nearest to one of its points, among those that a Surface can have.
inline Pixel anchor_near(Vec point) {
  return {int(std::clamp<double>(point.x, 0, MAX_SIDE)), int(std::clamp<double>(point.y, 0, MAX_SIDE))};
}
inline Vec center_of(Pixel pixel) { return {pixel.x + 0.5, pixel.y + 0.5}; }

// A cubic Bézier curve, or a conic: a quadratic one whose control point has a weight. Conics give exact ellipses.
struct Curve {
  Vec start, control1, control2, end;
  // 0 for a cubic. A conic has its control point in both places.
  double weight;

  static Curve conic(Vec start, Vec control, Vec end, double weight) { return {start, control, control, end, weight}; }

  Vec at(double t) const {
    const double s = 1 - t;
    if (weight == 0) return start * (s * s * s) + (control1 * s + control2 * t) * (3 * s * t) + end * (t * t * t);
    const double pull = 2 * weight * s * t;
    return (start * (s * s) + control1 * pull + end * (t * t)) * (1 / (s * s + pull + t * t));
  }

  Vec middle() const {
    const double pull = weight > 0 ? weight / (1 + weight) : 0.75;
    return midpoint(start, end) * (1 - pull) + midpoint(control1, control2) * pull;
  }

  std::pair<Curve, Curve> halves() const {
    const Vec half = middle();
    if (weight > 0) {
      const double pull = weight / (1 + weight), half_weight = std::sqrt((1 + weight) / 2);
      return {conic(start, start + (control1 - start) * pull, half, half_weight),
              conic(half, end + (control1 - end) * pull, end, half_weight)};
    }
    const Vec first = midpoint(start, control1), between = midpoint(control1, control2), last = midpoint(control2, end);
    return {{start, first, midpoint(first, between), half, 0}, {half, midpoint(between, last), last, end, 0}};
  }

  // No point of the curve is further than this from the straight line between its ends.
  double deviation() const {
    if (weight > 0) return length(middle() - midpoint(start, end));
    const Vec third = (end - start) * (1.0 / 3), first = control1 - start - third, second = control2 - end + third;
    return 0.75 * std::sqrt(std::max(dot(first, first), dot(second, second)));
  }

  // Whether the whole curve is more than `margin` beyond one side of a box.
  bool misses(Box box, double margin) const {
    const auto [left, right] = std::minmax({start.x, control1.x, control2.x, end.x});
    const auto [top, bottom] = std::minmax({start.y, control1.y, control2.y, end.y});
    return right < box.x - margin || left > box.right() + margin || bottom < box.y - margin ||
           top > box.bottom() + margin;
  }
};

// The weight of a quarter of an ellipse.
constexpr double QUARTER_WEIGHT = 0.70710678118654752;

// How many pieces the curves of one shape may be cut into. After that they are drawn straight, which bounds the time
// and memory that any record can take.
constexpr int MAX_CURVE_PIECES = 1 << 21;
// Enough to flatten the largest curve.
constexpr int MAX_CURVE_DEPTH = 32;

}  // namespace tsgame::painting
