// A windowed-sinc resampler, for changes of both sample rate and speed. When the step is above one frame, the sinc is
// stretched to filter out what would alias. It keeps no signal state, so the step can change at any frame without a
// click.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

namespace tsgame::mixer {

// A position or distance in frames, in 32.32 fixed point, so that results depend on neither the machine nor the block
// size.
using Fixed = int64_t;
constexpr int fraction_bits = 32;
constexpr Fixed one_frame = Fixed{1} << fraction_bits;

class Resampler {
 public:
  // No kernel needs more frames than this on either side of a position.
  static constexpr int max_radius = 1024;
  // A weighted sum is taken in this many parts, which divides the length of every kernel.
  static constexpr int partial_sums = 8;

  // The weights for one range of steps.
  struct Kernel {
    int radius;
    // The weights are kept for 2^phase_bits positions between two frames, and interpolated.
    int phase_bits;
    // For each phase, 2 × radius weights, and then as many differences to the next phase.
    std::vector<float> rows;
  };

  // Two channels are filtered together, to share the work of interpolating the weights. Each input is one planar
  // channel. Each output has `stride` samples per frame.
  struct ChannelPair {
    const float* input[2];
    float* output[2];
    size_t frames, stride;
  };

  const Kernel& kernel_for(Fixed step);

  // Fills `output` with the frames at `fraction`, `fraction + step` and so on. Positions count from frame `radius - 1`
  // of `input`, which must extend `radius` frames beyond the last. Both are interleaved.
  void run(const Kernel& kernel, std::span<const float> input, int channels, Fixed fraction, Fixed step,
           std::span<float> output);

 private:
  static void filter(const Kernel& kernel, const ChannelPair& pair, Fixed position, Fixed step);

  std::map<int, Kernel> kernels_;
  std::vector<float> planes_;
};

}  // namespace tsgame::mixer
