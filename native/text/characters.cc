#include "text/characters.h"

#include <algorithm>

#include "text/contextual_rules.h"

namespace tsgame::text {
namespace {

constexpr char32_t JOINER = 0x200D, EMOJI_SELECTOR = 0xFE0F;

constexpr bool within(char32_t character, char32_t first, char32_t last) { return character - first <= last - first; }

bool is_skin_tone(char32_t character) { return within(character, 0x1F3FB, 0x1F3FF); }
bool is_regional_indicator(char32_t character) { return within(character, 0x1F1E6, 0x1F1FF); }
bool is_pictograph(char32_t character) {
  return within(character, 0x2190, 0x2BFF) || within(character, 0x1F000, 0x1FAFF);
}

}  // namespace

char32_t next_character(std::u16string_view text, size_t& at) {
  const char32_t first = text[at++];
  if (!within(first, 0xD800, 0xDFFF)) return first;
  if (first >= 0xDC00 || at == text.size() || !within(text[at], 0xDC00, 0xDFFF)) return 0xFFFD;
  return 0x10000 + ((first & 0x3FF) << 10 | (text[at++] & 0x3FF));
}

bool is_invisible(char32_t c) {
  return c == 0xAD || c == 0x34F || c == 0x61C || within(c, 0x17B4, 0x17B5) || within(c, 0x180B, 0x180E) ||
         within(c, 0x200B, 0x200F) || within(c, 0x202A, 0x202E) || within(c, 0x2060, 0x206F) ||
         within(c, 0xFE00, 0xFE0F) || c == 0xFEFF || within(c, 0xFFF0, 0xFFF8) || within(c, 0x1D173, 0x1D17A) ||
         within(c, 0xE0000, 0xE0FFF);
}

bool extends_grapheme(char32_t character) {
  if (character < 0xAD) return false;
  const hb_unicode_general_category_t kind = hb_unicode_general_category(hb_unicode_funcs_get_default(), character);
  const bool is_mark = kind == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
                       kind == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
                       kind == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK;
  const bool is_trailing_jamo = within(character, 0x1160, 0x11FF) || within(character, 0xD7B0, 0xD7FF);
  return is_mark || is_trailing_jamo || is_invisible(character) || is_skin_tone(character);
}

bool has_line_end(std::u16string_view text) {
  return std::ranges::any_of(text, [](char16_t c) { return c == '\n' || within(c, 0x2028, 0x2029); });
}

bool may_be_right_to_left(std::u16string_view text) {
  return std::ranges::any_of(text, [](char16_t c) {
    return c >= 0x590 &&
           (c < 0x900 || c == 0x200F || c == 0x202B || c == 0x202E || c == 0x2067 || within(c, 0xFB1D, 0xFDFF) ||
            within(c, 0xFE70, 0xFEFC) || within(c, 0xD802, 0xD803) || within(c, 0xD83A, 0xD83B));
  });
}

std::optional<hb_script_t> script_of(char32_t character) {
  switch (const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character)) {
    case HB_SCRIPT_COMMON:
    case HB_SCRIPT_INHERITED:
    case HB_SCRIPT_UNKNOWN:
      return std::nullopt;
    case HB_SCRIPT_HANGUL:
      // Only conjoining jamo need Hangul shaping, to be composed into syllables.
      return within(character, 0x3130, 0x318F) || within(character, 0xAC00, 0xD7A3) ? SIMPLE_SCRIPT : script;
    case HB_SCRIPT_LATIN:
    case HB_SCRIPT_GREEK:
    case HB_SCRIPT_CYRILLIC:
    case HB_SCRIPT_ARMENIAN:
    case HB_SCRIPT_GEORGIAN:
    case HB_SCRIPT_HAN:
    case HB_SCRIPT_HIRAGANA:
    case HB_SCRIPT_KATAKANA:
    case HB_SCRIPT_BOPOMOFO:
      return SIMPLE_SCRIPT;
    default:
      return script;
  }
}

Grapheme grapheme_at(std::u16string_view text, size_t start) {
  Grapheme grapheme{start, false};
  const char32_t base = next_character(text, grapheme.end);
  char32_t previous = base;
  for (size_t at = grapheme.end; at < text.size(); grapheme.end = at) {
    const bool is_second = at - start <= 2;
    const char32_t character = next_character(text, at);
    const bool is_joined = previous == JOINER && is_pictograph(base) && is_pictograph(character);
    const bool is_flag = is_second && is_regional_indicator(previous) && is_regional_indicator(character);
    if (!is_joined && !is_flag && !extends_grapheme(character)) break;
    grapheme.wants_color |= is_joined || is_flag || character == EMOJI_SELECTOR || is_skin_tone(character);
    previous = character;
  }
  return grapheme;
}

}  // namespace tsgame::text
