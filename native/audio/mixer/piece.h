// An audio file, opened. It makes a source for each playing, and another for each seek. That may read much of the file,
// so it is done on the game's thread while the mix goes on, and the mixer is locked only to hand the source over.
#pragma once

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/source.h"

namespace tsgame::mixer {

// A place to begin.
struct Start {
  double position = 0;
  // Whether a tracker module's position is a place in its order list, as it is for music, instead of seconds.
  bool by_order = false;
};

class Piece : public std::enable_shared_from_this<Piece> {
 public:
  virtual ~Piece() = default;

  // Plays from `start`, and then `loops` more times, or for ever if that is below 0.
  std::unique_ptr<Source> play(int loops, Start start = {});
  // In seconds.
  virtual double get_length() = 0;

  Tags tags;

 private:
  virtual std::unique_ptr<Source> open_source(int loops, Start start) = 0;
};

std::shared_ptr<Piece> open_piece(const AudioFile& file, Use use, Format format);

// One pass of a whole file, in the mixer's format. One that says it would pass the limit is refused first.
std::vector<uint8_t> decode_whole(const AudioFile& file, Format format);

}  // namespace tsgame::mixer
