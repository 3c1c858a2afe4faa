#include "audio/mixer/stream_source.h"

#include <limits>

namespace tsgame::mixer {
namespace {

constexpr int64_t frames_between_checks = 2048;
constexpr int64_t max_cached_loop_frames = 16384;
constexpr int64_t file_end = std::numeric_limits<int64_t>::max();

LoopPoints usable_loop(const Header& header) {
  const LoopPoints loop{header.loop.start, header.loop.end > 0 ? header.loop.end : file_end};
  const bool is_inside =
      loop.start >= 0 && loop.start < std::min(loop.end, header.frames > 0 ? header.frames : file_end);
  return is_inside ? loop : LoopPoints{0, file_end};
}

}  // namespace

StreamSource::StreamSource(std::shared_ptr<FileBytes> file_bytes, std::unique_ptr<Decoder> decoder, int64_t frame,
                           int loops, int speakers)
    : Source{decoder->header().rate},
      file_bytes_{std::move(file_bytes)},
      decoder_{std::move(decoder)},
      speakers_{speakers},
      loop_{usable_loop(decoder_->header())},
      segments_{{0, frame, loops}},
      file_frame_{frame} {
  if (SDL_BuildAudioCVT(&remix_, AUDIO_F32SYS, decoder_->header().channels, rate, AUDIO_F32SYS, speakers, rate) < 0) {
    throw Error{SDL_GetError()};
  }
}

int64_t StreamSource::available(int64_t frames) {
  while (!ended_ && end() < frames) ended_ = !extend();
  return std::min(frames, end());
}

bool StreamSource::extend() {
  if (end() >= next_check_) {
    if (!file_bytes_->is_unchanged()) return false;
    next_check_ = end() + frames_between_checks;
  }
  return decode() || repeat();
}

bool StreamSource::decode() {
  const Segment& segment = segments_.back();
  // A pass that began after the loop's end plays to the end of the file.
  const int64_t stop = segment.loops != 0 && segment.file_frame <= loop_.end ? loop_.end : file_end;
  if (file_frame_ == stop) return false;
  const int channels = decoder_->header().channels;
  const std::span<const float> samples = decoder_->read();
  const int64_t frames = std::min<int64_t>(std::ssize(samples) / channels, stop - file_frame_);
  append(samples.first(frames * channels));
  file_frame_ += frames;
  return frames > 0;
}

bool StreamSource::repeat() {
  const Segment last = segments_.back();
  if (last.loops == 0) return false;
  const int loops_left = last.loops < 0 ? -1 : last.loops - 1;
  if (const std::optional<int64_t> restart_frame = decoder_->restart()) {
    file_frame_ = *restart_frame;
    segments_.push_back({end(), file_frame_, loops_left});
    return true;
  }
  const int64_t length = file_frame_ - loop_.start;
  const bool played_whole_loop = last.file_frame <= loop_.start;
  if (played_whole_loop && length <= 0) return false;
  if (cached_loop_.empty() && played_whole_loop && length <= max_cached_loop_frames && end() - length >= first_) {
    cached_loop_.assign(buffer_.end() - length * speakers_, buffer_.end());
    loop_.end = file_frame_;
  }
  segments_.push_back({end(), loop_.start, loops_left});
  // The last pass continues past the loop's end, so it needs the decoder.
  if (!cached_loop_.empty() && loops_left != 0) {
    buffer_.insert(buffer_.end(), cached_loop_.begin(), cached_loop_.end());
    return true;
  }
  file_frame_ = loop_.start;
  return decoder_->seek(loop_.start);
}

void StreamSource::append(std::span<const float> samples) {
  const size_t start = buffer_.size();
  buffer_.insert(buffer_.end(), samples.begin(), samples.end());
  if (!remix_.needed || samples.empty()) return;
  const size_t channels = decoder_->header().channels, frames = samples.size() / channels;
  // sdl2-compat rounds the length as if a frame's size were a power of two. A multiple of 8 frames is not affected.
  const size_t padded = (frames + 7) / 8 * 8 * channels;
  // SDL converts in place.
  buffer_.resize(start + padded * remix_.len_mult);
  remix_.buf = reinterpret_cast<uint8_t*>(&buffer_[start]);
  remix_.len = static_cast<int>(padded * sizeof(float));
  SDL_ConvertAudio(&remix_);
  buffer_.resize(start + frames * speakers_);
}

void StreamSource::copy(int64_t first, std::span<float> samples) {
  std::copy_n(buffer_.begin() + (first - first_) * speakers_, samples.size(), samples.begin());
  // Keep enough old frames for `repeat` to cache a whole short loop.
  static_assert(max_cached_loop_frames >= history_frames);
  const int64_t stale_frames = first - max_cached_loop_frames - first_;
  if (stale_frames < max_cached_loop_frames) return;
  buffer_.erase(buffer_.begin(), buffer_.begin() + stale_frames * speakers_);
  first_ += stale_frames;
  while (segments_.size() > 1 && segments_[1].frame <= first_) segments_.pop_front();
}

Position StreamSource::position_of(int64_t frame) const {
  const auto segment =
      std::find_if(segments_.rbegin(), segments_.rend() - 1, [&](const Segment& each) { return each.frame <= frame; });
  return {static_cast<double>(segment->file_frame + frame - segment->frame) / rate, segment->loops};
}

}  // namespace tsgame::mixer
