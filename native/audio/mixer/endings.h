#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace tsgame::mixer {

// What has finished playing, in order: noted on any thread under the device's lock, and turned into events by the
// game's.
class Endings {
 public:
  static constexpr int music = -1;

  void note(int channel) {
    if (channels_.size() < event_queue_size) channels_.push_back(channel);
  }
  std::vector<int> take() { return std::exchange(channels_, {}); }

 private:
  static constexpr size_t event_queue_size = 65535;
  std::vector<int> channels_;
};

}  // namespace tsgame::mixer
