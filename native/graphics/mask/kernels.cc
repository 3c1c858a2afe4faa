// From four-byte pixels to a mask's words, and back.
#include "graphics/surface/pixels/simd.h"

#include <stdexcept>

#include "graphics/mask/mask.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/mask/kernels.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// Fills a mask with the results of `test(lanes, x, y)`, which tests one vector of pixels starting at (x, y).
template <class Test>
HWY_INLINE void pack_bits(MaskView mask, int width, int height, const Test& test) {
  constexpr int STRIP = MaskView::STRIP_WIDTH;
  constexpr hn::CappedTag<uint32_t, 8> wide;
  constexpr hn::CappedTag<uint32_t, 1> single;
  constexpr int count = hn::MaxLanes(wide);
  const auto bits_at = [&](auto lanes, int x, int y) HWY_ATTR {
    std::array<uint8_t, 8> bytes{};
    hn::StoreMaskBits(lanes, test(lanes, x, y), bytes.data());
    return uint32_t{bytes[0]};
  };
  const auto word_at = [&](int x, int y) HWY_ATTR {
    uint32_t word = 0;
    for (int i = 0; i < STRIP; i += count) word |= bits_at(wide, x + i, y) << i;
    return word;
  };

  const int rest = width % STRIP;
  const int whole = width - rest;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < whole; x += STRIP) mask.word(x, y) = word_at(x, y);
    if (rest == 0) continue;
    // The last vector overlaps the one before rather than read past the row.
    uint32_t word = 0;
    if (whole > 0) {
      word = word_at(width - STRIP, y) >> (STRIP - rest);
    } else if (rest >= count) {
      for (int x = 0; x < rest - count; x += count) word |= bits_at(wide, x, y) << x;
      word |= bits_at(wide, rest - count, y) << (rest - count);
    } else {
      for (int x = 0; x < rest; ++x) word |= bits_at(single, x, y) << x;
    }
    mask.word(whole, y) = word;
  }
}

HWY_FLATTEN void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t limit) {
  pack_bits(mask, source.width, source.height, [=](auto lanes, int x, int y) HWY_ATTR {
    const auto flipped = hn::Xor(hn::LoadU(lanes, source.words(y) + x), hn::Set(lanes, flip));
    return hn::Gt(hn::And(flipped, hn::Set(lanes, field)), hn::Set(lanes, limit));
  });
}

HWY_FLATTEN void set_where_near(MaskView mask, PixelView source, std::optional<PixelView> other, uint32_t wanted,
                                uint32_t threshold) {
  const std::array fields{source.format->r.mask, source.format->g.mask, source.format->b.mask};
  pack_bits(mask, source.width, source.height, [=](auto lanes, int x, int y) HWY_ATTR {
    const auto own = hn::LoadU(lanes, source.words(y) + x);
    const auto theirs = other ? hn::LoadU(lanes, other->words(y) + x) : hn::Set(lanes, wanted);
    const auto is_near = [&](uint32_t field) HWY_ATTR {
      const auto a = hn::And(own, hn::Set(lanes, field));
      const auto b = hn::And(theirs, hn::Set(lanes, field));
      return hn::Lt(hn::Sub(hn::Max(a, b), hn::Min(a, b)), hn::Set(lanes, threshold & field));
    };
    return hn::And(hn::And(is_near(fields[0]), is_near(fields[1])), is_near(fields[2]));
  });
}

void choose_pixels(MaskView mask, PixelView target, uint32_t set_pixel, uint32_t unset_pixel) {
  constexpr hn::CappedTag<uint32_t, 8> lanes;
  constexpr int count = hn::MaxLanes(lanes);
  const auto lane_bits = hn::Shl(hn::Set(lanes, 1), hn::Iota(lanes, 0));
  for (int y = 0; y < target.height; ++y) {
    uint32_t* row = target.words(y);
    const auto bits_from = [&](int x) { return mask.word(x, y) >> x % MaskView::STRIP_WIDTH; };
    int x = 0;
    for (; x + count <= target.width; x += count) {
      const auto is_set = hn::TestBit(hn::Set(lanes, bits_from(x)), lane_bits);
      hn::StoreU(hn::IfThenElse(is_set, hn::Set(lanes, set_pixel), hn::Set(lanes, unset_pixel)), lanes, row + x);
    }
    for (; x < target.width; ++x) row[x] = bits_from(x) & 1 ? set_pixel : unset_pixel;
  }
}

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(set_where_above);
void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t limit) {
  HWY_DYNAMIC_DISPATCH(set_where_above)(mask, source, flip, field, limit);
}

HWY_EXPORT(set_where_near);
void set_where_near(MaskView mask, PixelView source, std::optional<PixelView> other, uint32_t wanted,
                    uint32_t threshold) {
  HWY_DYNAMIC_DISPATCH(set_where_near)(mask, source, other, wanted, threshold);
}

HWY_EXPORT(choose_pixels);
void paint_whole(std::span<uint32_t> words, PixelView target, uint32_t set_pixel, uint32_t unset_pixel) {
  if (target.format->bytes != 4) throw std::logic_error{"a silhouette has four bytes a pixel"};
  HWY_DYNAMIC_DISPATCH(choose_pixels)({words, target.width, target.height}, target, set_pixel, unset_pixel);
}

}  // namespace tsgame
#endif
