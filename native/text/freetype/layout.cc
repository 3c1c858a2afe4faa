#include "text/freetype/layout.h"

#include <algorithm>

#include "text/characters.h"

namespace tsgame::text::freetype {

Layout::Layout(SizedFace& face, const RenderSettings& settings, std::u16string_view text) {
  const FT_Size_Metrics& metrics = face.metrics();
  const bool is_kerned = settings.has(KERNED) && FT_HAS_KERNING(face.ft_face());
  int64_t x = 0, y = 0;
  uint32_t previous = 0;
  items.reserve(text.size());
  for (size_t at = 0; at < text.size();) {
    const uint32_t id = face.glyph_of(next_character(text, at));
    const DrawnGlyph& glyph = face.glyph(id, settings);
    if (is_kerned && previous != 0) {
      const FT_Vector step = face.kerning(previous, id, settings.rotation);
      x += step.x;
      y += step.y;
    }
    const Bitmap& bitmap = glyph.bitmap;
    items.push_back({&bitmap, x + glyph.x, y + glyph.y});
    include(x + glyph.x, y + glyph.y);
    include(x + glyph.x + 64 * bitmap.width, y + glyph.y + 64 * bitmap.height);
    area += int64_t{bitmap.width} * bitmap.height;
    x += glyph.advance_x;
    y += glyph.advance_y;
    previous = id;
  }

  if (items.empty()) {
    include(0, settings.has(VERTICAL) ? 0 : -metrics.ascender);
    include(0, settings.has(VERTICAL) ? metrics.height : -metrics.descender);
  } else if (items.back().bitmap->bytes.empty()) {
    // A trailing space adds its full advance.
    include(x, y);
  }
  if (settings.has(PADDED)) {
    include(0, 0);
    include(x, y);
    pad(metrics, settings.has(VERTICAL));
  }
  if (settings.has(UNDERLINED) && !items.empty()) underline(face, settings);
}

void Layout::include(int64_t x, int64_t y) {
  left = std::min(left, x);
  right = std::max(right, x);
  top = std::min(top, y);
  bottom = std::max(bottom, y);
}

void Layout::pad(const FT_Size_Metrics& metrics, bool is_vertical) {
  if (is_vertical) {
    include(metrics.max_advance / 2, top);
    include(metrics.max_advance / 2 - metrics.max_advance, top);
  } else {
    include(left, -metrics.ascender);
    include(left, 1 - metrics.descender);
  }
}

void Layout::underline(const SizedFace& face, const RenderSettings& settings) {
  const FT_Size_Metrics& metrics = face.metrics();
  underline_thickness = std::max<FT_Long>(FT_MulFix(face.ft_face()->underline_thickness, metrics.y_scale), 0);
  if (settings.has(STRONG)) {
    underline_thickness = FT_MulFix(underline_thickness, (1 << 16) + int64_t{settings.strength} * metrics.x_ppem / 4);
  }
  // A negative adjustment is a fraction of the ascender, for lines through and over the text.
  const FT_Long distance = settings.underline_adjustment < 0
                               ? metrics.ascender
                               : -FT_MulFix(face.ft_face()->underline_position, metrics.y_scale);
  underline_top = FT_MulFix(distance, settings.underline_adjustment) - (underline_thickness + 1) / 2;
  include(left, underline_top);
  include(left, underline_top + underline_thickness);
}

}  // namespace tsgame::text::freetype
