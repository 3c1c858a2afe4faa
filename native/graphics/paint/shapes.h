// The shapes whose coverage has a formula (coverage-inl.h), which is much faster than rasterizing their outline.
// Their coordinates are measured from the centre of their anchor.
#pragma once

#include <array>
#include <optional>

#include "graphics/paint/geometry.h"

namespace tsgame::painting {

// The formula for a curved edge is accurate only between these radii. Other shapes are drawn as paths.
constexpr double MIN_RADIUS = 1, MAX_RADIUS = 8192;

// Covers every pixel of the record's box.
struct WholeBox {};

// A smaller circle is drawn as an Ellipse, whose formula is slower but more exact.
constexpr double MIN_CIRCLE_RADIUS = 3;

struct Circle {
  float x, y, radius;
};

struct Ellipse {
  float x, y, radius_x, radius_y;
};

enum Corner { top_left, top_right, bottom_right, bottom_left };

struct RoundedRect {
  float left, top, right, bottom;
  std::array<float, 4> radii;
};

// A convex shape, less a hole that lies inside it.
template <class Shape>
struct Outlined {
  Pixel anchor;
  Shape outer;
  std::optional<Shape> hole;
};

// The band between two parallel lines: the points at which `normal_x * x + normal_y * y` is from `low` to `high`.
struct Slab {
  // A unit vector, with `normal_x` at least 0.
  float normal_x, normal_y, low, high;
};

// A thick line, or the outline of an image.
struct RotatedRect {
  // `along` is a unit vector. The rectangle extends from `start` by `length` in that direction, and by `half_width` to
  // each side.
  RotatedRect(Vec start, Vec along, double length, double half_width) : anchor{anchor_near(start)} {
    const Vec from = start - center_of(anchor);
    const auto slab = [from](Vec normal, double low, double high) {
      const double base = dot(from, normal);
      if (normal.x >= 0) return Slab{float(normal.x), float(normal.y), float(base + low), float(base + high)};
      return Slab{float(-normal.x), float(-normal.y), float(-base - high), float(-base - low)};
    };
    lengthwise = slab(along, 0, length);
    crosswise = slab(left_of(along), -half_width, half_width);
  }

  Pixel anchor;
  Slab lengthwise, crosswise;
  // If this is not 0, a half circle is added to each end.
  float cap_radius = 0;
  // If false, a pixel is either covered or not, according to its centre.
  bool is_antialiased = true;
};

}  // namespace tsgame::painting
