// Packs one comparison for each pixel into a mask's words.
#include "pixels/simd.h"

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

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(set_where_above);
void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t most) {
  HWY_DYNAMIC_DISPATCH(set_where_above)(mask, source, flip, field, most);
}

}  // namespace tsgame
#endif
