#include "mixer/pcm_track.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tsgame::mixer {

PcmTrack::PcmTrack(AudioFile file, TrackInfo info, Format format)
    : Track{std::move(info)}, reader_{std::move(file)}, format_{format} {
  const Format stored = reader_.format();
  converter_.reset(
      SDL_NewAudioStream(stored.sample, stored.channels, stored.rate, format.sample, format.channels, format.rate));
  if (!converter_) throw Error{SDL_GetError()};

  // SDL resamples each piece apart, and clicks unless it comes to a whole number of frames at both rates.
  const int period = stored.rate / std::gcd(stored.rate, format.rate);
  feed_frames_ = (2048 / period + 1) * period;

  const int64_t frames = reader_.layout().frames;
  const LoopPoints given = reader_.layout().loop;
  loop_ = 0 <= given.start && given.start < given.end && given.end <= frames ? given : LoopPoints{0, frames};
}

bool PcmTrack::start(int loops) {
  loops_ = loops;
  return PcmTrack::seek(0);
}

bool PcmTrack::seek(double seconds) {
  frame_ = std::clamp<double>(std::round(seconds * reader_.layout().rate), 0, reader_.layout().frames);
  SDL_AudioStreamClear(converter_.get());
  frames_fed_ = frames_rendered_ = 0;
  drained_ = false;
  return true;
}

void PcmTrack::feed() {
  const auto end = [&] { return loops_ != 0 && frame_ <= loop_.end ? loop_.end : reader_.layout().frames; };
  if (frame_ == end() && loops_ != 0) {
    frame_ = loop_.start;
    if (loops_ > 0) --loops_;
  }
  const std::span<const uint8_t> frames = reader_.read(frame_, std::min(feed_frames_, end() - frame_));
  const int64_t count = std::ssize(frames) / reader_.format().frame_bytes();
  frame_ += count;
  frames_fed_ += count;
  const bool failed = count == 0 || SDL_AudioStreamPut(converter_.get(), frames.data(), frames.size()) < 0;
  if (failed || (frame_ == end() && loops_ == 0)) drain();
}

// SDL's resampler holds back its last frames, and SDL_AudioStreamFlush does not always release them. Silence does.
void PcmTrack::drain() {
  drained_ = true;
  const Format stored = reader_.format();
  if (stored.rate == format_.rate) return;
  const size_t frames = size_t{2048} * (stored.rate / format_.rate + 1);
  const std::vector<uint8_t> silence(frames * stored.frame_bytes(), stored.sample == AUDIO_U8 ? 128 : 0);
  SDL_AudioStreamPut(converter_.get(), silence.data(), silence.size());
}

size_t PcmTrack::render(std::span<uint8_t> block) {
  while (!drained_ && SDL_AudioStreamAvailable(converter_.get()) < std::ssize(block)) feed();
  const auto wanted = std::clamp<int64_t>(frames_owed() * format_.frame_bytes(), 0, std::ssize(block));
  const int size = std::max(0, SDL_AudioStreamGet(converter_.get(), block.data(), wanted));
  frames_rendered_ += size / format_.frame_bytes();
  return size;
}

std::unique_ptr<Track> open_pcm_track(AudioFile file, Format format) {
  const PcmLayout layout = file.layout.value_or(PcmLayout{});
  TrackInfo info{file.type,
                 static_cast<double>(layout.frames) / std::max(layout.rate, 1),
                 file.tags.value_or(Tags{}),
                 layout.loop,
                 {}};
  return std::make_unique<PcmTrack>(std::move(file), std::move(info), format);
}

}  // namespace tsgame::mixer
