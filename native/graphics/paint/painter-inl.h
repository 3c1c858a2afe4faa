// Paints the pixels of a chunk that a shape says it covers.
#if defined(TSGAME_PAINT_PAINTER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_PAINTER_INL_H
#undef TSGAME_PAINT_PAINTER_INL_H
#else
#define TSGAME_PAINT_PAINTER_INL_H
#endif

#include "graphics/paint/blend-inl.h"
#include "graphics/paint/shade-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// Fully covered pixels in one row. A run starts with a group, and ends with one or at the chunk's edge.
struct Run {
  int32_t x, y, width;
};

class Painter {
 public:
  // The target's region is the chunk.
  Painter(const Prepared& prepared, const Target& target, const Texture* texture)
      : prepared_{prepared}, target_{target}, texture_{texture}, color_{std::get_if<uint32_t>(&prepared.shader)} {}

  Box chunk() const { return target_.region; }

  // Paints at most BATCH_GROUPS groups, with a coverage from 0 to 255 for each pixel.
  HWY_NOINLINE HWY_FLATTEN void paint_edges(Groups groups, const uint32_t* coverage) const {
    const auto coverage_at = [coverage](size_t i) HWY_ATTR { return hn::Load(WORDS, coverage + i); };
    if (!color_) return paint_shaded(groups, false, coverage_at);
    blend_groups(groups, false, [color = words(*color_)](size_t /*i*/) HWY_ATTR { return color; }, coverage_at);
  }

  HWY_NOINLINE HWY_FLATTEN void paint_runs(std::span<const Run> runs) const {
    if (color_) return fill_runs(runs);
    Group groups[BATCH_GROUPS];
    for (size_t next = 0; next < runs.size();) {
      size_t count = 0;
      for (; next < runs.size() && count * LANES + runs[next].width <= size_t{BATCH_GROUPS} * LANES; ++next) {
        const Run run = runs[next];
        for (int x = run.x; x < run.x + run.width; x += LANES) groups[count++] = {x, run.y};
      }
      paint_shaded({groups, count}, is_opaque(), nullptr);
    }
  }

 private:
  bool is_opaque() const {
    if (const auto* gradient = std::get_if<Gradient>(&prepared_.shader)) return gradient->is_opaque;
    return texture_->is_opaque && !texture_->colorkey && std::get_if<Image>(&prepared_.shader)->tint >> 24 == 255;
  }

  template <class CoverageAt>
  HWY_INLINE void paint_shaded(Groups groups, bool replaces, const CoverageAt& coverage_at) const {
    HWY_ALIGN uint32_t colors[BATCH_GROUPS * LANES];
    if (const auto* gradient = std::get_if<Gradient>(&prepared_.shader)) {
      shade(*gradient, chunk(), groups, colors);
    } else {
      shade(*std::get_if<Image>(&prepared_.shader), *texture_, chunk(), groups, colors);
    }
    blend_groups(groups, replaces, [&](size_t i) HWY_ATTR { return hn::Load(WORDS, colors + i); }, coverage_at);
  }

  // `coverage_at` is null if every pixel is fully covered.
  template <class ColorAt, class CoverageAt>
  HWY_INLINE void blend_groups(Groups groups, bool replaces, ColorAt color_at, CoverageAt coverage_at) const {
    // The compiler knows that stores to the pixels cannot change a copy.
    const Target target = target_;
    with_blender(prepared_.blend_mode, target.has_alpha, replaces, [&](auto blender) HWY_ATTR {
      for (size_t i = 0; i < groups.size(); ++i) {
        const Words color = color_at(i * LANES);
        Words coverage = words(255), alpha = alpha_of(color);
        if constexpr (!std::is_null_pointer_v<CoverageAt>) alpha = scale_pairs(alpha, coverage = coverage_at(i * LANES));
        const auto blend = [&](Words below) HWY_ATTR { return blender.blend(below, color, alpha, coverage); };
        const auto [x, y] = groups[i];
        uint32_t* pixels = target.pixels + ptrdiff_t{y} * target.stride + x;
        if (x + LANES <= target.region.width) {
          hn::StoreU(blend(hn::LoadU(WORDS, pixels)), WORDS, pixels);
        } else {
          change_first(pixels, target.region.width - x, blend);
        }
      }
    });
  }

  HWY_INLINE void fill_runs(std::span<const Run> runs) const {
    const Target target = target_;
    const Words color = words(*color_), alpha = alpha_of(color);
    with_blender(prepared_.blend_mode, target.has_alpha, *color_ >> 24 == 255, [&](auto blender) HWY_ATTR {
      const auto blend = [&](Words below) HWY_ATTR { return blender.blend(below, color, alpha, words(255)); };
      for (const Run run : runs) {
        uint32_t* pixels = target.pixels + ptrdiff_t{run.y} * target.stride + run.x;
        int x = 0;
        for (; x + LANES <= run.width; x += LANES) hn::StoreU(blend(hn::LoadU(WORDS, pixels + x)), WORDS, pixels + x);
        if (x < run.width) change_first(pixels + x, run.width - x, blend);
      }
    });
  }

  const Prepared& prepared_;
  Target target_;
  const Texture* texture_;
  // Null unless the shader is a plain colour.
  const uint32_t* color_;
};

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
