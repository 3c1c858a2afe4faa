#include "graphics/surface/pixels/simd.h"

#include <algorithm>
#include <cstring>

#include "graphics/image/png_filters.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/image/png_filters.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

// The standard's formula, rearranged so that few operations depend on `left`, which is known last.
HWY_INLINE int paeth(int left, int above, int corner) {
  const int limit = 3 * corner - above - left, low = std::min(left, above), high = std::max(left, above);
  const int unless_high = high > limit ? corner : low;
  return limit > low ? unless_high : high;
}

template <class Body>
HWY_INLINE void with_predictor(Filter filter, const Body& body) {
  switch (filter) {
    case Filter::none:
      return body([](int, int, int) HWY_ATTR { return 0; });
    case Filter::sub:
      return body([](int left, int, int) HWY_ATTR { return left; });
    case Filter::up:
      return body([](int, int above, int) HWY_ATTR { return above; });
    case Filter::average:
      return body([](int left, int above, int) HWY_ATTR { return (left + above) >> 1; });
    case Filter::paeth:
      return body([](int left, int above, int corner) HWY_ATTR { return paeth(left, above, corner); });
  }
}

// From `first` on, sets `out` to `in` plus or minus the predictions, which are made from `raw` and `above`.
template <int sign>
HWY_INLINE void run_filter(Filter filter, uint8_t* out, const uint8_t* in, const uint8_t* raw, const uint8_t* above,
                           size_t first, size_t length, size_t step) {
  with_predictor(filter, [=](auto predict) HWY_ATTR {
    size_t i = first;
    for (; i < std::min(step, length); ++i) out[i] = in[i] + sign * predict(0, above[i], 0);
    for (; i < length; ++i) out[i] = in[i] + sign * predict(raw[i - step], above[i], above[i - step]);
  });
}

#if TSGAME_HAS_VECTORS

namespace hn = hwy::HWY_NAMESPACE;

// Each pixel depends on its left neighbour, so a vector holds the channels of only one pixel, widened to 16 bits.
constexpr hn::Full64<int16_t> CHANNELS;
constexpr hn::Full64<uint8_t> HALVES;
constexpr hn::Full32<uint8_t> PIXEL;
using Channels = hn::Vec<decltype(CHANNELS)>;

template <class Predict>
HWY_INLINE size_t add_predictions(uint8_t* out, const uint8_t* in, const uint8_t* above, size_t length, size_t step,
                                  const Predict& predict) {
  Channels left = hn::Zero(CHANNELS), corner = left;
  size_t i = 0;
  for (; i + 4 <= length; i += step) {
    const Channels over = hn::PromoteTo(CHANNELS, hn::LoadU(PIXEL, above + i));
    const Channels difference = hn::PromoteTo(CHANNELS, hn::LoadU(PIXEL, in + i));
    // Adding as bytes wraps at 256, and leaves each lane's high byte 0.
    const auto sum = hn::Add(hn::BitCast(HALVES, predict(left, over, corner)), hn::BitCast(HALVES, difference));
    left = hn::BitCast(CHANNELS, sum);
    corner = over;
    hn::StoreU(hn::DemoteTo(PIXEL, left), PIXEL, out + i);
  }
  return i;
}

// Returns how many bytes it unfiltered. `run_filter` does the rest, and the filters that do not use the left pixel.
HWY_INLINE size_t unfilter_pixels(Filter filter, uint8_t* out, const uint8_t* in, const uint8_t* above, size_t length,
                                  size_t step) {
  if (step > 4) return 0;
  const auto run = [=](const auto& predict) HWY_ATTR { return add_predictions(out, in, above, length, step, predict); };
  switch (filter) {
    case Filter::sub:
      return run([](Channels left, Channels, Channels) HWY_ATTR { return left; });
    case Filter::average:
      return run([](Channels left, Channels over, Channels)
                     HWY_ATTR { return hn::ShiftRight<1>(hn::Add(left, over)); });
    case Filter::paeth:
      return run([](Channels left, Channels over, Channels corner) HWY_ATTR {
        const Channels limit = hn::Sub(hn::Sub(hn::Mul(corner, hn::Set(CHANNELS, 3)), over), left);
        const Channels low = hn::Min(left, over), high = hn::Max(left, over);
        return hn::IfThenElse(hn::Gt(limit, low), hn::IfThenElse(hn::Gt(high, limit), corner, low), high);
      });
    default:
      return 0;
  }
}

#else
size_t unfilter_pixels(Filter, uint8_t*, const uint8_t*, const uint8_t*, size_t, size_t) { return 0; }
#endif

HWY_FLATTEN void subtract(Filter filter, uint8_t* out, const uint8_t* in, const uint8_t* above, size_t length,
                          size_t step) {
  run_filter<-1>(filter, out, in, in, above, 0, length, step);
}

HWY_FLATTEN void add(Filter filter, uint8_t* out, const uint8_t* in, const uint8_t* above, size_t length, size_t step) {
  run_filter<1>(filter, out, in, out, above, unfilter_pixels(filter, out, in, above, length, step), length, step);
}

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(subtract);
HWY_EXPORT(add);

void filter_row(Filter filter, uint8_t* filtered, const uint8_t* raw, const uint8_t* above, size_t length,
                size_t step) {
  HWY_DYNAMIC_DISPATCH(subtract)(filter, filtered, raw, above, length, step);
}

void unfilter_row(Filter filter, uint8_t* raw, const uint8_t* filtered, const uint8_t* above, size_t length,
                  size_t step) {
  HWY_DYNAMIC_DISPATCH(add)(filter, raw, filtered, above, length, step);
}

}  // namespace tsgame
#endif
