// The mixer's channels. Time is counted in frames, and advances only when `mix` is called.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "audio/mixer/end_events.h"
#include "audio/mixer/voice.h"

namespace tsgame::mixer {

// A Sound or Stream, with its own volume and its bus's. TypeScript keeps its bytes alive while a channel uses it.
struct Clip {
  int64_t id;
  int volume;
  float bus_volume;
};

// The gain of each side, and whether the sound's two sides are exchanged.
struct Pan {
  float left = 1, right = 1;
  bool swapped = false;
};

class Channels {
 public:
  Channels(MixContext& context, EndEvents& end_events) : context_{context}, end_events_{end_events} {}

  // Adds the next frames of every channel to `block`.
  void mix(std::span<float> block);

  void resize(uint16_t count);
  // A `limit_ms` of 0 means no limit. With no `speed`, a speed that was set on the idle channel applies.
  void play(int index, Clip clip, std::unique_ptr<Source> source, int limit_ms, int fade_ms,
            std::optional<double> speed);
  void queue(int index, Clip clip, std::unique_ptr<Source> source);
  void stop(int index);
  void fade_out(int index, int ms);
  void set_paused(int index, bool paused);
  void set_volume(int index, int volume);
  void set_pan(int index, Pan pan);
  void set_speed(int index, double speed);
  // These update every channel that plays or has queued a clip: with new volumes, or a new address for its samples.
  void update_clip(Clip clip);
  void move_samples(int64_t clip_id, std::span<const uint8_t> samples);
  // Continues from the start of `source`, unless the channel has finished that track in the meantime.
  void seek(int index, std::unique_ptr<Source> source);

  // The id of a clip, or 0.
  int64_t get_playing(int index) { return at(index).playing ? at(index).playing->clip.id : 0; }
  int64_t get_queued(int index) { return at(index).queued ? at(index).queued->clip.id : 0; }
  // Includes the effect of a fade.
  int get_volume(int index);
  double get_speed(int index) { return at(index).speed; }
  // The track is null unless the channel is playing that clip, as a Stream.
  std::pair<std::shared_ptr<Track>, Position> get_track_position(int index, int64_t clip_id);
  // The channels that are playing one clip, or any clip, oldest first.
  std::vector<int> get_busy(std::optional<int64_t> clip_id);
  // The first idle channel from `first` on, or -1.
  int find_idle(int first);

 private:
  struct Playing {
    Clip clip;
    Voice voice;
  };

  struct Channel {
    std::unique_ptr<Playing> playing, queued;
    int64_t start_order = 0;
    int volume = full_volume;
    double speed = 1;
    bool paused = false;
    Pan pan;
  };

  Channel& at(int index);
  std::unique_ptr<Playing> prepare(Clip clip, std::unique_ptr<Source> source);
  void start(int index, std::unique_ptr<Playing> playing);
  void finish(int index);
  void for_each_use(int64_t clip_id, auto action);

  MixContext& context_;
  EndEvents& end_events_;
  std::vector<Channel> channels_;
  int64_t starts_ = 0;
};

}  // namespace tsgame::mixer
