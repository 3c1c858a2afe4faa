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

// Everything that affects how a typeface's glyphs are drawn.
struct FaceSpec {
  int size, outline;
  bool is_bold, is_italic, is_underlined, has_strikethrough;
};

// In pixels. Rows count down from the top of a line.
struct LineMetrics {
  int ascent, descent, height, linesize;
  int underline_row, strikethrough_row, thickness;
};

// What a pixel holds: 0 or 1, a byte of coverage, or a colour.
enum class PixelMode : uint8_t { solid, smooth, colored };

struct Glyph {
  // Its bounding box relative to the pen, in pixels with y upward, not counting an outline.
  int left = 0, top = 0, width = 0, height = 0;
  // In 64ths of a pixel, not counting synthesised bold.
  int advance = 0;
  uint32_t id = 0;
  bool is_damaged = false, is_colored = false;
  // Hinting costs more than rasterising, so its result is kept.
  Owned<FT_GlyphRec, FT_Done_Glyph> shape;
  std::array<std::optional<Bitmap>, 3> bitmaps;
};

class GlyphCache {
 public:
  GlyphCache(std::shared_ptr<Typeface> typeface, FaceSpec spec);

  Typeface& typeface() const { return *typeface_; }
  const FaceSpec& spec() const { return spec_; }
  const LineMetrics& metrics() const { return metrics_; }

  // The pixels by which synthesised bold widens a glyph.
  int bold_width() const { return bold_width_; }

  // Makes this the size at which FreeType loads from the typeface.
  void activate() const { FT_Activate_Size(size_.get()); }

  // The reference is valid until `clear_cache`.
  Glyph& get(uint32_t id);

  // Empty if the glyph cannot be drawn.
  const Bitmap& bitmap(Glyph& glyph, PixelMode mode) {
    if (mode == PixelMode::colored && !glyph.is_colored) mode = PixelMode::smooth;
    const std::optional<Bitmap>& known = glyph.bitmaps[static_cast<size_t>(mode)];
    return known ? *known : rasterise(glyph, mode);
  }

  size_t bytes() const { return bytes_; }
  void clear_cache();

 private:
  void choose_size();
  void measure_lines();
  void load(Glyph& glyph);
  Bitmap draw_outline(const Glyph& glyph, PixelMode mode) const;
  Bitmap draw_colors(const Glyph& glyph) const;
  const Bitmap& rasterise(Glyph& glyph, PixelMode mode);

  std::shared_ptr<Typeface> typeface_;
  Owned<FT_SizeRec, FT_Done_Size> size_;
  FaceSpec spec_;
  LineMetrics metrics_{};
  int bold_width_ = 0;
  // The scale from the file's colour bitmaps to the requested size.
  double scale_ = 1;
  std::unordered_map<uint32_t, Glyph> glyphs_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text
