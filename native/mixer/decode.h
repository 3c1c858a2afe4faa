#pragma once

#include "mixer/audio_file.h"

namespace tsgame::mixer {

struct Decoded {
  std::vector<uint8_t> samples;
  // A module that jumps back into itself never ends. Its samples are then those of one pass.
  bool endless = false;
};

// A whole file in the open mixer's format. One that says it would pass the limit is refused first.
Decoded decode(AudioFile file, Format format);

}  // namespace tsgame::mixer
