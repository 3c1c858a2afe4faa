// The one music stream: what is loaded and queued, its volume and its fades, counted in frames like the channels.
#pragma once

#include "mixer/endings.h"
#include "mixer/envelope.h"
#include "mixer/track.h"

namespace tsgame::mixer {

class Music {
 public:
  Music(Format format, Endings& endings) : format_{format}, endings_{endings} {}

  // Sets `block` to the next frames. `device_block` is the same stretch in the device's format, and is overwritten.
  void mix(std::span<uint8_t> device_block, std::span<float> block);

  // Null unloads.
  void load(std::unique_ptr<Track> track);
  void queue(std::unique_ptr<Track> track, int loops);
  void play(int loops, double position, int fade_ms);
  void seek(double position);
  void rewind();
  void stop();
  void fade_out(int ms);
  void set_paused(bool paused);
  void set_volume(int volume) { volume_ = std::clamp(volume, 0, full_volume); }

  int get_volume() { return volume_; }
  bool get_busy() { return playing_ && !paused_; }
  int64_t get_played_ms() { return playing_ ? envelope_.frames_played() * 1000 / format_.rate : -1; }
  Tags get_tags() { return loaded().info.tags; }

 private:
  Track& loaded();
  bool start(int loops, int fade_ms);
  void halt();
  void finish();

  Format format_;
  Endings& endings_;
  std::unique_ptr<Track> track_, queued_;
  int queued_loops_ = 0;
  // As in pygame.
  int volume_ = full_volume - 1;
  bool playing_ = false, paused_ = false;
  Envelope envelope_;
};

}  // namespace tsgame::mixer
