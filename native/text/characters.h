// The Unicode character properties that layout needs.
#pragma once

#include <hb.h>

#include <optional>
#include <string_view>

namespace tsgame::text {

// Reads the character at `at`, and moves past it. A lone surrogate is U+FFFD.
char32_t next_character(std::u16string_view text, size_t& at);

// Whether it is a format character with no glyph, such as a joiner or a variation selector.
bool is_invisible(char32_t character);

// Whether it belongs to the same grapheme as the character before it.
bool extends_grapheme(char32_t character);

// Whether a text has a line feed, U+2028 or U+2029, at which lib/text/layout.ts starts a new line.
bool has_line_end(std::u16string_view text);

// Whether the bidirectional algorithm could find anything that runs from right to left in a text.
bool may_be_right_to_left(std::u16string_view text);

// The script to shape it with. Digits, punctuation and emoji have none, and take the script of their neighbours.
std::optional<hb_script_t> script_of(char32_t character);

// A character with its combining marks, or an emoji sequence. All of it must come from one font.
struct Grapheme {
  size_t end;
  // Whether it asks to be shown as a coloured emoji.
  bool wants_color;
};

Grapheme grapheme_at(std::u16string_view text, size_t start);

}  // namespace tsgame::text
