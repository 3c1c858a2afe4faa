// The transforms that change each pixel's colour by itself.
#include "graphics/surface/pixels/simd.h"

#include "graphics/surface/blit/blend.h"
#include "graphics/surface/pixels/recolor.h"
#include "graphics/transform/transform.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/transform/grayscale_invert.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/surface/pixels/lanes-inl.h"

#ifndef TSGAME_TONES_ONCE
#define TSGAME_TONES_ONCE
namespace tsgame {
namespace {

// pygame's formula, in doubles. Where the true sum is a whole number, theirs can fall just short of it.
uint8_t grey_of(Rgba color) { return uint8_t(0.299 * color.r + 0.587 * color.g + 0.114 * color.b); }

}  // namespace
}  // namespace tsgame
#endif

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

// Each kernel takes views of one common format, and tells whether it could run.
#if TSGAME_HAS_VECTORS

template <class Change>
HWY_INLINE void change_colors(const PixelView target, const PixelView source, const Change& change) {
  const uint32_t alpha_mask = source.format->a.mask;
  with_lanes_for(target.width, [&](auto lanes) HWY_ATTR {
    for (int y = 0; y < target.height; ++y) {
      const uint32_t* row = source.words(y);
      write_row(lanes, target.words(y), target.width, [&](int x) HWY_ATTR {
        const auto pixels = hn::LoadU(lanes, row + x);
        return hn::OrAnd(change(pixels, row + x), pixels, splat(pixels, alpha_mask));
      });
    }
  });
}

HWY_FLATTEN bool invert_words(const PixelView& target, const PixelView& source) {
  change_colors(target, source,
                [](auto pixels, const uint32_t*) HWY_ATTR { return hn::AndNot(pixels, splat(pixels, 0xFFFFFF)); });
  return true;
}

HWY_FLATTEN bool grayscale_words(const PixelView& target, const PixelView& source) {
  const PixelFormat& format = *source.format;
  const int red_shift = format.r.shift, blue_shift = format.b.shift;
  const uint32_t outer_weights = 299U << red_shift | 114U << blue_shift;
  change_colors(target, source, [&](auto pixels, const uint32_t* words) HWY_ATTR {
    const hn::DFromV<decltype(pixels)> lanes;
    const hn::RebindToFloat<decltype(lanes)> floats;
    const hn::RebindToSigned<decltype(lanes)> integers;
    // Multiplies the two halves of each lane by those of `weights`, and adds the products.
    const auto weighted = [&](auto pairs, uint32_t weights) HWY_ATTR {
      const hn::Repartition<int16_t, decltype(lanes)> halves;
      auto rest = hn::Zero(integers);
      const auto sums = hn::ReorderWidenMulAccumulate(
          integers, hn::BitCast(halves, pairs), hn::BitCast(halves, splat(pixels, weights)), hn::Zero(integers), rest);
      return hn::RearrangeToOddPlusEven(sums, rest);
    };
    const auto bytes = splat(pixels, 0xFF00FF);
    const auto thousandths = hn::Add(weighted(hn::And(pixels, bytes), outer_weights),
                                     weighted(hn::And(hn::ShiftRight<8>(pixels), bytes), 587));
    // 0.001F is a little too large, so a multiple of 1000 does not fall short, and no other sum reaches the next.
    const auto whole = hn::ConvertTo(integers, hn::Mul(hn::ConvertTo(floats, thousandths), hn::Set(floats, 0.001F)));
    auto grey = hn::BitCast(lanes, whole);
    const auto is_whole = hn::And(hn::Eq(weighted(whole, 1000), thousandths), hn::Gt(whole, hn::Zero(integers)));
    if (!hn::AllFalse(integers, is_whole)) {
      // The compiler makes vectors of doubles of this.
      std::array<int32_t, hn::MaxLanes(lanes)> exact;
      for (size_t i = 0; i < exact.size(); ++i) {
        const auto channel = [&](int shift) { return uint8_t(words[i] >> shift); };
        exact[i] = grey_of({channel(red_shift), channel(8), channel(blue_shift), 0});
      }
      grey = hn::BitCast(lanes, hn::LoadU(integers, exact.data()));
    }
    return hn::TableLookupBytesOr0(grey, byte_order(grey, 0x80000000));
  });
  return true;
}

#else
bool invert_words(const PixelView& /*target*/, const PixelView& /*source*/) { return false; }
bool grayscale_words(const PixelView& /*target*/, const PixelView& /*source*/) { return false; }
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {
namespace {

bool suit_kernels(const PixelView& target, const PixelView& source) {
  return target.format == source.format && is_common(*source.format);
}

}  // namespace

HWY_EXPORT(invert_words);
HWY_EXPORT(grayscale_words);

void grayscale(const TransformCall& call, const Region& target) {
  const PixelView source = call.source.crop(target.box());
  if (suit_kernels(target.pixels, source) && HWY_DYNAMIC_DISPATCH(grayscale_words)(target.pixels, source)) return;
  recolor_on_this_thread(target.pixels, source, [](Rgba color) {
    const uint8_t grey = grey_of(color);
    return Rgba{grey, grey, grey, color.a};
  });
}

void invert(const TransformCall& call, const Region& target) {
  const PixelView source = call.source.crop(target.box());
  if (suit_kernels(target.pixels, source) && HWY_DYNAMIC_DISPATCH(invert_words)(target.pixels, source)) return;
  recolor_on_this_thread(target.pixels, source, [](Rgba c) {
    return Rgba{uint8_t(~c.r), uint8_t(~c.g), uint8_t(~c.b), c.a};
  });
}

}  // namespace tsgame
#endif
