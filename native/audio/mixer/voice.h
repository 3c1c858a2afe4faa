// One playing of a source, on a channel or as music: its place, its speed and its fades.
#pragma once

#include <array>

#include "audio/mixer/envelope.h"
#include "audio/mixer/resampler.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

constexpr double max_speed = 16;

// What the voices of one thread share.
struct Workspace {
  explicit Workspace(Format format) : format{format} {}

  const Format format;
  Resampler resampler;
  std::vector<float> input, output;
};

// How loud a voice is: in all, and at each speaker. The two sides of a stereo sound may trade places.
struct Gains {
  float level = 1;
  std::array<float, max_speakers> speakers{1, 1, 1, 1, 1, 1, 1, 1};
  bool swapped = false;
};

class Voice {
 public:
  Voice(std::unique_ptr<Source> source, Workspace& workspace) : source_{std::move(source)}, workspace_{&workspace} {}

  // Adds frames to `block` until it is full or the voice is over, and gives the rest of the block. `next` is the voice
  // that will follow, if any.
  std::span<float> mix(std::span<float> block, const Gains& gains, Voice* next = nullptr);
  // Up to `frames` more frames, at full volume; none at the end. They last until the workspace is next used.
  std::span<const float> render(int64_t frames, Voice* next = nullptr);
  bool is_over() { return envelope.frames_left() == 0 || frames_left(1) == 0; }

  // Begins where `previous` ended, so that the two are resampled as one signal.
  void follow(Voice& previous);
  // Goes on with another source, from its beginning.
  void replace_source(std::unique_ptr<Source> source);

  Source& source() const { return *source_; }
  Place place() const { return source_->place_of(std::max<int64_t>(frame_, 0)); }

  Envelope envelope;
  double speed = 1;

 private:
  Fixed step() const;
  int64_t frames_left(int64_t at_most);
  void gather(int64_t first, std::span<float> samples, Voice* next);
  std::vector<float> edge(bool at_end, int64_t frames, int rate);

  std::unique_ptr<Source> source_;
  Workspace* workspace_;
  int64_t frame_ = 0;
  Fixed fraction_ = 0;
  // The last frames of the voice that this one follows.
  std::vector<float> before_;
};

}  // namespace tsgame::mixer
