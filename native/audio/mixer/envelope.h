#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>

namespace tsgame::mixer {

constexpr int64_t unlimited_frames = std::numeric_limits<int64_t>::max();

// Volumes count in steps of 1/128, as SDL_mixer's do.
constexpr int full_volume = 128;

enum class Curve {
  linear,
  // A fade in and a fade out on this curve add up to a steady loudness. Linear ones dip by 3 dB half way.
  equal_power,
};

// The fades and time limit of one playing sound. The level depends only on the frame count, so the samples do not
// depend on the size of the mixer's blocks.
class Envelope {
 public:
  Envelope() = default;
  Envelope(int64_t fade_in_frames, int64_t limit_frames, Curve curve = Curve::linear)
      : fade_in_end_{fade_in_frames}, limit_{limit_frames}, curve_{curve} {}

  // Fades from the current level. A game may call this on every frame, so a fade that would end sooner is kept.
  void fade_out(int64_t frames, Curve curve = Curve::linear) {
    if (now_ + frames >= fade_out_end_) return;
    fade_out_level_ = level();
    curve_ = curve;
    fade_out_start_ = now_;
    fade_out_end_ = now_ + frames;
  }

  float level(int64_t frames_ahead = 0) const {
    const int64_t at = now_ + frames_ahead;
    if (at >= fade_out_end_) return 0;
    if (fading_out()) return level_on_curve(fade_out_level_, fade_out_end_ - at, fade_out_end_ - fade_out_start_);
    return at < fade_in_end_ ? level_on_curve(1, at, fade_in_end_) : 1;
  }

  // Whether the level stays at 1 until something changes it.
  bool is_steady() const { return !fading_out() && now_ >= fade_in_end_; }
  bool fading_out() const { return fade_out_end_ != unlimited_frames; }
  int64_t frames_played() const { return now_; }
  int64_t frames_left() const { return std::min(limit_, fade_out_end_) - now_; }
  void advance(int64_t frames) { now_ += frames; }

 private:
  float level_on_curve(float top, int64_t frames, int64_t length) const {
    if (curve_ == Curve::linear) return top * frames / length;
    return top * static_cast<float>(std::sin(std::numbers::pi / 2 * frames / length));
  }

  int64_t now_ = 0;
  int64_t fade_in_end_ = 0;
  int64_t limit_ = unlimited_frames;
  int64_t fade_out_start_ = 0;
  int64_t fade_out_end_ = unlimited_frames;
  float fade_out_level_ = 1;
  Curve curve_ = Curve::linear;
};

}  // namespace tsgame::mixer
