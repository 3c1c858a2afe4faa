// Paints the pixels of a chunk that a shape says it covers.
#if defined(TSGAME_PAINT_PAINTER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_PAINTER_INL_H
#undef TSGAME_PAINT_PAINTER_INL_H
#else
#define TSGAME_PAINT_PAINTER_INL_H
#endif

#include "graphics/paint/blend-inl.h"
#include "graphics/paint/gradient-inl.h"
#include "graphics/paint/sample-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// Fully covered pixels in one row. They are a whole number of groups, unless they end at the chunk's edge.
struct Run {
  uint32_t x, end, y;
};

class Painter {
 public:
  // The target's region is the chunk. At most one of the two shaders is given, and none for a plain colour.
  Painter(const Prepared& prepared, const Target& target, const GradientShader* gradient, const Sampler* sampler)
      : target_{target},
        mode_{prepared.blend_mode},
        color_{prepared.color},
        gradient_{gradient},
        sampler_{sampler},
        is_opaque_{color_ >> 24 == 255 && (!gradient || gradient->is_opaque()) && (!sampler || sampler->is_opaque())} {}

  Box chunk() const { return target_.region; }
  // Whether each group must start at a multiple of LANES.
  bool needs_aligned_groups() const { return sampler_ && sampler_->has_tables(); }

  // Starts to fetch pixels that will soon be painted. The processor cannot predict the short rows of a small shape.
  void prefetch(Group group) const {
    __builtin_prefetch(
        target_.pixels + group.y() * target_.stride + std::min<size_t>(group.x() + LANES, target_.region.width) - 1, 1);
  }

  // Paints at most BATCH_GROUPS groups, with a weight for the coverage of each pixel.
  HWY_NOINLINE HWY_FLATTEN void paint_edges(Groups groups, const uint32_t* coverage) const {
    const auto coverage_at = [coverage](size_t i) HWY_ATTR { return hn::Load(WORDS, coverage + i); };
    if (gradient_ || sampler_) return paint_shaded(groups, false, coverage_at);
    const Words color = words(color_), opacity = alpha_as_weight(color);
    blend_groups(
        groups, false,
        [=](size_t /*i*/) HWY_ATTR {
          return Shade{color, opacity};
        },
        coverage_at);
  }

  HWY_NOINLINE HWY_FLATTEN void paint_runs(std::span<const Run> runs) const {
    if (!gradient_ && !sampler_) return fill_runs(runs);
    GroupBuffer buffer;
    GroupList groups{buffer};
    for (auto run = runs.begin(); run != runs.end();) {
      for (; run != runs.end() && groups.has_room_for(run->end - run->x); ++run)
        groups.add_row(run->x, run->end, run->y);
      paint_shaded(groups.take_all(), is_opaque_, [](size_t /*i*/) HWY_ATTR { return words(FULL_WEIGHT); });
    }
  }

 private:
  // Colours, and their alpha as a weight.
  struct Shade {
    Words color, opacity;
  };

  template <class CoverageAt>
  HWY_INLINE void paint_shaded(Groups groups, bool replaces, const CoverageAt& coverage_at) const {
    HWY_ALIGN uint32_t colors[BATCH_GROUPS * LANES];
    for (const Group group : groups) prefetch(group);
    sampler_ ? sampler_->shade(groups, colors) : gradient_->shade(groups, colors);
    const auto shade_at = [&, fade = alpha_as_weight(words(color_))](size_t i) HWY_ATTR {
      const Words color = hn::Load(WORDS, colors + i);
      return Shade{color, weigh(alpha_as_weight(color), fade)};
    };
    blend_groups(groups, replaces, shade_at, coverage_at);
  }

  template <class ShadeAt, class CoverageAt>
  HWY_INLINE void blend_groups(Groups groups, bool replaces, ShadeAt shade_at, CoverageAt coverage_at) const {
    // The compiler knows that stores to the pixels cannot change a copy.
    const Target target = target_;
    const size_t width = target.region.width;
    with_blender(mode_, target.has_alpha, replaces, [&](auto blender) HWY_ATTR {
      for (size_t i = 0; i < groups.size(); ++i) {
        const Shade shade = shade_at(i * LANES);
        const Words coverage = coverage_at(i * LANES), alpha = weigh(shade.opacity, coverage);
        const auto blend = [&](Words below) HWY_ATTR { return blender.blend(below, shade.color, alpha, coverage); };
        const size_t x = groups[i].x();
        uint32_t* pixels = target.pixels + groups[i].y() * target.stride + x;
        if (x + LANES <= width) {
          hn::StoreU(blend(hn::LoadU(WORDS, pixels)), WORDS, pixels);
        } else {
          change_first(pixels, width - x, blend);
        }
      }
    });
  }

  HWY_INLINE void fill_runs(std::span<const Run> runs) const {
    const Target target = target_;
    const Words color = words(color_), coverage = words(FULL_WEIGHT), alpha = weigh(alpha_as_weight(color), coverage);
    with_blender(mode_, target.has_alpha, is_opaque_, [&](auto blender) HWY_ATTR {
      const auto blend = [&](Words below) HWY_ATTR { return blender.blend(below, color, alpha, coverage); };
      for (const Run run : runs) {
        uint32_t* const first = target.pixels + size_t{run.y} * target.stride + run.x;
        const uint32_t width = run.end - run.x;
        if (width < LANES) {
          change_first(first, width, blend);
          continue;
        }
        // The vectors between the two ends are aligned, which is faster. They overlap the ends, so those are read
        // first.
        uint32_t* const last = first + width - LANES;
        const Words head = blend(hn::LoadU(WORDS, first)), tail = blend(hn::LoadU(WORDS, last));
#pragma GCC unroll 2
        for (uint32_t* at = first + LANES - reinterpret_cast<uintptr_t>(first) / 4 % LANES; at < last; at += LANES) {
          hn::Store(blend(hn::Load(WORDS, at)), WORDS, at);
        }
        hn::StoreU(head, WORDS, first);
        hn::StoreU(tail, WORDS, last);
      }
    });
  }

  Target target_;
  PaintBlend mode_;
  uint32_t color_;
  const GradientShader* gradient_;
  const Sampler* sampler_;
  bool is_opaque_;
};

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
