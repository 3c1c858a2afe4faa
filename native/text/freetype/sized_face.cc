#include "text/freetype/sized_face.h"

#include FT_BITMAP_H
#include FT_GLYPH_H
#include FT_OUTLINE_H
#include FT_TRIGONOMETRY_H

#include <algorithm>

#include "base/errors.h"

namespace tsgame::text::freetype {
namespace {

// The shear of the oblique style, in 65536ths.
constexpr FT_Fixed OBLIQUE_SHEAR = 14417;

// The most that one text may add to the cache, which is trimmed only between texts.
constexpr size_t MAX_GLYPH_BYTES = 1 << 28;

FT_Vector rotated(FT_Vector vector, int degrees) {
  FT_Vector_Rotate(&vector, FT_Angle{degrees} << 16);
  return vector;
}

FT_Vector extent_of(const FT_Outline& outline) {
  FT_BBox box;
  FT_Outline_Get_CBox(&outline, &box);
  return {box.xMax - box.xMin, box.yMax - box.yMin};
}

// Returns how much wider and higher the outline has become.
FT_Vector embolden(FT_Outline& outline, FT_Pos bold_width) {
  const FT_Vector before = extent_of(outline);
  FT_Outline_Embolden(&outline, bold_width);
  const FT_Vector after = extent_of(outline);
  return {after.x - before.x, after.y - before.y};
}

void slant_and_rotate(FT_Outline& outline, const RenderSettings& settings) {
  FT_Matrix matrix{1 << 16, settings.has(OBLIQUE) ? OBLIQUE_SHEAR : 0, 0, 1 << 16};
  if (settings.rotation != 0) {
    FT_Vector unit;
    FT_Vector_Unit(&unit, FT_Angle{settings.rotation} << 16);
    const FT_Matrix rotation{unit.x, -unit.y, unit.y, unit.x};
    FT_Matrix_Multiply(&rotation, &matrix);
  }
  FT_Outline_Transform(&outline, &matrix);
}

// Returns the extra advance.
FT_Pos widen(FT_GlyphSlot slot, FT_Pos bold_width) {
  const unsigned width = slot->bitmap.width;
  if (width == 0) return bold_width;
  check(FT_GlyphSlot_Own_Bitmap(slot), "a glyph cannot be widened");
  if (slot->bitmap.rows > 0)
    check(FT_Bitmap_Embolden(slot->library, &slot->bitmap, bold_width, 0), "a glyph cannot be widened");
  return 64 * static_cast<FT_Pos>(slot->bitmap.width - width);
}

}  // namespace

SizedFace::SizedFace(std::shared_ptr<Typeface> typeface, int width, int height, int resolution)
    : typeface_{std::move(typeface)}, size_{typeface_->new_size()} {
  check(FT_Set_Char_Size(ft_face(), width, height != 0 ? height : width, resolution, resolution),
        "FreeType cannot set its size");
}

uint32_t SizedFace::glyph_of(char32_t character) const {
  const uint32_t id = FT_Get_Char_Index(ft_face(), character);
  const bool is_symbol_font = ft_face()->charmap && ft_face()->charmap->encoding == FT_ENCODING_MS_SYMBOL;
  // A symbol font, such as Wingdings, keeps its 256 characters at U+F000. HarfBuzz does the same for pygame.font.
  return id == 0 && is_symbol_font && character <= 0xFF ? FT_Get_Char_Index(ft_face(), 0xF000 + character) : id;
}

const DrawnGlyph& SizedFace::glyph(uint32_t id, const RenderSettings& settings) {
  const bool emboldens = settings.has(STRONG) || settings.has(WIDE);
  const int64_t bold_width = emboldens ? (int64_t{settings.strength} * metrics().x_ppem + 1023) >> 10 : 0;
  const int glyph_flags = settings.flags & (STRONG | OBLIQUE | WIDE | ANTIALIASED | VERTICAL | USES_STRIKES);
  const uint64_t key = uint64_t{id} << 40 | bold_width << 16 | settings.rotation << 7 | glyph_flags;
  if (const auto known = glyphs_.find(key); known != glyphs_.end()) return known->second;
  if (bytes_ > MAX_GLYPH_BYTES) throw Error{"the text has too many large glyphs"};
  const DrawnGlyph& drawn = glyphs_.emplace(key, draw(id, settings, bold_width)).first->second;
  bytes_ += sizeof drawn + drawn.bitmap.bytes.size();
  return drawn;
}

DrawnGlyph SizedFace::draw(uint32_t id, const RenderSettings& settings, FT_Pos bold_width) const {
  const bool is_transformed = settings.rotation != 0 || settings.has(STRONG) || settings.has(OBLIQUE);
  const bool needs_outline = FT_IS_SCALABLE(ft_face()) && (is_transformed || !settings.has(USES_STRIKES));
  FT_Activate_Size(size_.get());
  check(FT_Load_Glyph(ft_face(), id, typeface_->load_flags() | (needs_outline ? FT_LOAD_NO_BITMAP : 0)),
        "a glyph cannot be loaded");
  FT_GlyphSlot slot = ft_face()->glyph;
  const FT_Glyph_Metrics unstyled = slot->metrics;
  if (is_implausibly_large(slot->bitmap.width, slot->bitmap.rows, std::max(metrics().x_ppem, metrics().y_ppem))) {
    throw Error{"glyph " + std::to_string(id) + " of the font is damaged"};
  }

  FT_Vector growth{};
  if (slot->format == FT_GLYPH_FORMAT_OUTLINE) {
    if (settings.has(STRONG)) growth = embolden(slot->outline, bold_width);
    if (is_transformed) slant_and_rotate(slot->outline, settings);
    const FT_Vector extent = extent_of(slot->outline);
    // Styles can legitimately double the width and the height.
    if (is_implausibly_large(extent.x / 128.0, extent.y / 128.0, std::max(metrics().x_ppem, metrics().y_ppem))) {
      throw Error{"glyph " + std::to_string(id) + " is too large in this style"};
    }
  }
  check(FT_Render_Glyph(slot, settings.has(ANTIALIASED) ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO),
        "a glyph cannot be drawn");
  Bitmap bitmap = copy_of(slot->bitmap, slot->bitmap_left, slot->bitmap_top);
  if (settings.has(WIDE)) {
    growth.x += widen(slot, bold_width);
    bitmap = copy_of(slot->bitmap, slot->bitmap_left, slot->bitmap_top);
  }
  if (bitmap.bytes.empty() || bitmap.is_colored) {
    bitmap = {slot->bitmap_left, slot->bitmap_top, static_cast<int>(slot->bitmap.width),
              static_cast<int>(slot->bitmap.rows), false};
  }

  const int64_t left = 64 * int64_t{bitmap.left}, top = 64 * int64_t{bitmap.top};
  if (!settings.has(VERTICAL)) {
    const FT_Vector advance = rotated({unstyled.horiAdvance + growth.x, 0}, settings.rotation);
    return {std::move(bitmap), left, -top, advance.x, -advance.y};
  }
  const FT_Vector advance = rotated({0, unstyled.vertAdvance + growth.y}, -settings.rotation);
  const FT_Pos bearing = unstyled.vertBearingX - growth.x / 2;
  if (settings.rotation == 0) return {std::move(bitmap), bearing, unstyled.vertBearingY, advance.x, advance.y};
  const FT_Vector origin =
      rotated({unstyled.horiBearingX - bearing, unstyled.horiBearingY + unstyled.vertBearingY}, settings.rotation);
  return {std::move(bitmap), left - origin.x, origin.y - top, advance.x, advance.y};
}

FT_Vector SizedFace::kerning(uint32_t left, uint32_t right, int rotation) const {
  FT_Vector step{};
  FT_Activate_Size(size_.get());
  FT_Get_Kerning(ft_face(), left, right, FT_KERNING_UNFITTED, &step);
  step = rotated(step, rotation);
  // pygame does not flip this y, so a kerned pair of rotated glyphs is slightly misaligned.
  return {(step.x + 32) & -64, (step.y + 32) & -64};
}

void SizedFace::clear_cache() {
  glyphs_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text::freetype
