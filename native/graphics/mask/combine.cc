// Plain loops, compiled once for each of Highway's targets, so that the compiler vectorises them for each.
#include "graphics/surface/pixels/simd.h"

#include "graphics/mask/mask.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/mask/combine.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

// Calls `visit(word, over)` for each word of an area on `a`, with the area's bits of `b` that lie over it.
template <class Visit>
HWY_INLINE void for_each_word(MaskView a, MaskView b, int x, int y, Box area, const Visit& visit) {
  constexpr int STRIP = MaskView::STRIP_WIDTH;
  const int shift = -x & (STRIP - 1);
  for (int left = area.x / STRIP * STRIP; left < area.right(); left += STRIP) {
    const uint32_t columns = ~0U << std::max(area.x - left, 0) & ~0U >> std::max(left + STRIP - area.right(), 0);
    uint32_t* own = &a.word(left, area.y);
    const uint32_t* low = &b.word(left - x - shift, area.y - y);
    const uint32_t* high = &b.word(left - x - shift + STRIP, area.y - y);
    for (int i = 0; i < area.height; ++i) visit(own[i], columns & (low[i] >> shift | high[i] << 1 << (31 - shift)));
  }
}

// Compilers can vectorise this sum, but not std::popcount on most processors.
HWY_INLINE int bits_in(uint32_t word) {
  word -= word >> 1 & 0x55555555;
  word = (word & 0x33333333) + (word >> 2 & 0x33333333);
  word = (word + (word >> 4)) & 0x0f0f0f0f;
  word += word >> 8;
  return int((word + (word >> 16)) & 63);
}

HWY_FLATTEN int combine_words(Combination how, MaskView a, MaskView b, int x, int y, Box area) {
  const auto each = [&](const auto& visit) HWY_ATTR { for_each_word(a, b, x, y, area, visit); };
  int count = 0;
  if (how == Combination::count) each([&](uint32_t word, uint32_t over) HWY_ATTR { count += bits_in(word & over); });
  if (how == Combination::draw) each([](uint32_t& word, uint32_t over) HWY_ATTR { word |= over; });
  if (how == Combination::erase) each([](uint32_t& word, uint32_t over) HWY_ATTR { word &= ~over; });
  if (how == Combination::keep) each([](uint32_t& word, uint32_t over) HWY_ATTR { word &= over; });
  return count;
}

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(combine_words);

int combine(Combination how, std::span<uint32_t> a, int a_height, std::span<uint32_t> b, int b_height, int x, int y,
            int left, int top, int right, int bottom) {
  if (left >= right || top >= bottom) return 0;
  if (std::min(x, y) < -MAX_SIDE || left < std::max(x, 0) || top < std::max(y, 0) ||
      std::max(right, bottom) > MAX_SIDE || bottom > a_height || bottom - y > b_height) {
    throw ValueError{"the area is outside the mask"};
  }
  const MaskView own{a, right, a_height}, other{b, right - x, b_height};
  return HWY_DYNAMIC_DISPATCH(combine_words)(how, own, other, x, y, {left, top, right - left, bottom - top});
}

}  // namespace tsgame
#endif
