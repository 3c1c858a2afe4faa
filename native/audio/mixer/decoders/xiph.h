// What Vorbis, Opus and FLAC have in common.
#pragma once

#include <algorithm>
#include <string_view>

#include "audio/mixer/decoders/decoder.h"

namespace tsgame::mixer {

constexpr const char* mismatched_links =
    "it is joined from files of different rates or channels; encode it again as one";
constexpr const char* undecodable_samples = "its samples are damaged";

// Casts the user pointer that a library passes to its callbacks.
inline FileCursor& cursor_at(void* cursor) { return *static_cast<FileCursor*>(cursor); }

// How many of `count` frames at `position` are within the declared length. The libraries leave the encoder's padding on
// a file whose last page is not marked as the last, as ffmpeg's segments are not.
inline int64_t frames_within(const Header& header, int64_t position, int64_t count) {
  return header.frames > 0 ? std::clamp<int64_t>(header.frames - position, 0, count) : count;
}

// Takes the tags and loop points from comments of the form NAME=value. The header must have its rate.
void read_comments(std::span<const std::string_view> comments, Header& header);

// Which channel of a Vorbis or Opus stream goes to one of SDL's speakers.
int vorbis_channel(int channels, int speaker);

}  // namespace tsgame::mixer
