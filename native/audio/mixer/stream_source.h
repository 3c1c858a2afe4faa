#pragma once

#include <deque>

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

// A file that is decoded as it plays, on whichever thread mixes. It holds only the frames near the one being heard.
class StreamSource : public Source {
 public:
  // The decoder is at `frame`. `loops` below 0 is endless.
  StreamSource(std::shared_ptr<Content> content, std::unique_ptr<Decoder> decoder, int64_t frame, int loops,
               int speakers);

  // Goes on to the next repeat, if one is left. It serves in place of a read after the decoder has failed to seek.
  void end_pass() { ended_ = !repeat(); }

  int64_t available(int64_t frames) override;
  void copy(int64_t first, std::span<float> samples) override;
  Place place_of(int64_t frame) const override;

 private:
  // From `frame` on, the source follows the file from `file_frame`.
  struct Run {
    int64_t frame, file_frame;
    int loops;
  };

  int64_t end() const { return first_ + std::ssize(window_) / speakers_; }
  bool extend();
  bool decode();
  bool repeat();
  void append(std::span<const float> samples);

  std::shared_ptr<Content> content_;
  std::unique_ptr<Decoder> decoder_;
  int speakers_;
  SDL_AudioCVT remix_{};
  LoopPoints loop_;
  // The decoded frames from `first_` on.
  std::vector<float> window_;
  int64_t first_ = 0;
  std::deque<Run> runs_;
  // The frame of the file that comes next.
  int64_t file_frame_;
  int64_t next_check_ = 0;
  bool ended_ = false;
  // A short loop is decoded once and kept, as it could otherwise ask for a seek on every frame.
  std::vector<float> kept_loop_;
};

}  // namespace tsgame::mixer
