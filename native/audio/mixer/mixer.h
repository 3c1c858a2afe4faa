// The open mixer. SDL_mixer owns the device, but its fades and time limits read the wall clock, so the mix is ours: one
// function that gives the next block. The device's thread calls it in real time. Offline, `pull` does.
#pragma once

#include <mutex>
#include <tuple>

#include "audio/mixer/channels.h"
#include "audio/mixer/device.h"
#include "audio/mixer/monitor.h"
#include "audio/mixer/music.h"

namespace tsgame::mixer {

class Mixer {
 public:
  explicit Mixer(const DeviceRequest& request);
  ~Mixer();
  Mixer(const Mixer&) = delete;
  Mixer& operator=(const Mixer&) = delete;

  Format format() const { return device_.format(); }
  std::shared_ptr<Piece> open_music(const AudioFile& file);
  // Mixes as many frames as fill `samples`. Offline only.
  void pull(std::span<int16_t> samples, bool is_heard);
  void set_volume(float volume) { volume_ = volume; }

  // Calls a method of Mixer, Endings, Channels or Music while the device's thread is kept out.
  template <class Part, class Result, class... Parameters, class... Args>
  Result locked(Result (Part::*method)(Parameters...), Args&&... args) {
    const std::lock_guard lock{device_};
    return (std::get<Part&>(std::tie(*this, endings_, channels_, music_)).*method)(std::forward<Args>(args)...);
  }

 private:
  static void SDLCALL fill_device(void* mixer, uint8_t* bytes, int size);
  void mix(std::span<float> block);

  Device device_;
  Output output_;
  Workspace workspace_;
  // What SDL_mixer has put in the block that the device is waiting for: a MIDI file, or silence.
  std::span<const uint8_t> device_block_;
  Endings endings_;
  Channels channels_;
  Music music_;
  Monitor monitor_;
  float volume_ = 1;
  std::vector<float> block_;
};

}  // namespace tsgame::mixer
