#include "audio/mixer/format.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "base/errors.h"

namespace tsgame::mixer {
namespace {

template <class T>
struct Integer {
  using Sample = T;
  static constexpr int full = 1 << (8 * sizeof(T) - 1);
  static constexpr int silence = std::is_signed_v<T> ? 0 : full;

  static float to_float(T sample) { return static_cast<float>(sample - silence) / full; }
  static T from_float(float value, float bias) {
    return static_cast<int>(std::clamp<float>(value * full + std::copysign(bias, value), -full, full - 1)) + silence;
  }
};

struct Real {
  using Sample = float;

  static float to_float(float sample) { return sample; }
  static float from_float(float value, float /*bias*/) { return std::clamp(value, -1.0F, 1.0F); }
};

void with_type(SDL_AudioFormat format, auto action) {
  if (format == AUDIO_U8) return action(Integer<uint8_t>{});
  if (format == AUDIO_S8) return action(Integer<int8_t>{});
  if (format == AUDIO_U16SYS) return action(Integer<uint16_t>{});
  if (format == AUDIO_S16SYS) return action(Integer<int16_t>{});
  action(Real{});
}

}  // namespace

void check_decoded_size(double bytes) {
  if (bytes > max_decoded_bytes) throw Error{"decoded, it would be over the limit of 1 GiB"};
}

void to_floats(SDL_AudioFormat format, const uint8_t* samples, std::span<float> floats) {
  with_type(format, [&]<class Type>(Type) {
    typename Type::Sample sample;
    for (size_t i = 0; i < floats.size(); ++i) {
      std::memcpy(&sample, samples + i * sizeof sample, sizeof sample);
      floats[i] = Type::to_float(sample);
    }
  });
}

void from_floats(SDL_AudioFormat format, std::span<const float> floats, uint8_t* samples, Rounding rounding) {
  const float bias = rounding == Rounding::nearest ? 0.5F : 0;
  with_type(format, [&]<class Type>(Type) {
    for (size_t i = 0; i < floats.size(); ++i) {
      const auto sample = Type::from_float(std::isnan(floats[i]) ? 0 : floats[i], bias);
      std::memcpy(samples + i * sizeof sample, &sample, sizeof sample);
    }
  });
}

}  // namespace tsgame::mixer
