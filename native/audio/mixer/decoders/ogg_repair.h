// ffmpeg writes two kinds of Ogg file that the codec libraries refuse or misread:
// - A cover picture becomes a video stream, whose pages are interleaved with the audio's.
// - A cut without re-encoding starts at a page boundary before the cut, so the first granule positions (the sample
//   counts in page headers) are too small, or negative.
// Both are repaired by copying the audio pages, with their granule positions shifted to start at 0.
#pragma once

#include "audio/mixer/file_bytes.h"

namespace tsgame::mixer {

// The repaired copy, or nothing if the file needs no repair. In that case only its first pages are read.
std::optional<std::vector<uint8_t>> repair_ogg(FileCursor cursor, Codec codec);

}  // namespace tsgame::mixer
