// Reads between the frames of a signal, for a change of rate or of speed alike. Each frame out is a weighted sum of the
// frames around its place, by a windowed sinc. When frames are passed over, the sinc is stretched to take out what
// would alias. It keeps no state of the signal, so the step can change at any frame without a click.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

namespace tsgame::mixer {

// A place or a distance in frames, in 32.32 fixed point: the same on every machine, however the mix is cut into blocks.
using Fixed = int64_t;
constexpr int fraction_bits = 32;
constexpr Fixed one_frame = Fixed{1} << fraction_bits;

class Resampler {
 public:
  // No kernel needs more frames than this on either side of a place.
  static constexpr int max_reach = 1024;
  // A weighted sum is taken in this many parts, which divides the length of every kernel.
  static constexpr int sums = 8;

  // The weights for one range of steps.
  struct Kernel {
    int reach;
    // The weights are kept for 2^phase_bits places between two frames, and interpolated.
    int phase_bits;
    // For each phase, 2 × reach weights, and then as many differences to the next phase.
    std::vector<float> rows;
  };

  // Two channels, which share the work of finding the weights. Each input is one channel alone, and each output has
  // `stride` samples to a frame.
  struct Pair {
    const float* input[2];
    float* output[2];
    size_t frames, stride;
  };

  const Kernel& kernel_for(Fixed step);

  // Fills `output` with the frames at `fraction`, `fraction + step` and so on. Places count from frame `reach - 1` of
  // `input`, which must go on to `reach` frames beyond the last. Both are interleaved.
  void run(const Kernel& kernel, std::span<const float> input, int channels, Fixed fraction, Fixed step,
           std::span<float> output);

 private:
  static void filter(const Kernel& kernel, const Pair& pair, Fixed place, Fixed step);

  std::map<int, Kernel> kernels_;
  std::vector<float> planes_;
};

}  // namespace tsgame::mixer
