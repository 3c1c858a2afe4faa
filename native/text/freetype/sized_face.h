// A typeface at one size for pygame.freetype, which applies styles to outlines, and its cache of drawn glyphs.
#pragma once

#include <unordered_map>

#include "text/bitmap.h"
#include "text/typeface.h"

namespace tsgame::text::freetype {

// The flags of lib/text/freetype/native.ts. The first four are pygame's styles.
enum Flag : uint16_t {
  STRONG = 1,
  OBLIQUE = 2,
  UNDERLINED = 4,
  WIDE = 8,
  ANTIALIASED = 16,
  VERTICAL = 32,
  USES_STRIKES = 64,
  KERNED = 128,
  PADDED = 256,
  FROM_ORIGIN = 512,
};

struct RenderSettings {
  int flags;
  // Anticlockwise, in degrees from 0 to 359.
  int rotation;
  // In 65536ths of the font size, and of the underline's normal distance from the baseline.
  int strength, underline_adjustment;

  bool has(Flag flag) const { return (flags & flag) != 0; }
};

// Lengths are in 64ths of a pixel, with y downward.
struct DrawnGlyph {
  Bitmap bitmap;
  // The offset of its top left pixel from the pen.
  int64_t x = 0, y = 0;
  int64_t advance_x = 0, advance_y = 0;
};

class SizedFace {
 public:
  // Sizes are in 64ths of a point, and a `height` of 0 is the same as the width.
  SizedFace(std::shared_ptr<Typeface> typeface, int width, int height, int resolution);

  FT_Face ft_face() const { return typeface_->ft_face(); }
  const FT_Size_Metrics& metrics() const { return size_->metrics; }

  // The glyph that the font maps a character to, or 0.
  uint32_t glyph_of(char32_t character) const;

  // The reference is valid until `clear_cache`.
  const DrawnGlyph& glyph(uint32_t id, const RenderSettings& settings);

  // The kerning to add between two glyphs.
  FT_Vector kerning(uint32_t left, uint32_t right, int rotation) const;

  size_t bytes() const { return bytes_; }
  void clear_cache();

 private:
  DrawnGlyph draw(uint32_t id, const RenderSettings& settings, FT_Pos bold_width) const;

  std::shared_ptr<Typeface> typeface_;
  Owned<FT_SizeRec, FT_Done_Size> size_;
  std::unordered_map<uint64_t, DrawnGlyph> glyphs_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text::freetype
