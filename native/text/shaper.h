// Shapes text of one font, script and direction into positioned glyphs, with HarfBuzz.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "text/glyph_cache.h"

namespace tsgame::text {

// Positions are in 64ths of a pixel from the pen's start, with y downward. As in pygame, the pen moves upward in
// vertical text, so the last glyph of a run is the highest.
struct Run {
  struct Item {
    Glyph* glyph;
    int64_t x, y;
  };

  std::vector<Item> items;
  int64_t end_x = 0, end_y = 0;
};

class Shaper {
 public:
  explicit Shaper(GlyphCache& glyphs);

  // The glyph that the font maps a character to, or 0.
  uint32_t glyph_of(char32_t character) const;

  // Whether the font can draw a character, by its own glyph or as a letter and marks.
  bool has(char32_t character) const;

  void shape(std::u16string_view text, hb_script_t script, hb_direction_t direction, Run& run);

  // Like `shape`, but caches the results for short texts. The result is valid until the next call.
  const Run& shape_cached(std::u16string_view text, hb_script_t script, hb_direction_t direction);

  // For each glyph from left to right: the offset in the text of its cluster, and how far it moves the pen.
  std::vector<std::pair<size_t, int64_t>> advances(std::u16string_view text, hb_script_t script,
                                                   hb_direction_t direction);

  size_t bytes() const { return bytes_; }
  void clear_cache();

 private:
  int64_t advance_of(const hb_glyph_position_t& position) const;

  GlyphCache& glyphs_;
  Owned<hb_font_t, hb_font_destroy> font_;
  Owned<hb_buffer_t, hb_buffer_destroy> buffer_{hb_buffer_create()};
  std::unordered_map<std::u16string, Run> runs_;
  std::u16string key_;
  Run long_run_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text
