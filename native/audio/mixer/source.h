// The frames that a Voice plays: at the source's own rate, with the mixer's number of channels, and with all repeats
// laid end to end. Frame 0 is where playback began.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "audio/mixer/format.h"

namespace tsgame::mixer {

class Track;

// A frame's time in its file, and the number of repeats that remain at that frame.
struct Position {
  double seconds = 0;
  int loops = 0;
};

class Source {
 public:
  // `copy` may start up to this many frames before the latest start of any earlier call.
  static constexpr int history_frames = 2048;

  explicit Source(int rate) : rate{rate} {}
  virtual ~Source() = default;

  // The smaller of `frames` and the source's total length.
  virtual int64_t available(int64_t frames) = 0;
  // Fills `samples`, interleaved, with frames that are available.
  virtual void copy(int64_t first, std::span<float> samples) = 0;
  virtual Position position_of(int64_t frame) const = 0;

  // The samples of a Sound have moved to other memory.
  virtual void move_samples(std::span<const uint8_t> /*samples*/) {}
  // A live source is generated as the device plays, so each frame can be copied only once, in order.
  virtual bool is_live() const { return false; }
  // These two are for a source that plays outside the mix, on the system's synthesizer.
  virtual void set_paused(bool /*paused*/) {}
  virtual void set_gain(float /*gain*/) {}

  const int rate;
  // The file being streamed, if any. A seek makes a new source from it.
  std::shared_ptr<Track> track;
};

// Plays borrowed samples. They are read only as they are mixed, so a change to them is heard immediately.
class SampleSource : public Source {
 public:
  // `loops` below 0 is endless. The first pass begins at frame `start`.
  SampleSource(std::span<const uint8_t> samples, Format format, int loops, int64_t start = 0)
      : Source{format.rate},
        samples_{samples},
        format_{format},
        length_{std::ssize(samples) / format.frame_bytes()},
        start_{start},
        loops_{loops} {}

  int64_t available(int64_t frames) override {
    return loops_ < 0 && length_ > 0 ? frames : std::min(frames, length_ * (int64_t{loops_} + 1) - start_);
  }

  void copy(int64_t first, std::span<float> samples) override {
    for (first += start_; !samples.empty(); first = 0) {
      first %= length_;
      const auto count = std::min<size_t>(samples.size(), (length_ - first) * format_.channels);
      to_floats(format_.sample, &samples_[first * format_.frame_bytes()], samples.first(count));
      samples = samples.subspan(count);
    }
  }

  Position position_of(int64_t frame) const override {
    const auto [passes, within] = std::lldiv(start_ + frame, std::max<int64_t>(length_, 1));
    return {static_cast<double>(within) / rate, loops_ < 0 ? -1 : std::max(loops_ - static_cast<int>(passes), 0)};
  }

  void move_samples(std::span<const uint8_t> samples) override {
    if (samples.size() == samples_.size()) samples_ = samples;
  }

 private:
  std::span<const uint8_t> samples_;
  Format format_;
  int64_t length_, start_;
  int loops_;
};

}  // namespace tsgame::mixer
