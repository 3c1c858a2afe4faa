#include "audio/mixer/mixer.h"

#include <SDL_mixer.h>

#include "audio/mixer/midi_file.h"

namespace tsgame::mixer {

Mixer::Mixer(const DeviceRequest& request)
    : device_{request},
      output_{request.output},
      context_{format()},
      channels_{context_, end_events_},
      music_{context_, end_events_},
      monitor_{format(), request.buffer_frames} {
  if (output_ != Output::none) Mix_SetPostMix(fill_device, this);
}

Mixer::~Mixer() { Mix_SetPostMix(nullptr, nullptr); }

std::shared_ptr<Track> Mixer::open_music(const AudioFile& file) {
  if (file.codec != Codec::midi) return open_track(file, PlayedAs::music, format());
  if (output_ != Output::live) return open_rendered_midi_file(file, format());
  return open_live_midi_file(file, format(), device_block_);
}

void Mixer::replace_lost_device() {
  if (device_.replace_if_lost()) restart_live_midi();
}

// `block` must be silent on entry.
void Mixer::mix(std::span<float> block) {
  music_.mix(block, volume_);
  channels_.mix(block);
  if (volume_ == 1) return;
  for (float& sample : block) sample *= volume_;
}

void Mixer::fill_device(void* mixer, uint8_t* bytes, int size) {
  Mixer& self = *static_cast<Mixer*>(mixer);
  const Format format = self.format();
  self.device_block_ = {bytes, static_cast<size_t>(size)};
  try {
    self.block_.assign(size / format.frame_bytes() * format.channels, 0);
    self.output_ == Output::live ? self.mix(self.block_) : self.monitor_.take(self.block_);
    from_floats(format.sample, self.block_, bytes, Rounding::toward_zero);
  } catch (const std::bad_alloc&) {
    // An exception must not unwind through SDL's C code. The block is played as it is.
  }
  self.device_block_ = {};
}

void Mixer::pull(std::span<int16_t> samples, bool is_audible) {
  if (output_ == Output::live) throw Error{"the mixer is not offline"};
  const size_t block_samples = size_t{1024} * format().channels;
  std::vector<float> block;
  for (size_t done = 0; done < samples.size(); done += block_samples) {
    block.assign(std::min(block_samples, samples.size() - done) / format().channels * format().channels, 0);
    mix(block);
    from_floats(AUDIO_S16SYS, block, reinterpret_cast<uint8_t*>(&samples[done]), Rounding::toward_zero);
    if (output_ == Output::none || !is_audible) continue;
    const std::lock_guard lock{device_};
    monitor_.add(block);
  }
}

}  // namespace tsgame::mixer
