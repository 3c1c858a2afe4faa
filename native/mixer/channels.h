// The playback channels, as one function of time counted in frames: `mix` gives the next block.
#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "mixer/endings.h"
#include "mixer/envelope.h"
#include "mixer/format.h"

namespace tsgame::mixer {

// A Sound. Its samples are borrowed for as long as a channel plays or queues it, and TypeScript keeps them that long.
struct Clip {
  int64_t id;
  std::span<const uint8_t> samples;
  int volume;
};

// The gain of each side, and whether the sound's two sides trade places.
struct Pan {
  float left = 1, right = 1;
  bool swapped = false;
};

class Channels {
 public:
  Channels(Format format, Endings& endings) : format_{format}, endings_{endings} {}

  // Adds the next frames of every channel to `block`.
  void mix(std::span<float> block);

  void resize(uint16_t count);
  // `loops` below 0 is endless, and `limit_ms` of 0 no limit.
  void play(int index, Clip clip, int loops, int limit_ms, int fade_ms);
  void queue(int index, Clip clip);
  void stop(int index);
  void fade_out(int index, int ms);
  void set_paused(int index, bool paused);
  void set_volume(int index, int volume);
  void set_pan(int index, Pan pan);
  // Gives the channels that hold a clip its new samples and volume.
  void update_clip(Clip clip);

  // The ids of the playing and the queued clip, or 0, and the volume as faded.
  std::tuple<int64_t, int64_t, int> get_state(int index);
  // The channels that are playing one clip, or any, from the one that began first.
  std::vector<int> get_busy(std::optional<int64_t> clip_id);
  // The first idle channel from `first` on, or -1.
  int find_idle(int first);

 private:
  struct Channel {
    std::optional<Clip> clip, queued;
    int64_t frame = 0;
    int64_t start_order = 0;
    int loops = 0;
    int volume = full_volume;
    bool paused = false;
    Envelope envelope;
    Pan pan;
  };

  Channel& at(int index);
  int64_t frames_of(const Clip& clip) const { return std::ssize(clip.samples) / format_.frame_bytes(); }
  void start(int index, Clip clip, int loops, Envelope envelope);
  void finish(int index);
  void add_frames(const Channel& channel, std::span<float> block);

  Format format_;
  Endings& endings_;
  std::vector<Channel> channels_;
  std::vector<float> scratch_;
  int64_t starts_ = 0;
};

}  // namespace tsgame::mixer
