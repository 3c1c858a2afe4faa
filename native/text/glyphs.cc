#include "text/glyphs.h"

#include FT_COLOR_H
#include FT_OUTLINE_H
#include FT_STROKER_H

#include <algorithm>
#include <cmath>

#include "base/errors.h"

namespace tsgame::text {
namespace {

// The shear of synthesised italics, in 65536ths: tan 12°.
constexpr int64_t SLANT = 0x366A;

constexpr int LONGEST = 1 << 15;

bool has_layers(FT_Face face, uint32_t id) {
  FT_LayerIterator layers{};
  FT_UInt layer = 0, color = 0;
  return FT_HAS_COLOR(face) && FT_Get_Color_Glyph_Layer(face, id, &layer, &color, &layers);
}

// The smallest pictures that need no enlarging, or else the largest.
int best_strike(FT_Face face, int size) {
  const auto cost = [&](const FT_Bitmap_Size& strike) {
    return std::pair{strike.y_ppem < 64 * size, std::abs(strike.y_ppem - 64 * size)};
  };
  const std::span strikes{face->available_sizes, static_cast<size_t>(face->num_fixed_sizes)};
  return std::ranges::min_element(strikes, {}, cost) - strikes.begin();
}

}  // namespace

Glyphs::Glyphs(std::shared_ptr<Typeface> typeface, Look look)
    : typeface_{std::move(typeface)}, size_{typeface_->new_size()}, look_{look} {
  if (look.size < 1 || look.size > LONGEST || look.outline < 0 || look.outline > LONGEST) {
    throw std::logic_error{"a size is out of range"};
  }
  choose_size();
  measure_lines();
  if (look.is_bold && !typeface_->has_pictures()) thickening_ = size_->metrics.y_ppem / 10;
}

void Glyphs::choose_size() {
  FT_Face face = typeface_->outlines();
  const char* what = "FreeType cannot size it";
  if (typeface_->has_pictures()) {
    check(FT_Select_Size(face, best_strike(face, look_.size)), what);
    scale_ = static_cast<double>(look_.size) / std::max<int>(size_->metrics.y_ppem, 1);
  } else if (FT_IS_SCALABLE(face)) {
    check(FT_Set_Char_Size(face, 0, 64 * look_.size, 0, 0), what);
  } else {
    // In pygame the size of a bitmap font is the index of one of its sizes.
    check(FT_Select_Size(face, std::min(look_.size, face->num_fixed_sizes - 1)), what);
  }
}

void Glyphs::measure_lines() {
  FT_Face face = typeface_->outlines();
  const FT_Size_Metrics& own = size_->metrics;
  const auto bounded = [](int64_t pixels) {
    return static_cast<int>(std::clamp<int64_t>(pixels, -(1 << 20), 1 << 20));
  };
  LineMetrics& m = metrics_;
  int underline_offset = 0;
  if (FT_IS_SCALABLE(face) && !typeface_->has_pictures()) {
    const auto up = [&](FT_Long units) { return bounded(ceil_pixels(FT_MulFix(units, own.y_scale))); };
    const auto down = [&](FT_Long units) { return bounded(floor_pixels(FT_MulFix(units, own.y_scale))); };
    m = {up(face->ascender), up(face->descender), up(face->ascender - face->descender), up(face->height), 0, 0, 0};
    underline_offset = down(face->underline_position);
    m.thickness = down(face->underline_thickness);
  } else {
    const auto up = [&](FT_Pos length) { return bounded(ceil_pixels(std::llround(length * scale_))); };
    m = {up(own.ascender), up(own.descender), up(own.height), up(own.height), 0, 0, 0};
    underline_offset = m.descent / 2;
  }
  m.thickness = std::max(m.thickness, 1) + 2 * look_.outline;
  m.underline_row = std::max(m.ascent - underline_offset - 1 - look_.outline, 0);
  m.strikethrough_row = std::max(m.height / 2 - look_.outline, 0);
  if (look_.is_underlined) m.height = std::max(m.height, m.underline_row + m.thickness);
  if (look_.is_struck) m.height = std::max(m.height, m.strikethrough_row + m.thickness);
  m.height = std::max(m.height, 0);
}

Glyph& Glyphs::get(uint32_t id) {
  const auto [entry, is_new] = glyphs_.try_emplace(id);
  if (is_new) {
    entry->second.id = id;
    load(entry->second);
    bytes_ += sizeof(Glyph);
  }
  return entry->second;
}

void Glyphs::load(Glyph& glyph) {
  FT_Face face = typeface_->outlines();
  const bool is_picture = typeface_->has_pictures();
  activate();
  if (FT_Load_Glyph(face, glyph.id,
                    is_picture ? FT_LOAD_COLOR | FT_LOAD_BITMAP_METRICS_ONLY : typeface_->load_flags())) {
    // A font of pictures need have none for a joiner or a space.
    glyph.is_damaged = !is_picture;
    return;
  }
  const FT_GlyphSlotRec& slot = *face->glyph;
  const auto scaled = [&](double length) { return std::llround(length * scale_); };
  const int64_t left = scaled(slot.bitmap_left), top = scaled(slot.bitmap_top);
  const int64_t width = scaled(slot.bitmap.width), height = scaled(slot.bitmap.rows);
  const int64_t advance = is_picture ? 64 * scaled(slot.advance.x / 64.0) : slot.advance.x;
  glyph.is_damaged = std::max({std::abs(left), std::abs(top), width, height, std::abs(advance) / 64}) > LONGEST ||
                     is_outsized(width, height, std::max<int>(look_.size, size_->metrics.y_ppem));
  if (glyph.is_damaged) return;

  const bool is_outline = slot.format == FT_GLYPH_FORMAT_OUTLINE;
  const int slant = look_.is_italic && is_outline ? SLANT * metrics_.height >> 16 : 0;
  glyph.left = left;
  glyph.top = top;
  glyph.width = width + thickening_ + slant;
  glyph.height = height;
  glyph.advance = advance;
  glyph.is_colored =
      is_picture ? slot.bitmap.pixel_mode == FT_PIXEL_MODE_BGRA : look_.outline == 0 && has_layers(face, glyph.id);
  if (is_picture) return;

  if (look_.is_italic && is_outline) {
    const FT_Matrix shear{1 << 16, SLANT, 0, 1 << 16};
    FT_Outline_Transform(&face->glyph->outline, &shear);
  }
  FT_Glyph shape = nullptr;
  if (FT_Get_Glyph(face->glyph, &shape) == 0) glyph.shape.reset(shape);
  bytes_ += is_outline ? slot.outline.n_points * (sizeof(FT_Vector) + 1) : width * height;
}

Bitmap Glyphs::draw_shape(const Glyph& glyph, Ink ink) const {
  // Each step frees the glyph that it replaces, and leaves it if it fails.
  FT_Glyph work = nullptr;
  if (!glyph.shape || FT_Glyph_Copy(glyph.shape.get(), &work)) return {};
  FT_Stroker stroker = nullptr;
  if (look_.outline > 0 && work->format == FT_GLYPH_FORMAT_OUTLINE && !FT_Stroker_New(typeface_->library(), &stroker)) {
    FT_Stroker_Set(stroker, 64 * look_.outline, FT_STROKER_LINECAP_ROUND, FT_STROKER_LINEJOIN_ROUND, 0);
    FT_Glyph_Stroke(&work, stroker, true);
    FT_Stroker_Done(stroker);
  }
  const FT_Render_Mode mode = ink == Ink::solid ? FT_RENDER_MODE_MONO : FT_RENDER_MODE_NORMAL;
  const bool failed = !work || FT_Glyph_To_Bitmap(&work, mode, nullptr, true);
  const Owned<FT_GlyphRec, FT_Done_Glyph> owner{work};
  if (failed) return {};
  const auto& drawn = *reinterpret_cast<FT_BitmapGlyph>(work);
  return copy_of(drawn.bitmap, drawn.left, drawn.top);
}

Bitmap Glyphs::draw_colors(const Glyph& glyph) const {
  FT_Face face = typeface_->outlines();
  activate();
  if (!glyph.is_colored || FT_Load_Glyph(face, glyph.id, typeface_->load_flags() | FT_LOAD_COLOR | FT_LOAD_RENDER)) {
    return {};
  }
  Bitmap drawn = copy_of(face->glyph->bitmap, face->glyph->bitmap_left, face->glyph->bitmap_top);
  if (scale_ == 1 || !drawn.is_colored) return drawn;
  Bitmap box{glyph.left, glyph.top, glyph.width, glyph.height, true};
  scale_into(drawn, box);
  return box;
}

const Bitmap& Glyphs::rasterise(Glyph& glyph, Ink ink) {
  Bitmap drawn = ink == Ink::colored || typeface_->has_pictures() ? draw_colors(glyph) : draw_shape(glyph, ink);
  if (drawn.is_colored && ink != Ink::colored) drawn = without_color(drawn);
  if (!drawn.is_colored && thickening_ > 0) drawn = thickened(drawn, thickening_);
  if (ink == Ink::solid) threshold(drawn);
  bytes_ += drawn.bytes.size();
  return glyph.bitmaps[static_cast<size_t>(ink)].emplace(std::move(drawn));
}

void Glyphs::forget() {
  glyphs_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text
