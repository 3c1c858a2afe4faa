// One playback of a Source, on a channel or as music, with its position, speed and fades.
#pragma once

#include <array>

#include "audio/mixer/envelope.h"
#include "audio/mixer/resampler.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

constexpr double max_speed = 16;

// The output format and scratch buffers, shared by all the voices on one thread.
struct MixContext {
  explicit MixContext(Format format) : format{format} {}

  const Format format;
  Resampler resampler;
  std::vector<float> input, output;
};

// A voice's overall and per-speaker gain. `swapped` exchanges the left and right of a stereo sound.
struct Gains {
  float level = 1;
  std::array<float, max_speakers> speakers{1, 1, 1, 1, 1, 1, 1, 1};
  bool swapped = false;
};

class Voice {
 public:
  Voice(std::unique_ptr<Source> source, MixContext& context) : source_{std::move(source)}, context_{&context} {}

  // Adds frames to `block` until it is full or the voice ends, and returns the unfilled part. `next` is the queued
  // voice, if any.
  std::span<float> mix(std::span<float> block, const Gains& gains, Voice* next = nullptr);
  // The next frames at full volume, at most `frames`; none at the end. They are valid until the context is next used.
  std::span<const float> render(int64_t frames, Voice* next = nullptr);
  bool is_over() { return envelope.frames_left() == 0 || frames_left(1) == 0; }

  // Begins where `previous` ended, so that the two are resampled as one signal.
  void continue_from(Voice& previous);
  // Continues with another source, from its beginning.
  void replace_source(std::unique_ptr<Source> source);

  Source& source() const { return *source_; }
  Position position() const { return source_->position_of(std::max<int64_t>(frame_, 0)); }

  Envelope envelope;
  double speed = 1;

 private:
  Fixed step() const;
  int64_t frames_left(int64_t at_most);
  void gather(int64_t first, std::span<float> samples, Voice* next);
  std::vector<float> edge_frames(bool at_end, int64_t frames, int rate);

  std::unique_ptr<Source> source_;
  MixContext* context_;
  int64_t frame_ = 0;
  Fixed fraction_ = 0;
  // The last frames of the voice that this one follows.
  std::vector<float> previous_tail_;
};

}  // namespace tsgame::mixer
