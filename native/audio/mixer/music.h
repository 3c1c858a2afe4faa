// The music: what is loaded and queued, its volume and its fades, counted in frames like the channels.
#pragma once

#include <list>

#include "audio/mixer/endings.h"
#include "audio/mixer/piece.h"
#include "audio/mixer/voice.h"

namespace tsgame::mixer {

class Music {
 public:
  Music(Workspace& workspace, Endings& endings) : workspace_{workspace}, endings_{endings} {}

  // Adds the next frames to `block`.
  void mix(std::span<float> block);

  // Null unloads.
  void load(std::shared_ptr<Piece> piece);
  void queue(std::unique_ptr<Source> source);
  // With no `speed`, one that was set while the music was stopped holds.
  void play(std::unique_ptr<Source> source, int fade_ms, std::optional<double> speed);
  // Loads and plays a piece, which fades in as the playing one fades out.
  void crossfade(std::unique_ptr<Source> source, int ms, std::optional<double> speed);
  // Goes on from the start of `source`, unless its piece has meanwhile ended.
  void seek(std::unique_ptr<Source> source);
  void stop();
  void fade_out(int ms);
  void set_paused(bool paused);
  void set_volume(int volume) { volume_ = std::clamp(volume, 0, full_volume); }
  void set_speed(double speed);

  int get_volume() { return volume_; }
  double get_speed() { return speed_; }
  bool get_busy() { return voice_ && !paused_; }
  int64_t get_played_ms() { return voice_ ? voice_->envelope.frames_played() * 1000 / workspace_.format.rate : -1; }
  std::shared_ptr<Piece> get_loaded();
  // The piece is null if the music is stopped.
  std::pair<std::shared_ptr<Piece>, Place> get_place();

 private:
  void start(std::unique_ptr<Voice> voice);
  void halt();
  void finish();

  Workspace& workspace_;
  Endings& endings_;
  std::shared_ptr<Piece> loaded_;
  std::unique_ptr<Voice> voice_, queued_;
  // The pieces that cross-fades have replaced, until they are silent.
  std::list<Voice> leaving_;
  // As in pygame.
  int volume_ = full_volume - 1;
  double speed_ = 1;
  bool paused_ = false;
};

}  // namespace tsgame::mixer
