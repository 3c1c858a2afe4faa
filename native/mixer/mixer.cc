#include "mixer/mixer.h"

namespace tsgame::mixer {

Mixer::Mixer(const DeviceRequest& request)
    : device_{request}, offline_{request.offline}, channels_{format(), endings_}, music_{format(), endings_} {
  if (!offline_) Mix_SetPostMix(fill_device, this);
}

Mixer::~Mixer() { Mix_SetPostMix(nullptr, nullptr); }

std::unique_ptr<Track> Mixer::open_track(AudioFile file) const {
  if (file.layout) return open_pcm_track(std::move(file), format());
  // libmodplug keeps global state, which a module that is playing uses too.
  std::unique_lock lock{device_, std::defer_lock};
  if (file.type == MUS_MOD) lock.lock();
  return (offline_ ? open_decoded_track : open_streamed_track)(std::move(file), format());
}

std::span<const float> Mixer::mix(std::span<uint8_t> device_block) {
  block_.resize(device_block.size() / format().frame_bytes() * format().channels);
  music_.mix(device_block, block_);
  channels_.mix(block_);
  return block_;
}

void Mixer::fill_device(void* mixer, uint8_t* bytes, int size) {
  Mixer& self = *static_cast<Mixer*>(mixer);
  try {
    from_floats(self.format().sample, self.mix({bytes, static_cast<size_t>(size)}), bytes);
  } catch (const std::bad_alloc&) {
    // No exception may cross SDL's C frames. The block goes out as it is.
  }
}

void Mixer::pull(std::span<int16_t> samples) {
  if (!offline_) throw Error{"the mixer is not offline"};
  const size_t block_samples = size_t{1024} * format().channels;
  std::vector<uint8_t> device_block;
  for (size_t done = 0; done < samples.size(); done += block_samples) {
    device_block.resize(std::min(block_samples, samples.size() - done) * format().sample_bytes());
    from_floats(AUDIO_S16SYS, mix(device_block), reinterpret_cast<uint8_t*>(&samples[done]));
  }
}

}  // namespace tsgame::mixer
