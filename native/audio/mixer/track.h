// An open audio file, played as music or as a Stream. Each playback and each seek gets a new Source from it. Making one
// may read much of the file, so it is done on the main thread, and the mixer is locked only to swap the Source in.
#pragma once

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

struct SeekTarget {
  double position = 0;
  // If set, `position` in a tracker module is an index into its order list, as it is for music. Otherwise it is
  // seconds.
  bool by_order = false;
};

class Track : public std::enable_shared_from_this<Track> {
 public:
  virtual ~Track() = default;

  // Plays from `start`, and then `loops` more times, or for ever if that is below 0.
  std::unique_ptr<Source> play(int loops, SeekTarget start = {});
  // In seconds.
  virtual double get_length() = 0;

  Tags tags;

 private:
  virtual std::unique_ptr<Source> open_source(int loops, SeekTarget start) = 0;
};

std::shared_ptr<Track> open_track(const AudioFile& file, PlayedAs played_as, Format format);

// Decodes one pass of a file to the mixer's format. A file that declares a size over the limit is refused first.
std::vector<uint8_t> decode_to_samples(const AudioFile& file, Format format);

}  // namespace tsgame::mixer
