// The formulas on vectors, from any four-byte source to a common target.
//
// A formula sees whole pixels in 32-bit lanes, the source's already in the target's byte order with alpha on top. To
// multiply, it splits them into even and odd bytes, each widened to 16 bits where it stands.
#include "graphics/surface/pixels/simd.h"

#include "graphics/surface/blit/blend.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/surface/blit/kernels.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/surface/pixels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

#if TSGAME_HAS_VECTORS

template <class H>
HWY_INLINE H div_255(H halves) {
  return hn::ShiftRight<7>(hn::MulHigh(halves, splat(halves, 0x8081)));
}

// Each pixel's alpha, in both of its halves.
template <class V>
HWY_INLINE auto alpha_of(V pixels) {
  return as_halves(hn::TableLookupBytesOr0(pixels, byte_order(pixels, 0x80038003)));
}

template <class V>
HWY_INLINE auto opacity_of(V source, const Blend& blend) {
  const auto alpha = alpha_of(source);
  return div_255(hn::Mul(alpha, splat(alpha, blend.alpha)));
}

// `channel(s, d)` gives each result in the low byte of its half.
template <class V, class Channel>
HWY_INLINE V by_low_bytes(V s, V d, Channel channel) {
  return as_pixels(
      hn::Or(channel(even_bytes(s), even_bytes(d)), hn::ShiftLeft<8>(channel(odd_bytes(s), odd_bytes(d)))));
}

template <class V, class H>
HWY_INLINE V with_alpha(V pixels, H alpha) {
  return hn::OrAnd(hn::ShiftLeft<24>(as_pixels(alpha)), pixels, splat(pixels, 0xFFFFFF));
}

// The alpha of opacity `a` laid over the target's.
template <class V, class H>
HWY_INLINE H covered(V d, H a) {
  const H below = alpha_of(d);
  return hn::Sub(hn::Add(a, below), div_255(hn::Mul(a, below)));
}

template <class V>
HWY_INLINE auto is_clear(V pixels) {
  return hn::Eq(hn::ShiftRight<24>(pixels), splat(pixels, 0));
}

struct Copy {
  template <class V>
  static HWY_INLINE V of(V s, V /*d*/, const Blend& /*blend*/) {
    return s;
  }
};

template <bool faded, bool target_alpha>
struct Over {
  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& blend) {
    const auto a = faded ? opacity_of(s, blend) : alpha_of(s);
    const V mixed = mix_256<true>(s, d, a);
    return target_alpha ? with_alpha(hn::IfThenElse(is_clear(d), s, mixed), covered(d, a)) : mixed;
  }
};

struct Fade {
  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& blend) {
    return hn::Or(mix_256<false>(s, d, splat(as_halves(s), blend.alpha)), splat(s, 0xFF000000));
  }
};

struct Lerp {
  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& blend) {
    const auto a = opacity_of(s, blend);
    const auto channel = [a](auto from, auto to) HWY_ATTR {
      const auto step = div_255(hn::Mul(hn::Sub(hn::Max(from, to), hn::Min(from, to)), a));
      return hn::IfThenElse(hn::Lt(from, to), hn::Sub(to, step), hn::Add(to, step));
    };
    return with_alpha(by_low_bytes(s, d, channel), covered(d, a));
  }
};

template <int divisor>
struct Weigh {
  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& blend) {
    const auto a = opacity_of(s, blend);
    const auto rest = hn::Xor(a, splat(a, 255));
    const auto part = [](auto value, auto weight) HWY_ATTR {
      return divisor == 255 ? div_255(hn::Mul(value, weight)) : hn::ShiftRight<8>(hn::Mul(value, weight));
    };
    const V color =
        by_low_bytes(s, d, [&](auto from, auto to) HWY_ATTR { return hn::Add(part(from, a), part(to, rest)); });
    const V mixed = with_alpha(color, hn::Add(a, part(alpha_of(d), rest)));
    return divisor == 255 ? mixed : hn::IfThenElse(is_clear(hn::Not(s)), s, mixed);
  }
};

struct Premultiplied {
  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& /*blend*/) {
    const auto a = alpha_of(s);
    const auto fade = [a](auto /*from*/, auto to)
                          HWY_ATTR { return hn::Sub(to, hn::ShiftRight<8>(hn::Add(hn::Mul(to, a), a))); };
    return as_pixels(hn::SaturatedAdd(as_bytes(s), as_bytes(by_low_bytes(s, d, fade))));
  }
};

template <Formula formula>
struct Channelwise {
  template <class V>
  static HWY_INLINE V operate(V s, V d) {
    if constexpr (formula == Formula::add) return as_pixels(hn::SaturatedAdd(as_bytes(d), as_bytes(s)));
    if constexpr (formula == Formula::sub) return as_pixels(hn::SaturatedSub(as_bytes(d), as_bytes(s)));
    if constexpr (formula == Formula::min) return as_pixels(hn::Min(as_bytes(d), as_bytes(s)));
    if constexpr (formula == Formula::max) return as_pixels(hn::Max(as_bytes(d), as_bytes(s)));
    return by_low_bytes(s, d, [](auto from, auto to) HWY_ATTR {
      return hn::ShiftRight<8>(hn::Add(hn::Mul(from, to), splat(to, 255)));
    });
  }

  template <class V>
  static HWY_INLINE V of(V s, V d, const Blend& blend) {
    const V kept = splat(s, blend.writes_alpha ? 0 : 0xFF000000);
    return hn::OrAnd(hn::AndNot(kept, operate(s, d)), d, kept);
  }
};

// Which pixels of the target stay as they are.
enum class Skip { none, keyed, clear };

// With `as_is`, the source's pixels need neither another byte order nor another alpha.
template <class Mix, Skip skip, bool as_is = false>
HWY_FLATTEN void blend_rows(const Blend& shared_blend, const Rows& shared_rows) {
  // With local copies, the compiler need not reload these after each store of a pixel.
  const Blend blend = shared_blend;
  Rows rows = shared_rows;
  const PixelFormat &from = *blend.source.format, &to = *blend.target.format;
  const uint32_t order = from.r.shift / 8 << to.r.shift | from.g.shift / 8 << to.g.shift |
                         from.b.shift / 8 << to.b.shift | (6 - (from.r.shift + from.g.shift + from.b.shift) / 8) << 24;
  // The spare byte of a pixel without alpha becomes 0, unless pixels are only moved.
  const bool moves = std::is_same_v<Mix, Copy> && blend.same_format;
  const uint32_t forced = blend.reads_alpha || moves ? 0 : 0xFF000000,
                 stored = to.has_alpha() || moves ? ~0U : 0xFFFFFF;
  const uint32_t key_mask = blend.key_mask, key = blend.key.value_or(0);

  with_lanes_for(rows.width, [&](auto lanes) HWY_ATTR {
    for (int y = 0; y < rows.height; ++y, rows.target += rows.target_pitch, rows.source += rows.source_pitch) {
      auto* target_row = reinterpret_cast<uint32_t*>(rows.target);
      const auto* source_row = reinterpret_cast<const uint32_t*>(rows.source);
      write_row(lanes, target_row, rows.width, [&](int x) HWY_ATTR {
        const auto pixels = hn::LoadU(lanes, source_row + x), d = hn::LoadU(lanes, target_row + x);
        const auto keyed = hn::Eq(hn::And(pixels, splat(d, key_mask)), splat(d, key));
        // A layer that is faded as well as keyed is mostly key, and its formulas are slow.
        if constexpr (skip == Skip::keyed && !std::is_same_v<Mix, Copy>) {
          if (hn::AllTrue(lanes, keyed)) return d;
        }
        const auto s =
            as_is ? pixels : hn::Or(hn::TableLookupBytes(pixels, byte_order(pixels, order)), splat(d, forced));
        const auto result = hn::And(Mix::of(s, d, blend), splat(d, stored));
        if constexpr (skip == Skip::keyed)
          return hn::IfThenElse(keyed, d, result);
        else if constexpr (skip == Skip::clear)
          return hn::IfThenElse(is_clear(s), d, result);
        else
          return result;
      });
    }
  });
}

template <class Mix>
BlendKernel keyed_or_not(const Blend& blend) {
  return blend.key ? blend_rows<Mix, Skip::keyed> : blend_rows<Mix, Skip::none>;
}

// For the formulas that draw most of a frame, saving two instructions is worth a second copy of the loop.
template <class Mix, Skip skip = Skip::none>
BlendKernel hot_kernel(const Blend& blend) {
  const bool has_own_alpha = blend.reads_alpha || blend.moves_pixels() || blend.formula == Formula::fade;
  return has_own_alpha && blend.source.format->same_layout(*blend.target.format) ? blend_rows<Mix, skip, true>
                                                                                 : blend_rows<Mix, skip>;
}

template <bool target_alpha>
BlendKernel over_kernel(const Blend& blend) {
  return blend.alpha == 255 ? hot_kernel<Over<false, target_alpha>>(blend)
                            : blend_rows<Over<true, target_alpha>, Skip::none>;
}

BlendKernel choose_kernel(const Blend& blend) {
  const PixelFormat &from = *blend.source.format, &to = *blend.target.format;
  if (from.bytes != 4 || !is_common(to)) return nullptr;
  switch (blend.formula) {
    case Formula::copy:
      return blend.key ? hot_kernel<Copy, Skip::keyed>(blend) : hot_kernel<Copy>(blend);
    case Formula::over:
      return to.has_alpha() ? over_kernel<true>(blend) : over_kernel<false>(blend);
    case Formula::fade:
      return hot_kernel<Fade>(blend);
    case Formula::lerp:
      return keyed_or_not<Lerp>(blend);
    case Formula::weigh_255:
      return keyed_or_not<Weigh<255>>(blend);
    case Formula::weigh_256:
      return blend_rows<Weigh<256>, Skip::clear>;
    case Formula::premultiplied:
      return from.same_layout(to) ? blend_rows<Premultiplied, Skip::clear> : nullptr;
    case Formula::add:
      return blend_rows<Channelwise<Formula::add>, Skip::none>;
    case Formula::sub:
      return blend_rows<Channelwise<Formula::sub>, Skip::none>;
    case Formula::mult:
      return blend_rows<Channelwise<Formula::mult>, Skip::none>;
    case Formula::min:
      return blend_rows<Channelwise<Formula::min>, Skip::none>;
    case Formula::max:
      return blend_rows<Channelwise<Formula::max>, Skip::none>;
    default:
      return nullptr;
  }
}

#else
BlendKernel choose_kernel(const Blend& /*blend*/) { return nullptr; }
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(choose_kernel);
BlendKernel find_vector_kernel(const Blend& blend) { return HWY_DYNAMIC_DISPATCH(choose_kernel)(blend); }

}  // namespace tsgame
#endif
