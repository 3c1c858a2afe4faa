// The mixer's sample formats. Mixing is done in floats from -1 to 1, which hold each of them exactly.
#pragma once

#include <SDL_audio.h>

#include <cstdint>
#include <span>

namespace tsgame::mixer {

// The size limit of one decoded file.
constexpr int64_t max_decoded_bytes = int64_t{1} << 30;
// Throws if a decoded file of this size would pass that limit.
void check_decoded_size(double bytes);

// The work of resampling grows with the ratio of two rates, so those of mixers and files are bounded.
constexpr int min_rate = 1000, max_rate = 768'000;
constexpr int max_speakers = 8;

struct Format {
  int rate;
  SDL_AudioFormat sample;
  int channels;

  bool operator==(const Format&) const = default;
  int sample_bytes() const { return SDL_AUDIO_BITSIZE(sample) / 8; }
  int frame_bytes() const { return sample_bytes() * channels; }
  int64_t frames_in(int64_t ms) const { return ms * rate / 1000; }
};

// Converts `floats.size()` samples.
void to_floats(SDL_AudioFormat format, const uint8_t* samples, std::span<float> floats);

enum class Rounding {
  // As SDL's mixing rounds, so that a single sound gives the same samples as in pygame.
  toward_zero,
  // As codec libraries round.
  nearest,
};

// Converts all of `floats`, clipping them to the format's range.
void from_floats(SDL_AudioFormat format, std::span<const float> floats, uint8_t* samples, Rounding rounding);

}  // namespace tsgame::mixer
