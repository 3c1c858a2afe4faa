// Lets a player hear a game that is being recorded or replayed. Its mixer is offline, so that sounds end at the same
// moment on every run. This buffers the mixed samples until the device plays them.
#pragma once

#include <algorithm>
#include <deque>

#include "audio/mixer/format.h"

namespace tsgame::mixer {

class Monitor {
 public:
  Monitor(Format format, int buffer_frames)
      : prebuffer_samples_{static_cast<size_t>(format.frames_in(prebuffer_ms) + buffer_frames) * format.channels},
        max_samples_{prebuffer_samples_ + format.frames_in(max_lateness_ms) * format.channels} {}

  void add(std::span<const float> samples) {
    buffered_.insert(buffered_.end(), samples.begin(), samples.end());
    // After a stall, the game mixes all the lost time at once. Playing all of it would delay the sound permanently.
    if (buffered_.size() > max_samples_)
      buffered_.erase(buffered_.begin(), buffered_.end() - static_cast<ptrdiff_t>(prebuffer_samples_));
  }

  // After an underrun, the output is silent until the buffer has filled again.
  void take(std::span<float> block) {
    if (is_starved_ && buffered_.size() < prebuffer_samples_) return;
    is_starved_ = buffered_.size() < block.size();
    const auto end = buffered_.begin() + static_cast<ptrdiff_t>(std::min(buffered_.size(), block.size()));
    std::copy(buffered_.begin(), end, block.begin());
    buffered_.erase(buffered_.begin(), end);
  }

 private:
  // Enough to cover one slow frame.
  static constexpr int prebuffer_ms = 50;
  static constexpr int max_lateness_ms = 200;

  size_t prebuffer_samples_, max_samples_;
  std::deque<float> buffered_;
  bool is_starved_ = true;
};

}  // namespace tsgame::mixer
