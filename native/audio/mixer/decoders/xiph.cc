#include "audio/mixer/decoders/xiph.h"

#include <SDL_stdinc.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "audio/mixer/format.h"

namespace tsgame::mixer {
namespace {

constexpr size_t max_tag_bytes = 4096;

// Editors write LOOPSTART, LOOP_START and loop-start alike.
std::string normalize_name(std::string_view name) {
  std::string plain;
  for (const char letter : name) {
    if (letter != '_' && letter != '-') plain += static_cast<char>(SDL_toupper(static_cast<uint8_t>(letter)));
  }
  return plain;
}

// A count of frames, or a time such as 1:02.5.
int64_t read_frame(const std::string& text, int rate) {
  double value = SDL_strtod(text.c_str(), nullptr);
  for (size_t colon = text.find(':'); colon != std::string::npos; colon = text.find(':', colon + 1))
    value = value * 60 + SDL_strtod(&text[colon + 1], nullptr);
  if (text.find(':') != std::string::npos) value *= rate;
  return value > 0 && value < 1e15 ? std::llround(value) : 0;
}

}  // namespace

void read_comments(std::span<const std::string_view> comments, Header& header) {
  std::map<std::string, std::string> values;
  for (const std::string_view whole : comments) {
    const std::string_view comment = whole.substr(0, max_tag_bytes);
    const size_t equals = comment.find('=');
    if (equals != std::string_view::npos)
      values[normalize_name(comment.substr(0, equals))] = comment.substr(equals + 1);
  }
  header.tags = {values["TITLE"], values["ALBUM"], values["ARTIST"], values["COPYRIGHT"]};
  const int64_t start = read_frame(values["LOOPSTART"], header.rate);
  const int64_t length = read_frame(values["LOOPLENGTH"], header.rate);
  header.loop = {start, length > 0 ? start + length : read_frame(values["LOOPEND"], header.rate)};
}

int vorbis_channel(int channels, int speaker) {
  // Vorbis has the centre between the front pair, and the subwoofer last. SDL's 3 and 5 channels have no centre, but
  // its downmix spreads their third to both sides.
  static constexpr int orders[max_speakers][max_speakers] = {{0},
                                                             {0, 1},
                                                             {0, 2, 1},
                                                             {0, 1, 2, 3},
                                                             {0, 2, 1, 3, 4},
                                                             {0, 2, 1, 5, 3, 4},
                                                             {0, 2, 1, 6, 5, 3, 4},
                                                             {0, 2, 1, 7, 5, 6, 3, 4}};
  return orders[channels - 1][speaker];
}

}  // namespace tsgame::mixer
