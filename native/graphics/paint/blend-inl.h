// Blends colours onto the target. Neither is premultiplied.
//
// Each mode is a function of the target's pixels, the source's colours, the coverage, and `alpha`: the source's alpha
// times the coverage. The last two are weights. A pixel with no coverage must stay exactly as it was.
#if defined(TSGAME_PAINT_BLEND_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_BLEND_INL_H
#undef TSGAME_PAINT_BLEND_INL_H
#else
#define TSGAME_PAINT_BLEND_INL_H
#endif

#include "graphics/paint/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

HWY_INLINE Words rgb_of(Words pixels) { return pixels & words(RGB_MASK); }
HWY_INLINE Words with_alpha(Words pixels, Words alpha) { return rgb_of(pixels) | hn::ShiftLeft<24>(alpha); }
HWY_INLINE Words weighted_rgb(Words pixels, Words weight) { return mix(words(0), rgb_of(pixels), weight); }

// For a target without alpha.
struct Over {
  static HWY_INLINE Words blend(Words target, Words color, Words alpha, Words /*coverage*/) {
    return mix(target, rgb_of(color), alpha);
  }
};

// Porter and Duff's "source over".
struct OverAlpha {
  static HWY_INLINE Words blend(Words target, Words color, Words alpha, Words /*coverage*/) {
    const Floats above = to_floats(hn::ShiftRight<16>(alpha)) * floats(255.F / 32767),
                 below = to_floats(alpha_of(target));
    const Floats total = above + below * (floats(1) - above * floats(1.F / 255));
    const Words share = to_weight(above * floats(32767) / hn::Max(total, floats(1e-3F)));
    const Words total_alpha = rounded(total);
    return hn::IfThenElse(total_alpha == words(0), target, with_alpha(mix(target, color, share), total_alpha));
  }
};

// What the two above come to when the colour is opaque and covers the whole pixel.
template <bool has_alpha>
struct Replace {
  static HWY_INLINE Words blend(Words /*target*/, Words color, Words /*alpha*/, Words /*coverage*/) {
    return has_alpha ? color : rgb_of(color);
  }
};

struct Add {
  static HWY_INLINE Words blend(Words target, Words color, Words alpha, Words /*coverage*/) {
    return add_channels(target, weighted_rgb(color, alpha));
  }
};

// The canvas's "lighter": the sum of the premultiplied pixels.
struct AddRgba {
  static HWY_INLINE Words blend(Words target, Words color, Words alpha, Words /*coverage*/) {
    const Words above = weigh(words(255), alpha), below = alpha_of(target), total = hn::Min(above + below, words(255));
    const Floats scale = floats(32767) / hn::Max(to_floats(total), floats(1));
    const Words kept = weighted_rgb(target, to_weight(to_floats(below) * scale));
    const Words sum = add_channels(kept, weighted_rgb(color, to_weight(to_floats(above) * scale)));
    return hn::IfThenElse(above == words(0), target, with_alpha(sum, total));
  }
};

template <bool changes_alpha>
struct Multiply {
  static HWY_INLINE Words blend(Words target, Words color, Words alpha, Words coverage) {
    const Words alpha_factor = changes_alpha ? words(255) - weigh(words(255), coverage - alpha) : words(255);
    return multiply_channels(target, with_alpha(mix(words(~0U), color, alpha), alpha_factor));
  }
};

// Calls `body` with the struct for a mode. `replaces` says that every colour is opaque and every pixel fully covered.
template <class Body>
HWY_INLINE void with_blender(PaintBlend mode, bool has_alpha, bool replaces, const Body& body) {
  if (mode == PaintBlend::normal) {
    if (replaces) return has_alpha ? body(Replace<true>{}) : body(Replace<false>{});
    return has_alpha ? body(OverAlpha{}) : body(Over{});
  }
  if (has_alpha && mode == PaintBlend::add_rgba) return body(AddRgba{});
  if (has_alpha && mode == PaintBlend::multiply_rgba) return body(Multiply<true>{});
  return mode == PaintBlend::add || mode == PaintBlend::add_rgba ? body(Add{}) : body(Multiply<false>{});
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
