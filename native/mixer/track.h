// A piece of music, opened. A track only gives frames: volume, fades and the queue are Music's.
#pragma once

#include <memory>

#include "mixer/audio_file.h"

namespace tsgame::mixer {

struct TrackInfo {
  Mix_MusicType type;
  // Below 0 if the decoder cannot tell.
  double seconds;
  Tags tags;
  LoopPoints loop;
  // The length of a tracker module's order list, if it is known.
  std::optional<int> orders;
};

class Track {
 public:
  explicit Track(TrackInfo info) : info{std::move(info)} {}
  virtual ~Track() = default;

  // Goes to the beginning, to play `loops` + 1 times, or for ever if that is below 0.
  virtual bool start(int loops) = 0;
  // To a time in seconds, or to a place in a module's order list.
  virtual bool seek(double position) = 0;
  virtual void set_paused(bool /*paused*/) {}
  virtual void stop() {}
  // Puts the next frames in `block`, in the mixer's format, and gives their size in bytes.
  virtual size_t render(std::span<uint8_t> block) = 0;
  virtual bool ended() const = 0;

  const TrackInfo info;
};

// A WAV or AIFF file, read as it plays.
std::unique_ptr<Track> open_pcm_track(AudioFile file, Format format);

// A file that SDL_mixer decodes as it plays, on the device's thread. Only one can play at a time.
std::unique_ptr<Track> open_streamed_track(AudioFile file, Format format);

// The same, decoded whole beforehand, so that it can be played faster than real time.
std::unique_ptr<Track> open_decoded_track(AudioFile file, Format format);

}  // namespace tsgame::mixer
