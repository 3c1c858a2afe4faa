// Lays out one line: splits it into runs of one font, script and direction, orders them, and places their glyphs.
#pragma once

#include <span>

#include "text/face.h"

namespace tsgame::text {

enum class Orientation : uint8_t { horizontal, downward, upward };

struct LineRequest {
  std::u16string_view text;
  // The font, and then its fallbacks.
  std::span<Face* const> faces;
  // The bidirectional level of each UTF-16 unit, or empty if the whole text is left to right.
  std::span<const uint8_t> levels;
  // With HB_SCRIPT_INVALID, the script is detected from the text.
  hb_script_t script = HB_SCRIPT_INVALID;
  Orientation orientation = Orientation::horizontal;
};

// It points into its faces' caches, so it is valid until one of those is cleared.
struct Line {
  // A glyph and its pen position, in pixels from the start of the baseline.
  struct Item {
    GlyphCache* owner;
    Glyph* glyph;
    int64_t x, y;
  };

  std::vector<Item> items;
  int64_t width = 0, height = 0;
  // Where the pen starts, from the line's top left corner.
  int64_t start_x = 0, baseline = 0;
  // The total area of its glyphs' bounding boxes, which measures the cost of painting it.
  int64_t area = 0;
  bool has_color = false, has_fallback = false, has_missing = false;
  // The first font, if it has an underline or a strikethrough, which then spans the whole line. Otherwise null.
  const GlyphCache* decorated = nullptr;
};

class LineBuilder {
 public:
  // The result is valid until the next call.
  const Line& build(const LineRequest& request);

  // Finds where each cluster of a horizontal line lies. `edges` has two items for each UTF-16 unit. Those of a
  // cluster's first unit become its left and right edge, in pixels from the line's left. The others become NaN.
  void locate(const LineRequest& request, std::span<double> edges);

 private:
  struct Segment {
    size_t start, end;
    Face* face;
    std::optional<hb_script_t> script;
    uint8_t level;
  };

  void split(const LineRequest& request);
  void reorder(bool is_reversed);
  void place(Face& face, const Run& run);
  void measure(const GlyphCache& first, bool is_vertical);

  Line line_;
  // The text with tabs expanded and overlong graphemes truncated, and its segments.
  std::u16string text_;
  std::vector<Segment> segments_;
  // For each unit of `text_`, where its grapheme starts in the request's text.
  std::vector<uint32_t> origins_;
  Run run_;
  int64_t pen_x_ = 0, pen_y_ = 0;
};

// The minx, maxx, miny, maxy and advance of a character that the face can draw.
std::array<int64_t, 5> metrics_of(Face& face, char32_t character);

// Whether a face can draw a character, rather than the box for a missing glyph.
bool can_draw(const Face& face, char32_t character);

}  // namespace tsgame::text
