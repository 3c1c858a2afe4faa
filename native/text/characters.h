// What layout needs to know of Unicode's characters.
#pragma once

#include <hb.h>

#include <optional>
#include <string_view>

namespace tsgame::text {

// Reads the character at `at`, and moves past it. A lone surrogate is U+FFFD.
char32_t next_character(std::u16string_view text, size_t& at);

// Whether it steers layout and has no glyph of its own, as a joiner or a variation selector.
bool is_invisible(char32_t character);

// Whether it belongs with the character before it.
bool is_extender(char32_t character);

// Whether a text has a line feed, U+2028 or U+2029, at which lib/text/layout.ts starts a new line.
bool has_line_end(std::u16string_view text);

// Whether the bidirectional algorithm could find anything that runs from right to left in a text.
bool may_run_backward(std::u16string_view text);

// The script whose rules shape it. Digits, punctuation and emoji have none, and take that of their neighbours.
std::optional<hb_script_t> script_of(char32_t character);

// A character with its marks, or a sequence of emoji: what must come from one font.
struct Cluster {
  size_t end;
  // Whether it asks to be shown as a coloured emoji.
  bool wants_color;
};

Cluster cluster_at(std::u16string_view text, size_t start);

}  // namespace tsgame::text
