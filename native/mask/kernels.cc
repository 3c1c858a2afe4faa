// From four-byte pixels to a mask's words, and back.
#include "pixels/simd.h"

#include <stdexcept>

#include "mask/mask.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mask/kernels.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t most) {
  constexpr int STRIP = MaskView::STRIP_WIDTH;
  constexpr hn::CappedTag<uint32_t, 8> lanes;
  constexpr int count = hn::MaxLanes(lanes);
  const auto flips = hn::Set(lanes, flip);
  const auto fields = hn::Set(lanes, field);
  const auto mosts = hn::Set(lanes, most);
  const auto bits_at = [&](const uint32_t* pixels) HWY_ATTR {
    std::array<uint8_t, 8> bytes{};
    hn::StoreMaskBits(lanes, hn::Gt(hn::And(hn::Xor(hn::LoadU(lanes, pixels), flips), fields), mosts), bytes.data());
    uint32_t bits = 0;
    // A load wider than the store before it would wait for that to reach the cache.
    std::memcpy(&bits, bytes.data(), (count + 7) / 8);
    return bits;
  };
  const auto word_at = [&](const uint32_t* pixels) HWY_ATTR {
    uint32_t word = 0;
    for (int i = 0; i < STRIP; i += count) word |= bits_at(pixels + i) << i;
    return word;
  };

  const int rest = source.width % STRIP;
  const int whole = source.width - rest;
  for (int y = 0; y < source.height; ++y) {
    const uint32_t* row = source.words(y);
    for (int x = 0; x < whole; x += STRIP) mask.word(x, y) = word_at(row + x);
    if (rest == 0) continue;
    // The last vector overlaps the one before rather than read past the row.
    uint32_t word = 0;
    if (whole > 0) {
      word = word_at(row + source.width - STRIP) >> (STRIP - rest);
    } else if (rest >= count) {
      for (int x = 0; x < rest - count; x += count) word |= bits_at(row + x) << x;
      word |= bits_at(row + rest - count) << (rest - count);
    } else {
      for (int x = 0; x < rest; ++x) word |= uint32_t{((row[x] ^ flip) & field) > most} << x;
    }
    mask.word(whole, y) = word;
  }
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
void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t most) {
  HWY_DYNAMIC_DISPATCH(set_where_above)(mask, source, flip, field, most);
}

HWY_EXPORT(choose_pixels);
void paint_whole(std::span<uint32_t> words, PixelView target, uint32_t set_pixel, uint32_t unset_pixel) {
  if (target.format->bytes != 4) throw std::logic_error{"a silhouette has four bytes a pixel"};
  HWY_DYNAMIC_DISPATCH(choose_pixels)({words, target.width, target.height}, target, set_pixel, unset_pixel);
}

}  // namespace tsgame
#endif
