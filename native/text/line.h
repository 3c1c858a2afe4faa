// Lays out one line: splits it into runs of one font, script and direction, orders them, and places their glyphs.
#pragma once

#include <span>

#include "text/face.h"

namespace tsgame::text {

enum class Flow : uint8_t { across, down, up };

struct Request {
  std::u16string_view text;
  // The font, and then its fallbacks.
  std::span<Face* const> faces;
  // The bidirectional level of each unit of the text, or none if all of it runs from left to right.
  std::span<const uint8_t> levels;
  // HB_SCRIPT_INVALID has it found from the text.
  hb_script_t script = HB_SCRIPT_INVALID;
  Flow flow = Flow::across;
};

// It points into the caches of its faces, so it is good until one of them forgets.
struct Line {
  // A glyph and the place of its pen, in pixels from the start of the line's baseline.
  struct Item {
    Glyphs* owner;
    Glyph* glyph;
    int64_t x, y;
  };

  std::vector<Item> items;
  int64_t width = 0, height = 0;
  // Where the pen starts, from the line's top left corner.
  int64_t start_x = 0, baseline = 0;
  // The pixels in the boxes of its glyphs, which is what painting it costs.
  int64_t area = 0;
  bool has_color = false, has_fallback = false, has_missing = false;
  // The look of the first font, whose underline and strikethrough span the line; null if it has none.
  const Glyphs* ruled = nullptr;
};

class LineBuilder {
 public:
  // The result is good until the next call.
  const Line& build(const Request& request);

 private:
  struct Segment {
    size_t start, end;
    Face* face;
    std::optional<hb_script_t> script;
    uint8_t level;
  };

  void split(const Request& request);
  void reorder(bool is_reversed);
  void place(Face& face, const Run& run);
  void measure(const Glyphs& first, bool is_vertical);

  Line line_;
  // The text as it is shaped, and its parts.
  std::u16string text_;
  std::vector<Segment> segments_;
  Run run_;
  int64_t pen_x_ = 0, pen_y_ = 0;
};

// The minx, maxx, miny, maxy and advance of a character that the face can draw.
std::array<int64_t, 5> metrics_of(Face& face, char32_t character);

// Whether a face draws a character as something other than the box for a missing one.
bool can_draw(const Face& face, char32_t character);

}  // namespace tsgame::text
