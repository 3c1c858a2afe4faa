#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace tsgame::mixer {

// The channels that have finished playing, in order. Any thread adds to it under the device's lock, and the main thread
// turns the entries into events.
class EndEvents {
 public:
  static constexpr int music = -1;

  void push(int channel) {
    if (channels_.size() < event_queue_size) channels_.push_back(channel);
  }
  std::vector<int> take() { return std::exchange(channels_, {}); }

 private:
  static constexpr size_t event_queue_size = 65535;
  std::vector<int> channels_;
};

}  // namespace tsgame::mixer
