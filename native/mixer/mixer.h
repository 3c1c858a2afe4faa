// The open mixer. SDL_mixer owns the device and decodes, but its fades and time limits read the wall clock, so the mix
// is ours: one function that gives the next block. The device's thread calls it in real time. Offline, `pull` does.
#pragma once

#include <mutex>

#include "mixer/channels.h"
#include "mixer/device.h"
#include "mixer/music.h"

namespace tsgame::mixer {

class Mixer {
 public:
  explicit Mixer(const DeviceRequest& request);
  ~Mixer();
  Mixer(const Mixer&) = delete;
  Mixer& operator=(const Mixer&) = delete;

  Format format() const { return device_.format(); }
  std::unique_ptr<Track> open_track(AudioFile file) const;
  // Mixes as many frames as fill `samples`. Offline only.
  void pull(std::span<int16_t> samples);

  // Calls a method of Endings, Channels or Music while the device's thread is kept out.
  template <class Part, class Result, class... Parameters, class... Args>
  Result locked(Result (Part::*method)(Parameters...), Args&&... args) {
    const std::lock_guard lock{device_};
    return (std::get<Part&>(std::tie(endings_, channels_, music_)).*method)(std::forward<Args>(args)...);
  }

 private:
  static void SDLCALL fill_device(void* mixer, uint8_t* bytes, int size);
  std::span<const float> mix(std::span<uint8_t> device_block);

  Device device_;
  bool offline_;
  Endings endings_;
  Channels channels_;
  Music music_;
  std::vector<float> block_;
};

}  // namespace tsgame::mixer
