#include "audio/mixer/stream_source.h"

#include <limits>

namespace tsgame::mixer {
namespace {

constexpr int64_t frames_between_checks = 2048;
constexpr int64_t longest_kept_loop = 16384;
constexpr int64_t file_end = std::numeric_limits<int64_t>::max();

LoopPoints usable_loop(const Header& header) {
  const LoopPoints loop{header.loop.start, header.loop.end > 0 ? header.loop.end : file_end};
  const bool is_inside =
      loop.start >= 0 && loop.start < std::min(loop.end, header.frames > 0 ? header.frames : file_end);
  return is_inside ? loop : LoopPoints{0, file_end};
}

}  // namespace

StreamSource::StreamSource(std::shared_ptr<Content> content, std::unique_ptr<Decoder> decoder, int64_t frame, int loops,
                           int speakers)
    : Source{decoder->header().rate},
      content_{std::move(content)},
      decoder_{std::move(decoder)},
      speakers_{speakers},
      loop_{usable_loop(decoder_->header())},
      runs_{{0, frame, loops}},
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
    if (!content_->is_intact()) return false;
    next_check_ = end() + frames_between_checks;
  }
  return decode() || repeat();
}

bool StreamSource::decode() {
  const Run& run = runs_.back();
  // A run that a seek began beyond the loop goes to the end of the file.
  const int64_t stop = run.loops != 0 && run.file_frame <= loop_.end ? loop_.end : file_end;
  if (file_frame_ == stop) return false;
  const int channels = decoder_->header().channels;
  const std::span<const float> samples = decoder_->read();
  const int64_t frames = std::min<int64_t>(std::ssize(samples) / channels, stop - file_frame_);
  append(samples.first(frames * channels));
  file_frame_ += frames;
  return frames > 0;
}

bool StreamSource::repeat() {
  const Run last = runs_.back();
  if (last.loops == 0) return false;
  const int64_t length = file_frame_ - loop_.start;
  const bool was_whole = last.file_frame <= loop_.start;
  if (was_whole && length <= 0) return false;
  if (kept_loop_.empty() && was_whole && length <= longest_kept_loop && end() - length >= first_) {
    kept_loop_.assign(window_.end() - length * speakers_, window_.end());
    loop_.end = file_frame_;
  }
  runs_.push_back({end(), loop_.start, last.loops < 0 ? -1 : last.loops - 1});
  // The last pass goes on beyond the loop, so it needs the decoder.
  if (!kept_loop_.empty() && runs_.back().loops != 0) {
    window_.insert(window_.end(), kept_loop_.begin(), kept_loop_.end());
    return true;
  }
  file_frame_ = loop_.start;
  return decoder_->seek(loop_.start);
}

void StreamSource::append(std::span<const float> samples) {
  const size_t start = window_.size();
  window_.insert(window_.end(), samples.begin(), samples.end());
  if (!remix_.needed || samples.empty()) return;
  const size_t channels = decoder_->header().channels, frames = samples.size() / channels;
  // sdl2-compat rounds the length as if a frame's size were a power of two. That leaves a multiple of 8 frames alone.
  const size_t padded = (frames + 7) / 8 * 8 * channels;
  // SDL converts in place.
  window_.resize(start + padded * remix_.len_mult);
  remix_.buf = reinterpret_cast<uint8_t*>(&window_[start]);
  remix_.len = static_cast<int>(padded * sizeof(float));
  SDL_ConvertAudio(&remix_);
  window_.resize(start + frames * speakers_);
}

void StreamSource::copy(int64_t first, std::span<float> samples) {
  std::copy_n(window_.begin() + (first - first_) * speakers_, samples.size(), samples.begin());
  // Enough stays behind for a short loop to be found whole.
  static_assert(longest_kept_loop >= history_frames);
  const int64_t spent = first - longest_kept_loop - first_;
  if (spent < longest_kept_loop) return;
  window_.erase(window_.begin(), window_.begin() + spent * speakers_);
  first_ += spent;
  while (runs_.size() > 1 && runs_[1].frame <= first_) runs_.pop_front();
}

Place StreamSource::place_of(int64_t frame) const {
  const auto run = std::find_if(runs_.rbegin(), runs_.rend() - 1, [&](const Run& each) { return each.frame <= frame; });
  return {static_cast<double>(run->file_frame + frame - run->frame) / rate, run->loops};
}

}  // namespace tsgame::mixer
