#include "audio/mixer/resampler.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tsgame::mixer {
namespace {

// Together these are flat to 38% of the lower of the two rates, and 70 dB down from 52% of it.
constexpr int base_radius = 16;
constexpr double cutoff = 0.45;
constexpr double kaiser_beta = 7;
constexpr int base_phase_bits = 6;

constexpr int kernels_per_octave = 16;
constexpr int octaves = 6;
static_assert(base_radius << octaves == Resampler::max_radius);

// std::cyl_bessel_i is missing from libc++.
double bessel_i0(double x) {
  double total = 1;
  double term = 1;
  for (int k = 1; k < 20; ++k) total += term *= x * x / (4 * k * k);
  return total;
}

// `distance` is in frames of the lower rate.
double weight(double distance) {
  const double edge = distance / base_radius;
  if (std::abs(edge) >= 1) return 0;
  const double angle = 2 * std::numbers::pi * cutoff * distance;
  return (angle == 0 ? 1 : std::sin(angle) / angle) * bessel_i0(kaiser_beta * std::sqrt(1 - edge * edge));
}

Resampler::Kernel make_kernel(int level) {
  const double stretch = std::exp2(static_cast<double>(level) / kernels_per_octave);
  const int radius =
      Resampler::partial_sums / 2 * static_cast<int>(std::ceil(2 * base_radius * stretch / Resampler::partial_sums));
  // A stretched sinc is smoother, so it needs proportionally fewer phases.
  const int phase_bits = base_phase_bits - level / kernels_per_octave;
  const int taps = 2 * radius;
  const auto weights_at = [&](int phase) {
    std::vector<double> row(taps);
    double total = 0;
    for (int i = 0; i < taps; ++i)
      total += row[i] = weight((i - (radius - 1) - std::ldexp(phase, -phase_bits)) / stretch);
    for (double& value : row) value /= total;
    return row;
  };

  Resampler::Kernel kernel{radius, phase_bits, {}};
  std::vector<double> row = weights_at(0);
  for (int phase = 0; phase < 1 << phase_bits; ++phase) {
    std::vector<double> next = weights_at(phase + 1);
    for (int i = 0; i < taps; ++i) kernel.rows.push_back(static_cast<float>(row[i]));
    for (int i = 0; i < taps; ++i) kernel.rows.push_back(static_cast<float>(next[i] - row[i]));
    row = std::move(next);
  }
  return kernel;
}

}  // namespace

const Resampler::Kernel& Resampler::kernel_for(Fixed step) {
  const double exact = std::log2(std::ldexp(static_cast<double>(step), -fraction_bits)) * kernels_per_octave;
  const int level = static_cast<int>(std::clamp<double>(std::ceil(exact), 0, octaves * kernels_per_octave));
  auto found = kernels_.find(level);
  if (found == kernels_.end()) found = kernels_.emplace(level, make_kernel(level)).first;
  return found->second;
}

void Resampler::run(const Kernel& kernel, std::span<const float> input, int channels, Fixed fraction, Fixed step,
                    std::span<float> output) {
  const size_t length = input.size() / channels;
  planes_.resize(2 * length);
  // With an odd number of channels, the last is paired with itself.
  for (int left = 0; left < channels; left += 2) {
    const int right = std::min(left + 1, channels - 1);
    for (size_t i = 0; i < length; ++i) {
      planes_[i] = input[i * channels + left];
      planes_[length + i] = input[i * channels + right];
    }
    const ChannelPair pair{{planes_.data(), &planes_[length]},
                           {&output[left], &output[right]},
                           output.size() / channels,
                           static_cast<size_t>(channels)};
    filter(kernel, pair, fraction, step);
  }
}

}  // namespace tsgame::mixer
