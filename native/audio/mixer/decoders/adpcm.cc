#include "audio/mixer/decoders/adpcm.h"

#include <algorithm>
#include <array>

namespace tsgame::mixer {
namespace {

constexpr std::array<int, 89> ima_steps{
    7,    8,     9,     10,    11,    12,    13,    14,    16,    17,    19,    21,    23,    25,   28,
    31,   34,    37,    41,    45,    50,    55,    60,    66,    73,    80,    88,    97,    107,  118,
    130,  143,   157,   173,   190,   209,   230,   253,   279,   307,   337,   371,   408,   449,  494,
    544,  598,   658,   724,   796,   876,   963,   1060,  1166,  1282,  1411,  1552,  1707,  1878, 2066,
    2272, 2499,  2749,  3024,  3327,  3660,  4026,  4428,  4871,  5358,  5894,  6484,  7132,  7845, 8630,
    9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767};
constexpr std::array<int, 8> ima_step_changes{-1, -1, -1, -1, 2, 4, 6, 8};
constexpr std::array<int, 16> ms_adaptation{230, 230, 230, 230, 307, 409, 512, 614,
                                            768, 614, 512, 409, 307, 230, 230, 230};

int16_t int16_at(std::span<const uint8_t> bytes, size_t at) { return bytes[at] | bytes[at + 1] << 8; }

int16_t clipped(int64_t sample) { return std::clamp<int64_t>(sample, INT16_MIN, INT16_MAX); }

}  // namespace

// Each channel has a header of 4 bytes; then the channels take turns, 8 samples in 4 bytes, low nibble first.
void decode_ima_adpcm(std::span<const uint8_t> block, int channels, std::span<int16_t> samples) {
  const size_t group_bytes = 4 * channels;
  const size_t frames =
      std::min(samples.size() / channels, block.size() < group_bytes ? 0 : block.size() / group_bytes * 8 - 7);
  for (int channel = 0; channel < channels && frames > 0; ++channel) {
    int16_t sample = samples[channel] = int16_at(block, 4 * channel);
    int index = block[4 * channel + 2];
    for (size_t n = 0; n + 1 < frames; ++n) {
      const int code = block[(1 + n / 8) * group_bytes + 4 * channel + n % 8 / 2] >> (n % 2 * 4);
      index = std::clamp<int>(index, 0, ima_steps.size() - 1);
      const int step = ima_steps[index];
      const int change = step / 8 + (code & 1 ? step / 4 : 0) + (code & 2 ? step / 2 : 0) + (code & 4 ? step : 0);
      sample = samples[(n + 1) * channels + channel] = clipped(code & 8 ? sample - change : sample + change);
      index += ima_step_changes[code & 7];
    }
  }
}

// The header gives every channel's predictor, then step, second sample and first; one nibble a sample follows, high
// first.
void decode_ms_adpcm(std::span<const uint8_t> block, int channels, std::span<const int16_t> coefficients,
                     std::span<int16_t> samples) {
  const size_t header_bytes = 7 * channels;
  const size_t header_samples = 2 * channels;
  if (block.size() < header_bytes || samples.size() < header_samples) return;
  const size_t count = std::min(samples.size(), header_samples + (block.size() - header_bytes) * 2);
  for (int channel = 0; channel < channels; ++channel) {
    const size_t predictor = 2 * block[channel];
    if (predictor + 1 >= coefficients.size()) continue;
    int64_t step = static_cast<uint16_t>(int16_at(block, channels + 2 * channel));
    samples[channels + channel] = int16_at(block, 3 * channels + 2 * channel);
    samples[channel] = int16_at(block, 5 * channels + 2 * channel);
    for (size_t i = header_samples + channel; i < count; i += channels) {
      const size_t n = i - header_samples;
      const int code = block[header_bytes + n / 2] >> (n % 2 ? 0 : 4) & 15;
      const int64_t prediction = int64_t{samples[i - channels]} * coefficients[predictor] +
                                 int64_t{samples[i - header_samples]} * coefficients[predictor + 1];
      samples[i] = clipped(prediction / 256 + step * (code < 8 ? code : code - 16));
      step = std::clamp<int64_t>(step * ms_adaptation[code] / 256, 16, UINT16_MAX);
    }
  }
}

}  // namespace tsgame::mixer
