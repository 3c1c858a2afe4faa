// The music: what is loaded and queued, its volume and its fades, counted in frames like the channels.
#pragma once

#include <list>

#include "audio/mixer/end_events.h"
#include "audio/mixer/track.h"
#include "audio/mixer/voice.h"

namespace tsgame::mixer {

class Music {
 public:
  Music(MixContext& context, EndEvents& end_events) : context_{context}, end_events_{end_events} {}

  // Adds the next frames to `block`. The caller applies `master_volume` to them.
  void mix(std::span<float> block, float master_volume);

  // Null unloads.
  void load(std::shared_ptr<Track> track);
  void queue(std::unique_ptr<Source> source);
  // With no `speed`, a speed that was set while the music was stopped applies.
  void play(std::unique_ptr<Source> source, int fade_ms, std::optional<double> speed);
  // Loads and plays a track, which fades in as the playing one fades out.
  void crossfade(std::unique_ptr<Source> source, int ms, std::optional<double> speed);
  // Continues from the start of `source`, unless its track has ended in the meantime.
  void seek(std::unique_ptr<Source> source);
  void stop();
  void fade_out(int ms);
  void set_paused(bool paused);
  void set_volume(int volume) { volume_ = std::clamp(volume, 0, full_volume); }
  void set_speed(double speed);

  int get_volume() { return volume_; }
  double get_speed() { return speed_; }
  bool get_busy() { return voice_ && !paused_; }
  int64_t get_played_ms() { return voice_ ? voice_->envelope.frames_played() * 1000 / context_.format.rate : -1; }
  std::shared_ptr<Track> get_loaded();
  // The track is null if the music is stopped.
  std::pair<std::shared_ptr<Track>, Position> get_track_position();

 private:
  void start(std::unique_ptr<Voice> voice);
  void halt();
  void finish();

  MixContext& context_;
  EndEvents& end_events_;
  std::shared_ptr<Track> loaded_;
  std::unique_ptr<Voice> voice_, queued_;
  // The tracks that cross-fades have replaced, until they are silent.
  std::list<Voice> fading_out_;
  // As in pygame.
  int volume_ = full_volume - 1;
  double speed_ = 1;
  bool paused_ = false;
};

}  // namespace tsgame::mixer
