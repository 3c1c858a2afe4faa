// Paints the shapes of shapes.h, by a formula for the area of each pixel that they cover.
//
// The formula is only evaluated near an edge. For each row, a shape tells which columns it may touch and which it
// certainly fills. Groups start at the left of the chunk, so a pixel may be treated either way. The results agree
// because those ranges err on the safe side, by MARGIN.
#if defined(TSGAME_PAINT_COVERAGE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_COVERAGE_INL_H
#undef TSGAME_PAINT_COVERAGE_INL_H
#else
#define TSGAME_PAINT_COVERAGE_INL_H
#endif

#include <bit>

#include "graphics/paint/painter-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// In pixels. It is much more than any rounding error.
constexpr float MARGIN = 0.02F;
constexpr float FAR = 1e9F;

// For each lane's row: the range of x, from the anchor, in which the centres of some kind of pixel lie.
struct Extent {
  Floats low, high;
};

struct RowExtents {
  Extent touched, filled;
};

// The square root, or a large negative number if there is none.
HWY_INLINE Floats root_or_far(Floats square) {
  return hn::IfThenElse(square < floats(0), floats(-FAR), hn::Sqrt(hn::Max(square, floats(0))));
}

// The area of a pixel in which a function is positive, given its value at the centre and half of its gradient. The
// area grows linearly while the boundary crosses two opposite sides of the pixel, and quadratically across a corner.
HWY_INLINE Floats positive_area(Floats value, Floats half_gradient_x, Floats half_gradient_y) {
  const Floats x = hn::Max(hn::Abs(half_gradient_x), floats(1e-4F)), y = hn::Max(hn::Abs(half_gradient_y), floats(1e-4F));
  const Floats steep = hn::Max(x, y), shallow = hn::Min(x, y);
  const Floats distance = hn::Min(hn::Abs(value), x + y), corner = hn::Max(distance - (steep - shallow), floats(0));
  const Floats from_half = (floats(4) * shallow * distance - corner * corner) / (floats(8) * x * y);
  return floats(0.5F) + hn::CopySignToAbs(from_half, value);
}

// The function is r² − x² − y², less the mean of its curvature over a pixel.
HWY_INLINE Floats disc_coverage(Floats x, Floats y, float radius) {
  return positive_area(floats(radius * radius - 1.F / 6) - y * y - x * x, x, y);
}

// By that formula, a disc touches a pixel if the pixel's nearest corner is within the radius whose square this gives,
// and fills the pixel if the farthest is.
HWY_INLINE float disc_reach_squared(float radius, float margin) { return (radius + margin) * (radius + margin) + 1.F / 3; }

class EllipseCoverage {
 public:
  explicit EllipseCoverage(const Ellipse& ellipse)
      : ellipse_{ellipse},
        x_scale_{ellipse.radius_y / ellipse.radius_x},
        y_scale_{ellipse.radius_x / ellipse.radius_y},
        level_{ellipse.radius_x * ellipse.radius_y - (x_scale_ + y_scale_) / 12} {}

  HWY_INLINE Floats at(Floats x, Floats y) const {
    const Floats dx = x - floats(ellipse_.x), dy = y - floats(ellipse_.y);
    const Floats gradient_x = dx * floats(x_scale_), gradient_y = dy * floats(y_scale_);
    return positive_area(floats(level_) - dy * gradient_y - dx * gradient_x, gradient_x, gradient_y);
  }

  HWY_INLINE RowExtents rows(Floats y) const {
    const Floats center = floats(ellipse_.x), dy = hn::Abs(y - floats(ellipse_.y)), half = floats(0.5F);
    const float reach = level_ + (x_scale_ + y_scale_) / 4;
    const float margin = 2 * MARGIN * std::max(ellipse_.radius_x, ellipse_.radius_y);
    const auto half_width = [&](Floats height, float level) HWY_ATTR {
      return root_or_far((floats(level) - height * height * floats(y_scale_)) * floats(y_scale_));
    };
    const Floats touched = half_width(hn::Max(dy - half, floats(0)), reach + margin) + half;
    const Floats filled = half_width(dy + half, reach - margin) - half;
    return {{center - touched, center + touched}, {center - filled, center + filled}};
  }

 private:
  Ellipse ellipse_;
  // The function is level_ − x_scale_·x² − y_scale_·y².
  float x_scale_, y_scale_, level_;
};

class RoundedRectCoverage {
 public:
  explicit RoundedRectCoverage(const RoundedRect& rect) : rect_{rect} {}

  HWY_INLINE Floats at(Floats x, Floats y) const {
    Floats coverage = overlap(x, rect_.left, rect_.right) * overlap(y, rect_.top, rect_.bottom);
    const float first = hn::GetLane(x), row = hn::GetLane(y);
    // `dx` and `dy` are measured outward from the centre of the corner's circle.
    const auto cut = [&](Floats dx, float dy, float radius) HWY_ATTR {
      const Floats inside = hn::Min(coverage, disc_coverage(dx, floats(dy), radius));
      coverage = hn::IfThenElse(dx > floats(0), inside, coverage);
    };
    const auto cut_corners = [&](float beyond_side, float left, float right) HWY_ATTR {
      if (left > 0 && beyond_side + left > 0 && first < rect_.left + left) {
        cut(floats(rect_.left + left) - x, beyond_side + left, left);
      }
      if (right > 0 && beyond_side + right > 0 && first + LANES > rect_.right - right) {
        cut(x - floats(rect_.right - right), beyond_side + right, right);
      }
    };
    cut_corners(rect_.top - row, rect_.radii[top_left], rect_.radii[top_right]);
    cut_corners(row - rect_.bottom, rect_.radii[bottom_left], rect_.radii[bottom_right]);
    return coverage;
  }

  HWY_INLINE RowExtents rows(Floats y) const {
    const Floats above = floats(rect_.top) - y, below = y - floats(rect_.bottom);
    // `half` is 0.5 for the pixels that are touched, and -0.5 for those that are filled.
    const auto extent = [&](float half) HWY_ATTR {
      const auto inset = [&](Floats beyond_side, float radius) HWY_ATTR {
        if (radius == 0) return floats(0);
        const Floats dy = beyond_side + floats(radius), height = hn::Max(dy - floats(half), floats(0));
        const Floats reach = root_or_far(floats(disc_reach_squared(radius, 2 * half * MARGIN)) - height * height);
        // The formula only applies within the corner's square.
        return hn::IfThenElseZero(dy > floats(0), clamp(floats(radius) - reach, 0, radius + half));
      };
      const auto& radii = rect_.radii;
      const Floats left = hn::Max(inset(above, radii[top_left]), inset(below, radii[bottom_left]));
      const Floats right = hn::Max(inset(above, radii[top_right]), inset(below, radii[bottom_right]));
      const auto is_outside = hn::Max(above, below) > floats(half);
      return Extent{hn::IfThenElse(is_outside, floats(FAR), floats(rect_.left - half) + left),
                    hn::IfThenElse(is_outside, floats(-FAR), floats(rect_.right + half) - right)};
    };
    return {extent(0.5F), extent(-0.5F)};
  }

 private:
  // How much of a pixel, along one axis, is between two edges.
  static HWY_INLINE Floats overlap(Floats center, float low, float high) {
    const Floats half = floats(0.5F);
    return hn::Max(hn::Min(center + half, floats(high)) - hn::Max(center - half, floats(low)), floats(0));
  }

  RoundedRect rect_;
};

class RotatedRectCoverage {
 public:
  explicit RotatedRectCoverage(const RotatedRect& rect) : rect_{rect} {
    const float x = rect.lengthwise.normal_x, y = std::abs(rect.lengthwise.normal_y);
    // Without antialiasing, a pixel is treated as a very small square around its centre.
    const float steep = rect.is_antialiased ? std::max(x, y) : 0x1p-20F;
    const float shallow = rect.is_antialiased ? std::min(x, y) : 0;
    reach_ = (steep + shallow) / 2;
    corner_start_ = (steep - shallow) / 2;
    linear_rate_ = 1 / steep;
    corner_rate_ = shallow > 1e-4F ? 1 / (2 * steep * shallow) : 0;
  }

  HWY_INLINE Floats at(Floats x, Floats y) const {
    const Slab &lengthwise = rect_.lengthwise, &crosswise = rect_.crosswise;
    const Floats along = project(lengthwise, x, y), across = project(crosswise, x, y);
    const Floats coverage = area_in(crosswise, across);
    if (rect_.cap_radius == 0) return coverage * area_in(lengthwise, along);

    const Floats beyond = along - clamp(along, lengthwise.low, lengthwise.high);
    const auto is_in_body = beyond == floats(0);
    if (hn::AllTrue(FLOATS, is_in_body)) return coverage;
    const Floats aside = across - floats((crosswise.low + crosswise.high) / 2);
    const Floats dx = beyond * floats(lengthwise.normal_x) + aside * floats(crosswise.normal_x);
    const Floats dy = beyond * floats(lengthwise.normal_y) + aside * floats(crosswise.normal_y);
    return hn::IfThenElse(is_in_body, coverage, disc_coverage(dx, dy, rect_.cap_radius));
  }

  HWY_INLINE RowExtents rows(Floats y) const {
    const auto extent = [&](float longer, float wider) HWY_ATTR {
      const Extent a = extent_of(rect_.lengthwise, y, longer), b = extent_of(rect_.crosswise, y, wider);
      return Extent{hn::Max(a.low, b.low), hn::Min(a.high, b.high)};
    };
    // A cap's formula reaches a little further than the cap.
    const float reach = reach_ + MARGIN, outer = rect_.cap_radius > 0 ? reach + 0.2F : reach;
    return {extent(outer + rect_.cap_radius, outer), extent(-reach, -reach)};
  }

 private:
  static HWY_INLINE Floats project(const Slab& slab, Floats x, Floats y) {
    return x * floats(slab.normal_x) + y * floats(slab.normal_y);
  }

  static HWY_INLINE Extent extent_of(const Slab& slab, Floats y, float wider) {
    const Floats base = y * floats(slab.normal_y), rate = floats(1 / std::max(slab.normal_x, 1e-7F));
    return {(floats(slab.low - wider) - base) * rate, (floats(slab.high + wider) - base) * rate};
  }

  HWY_INLINE Floats area_in(const Slab& slab, Floats position) const {
    return from_half(position - floats(slab.low)) + from_half(floats(slab.high) - position);
  }

  // As `positive_area`, less a half, for a gradient that is the same at every pixel.
  HWY_INLINE Floats from_half(Floats inside) const {
    const Floats distance = hn::Min(hn::Abs(inside), floats(reach_));
    const Floats corner = hn::Max(distance - floats(corner_start_), floats(0));
    return hn::CopySignToAbs(distance * floats(linear_rate_) - corner * corner * floats(corner_rate_), inside);
  }

  RotatedRect rect_;
  // The distances from a pixel's centre at which an edge leaves the pixel, and at which it starts to cut a corner.
  float reach_, corner_start_;
  float linear_rate_, corner_rate_;
};

// For each row of a chunk, a mask of the groups that a shape touches and one of those that it fills.
class GroupMasks {
 public:
  template <class Coverage>
  HWY_INLINE GroupMasks(const Coverage& shape, Box chunk, Pixel anchor) {
    const Floats left = floats(float(chunk.x - anchor.x)), per_group = floats(1.F / LANES);
    const auto width = float(chunk.width), count = float((chunk.width + LANES - 1) / LANES);
    for (int y = 0; y < chunk.height; y += LANES) {
      const auto [touched, filled] = shape.rows(hn::ConvertTo(FLOATS, hn::Iota(INTS, 0) + ints(chunk.y - anchor.y + y)));
      const auto store = [&](int which, Floats column, int offset) HWY_ATTR {
        hn::Store(truncated(clamp((column + floats(float(offset))) * per_group, 0, count)), WORDS, &bounds_[which][y]);
      };
      store(0, hn::Ceil(touched.low - left), 0);
      store(1, touched.high - left, LANES);
      store(2, hn::Ceil(filled.low - left), LANES - 1);
      // The last group is filled if the part of it that is inside the chunk is.
      const Floats last = filled.high - left;
      store(3, hn::IfThenElse(last >= floats(width - 1), floats(FAR), last), 1);
    }
  }

  uint64_t touched(int y) const { return between(bounds_[0][y], bounds_[1][y]); }
  uint64_t filled(int y) const { return between(bounds_[2][y], bounds_[3][y]); }

 private:
  static uint64_t between(uint32_t first, uint32_t end) { return ~uint64_t{0} << first & ~(~uint64_t{0} << end); }

  HWY_ALIGN uint32_t bounds_[4][CHUNK_ROWS];
};

// `hole` may be null.
template <class Coverage>
HWY_NOINLINE HWY_FLATTEN void paint_by_formula(const Painter& painter, Pixel anchor, const Coverage& shape,
                                               const Coverage* hole) {
  const Box chunk = painter.chunk();
  const Positions positions{chunk, anchor};
  Group groups[BATCH_GROUPS];
  size_t count = 0;
  const auto paint_groups = [&]() HWY_ATTR {
    HWY_ALIGN uint32_t coverage[BATCH_GROUPS * LANES];
    const auto cover = [&](const auto& area_at) HWY_ATTR {
      for (size_t i = 0; i < count; ++i) {
        const Floats area = area_at(positions.x(groups[i]), positions.y(groups[i]));
        hn::Store(rounded(clamp(area, 0, 1) * floats(255)), WORDS, coverage + i * LANES);
      }
    };
    if (hole) {
      cover([&](Floats x, Floats y) HWY_ATTR { return shape.at(x, y) - hole->at(x, y); });
    } else {
      cover([&](Floats x, Floats y) HWY_ATTR { return shape.at(x, y); });
    }
    painter.paint_edges({groups, count}, coverage);
    count = 0;
  };

  // In a narrow chunk, nearly every group has an edge.
  if (chunk.width <= 2 * LANES) {
    for (int x = 0; x < chunk.width; x += LANES) {
      for (int y = 0; y < chunk.height; ++y) groups[count++] = {x, y};
    }
    return paint_groups();
  }

  const GroupMasks outer{shape, chunk, anchor};
  const std::optional<GroupMasks> inner = hole ? std::optional{GroupMasks{*hole, chunk, anchor}} : std::nullopt;
  // A row has at most one run on each side of the hole.
  Run runs[2 * CHUNK_ROWS];
  size_t run_count = 0;
  for (int y = 0; y < chunk.height; ++y) {
    uint64_t solid = outer.filled(y) & ~(inner ? inner->touched(y) : 0);
    uint64_t edges = outer.touched(y) & ~solid & ~(inner ? inner->filled(y) : 0);
    if (count + CHUNK_WIDTH / LANES > BATCH_GROUPS) paint_groups();
    for (; edges != 0; edges &= edges - 1) groups[count++] = {std::countr_zero(edges) * LANES, y};
    while (solid != 0) {
      // Adding the lowest bit carries to the end of its run.
      const uint64_t carried = solid + (solid & -solid);
      const int x = std::countr_zero(solid) * LANES, end = std::min(std::countr_zero(carried) * LANES, chunk.width);
      runs[run_count++] = {x, y, end - x};
      solid &= carried;
    }
  }
  if (count > 0) paint_groups();
  if (run_count > 0) painter.paint_runs({runs, run_count});
}

template <class Coverage, class Shape>
HWY_INLINE void paint_outlined(const Painter& painter, const Outlined<Shape>& shape) {
  if (!shape.hole) return paint_by_formula<Coverage>(painter, shape.anchor, Coverage{shape.outer}, nullptr);
  const Coverage hole{*shape.hole};
  paint_by_formula(painter, shape.anchor, Coverage{shape.outer}, &hole);
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
