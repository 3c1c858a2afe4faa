#include "mixer/music.h"

namespace tsgame::mixer {
namespace {

// Whether going to a position ends the track, as it does in MP3 and FLAC. In other formats it is an error.
bool ends_track(const TrackInfo& info, double position) {
  if (info.type == MUS_MOD) {
    if (!info.orders || position < std::max(*info.orders, 1)) return false;
    throw Error{"the position is past the last of the module's " + std::to_string(*info.orders) + " orders"};
  }
  if (info.seconds < 0 || position == 0 || position < info.seconds) return false;
  if (position == info.seconds || info.type == MUS_MP3 || info.type == MUS_FLAC) return true;
  throw Error{"the position is past the end of the music, at " + std::to_string(info.seconds) + " seconds"};
}

}  // namespace

void Music::mix(std::span<uint8_t> device_block, std::span<float> block) {
  while (get_busy() && !block.empty()) {
    const auto wanted = std::min<int64_t>(std::ssize(block) / format_.channels, envelope_.frames_left());
    const int64_t frames = track_->render(device_block.first(wanted * format_.frame_bytes())) / format_.frame_bytes();
    const std::span<float> samples = block.first(frames * format_.channels);
    to_floats(format_.sample, device_block.data(), samples);
    const int64_t run = envelope_.is_steady() ? frames : 1;
    for (int64_t frame = 0; frame < frames; frame += run) {
      const float level = envelope_.level(frame) * volume_ / full_volume;
      for (float& sample : samples.subspan(frame * format_.channels, run * format_.channels)) sample *= level;
    }
    block = block.subspan(samples.size());
    device_block = device_block.subspan(frames * format_.frame_bytes());
    envelope_.advance(frames);
    if (envelope_.frames_left() == 0) stop();
    if (playing_ && (frames < wanted || track_->ended())) finish();
  }
  std::fill(block.begin(), block.end(), 0);
}

Track& Music::loaded() {
  if (!track_) throw Error{"music not loaded"};
  return *track_;
}

bool Music::start(int loops, int fade_ms) {
  envelope_ = {format_.frames_in(fade_ms), forever};
  paused_ = false;
  playing_ = track_->start(loops);
  return playing_;
}

void Music::halt() {
  if (playing_) track_->stop();
  playing_ = false;
}

void Music::finish() {
  halt();
  endings_.note(Endings::music);
  if (!queued_) return;
  track_ = std::move(queued_);
  start(queued_loops_, 0);
}

void Music::load(std::unique_ptr<Track> track) {
  halt();
  queued_.reset();
  track_ = std::move(track);
}

void Music::queue(std::unique_ptr<Track> track, int loops) {
  queued_ = std::move(track);
  queued_loops_ = loops;
}

void Music::play(int loops, double position, int fade_ms) {
  // A position that is refused leaves the music as it was.
  ends_track(loaded().info, position);
  halt();
  if (!start(loops, fade_ms)) throw Error{SDL_GetError()};
  try {
    if (position > 0) seek(position);
  } catch (...) {
    halt();
    throw;
  }
}

void Music::seek(double position) {
  if (!playing_) throw Error{"music isn't playing"};
  if (ends_track(track_->info, position)) return finish();
  if (!track_->seek(position)) throw Error{"this music cannot go to that position"};
}

void Music::rewind() {
  if (playing_) track_->seek(0);
}

void Music::stop() {
  queued_.reset();
  if (playing_) finish();
}

void Music::fade_out(int ms) {
  if (ms <= 0) return stop();
  queued_.reset();
  envelope_.fade_out(format_.frames_in(ms));
}

void Music::set_paused(bool paused) {
  paused_ = paused;
  if (playing_) track_->set_paused(paused);
}

}  // namespace tsgame::mixer
