// What Vorbis, Opus and FLAC have in common.
#pragma once

#include <string_view>

#include "audio/mixer/decoders/decoder.h"

namespace tsgame::mixer {

constexpr const char* mismatched_links =
    "it is joined from files of different rates or channels; encode it again as one";

// Casts the user pointer that a library passes to its callbacks.
inline FileCursor& cursor_at(void* cursor) { return *static_cast<FileCursor*>(cursor); }

// Takes the tags and loop points from comments of the form NAME=value. The header must have its rate.
void read_comments(std::span<const std::string_view> comments, Header& header);

// Which channel of a Vorbis or Opus stream goes to one of SDL's speakers.
int vorbis_channel(int channels, int speaker);

}  // namespace tsgame::mixer
