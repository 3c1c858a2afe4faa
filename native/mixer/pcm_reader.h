// Reads any run of frames from a WAV or AIFF file. SDL_mixer's own reader cannot stream ADPCM, seeks to whole seconds
// only, and trusts the lengths in a damaged file.
#pragma once

#include "mixer/audio_file.h"

namespace tsgame::mixer {

struct Encoding;

// The name of the encoding that holds a mixer's samples as they are.
const char* encoding_of(SDL_AudioFormat sample);

class PcmReader {
 public:
  // The file must have a layout.
  explicit PcmReader(AudioFile file);

  const PcmLayout& layout() const { return layout_; }
  // The form in which `read` gives frames.
  Format format() const;
  // Gives fewer than `count` frames only if the file ends early. They last until the next call.
  std::span<const uint8_t> read(int64_t first, int64_t count);

 private:
  AudioFile file_;
  PcmLayout layout_;
  Reader reader_;
  const Encoding* encoding_;
  std::vector<uint8_t> stored_, decoded_;
};

}  // namespace tsgame::mixer
