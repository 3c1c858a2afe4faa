// Lets a player hear a game that is being recorded or replayed. Its mixer is offline, so that sounds end at the same
// moment on every run, and the device plays what the game's clock has pulled.
#pragma once

#include <algorithm>
#include <deque>

#include "audio/mixer/format.h"

namespace tsgame::mixer {

class Monitor {
 public:
  Monitor(Format format, int buffer_frames)
      : lead_{static_cast<size_t>(format.frames_in(lead_ms) + buffer_frames) * format.channels},
        most_{lead_ + format.frames_in(max_lateness_ms) * format.channels} {}

  void add(std::span<const float> samples) {
    waiting_.insert(waiting_.end(), samples.begin(), samples.end());
    // A game that stalls mixes all the lost time at once. Playing it would leave the sound late for good.
    if (waiting_.size() > most_) waiting_.erase(waiting_.begin(), waiting_.end() - static_cast<ptrdiff_t>(lead_));
  }

  // Having run dry, it is silent until it has its lead again.
  void take(std::span<float> block) {
    if (is_dry_ && waiting_.size() < lead_) return;
    is_dry_ = waiting_.size() < block.size();
    const auto end = waiting_.begin() + static_cast<ptrdiff_t>(std::min(waiting_.size(), block.size()));
    std::copy(waiting_.begin(), end, block.begin());
    waiting_.erase(waiting_.begin(), end);
  }

 private:
  // Enough in hand to ride out a slow frame.
  static constexpr int lead_ms = 50;
  static constexpr int max_lateness_ms = 200;

  size_t lead_, most_;
  std::deque<float> waiting_;
  bool is_dry_ = true;
};

}  // namespace tsgame::mixer
