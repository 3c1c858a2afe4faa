// The open mixer. SDL_mixer owns the device, but we do the mixing, because its fades and time limits use the wall
// clock. The audio thread mixes in real time. An offline mixer, for virtual time, mixes only in `pull`.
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
  std::shared_ptr<Track> open_music(const AudioFile& file);
  // Mixes as many frames as fill `samples`. Offline only.
  void pull(std::span<int16_t> samples, bool is_audible);
  // If the device has been unplugged, moves to the default one. Call it often, without the lock.
  void replace_lost_device();
  void set_volume(float volume) { volume_ = volume; }

  // Calls a method of Mixer, EndEvents, Channels or Music with the audio thread locked out.
  template <class Part, class Result, class... Parameters, class... Args>
  Result locked(Result (Part::*method)(Parameters...), Args&&... args) {
    const std::lock_guard lock{device_};
    return (std::get<Part&>(std::tie(*this, end_events_, channels_, music_)).*method)(std::forward<Args>(args)...);
  }

 private:
  static void SDLCALL fill_device(void* mixer, uint8_t* bytes, int size);
  void mix(std::span<float> block);

  Device device_;
  Output output_;
  MixContext context_;
  // The block that the device is waiting for, as SDL_mixer filled it: with a MIDI file's samples, or silence.
  std::span<const uint8_t> device_block_;
  EndEvents end_events_;
  Channels channels_;
  Music music_;
  Monitor monitor_;
  float volume_ = 1;
  std::vector<float> block_;
};

}  // namespace tsgame::mixer
