// An audio file, as TypeScript has identified it.
#pragma once

#include <SDL_mixer.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "base/errors.h"
#include "base/owned.h"
#include "mixer/format.h"

namespace tsgame::mixer {

using Reader = Owned<SDL_RWops, SDL_RWclose>;

// Title, album, artist and copyright.
using Tags = std::array<std::string, 4>;

// The frames that repeats go round. With an `end` of 0 they take in the whole track.
struct LoopPoints {
  int64_t start = 0, end = 0;
};

// Where the samples of a WAV or AIFF file lie, and how they are stored: in blocks of one frame, or of many for ADPCM.
struct PcmLayout {
  std::string encoding;
  int rate, channels;
  int64_t offset, frames;
  int block_bytes, block_frames;
  std::vector<int16_t> coefficients;
  LoopPoints loop;
};

struct AudioFile {
  // The file is on disk if it has a path, and else in `bytes`.
  std::string path;
  std::vector<uint8_t> bytes;
  Mix_MusicType type;
  // We read the files that have one, and SDL_mixer the others.
  std::optional<PcmLayout> layout;
  // Absent where SDL_mixer is to read them.
  std::optional<Tags> tags = {};
  // If `end` is set, the only bytes that the decoder may see.
  int64_t begin = 0, end = 0;

  // The reader must not outlive `bytes`.
  Reader open() const;
};

}  // namespace tsgame::mixer
