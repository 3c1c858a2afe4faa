// Paints the shapes of shapes.h, by a formula for the area of each pixel that they cover.
//
// The formula is only evaluated near an edge. For each row, a shape tells which columns it may touch and which it
// certainly fills. Where a group starts depends on the chunk, so a pixel may be treated either way. The results agree
// because those ranges err on the safe side, by MARGIN.
#if defined(TSGAME_PAINT_COVERAGE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_COVERAGE_INL_H
#undef TSGAME_PAINT_COVERAGE_INL_H
#else
#define TSGAME_PAINT_COVERAGE_INL_H
#endif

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

// A disc's coverage falls from 1 to 0 as x² + y² goes from r² − r to r² + r, which is about one pixel. That gives
// exactly the disc's area in all, and is within 5% of the area in each pixel.
HWY_INLINE Floats disc_coverage(Floats distance_squared, float radius) {
  return floats(radius / 2 + 0.5F) - distance_squared * floats(0.5F / radius);
}

// Half the width of a disc at some height. `side` is 1 for the pixels that it touches, and -1 for those that it fills.
HWY_INLINE Floats disc_half_width(Floats y, float radius, float side) {
  return root_or_far(floats(radius * (radius + side * (1 + 2 * MARGIN))) - y * y);
}

// Each class below is made for one chunk. `at` gives the coverage of a group, which may lie beyond 0 and 1. `rows`
// takes each lane's y from the anchor.

class CircleCoverage {
 public:
  HWY_INLINE CircleCoverage(const Circle& circle, Box chunk, Pixel anchor)
      : circle_{circle},
        coverage_{chunk, anchor,
                  [&](Floats x) HWY_ATTR { return square(x - floats(circle.x)) * floats(-0.5F / circle.radius); },
                  [&](Floats y) HWY_ATTR { return disc_coverage(square(y - floats(circle.y)), circle.radius); }} {}

  HWY_INLINE Floats at(Group group) const { return coverage_.at(group); }

  HWY_INLINE RowExtents rows(Floats y) const {
    const Floats center = floats(circle_.x), dy = y - floats(circle_.y);
    const Floats touched = disc_half_width(dy, circle_.radius, 1), filled = disc_half_width(dy, circle_.radius, -1);
    return {{center - touched, center + touched}, {center - filled, center + filled}};
  }

 private:
  Circle circle_;
  Separable coverage_;
};

// An ellipse is where level − x_scale·x² − y_scale·y² is positive. Within one pixel, that function is nearly linear.
class EllipseCoverage {
 public:
  HWY_INLINE EllipseCoverage(const Ellipse& ellipse, Box chunk, Pixel anchor)
      : ellipse_{ellipse},
        x_scale_{ellipse.radius_y / ellipse.radius_x},
        y_scale_{ellipse.radius_x / ellipse.radius_y},
        // The last term is the mean over a pixel of what the linear function leaves out.
        level_{ellipse.radius_x * ellipse.radius_y - (x_scale_ + y_scale_) / 12},
        values_{chunk, anchor, [&](Floats x) HWY_ATTR { return square(x - floats(ellipse.x)) * floats(-x_scale_); },
                [&](Floats y) HWY_ATTR { return floats(level_) - square(y - floats(ellipse.y)) * floats(y_scale_); }},
        slopes_{chunk, anchor, [&](Floats x) HWY_ATTR { return half_slope(x - floats(ellipse.x), x_scale_); },
                [&](Floats y) HWY_ATTR { return half_slope(y - floats(ellipse.y), y_scale_); }} {}

  // The area grows linearly while the boundary crosses two opposite sides of a pixel, and quadratically across a
  // corner.
  HWY_INLINE Floats at(Group group) const {
    const Floats value = values_.at(group), x = slopes_.of_x(group), y = slopes_.of_y(group);
    const Floats distance = hn::Min(hn::Abs(value), x + y), corner = hn::Max(distance - hn::Abs(x - y), floats(0));
    const Floats from_half = (floats(4) * hn::Min(x, y) * distance - corner * corner) / (floats(8) * x * y);
    return floats(0.5F) + hn::CopySign(from_half, value);
  }

  // By that formula, a pixel is touched if its nearest corner is in a slightly larger ellipse, and filled if its
  // farthest corner is.
  HWY_INLINE RowExtents rows(Floats y) const {
    const Floats center = floats(ellipse_.x), dy = hn::Abs(y - floats(ellipse_.y)), half = floats(0.5F);
    const float larger = level_ + (x_scale_ + y_scale_) / 4;
    const float margin = 2 * MARGIN * std::max(ellipse_.radius_x, ellipse_.radius_y);
    const auto half_width = [&](Floats height, float level) HWY_ATTR {
      return root_or_far((floats(level) - height * height * floats(y_scale_)) * floats(y_scale_));
    };
    const Floats touched = half_width(hn::Max(dy - half, floats(0)), larger + margin) + half;
    const Floats filled = half_width(dy + half, larger - margin) - half;
    return {{center - touched, center + touched}, {center - filled, center + filled}};
  }

 private:
  // It is never 0, since `at` divides by it.
  static HWY_INLINE Floats half_slope(Floats distance, float scale) {
    return hn::Max(hn::Abs(distance), floats(1e-3F)) * floats(scale);
  }

  Ellipse ellipse_;
  float x_scale_, y_scale_, level_;
  Separable values_, slopes_;
};

class RoundedRectCoverage {
 public:
  HWY_INLINE RoundedRectCoverage(const RoundedRect& rect, Box chunk, Pixel anchor)
      : rect_{rect},
        overlaps_{chunk, anchor, [&](Floats x) HWY_ATTR { return overlap(x, rect.left, rect.right); },
                  [&](Floats y) HWY_ATTR { return overlap(y, rect.top, rect.bottom); }} {
    // Rounds the corners of a rectangle whose other sides are far away.
    const auto add_corners = [&](float radius, float left, float top, float right, float bottom) HWY_ATTR {
      if (radius == 0) return;
      // Each term is huge outside a corner's square, and so has no effect there.
      const auto term = [radius](float low, float high, float base) HWY_ATTR {
        return [=](Floats position) HWY_ATTR {
          const Floats distance = hn::Max(floats(low + radius) - position, position - floats(high - radius));
          return hn::IfThenElse(distance > floats(0), disc_coverage(square(distance), radius) - floats(base),
                                floats(FAR));
        };
      };
      corners_[corner_count_++].fill(chunk, anchor, term(left, right, radius / 2 + 0.5F), term(top, bottom, 0));
    };
    const auto& radii = rect.radii;
    if (radii[0] == radii[1] && radii[0] == radii[2] && radii[0] == radii[3]) {
      add_corners(radii[0], rect.left, rect.top, rect.right, rect.bottom);
      return;
    }
    add_corners(radii[top_left], rect.left, rect.top, FAR, FAR);
    add_corners(radii[top_right], -FAR, rect.top, rect.right, FAR);
    add_corners(radii[bottom_right], -FAR, -FAR, rect.right, rect.bottom);
    add_corners(radii[bottom_left], rect.left, -FAR, FAR, rect.bottom);
  }

  HWY_INLINE Floats at(Group group) const {
    Floats coverage = overlaps_.of_x(group) * overlaps_.of_y(group);
    for (int i = 0; i < corner_count_; ++i) coverage = hn::Min(coverage, corners_[i].at(group));
    return coverage;
  }

  HWY_INLINE RowExtents rows(Floats y) const {
    const Floats above = floats(rect_.top) - y, below = y - floats(rect_.bottom), beyond = hn::Max(above, below);
    const auto extent = [&](float side) HWY_ATTR {
      const auto inset = [&](Corner top, Corner bottom) HWY_ATTR {
        const Floats radius = hn::IfThenElse(above > below, floats(rect_.radii[top]), floats(rect_.radii[bottom]));
        const Floats dy = beyond + radius, reach = radius * (radius + floats(side * (1 + 2 * MARGIN)));
        // The disc's formula only applies within the corner's square.
        const Floats in_corner = radius - hn::Sqrt(hn::Max(reach - dy * dy, floats(0)));
        return hn::Max(hn::IfThenElse(hn::Min(dy, radius) > floats(0), in_corner, floats(-1)), floats(-side / 2));
      };
      const auto is_outside = beyond > floats(side / 2);
      return Extent{hn::IfThenElse(is_outside, floats(FAR), floats(rect_.left) + inset(top_left, bottom_left)),
                    floats(rect_.right) - inset(top_right, bottom_right)};
    };
    return {extent(1), extent(-1)};
  }

 private:
  // How much of a pixel, along one axis, is between two edges.
  static HWY_INLINE Floats overlap(Floats center, float low, float high) {
    const Floats half = floats(0.5F);
    return hn::Max(hn::Min(center + half, floats(high)) - hn::Max(center - half, floats(low)), floats(0));
  }

  RoundedRect rect_;
  Separable overlaps_, corners_[4];
  int corner_count_ = 0;
};

class RotatedRectCoverage {
 public:
  HWY_INLINE RotatedRectCoverage(const RotatedRect& rect, Box chunk, Pixel anchor)
      : rect_{rect},
        along_{chunk, anchor, rect.lengthwise.normal_x, rect.lengthwise.normal_y, 0},
        across_{chunk, anchor, rect.crosswise.normal_x, rect.crosswise.normal_y, 0} {
    const float x = rect.lengthwise.normal_x, y = std::abs(rect.lengthwise.normal_y);
    // Without antialiasing, a pixel is treated as a very small square around its centre.
    const float steep = rect.is_antialiased ? std::max(x, y) : 0x1p-20F;
    const float shallow = rect.is_antialiased ? std::min(x, y) : 0;
    reach_ = (steep + shallow) / 2;
    corner_start_ = (steep - shallow) / 2;
    linear_rate_ = 1 / steep;
    corner_rate_ = shallow > 1e-4F ? 1 / (2 * steep * shallow) : 0;
    const float end_reach = rect.cap_radius == 0 ? reach_ : 0;
    body_start_ = rect.lengthwise.low + end_reach;
    body_end_ = rect.lengthwise.high - end_reach;
  }

  HWY_INLINE Floats at(Group group) const {
    const Slab &lengthwise = rect_.lengthwise, &crosswise = rect_.crosswise;
    const Floats along = along_.at(group), across = across_.at(group), coverage = area_in(crosswise, across);
    const auto is_in_body = hn::And(along >= floats(body_start_), along <= floats(body_end_));
    if (hn::AllTrue(FLOATS, is_in_body)) return coverage;
    if (rect_.cap_radius == 0) return hn::IfThenElse(is_in_body, coverage, coverage * area_in(lengthwise, along));

    const Floats beyond = along - clamp(along, lengthwise.low, lengthwise.high);
    const Floats aside = across - floats((crosswise.low + crosswise.high) / 2);
    return hn::IfThenElse(is_in_body, coverage, disc_coverage(beyond * beyond + aside * aside, rect_.cap_radius));
  }

  HWY_INLINE RowExtents rows(Floats y) const {
    const auto extent = [&](float longer, float wider) HWY_ATTR {
      const Extent a = extent_of(rect_.lengthwise, y, longer), b = extent_of(rect_.crosswise, y, wider);
      return Extent{hn::Max(a.low, b.low), hn::Min(a.high, b.high)};
    };
    const float reach = reach_ + MARGIN;
    return {extent(reach + rect_.cap_radius, reach), extent(-reach, -reach)};
  }

 private:
  static HWY_INLINE Extent extent_of(const Slab& slab, Floats y, float wider) {
    const Floats base = y * floats(slab.normal_y), rate = floats(1 / std::max(slab.normal_x, 1e-7F));
    return {(floats(slab.low - wider) - base) * rate, (floats(slab.high + wider) - base) * rate};
  }

  HWY_INLINE Floats area_in(const Slab& slab, Floats position) const {
    const Floats from_low = position - floats(slab.low), from_high = floats(slab.high) - position;
    // Only in a narrow slab can both edges cross one pixel.
    if (slab.high - slab.low < 2 * reach_) return from_half(from_low) + from_half(from_high);
    return floats(0.5F) + from_half(hn::Min(from_low, from_high));
  }

  // The area of a pixel that is inside one edge, less a half. It has the same form as an ellipse's.
  HWY_INLINE Floats from_half(Floats inside) const {
    const Floats distance = hn::Min(hn::Abs(inside), floats(reach_));
    const Floats corner = hn::Max(distance - floats(corner_start_), floats(0));
    return hn::CopySignToAbs(distance * floats(linear_rate_) - corner * corner * floats(corner_rate_), inside);
  }

  RotatedRect rect_;
  Separable along_, across_;
  // The distances from a pixel's centre at which an edge leaves the pixel, and at which it starts to cut a corner.
  float reach_, corner_start_;
  float linear_rate_, corner_rate_;
  // The part of the length that the ends do not affect.
  float body_start_, body_end_;
};

// For each row of a chunk: the columns of the groups that a shape touches, and within those, of the ones that it fills.
// A row's groups start at the first pixel that the shape touches, so that a thin line needs few.
struct RowRanges {
  struct Range {
    HWY_ALIGN uint32_t start[CHUNK_ROWS];
    HWY_ALIGN uint32_t end[CHUNK_ROWS];
  } touched, filled;

  // For a hole, `outer` has the ranges of the shape around it. Otherwise it is null.
  template <class Coverage>
  HWY_INLINE RowRanges(const Coverage& shape, const Painter& painter, Pixel anchor, const RowRanges* outer) {
    const Box chunk = painter.chunk();
    const Words width = words(chunk.width), alignment = words(painter.needs_aligned_groups() ? LANES - 1 : 0);
    // These give the first column at or after x. Where rounding makes that doubtful, they err as their names say.
    const auto column = [&](Floats x, float shift) HWY_ATTR {
      return rounded(clamp(x + floats(float(anchor.x - chunk.x) + shift), 0, float(chunk.width)));
    };
    const auto early_column = [&](Floats x) HWY_ATTR { return column(x, 0.49F); };
    const auto late_column = [&](Floats x) HWY_ATTR { return column(x, 0.51F); };

    for (int y = 0; y < chunk.height; y += LANES) {
      const RowExtents extents = shape.rows(distances(chunk.y + y, anchor.y));
      const Words first = early_column(extents.touched.low);
      Words low = outer ? hn::Load(WORDS, outer->filled.start + y) : hn::AndNot(alignment, first);
      Words high = outer ? hn::Load(WORDS, outer->filled.end + y) : width;
      // To the start of a group, or to the chunk's right edge.
      const auto round_down = [&](Words x) HWY_ATTR {
        x = hn::Max(x, low);
        return hn::IfThenElse(x == width, x, x - ((x - low) & words(LANES - 1)));
      };
      const auto round_up = [&](Words x) HWY_ATTR { return x + ((low - x) & words(LANES - 1)); };
      const auto narrow = [&](Range& range, Words start, Words end) HWY_ATTR {
        low = hn::Min(hn::Max(start, low), high);
        high = hn::Min(hn::Max(end, low), high);
        hn::Store(low, WORDS, range.start + y);
        hn::Store(high, WORDS, range.end + y);
      };
      narrow(touched, outer ? round_down(first) : low, round_up(late_column(extents.touched.high)));
      narrow(filled, round_up(late_column(extents.filled.low)), round_down(early_column(extents.filled.high)));
    }
  }
};

template <class Coverage, class... Hole>
HWY_NOINLINE HWY_FLATTEN void paint_groups(const Painter& painter, Groups groups, const Coverage& shape,
                                           const Hole&... hole) {
  // A little more than 1 to a little less than 0, so that rounding errors never leave a pixel nearly filled or empty.
  constexpr float SLACK = 32;
  HWY_ALIGN uint32_t coverage[BATCH_GROUPS * LANES];
  for (size_t i = 0; i < groups.size(); ++i) {
    painter.prefetch(groups[i]);
    Floats area = shape.at(groups[i]);
    ((area = hn::Min(area, floats(1)) - clamp(hole.at(groups[i]), 0, 1)), ...);
    hn::Store(to_weight(area * floats(32767 + 2 * SLACK), -SLACK), WORDS, coverage + i * LANES);
  }
  painter.paint_edges(groups, coverage);
}

// A shape has one hole or none.
template <class Coverage, class... Hole>
HWY_NOINLINE HWY_FLATTEN void paint_by_formula(const Painter& painter, Pixel anchor, const Coverage& shape,
                                               const Hole&... hole) {
  const Box chunk = painter.chunk();
  GroupBuffer buffer;
  GroupList groups{buffer};
  // In a narrow chunk, nearly every group has an edge.
  if (chunk.width <= 3 * LANES) {
    for (int y = 0; y < chunk.height; ++y) groups.add_row(0, chunk.width, y);
    return paint_groups(painter, groups.take_all(), shape, hole...);
  }

  const RowRanges outer{shape, painter, anchor, nullptr};
  const std::array<RowRanges, sizeof...(Hole)> holes{RowRanges{hole, painter, anchor, &outer}...};
  Run runs[2 * CHUNK_ROWS + 1];
  size_t run_count = 0;
  for (uint32_t y = 0; y < uint32_t(chunk.height); ++y) {
    if (!groups.has_room_for(chunk.width)) paint_groups(painter, groups.take_all(), shape, hole...);
    const auto add_edges = [&](const RowRanges& ranges) HWY_ATTR {
      const uint32_t start = ranges.touched.start[y], end = ranges.touched.end[y];
      const uint32_t filled_start = ranges.filled.start[y], filled_end = ranges.filled.end[y];
      groups.add_row(start, filled_start, y);
      groups.add_row(filled_end, end, y);
    };
    const auto add_run = [&](uint32_t x, uint32_t end) {
      runs[run_count] = {x, end, y};
      run_count += x < end;
    };
    add_edges(outer);
    uint32_t x = outer.filled.start[y];
    for (const RowRanges& inner : holes) {
      add_edges(inner);
      add_run(std::exchange(x, inner.touched.end[y]), inner.touched.start[y]);
    }
    add_run(x, outer.filled.end[y]);
  }
  paint_groups(painter, groups.take_all(), shape, hole...);
  if (run_count > 0) painter.paint_runs({runs, run_count});
}

template <class Coverage, class Shape>
HWY_NOINLINE HWY_FLATTEN void paint_outlined(const Painter& painter, const Outlined<Shape>& shape) {
  const Coverage outer{shape.outer, painter.chunk(), shape.anchor};
  if (!shape.hole) return paint_by_formula(painter, shape.anchor, outer);
  paint_by_formula(painter, shape.anchor, outer, Coverage{*shape.hole, painter.chunk(), shape.anchor});
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
