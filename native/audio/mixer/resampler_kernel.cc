// The resampler's inner loop. Every instruction set keeps the same eight partial sums, so all give the same samples.
#include "graphics/surface/pixels/simd.h"

#include <array>

#include "audio/mixer/resampler.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "audio/mixer/resampler_kernel.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::mixer::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, Resampler::partial_sums>;
constexpr int lanes = hn::MaxLanes(Floats());
constexpr size_t vector_count = Resampler::partial_sums / lanes;
// Not a std::array, whose constructor is compiled for the baseline: on Arm, GCC cannot inline a vector's into it.
using Sums = hn::Vec<Floats>[vector_count];

HWY_INLINE float total(const Sums& vectors) {
  std::array<float, Resampler::partial_sums> s;
  for (size_t i = 0; i < vector_count; ++i) hn::StoreU(vectors[i], Floats(), &s[i * lanes]);
  return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
}

void filter_pair(const Resampler::Kernel& kernel, const Resampler::ChannelPair& pair, Fixed position, Fixed step) {
  const Floats d;
  const int taps = 2 * kernel.radius;
  for (size_t out = 0; out < pair.frames * pair.stride; out += pair.stride, position += step) {
    const Fixed phase = (position & (one_frame - 1)) << kernel.phase_bits;
    const auto between = hn::Set(d, static_cast<float>(phase & (one_frame - 1)) / one_frame);
    const float* row = &kernel.rows[(phase >> fraction_bits) * 2 * taps];
    const float* left = pair.input[0] + (position >> fraction_bits);
    const float* right = pair.input[1] + (position >> fraction_bits);
    Sums left_sums;
    Sums right_sums;
    for (size_t k = 0; k < vector_count; ++k) left_sums[k] = right_sums[k] = hn::Zero(d);
    for (int first = 0; first < taps; first += Resampler::partial_sums) {
      for (int k = 0, i = first; k < Resampler::partial_sums / lanes; ++k, i += lanes) {
        const auto weights = hn::Add(hn::LoadU(d, row + i), hn::Mul(hn::LoadU(d, row + taps + i), between));
        left_sums[k] = hn::Add(left_sums[k], hn::Mul(hn::LoadU(d, left + i), weights));
        right_sums[k] = hn::Add(right_sums[k], hn::Mul(hn::LoadU(d, right + i), weights));
      }
    }
    pair.output[0][out] = total(left_sums);
    pair.output[1][out] = total(right_sums);
  }
}

}  // namespace
}  // namespace tsgame::mixer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame::mixer {

HWY_EXPORT(filter_pair);
void Resampler::filter(const Kernel& kernel, const ChannelPair& pair, Fixed position, Fixed step) {
  HWY_DYNAMIC_DISPATCH(filter_pair)(kernel, pair, position, step);
}

}  // namespace tsgame::mixer
#endif
