#include "text/glyph_cache.h"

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

constexpr int MAX_LENGTH = 1 << 15;

bool has_layers(FT_Face face, uint32_t id) {
  FT_LayerIterator layers{};
  FT_UInt layer = 0, color = 0;
  return FT_HAS_COLOR(face) && FT_Get_Color_Glyph_Layer(face, id, &layer, &color, &layers);
}

// The index of the bitmap strike with the least `cost(excess)`, where `excess` is how much larger it is than `size`.
template <class Cost>
int choose_strike(FT_Face face, int size, const Cost& cost) {
  const std::span strikes{face->available_sizes, static_cast<size_t>(face->num_fixed_sizes)};
  const auto cost_of = [&](const FT_Bitmap_Size& strike) { return cost(strike.y_ppem - 64 * size); };
  return std::ranges::min_element(strikes, {}, cost_of) - strikes.begin();
}

// For bitmaps that will be scaled: the smallest strike that needs no enlarging, or else the largest.
int strike_to_scale(FT_Face face, int size) {
  return choose_strike(face, size, [](FT_Pos excess) { return std::pair{excess < 0, std::abs(excess)}; });
}

// Of two that are equally near, the smaller, since its text fits wherever the requested size would.
int nearest_strike(FT_Face face, int size) {
  return choose_strike(face, size, [](FT_Pos excess) { return std::pair{std::abs(excess), excess > 0}; });
}

}  // namespace

GlyphCache::GlyphCache(std::shared_ptr<Typeface> typeface, FaceSpec spec)
    : typeface_{std::move(typeface)}, size_{typeface_->new_size()}, spec_{spec} {
  if (spec.size < 1 || spec.size > MAX_LENGTH || spec.outline < 0 || spec.outline > MAX_LENGTH) {
    throw std::logic_error{"a size is out of range"};
  }
  choose_size();
  measure_lines();
  if (spec.is_bold && !typeface_->has_color_bitmaps()) bold_width_ = size_->metrics.y_ppem / 10;
}

void GlyphCache::choose_size() {
  FT_Face face = typeface_->ft_face();
  const char* what = "FreeType cannot set its size";
  if (typeface_->has_color_bitmaps()) {
    check(FT_Select_Size(face, strike_to_scale(face, spec_.size)), what);
    scale_ = static_cast<double>(spec_.size) / std::max<int>(size_->metrics.y_ppem, 1);
  } else if (FT_IS_SCALABLE(face)) {
    check(FT_Set_Char_Size(face, 0, 64 * spec_.size, 0, 0), what);
  } else {
    check(FT_Select_Size(face, nearest_strike(face, spec_.size)), what);
  }
}

void GlyphCache::measure_lines() {
  FT_Face face = typeface_->ft_face();
  const FT_Size_Metrics& sized = size_->metrics;
  const auto bounded = [](int64_t pixels) {
    return static_cast<int>(std::clamp<int64_t>(pixels, -(1 << 20), 1 << 20));
  };
  LineMetrics& m = metrics_;
  int underline_offset = 0;
  if (FT_IS_SCALABLE(face) && !typeface_->has_color_bitmaps()) {
    const auto up = [&](FT_Long units) { return bounded(ceil_pixels(FT_MulFix(units, sized.y_scale))); };
    const auto down = [&](FT_Long units) { return bounded(floor_pixels(FT_MulFix(units, sized.y_scale))); };
    m = {up(face->ascender), up(face->descender), up(face->ascender - face->descender), up(face->height), 0, 0, 0};
    underline_offset = down(face->underline_position);
    m.thickness = down(face->underline_thickness);
  } else {
    const auto up = [&](FT_Pos length) { return bounded(ceil_pixels(std::llround(length * scale_))); };
    m = {up(sized.ascender), up(sized.descender), up(sized.height), up(sized.height), 0, 0, 0};
    underline_offset = m.descent / 2;
  }
  m.thickness = std::max(m.thickness, 1) + 2 * spec_.outline;
  m.underline_row = std::max(m.ascent - underline_offset - 1 - spec_.outline, 0);
  m.strikethrough_row = std::max(m.height / 2 - spec_.outline, 0);
  if (spec_.is_underlined) m.height = std::max(m.height, m.underline_row + m.thickness);
  if (spec_.has_strikethrough) m.height = std::max(m.height, m.strikethrough_row + m.thickness);
  m.height = std::max(m.height, 0);
}

Glyph& GlyphCache::get(uint32_t id) {
  const auto [entry, is_new] = glyphs_.try_emplace(id);
  if (is_new) {
    entry->second.id = id;
    load(entry->second);
    bytes_ += sizeof(Glyph);
  }
  return entry->second;
}

void GlyphCache::load(Glyph& glyph) {
  FT_Face face = typeface_->ft_face();
  const bool is_color_bitmap = typeface_->has_color_bitmaps();
  activate();
  if (FT_Load_Glyph(face, glyph.id,
                    is_color_bitmap ? FT_LOAD_COLOR | FT_LOAD_BITMAP_METRICS_ONLY : typeface_->load_flags())) {
    // A colour bitmap font may have no bitmap for a joiner or a space.
    glyph.is_damaged = !is_color_bitmap;
    return;
  }
  const FT_GlyphSlotRec& slot = *face->glyph;
  const auto scaled = [&](double length) { return std::llround(length * scale_); };
  const int64_t left = scaled(slot.bitmap_left), top = scaled(slot.bitmap_top);
  const int64_t width = scaled(slot.bitmap.width), height = scaled(slot.bitmap.rows);
  const int64_t advance = is_color_bitmap ? 64 * scaled(slot.advance.x / 64.0) : slot.advance.x;
  glyph.is_damaged = std::max({std::abs(left), std::abs(top), width, height, std::abs(advance) / 64}) > MAX_LENGTH ||
                     is_implausibly_large(width, height, std::max<int>(spec_.size, size_->metrics.y_ppem));
  if (glyph.is_damaged) return;

  const bool is_outline = slot.format == FT_GLYPH_FORMAT_OUTLINE;
  const int slant = spec_.is_italic && is_outline ? SLANT * metrics_.height >> 16 : 0;
  glyph.left = left;
  glyph.top = top;
  glyph.width = width + bold_width_ + slant;
  glyph.height = height;
  glyph.advance = advance;
  glyph.is_colored =
      is_color_bitmap ? slot.bitmap.pixel_mode == FT_PIXEL_MODE_BGRA : spec_.outline == 0 && has_layers(face, glyph.id);
  if (is_color_bitmap) return;

  if (spec_.is_italic && is_outline) {
    const FT_Matrix shear{1 << 16, SLANT, 0, 1 << 16};
    FT_Outline_Transform(&face->glyph->outline, &shear);
  }
  FT_Glyph shape = nullptr;
  if (FT_Get_Glyph(face->glyph, &shape) == 0) glyph.shape.reset(shape);
  bytes_ += is_outline ? slot.outline.n_points * (sizeof(FT_Vector) + 1) : width * height;
}

Bitmap GlyphCache::draw_outline(const Glyph& glyph, PixelMode mode) const {
  // Each FreeType call below replaces `work` and frees the old glyph, or leaves it unchanged on failure.
  FT_Glyph work = nullptr;
  if (!glyph.shape || FT_Glyph_Copy(glyph.shape.get(), &work)) return {};
  FT_Stroker stroker = nullptr;
  if (spec_.outline > 0 && work->format == FT_GLYPH_FORMAT_OUTLINE && !FT_Stroker_New(typeface_->library(), &stroker)) {
    FT_Stroker_Set(stroker, 64 * spec_.outline, FT_STROKER_LINECAP_ROUND, FT_STROKER_LINEJOIN_ROUND, 0);
    FT_Glyph_Stroke(&work, stroker, true);
    FT_Stroker_Done(stroker);
  }
  const FT_Render_Mode render_mode = mode == PixelMode::solid ? FT_RENDER_MODE_MONO : FT_RENDER_MODE_NORMAL;
  const bool failed = !work || FT_Glyph_To_Bitmap(&work, render_mode, nullptr, true);
  const Owned<FT_GlyphRec, FT_Done_Glyph> owner{work};
  if (failed) return {};
  const auto& drawn = *reinterpret_cast<FT_BitmapGlyph>(work);
  return copy_of(drawn.bitmap, drawn.left, drawn.top);
}

Bitmap GlyphCache::draw_colors(const Glyph& glyph) const {
  FT_Face face = typeface_->ft_face();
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

const Bitmap& GlyphCache::rasterise(Glyph& glyph, PixelMode mode) {
  Bitmap drawn =
      mode == PixelMode::colored || typeface_->has_color_bitmaps() ? draw_colors(glyph) : draw_outline(glyph, mode);
  if (drawn.is_colored && mode != PixelMode::colored) drawn = without_color(drawn);
  if (!drawn.is_colored && bold_width_ > 0) drawn = emboldened(drawn, bold_width_);
  if (mode == PixelMode::solid) threshold(drawn);
  bytes_ += drawn.bytes.size();
  return glyph.bitmaps[static_cast<size_t>(mode)].emplace(std::move(drawn));
}

void GlyphCache::clear_cache() {
  glyphs_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text
