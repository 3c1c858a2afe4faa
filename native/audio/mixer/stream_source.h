#pragma once

#include <deque>

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

// Decodes a file as it plays, on the thread that mixes. It buffers only the frames near the current one.
class StreamSource : public Source {
 public:
  // The decoder is at `frame`. `loops` below 0 is endless.
  StreamSource(std::shared_ptr<FileBytes> file_bytes, std::unique_ptr<Decoder> decoder, int64_t frame, int loops,
               int speakers);

  // Skips to the next repeat, if there is one. Call it when the decoder has failed to seek to the starting frame.
  void end_pass() { ended_ = !repeat(); }

  int64_t available(int64_t frames) override;
  void copy(int64_t first, std::span<float> samples) override;
  Position position_of(int64_t frame) const override;

 private:
  // One pass: from the source's `frame` on, it plays the file from `file_frame`.
  struct Segment {
    int64_t frame, file_frame;
    int loops;
  };

  int64_t end() const { return first_ + std::ssize(buffer_) / speakers_; }
  bool extend();
  bool decode();
  bool repeat();
  void append(std::span<const float> samples);

  std::shared_ptr<FileBytes> file_bytes_;
  std::unique_ptr<Decoder> decoder_;
  int speakers_;
  SDL_AudioCVT remix_{};
  LoopPoints loop_;
  // The decoded frames from `first_` on.
  std::vector<float> buffer_;
  int64_t first_ = 0;
  std::deque<Segment> segments_;
  // The frame of the file that comes next.
  int64_t file_frame_;
  int64_t next_check_ = 0;
  bool ended_ = false;
  // A short loop is decoded once and cached. Otherwise a one-frame loop would seek on every frame.
  std::vector<float> cached_loop_;
};

}  // namespace tsgame::mixer
