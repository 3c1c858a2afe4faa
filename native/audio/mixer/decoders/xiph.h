// What Vorbis, Opus and FLAC have in common.
#pragma once

#include <string_view>

#include "audio/mixer/decoders/decoder.h"

namespace tsgame::mixer {

constexpr const char* unlike_parts = "it is joined from files of different rates or channels; encode it again as one";

// A Cursor, as a library hands it back to a callback.
inline Cursor& cursor_at(void* cursor) { return *static_cast<Cursor*>(cursor); }

// Takes the tags and loop points from comments of the form NAME=value. The header must have its rate.
void read_comments(std::span<const std::string_view> comments, Header& header);

// Which channel of a Vorbis or Opus stream goes to one of SDL's speakers.
int vorbis_channel(int channels, int speaker);

}  // namespace tsgame::mixer
