// A typeface at one size and style, and the glyphs that have been loaded from it.
//
// Boxes, synthesised styles and rounding follow SDL_ttf 2.24, so that text has pygame's pixels.
#pragma once

#include "text/bitmap.h"
#include "text/typeface.h"

#include FT_GLYPH_H

#include <array>
#include <optional>
#include <unordered_map>

namespace tsgame::text {

// All that changes a typeface's glyphs.
struct Look {
  int size, outline;
  bool is_bold, is_italic, is_underlined, is_struck;
};

// In pixels. Rows count down from the top of a line.
struct LineMetrics {
  int ascent, descent, height, linesize;
  int underline_row, strikethrough_row, thickness;
};

// What a pixel of a glyph is: 0 or 1, coverage, or the glyph's own colour if it has any.
enum class Ink : uint8_t { solid, smooth, colored };

struct Glyph {
  // Its box from the pen, in pixels and with y upward, without an outline.
  int left = 0, top = 0, width = 0, height = 0;
  // In 64ths of a pixel, without thickening.
  int advance = 0;
  uint32_t id = 0;
  bool is_damaged = false, is_colored = false;
  // Hinting costs more than rasterising, so its result is kept.
  Owned<FT_GlyphRec, FT_Done_Glyph> shape;
  std::array<std::optional<Bitmap>, 3> bitmaps;
};

class Glyphs {
 public:
  Glyphs(std::shared_ptr<Typeface> typeface, Look look);

  Typeface& typeface() const { return *typeface_; }
  const Look& look() const { return look_; }
  const LineMetrics& metrics() const { return metrics_; }

  // The pixels by which synthesised bold widens a glyph.
  int thickening() const { return thickening_; }

  // Makes this the size at which FreeType loads from the typeface.
  void activate() const { FT_Activate_Size(size_.get()); }

  // It stays where it is until `forget`.
  Glyph& get(uint32_t id);

  // Empty if the glyph cannot be drawn.
  const Bitmap& bitmap(Glyph& glyph, Ink ink) {
    if (ink == Ink::colored && !glyph.is_colored) ink = Ink::smooth;
    const std::optional<Bitmap>& known = glyph.bitmaps[static_cast<size_t>(ink)];
    return known ? *known : rasterise(glyph, ink);
  }

  size_t bytes() const { return bytes_; }
  void forget();

 private:
  void choose_size();
  void measure_lines();
  void load(Glyph& glyph);
  Bitmap draw_shape(const Glyph& glyph, Ink ink) const;
  Bitmap draw_colors(const Glyph& glyph) const;
  const Bitmap& rasterise(Glyph& glyph, Ink ink);

  std::shared_ptr<Typeface> typeface_;
  Owned<FT_SizeRec, FT_Done_Size> size_;
  Look look_;
  LineMetrics metrics_{};
  int thickening_ = 0;
  // From the pictures in the file to the size wanted.
  double scale_ = 1;
  std::unordered_map<uint32_t, Glyph> glyphs_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text
