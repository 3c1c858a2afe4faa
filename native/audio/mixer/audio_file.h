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

// The frames that repeats go round. An `end` of 0 is the end of the file.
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
  // The file is on disk if it has a path, and else in `bytes`, which are borrowed.
  std::string path;
  std::span<const uint8_t> bytes;
  // If `end` is set, the only bytes that the decoder may see.
  int64_t begin = 0, end = 0;
  Codec codec = Codec::wav;
  WavLayout layout;
  // Those that are outside the decoder's view: in ID3, or in the chunks of a WAV or AIFF file.
  Tags tags;
};

}  // namespace tsgame::mixer
