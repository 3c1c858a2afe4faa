// An audio file, as TypeScript has identified it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tsgame::mixer {

// In the order of CODECS in lib/audio/files/audio_file.ts.
enum class Codec { wav, vorbis, opus, flac, ogg_flac, mp3, module, midi };

// Title, album, artist and copyright.
using Tags = std::array<std::string, 4>;

// The range of frames that is repeated. An `end` of 0 means the end of the file.
struct LoopPoints {
  int64_t start = 0, end = 0;
};

// As WavLayout in lib/audio/files/chunks.ts.
struct WavLayout {
  std::vector<uint8_t> header;
  int64_t offset = 0, bytes = 0, unpadded_frames = 0;
  LoopPoints loop;
};

struct AudioFile {
  // A file on disk has a path. Any other is in `bytes`, which JavaScript owns.
  std::string path;
  std::span<const uint8_t> bytes;
  // The range of bytes that the decoder reads, which excludes ID3 and APE tags.
  int64_t begin = 0, end = 0;
  Codec codec = Codec::wav;
  WavLayout layout;
  double midi_seconds = 0;
  // The tags that TypeScript read, from ID3 or from the chunks of a WAV or AIFF file.
  Tags tags;
};

}  // namespace tsgame::mixer
