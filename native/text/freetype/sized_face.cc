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
constexpr size_t MOST_GLYPH_BYTES = 1 << 28;

FT_Vector turned(FT_Vector vector, int degrees) {
  FT_Vector_Rotate(&vector, FT_Angle{degrees} << 16);
  return vector;
}

FT_Vector extent_of(const FT_Outline& outline) {
  FT_BBox box;
  FT_Outline_Get_CBox(&outline, &box);
  return {box.xMax - box.xMin, box.yMax - box.yMin};
}

// Gives how much wider and higher it has become.
FT_Vector embolden(FT_Outline& outline, FT_Pos thickening) {
  const FT_Vector before = extent_of(outline);
  FT_Outline_Embolden(&outline, thickening);
  const FT_Vector after = extent_of(outline);
  return {after.x - before.x, after.y - before.y};
}

void slant_and_turn(FT_Outline& outline, const Manner& manner) {
  FT_Matrix matrix{1 << 16, manner.has(OBLIQUE) ? OBLIQUE_SHEAR : 0, 0, 1 << 16};
  if (manner.rotation != 0) {
    FT_Vector unit;
    FT_Vector_Unit(&unit, FT_Angle{manner.rotation} << 16);
    const FT_Matrix turn{unit.x, -unit.y, unit.y, unit.x};
    FT_Matrix_Multiply(&turn, &matrix);
  }
  FT_Outline_Transform(&outline, &matrix);
}

// Gives how much further the pen moves.
FT_Pos widen(FT_GlyphSlot slot, FT_Pos thickening) {
  const unsigned width = slot->bitmap.width;
  if (width == 0) return thickening;
  check(FT_GlyphSlot_Own_Bitmap(slot), "a glyph cannot be widened");
  if (slot->bitmap.rows > 0)
    check(FT_Bitmap_Embolden(slot->library, &slot->bitmap, thickening, 0), "a glyph cannot be widened");
  return 64 * static_cast<FT_Pos>(slot->bitmap.width - width);
}

}  // namespace

SizedFace::SizedFace(std::shared_ptr<Typeface> typeface, int width, int height, int resolution)
    : typeface_{std::move(typeface)}, size_{typeface_->new_size()} {
  check(FT_Set_Char_Size(outlines(), width, height != 0 ? height : width, resolution, resolution),
        "FreeType cannot size it");
}

const DrawnGlyph& SizedFace::glyph(uint32_t id, const Manner& manner) {
  const bool thickens = manner.has(STRONG) || manner.has(WIDE);
  const int64_t thickening = thickens ? (int64_t{manner.strength} * metrics().x_ppem + 1023) >> 10 : 0;
  const int shaping_flags = manner.flags & (STRONG | OBLIQUE | WIDE | ANTIALIASED | VERTICAL | USES_STRIKES);
  const uint64_t key = uint64_t{id} << 40 | thickening << 16 | manner.rotation << 7 | shaping_flags;
  if (const auto known = glyphs_.find(key); known != glyphs_.end()) return known->second;
  if (bytes_ > MOST_GLYPH_BYTES) throw Error{"the text has too many large glyphs"};
  const DrawnGlyph& drawn = glyphs_.emplace(key, draw(id, manner, thickening)).first->second;
  bytes_ += sizeof drawn + drawn.bitmap.bytes.size();
  return drawn;
}

DrawnGlyph SizedFace::draw(uint32_t id, const Manner& manner, FT_Pos thickening) const {
  const bool is_reshaped = manner.rotation != 0 || manner.has(STRONG) || manner.has(OBLIQUE);
  const bool needs_outline = FT_IS_SCALABLE(outlines()) && (is_reshaped || !manner.has(USES_STRIKES));
  FT_Activate_Size(size_.get());
  check(FT_Load_Glyph(outlines(), id, typeface_->load_flags() | (needs_outline ? FT_LOAD_NO_BITMAP : 0)),
        "a glyph cannot be loaded");
  FT_GlyphSlot slot = outlines()->glyph;
  const FT_Glyph_Metrics own = slot->metrics;
  if (is_outsized(slot->bitmap.width, slot->bitmap.rows, std::max(metrics().x_ppem, metrics().y_ppem))) {
    throw Error{"glyph " + std::to_string(id) + " of the font is damaged"};
  }

  FT_Vector growth{};
  if (slot->format == FT_GLYPH_FORMAT_OUTLINE) {
    if (manner.has(STRONG)) growth = embolden(slot->outline, thickening);
    if (is_reshaped) slant_and_turn(slot->outline, manner);
    const FT_Vector extent = extent_of(slot->outline);
    // Styles may fairly double each side.
    if (is_outsized(extent.x / 128.0, extent.y / 128.0, std::max(metrics().x_ppem, metrics().y_ppem))) {
      throw Error{"glyph " + std::to_string(id) + " is too large in this style"};
    }
  }
  check(FT_Render_Glyph(slot, manner.has(ANTIALIASED) ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO),
        "a glyph cannot be drawn");
  Bitmap bitmap = copy_of(slot->bitmap, slot->bitmap_left, slot->bitmap_top);
  if (manner.has(WIDE)) {
    growth.x += widen(slot, thickening);
    bitmap = copy_of(slot->bitmap, slot->bitmap_left, slot->bitmap_top);
  }
  if (bitmap.bytes.empty() || bitmap.is_colored) {
    bitmap = {slot->bitmap_left, slot->bitmap_top, static_cast<int>(slot->bitmap.width),
              static_cast<int>(slot->bitmap.rows), false};
  }

  const int64_t left = 64 * int64_t{bitmap.left}, top = 64 * int64_t{bitmap.top};
  if (!manner.has(VERTICAL)) {
    const FT_Vector advance = turned({own.horiAdvance + growth.x, 0}, manner.rotation);
    return {std::move(bitmap), left, -top, advance.x, -advance.y};
  }
  const FT_Vector advance = turned({0, own.vertAdvance + growth.y}, -manner.rotation);
  const FT_Pos bearing = own.vertBearingX - growth.x / 2;
  if (manner.rotation == 0) return {std::move(bitmap), bearing, own.vertBearingY, advance.x, advance.y};
  const FT_Vector origin = turned({own.horiBearingX - bearing, own.horiBearingY + own.vertBearingY}, manner.rotation);
  return {std::move(bitmap), left - origin.x, origin.y - top, advance.x, advance.y};
}

FT_Vector SizedFace::kerning(uint32_t left, uint32_t right, int rotation) const {
  FT_Vector step{};
  FT_Activate_Size(size_.get());
  FT_Get_Kerning(outlines(), left, right, FT_KERNING_UNFITTED, &step);
  step = turned(step, rotation);
  // pygame does not turn this y downward, so a kerned pair of rotated glyphs is a little out of line.
  return {(step.x + 32) & -64, (step.y + 32) & -64};
}

void SizedFace::forget() {
  glyphs_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text::freetype
