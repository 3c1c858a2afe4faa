#include "text/shaper.h"

#include <hb-ft.h>

#include "base/errors.h"

namespace tsgame::text {
namespace {

constexpr size_t MAX_CACHED_LENGTH = 256;
constexpr size_t MAX_CACHED_BYTES = 1 << 21;

// By default, HarfBuzz makes FreeType hint each glyph again just to get its advance.
hb_font_funcs_t* cached_advances() {
  static hb_font_funcs_t* const functions = [] {
    hb_font_funcs_t* made = hb_font_funcs_create();
    const auto advance = [](hb_font_t*, void* glyphs, hb_codepoint_t id, void*) -> hb_position_t {
      return static_cast<GlyphCache*>(glyphs)->get(id).advance;
    };
    hb_font_funcs_set_glyph_h_advance_func(made, advance, nullptr, nullptr);
    hb_font_funcs_make_immutable(made);
    return made;
  }();
  return functions;
}

}  // namespace

Shaper::Shaper(GlyphCache& glyphs) : glyphs_{glyphs} {
  const Typeface& typeface = glyphs.typeface();
  glyphs.activate();
  const Owned<hb_font_t, hb_font_destroy> parent{hb_ft_font_create(typeface.ft_face(), nullptr)};
  hb_ft_font_set_load_flags(parent.get(), typeface.load_flags());
  font_.reset(hb_font_create_sub_font(parent.get()));
  // All sizes share one parsed copy of the font's shaping tables.
  hb_font_set_face(font_.get(), typeface.hb_face());
  hb_font_set_funcs(font_.get(), cached_advances(), &glyphs, nullptr);
  int own_x = 0, own_y = 0;
  hb_font_get_scale(parent.get(), &own_x, &own_y);
  // HarfBuzz divides by the parent's scale, which a damaged font may leave at 0.
  if (typeface.has_color_bitmaps() && own_x > 0 && own_y > 0) {
    hb_font_set_scale(font_.get(), 64 * glyphs.spec().size, 64 * glyphs.spec().size);
  }
  if (const unsigned instance = typeface.ft_face()->face_index >> 16) {
    hb_font_set_var_named_instance(font_.get(), instance - 1);
  }
}

uint32_t Shaper::glyph_of(char32_t character) const {
  hb_codepoint_t id = 0;
  return hb_font_get_nominal_glyph(font_.get(), character, &id) ? id : 0;
}

bool Shaper::has(char32_t character) const {
  hb_codepoint_t base = 0, mark = 0;
  if (glyph_of(character)) return true;
  return hb_unicode_decompose(hb_unicode_funcs_get_default(), character, &base, &mark) && has(base) &&
         (mark == 0 || has(mark));
}

int64_t Shaper::advance_of(const hb_glyph_position_t& position) const {
  return position.x_advance == 0 ? 0 : int64_t{position.x_advance} + 64 * glyphs_.bold_width();
}

void Shaper::shape(std::u16string_view text, hb_script_t script, hb_direction_t direction, Run& run) {
  hb_buffer_t* buffer = buffer_.get();
  hb_buffer_clear_contents(buffer);
  // HarfBuzz would mirror the brackets of text that runs upward.
  hb_buffer_set_direction(buffer, direction == HB_DIRECTION_BTT ? HB_DIRECTION_TTB : direction);
  hb_buffer_set_script(buffer, script);
  hb_buffer_add_utf16(buffer, reinterpret_cast<const uint16_t*>(text.data()), text.size(), 0, -1);
  glyphs_.activate();
  hb_shape(font_.get(), buffer, nullptr, 0);
  if (!hb_buffer_allocation_successful(buffer)) throw Error{"shaping the text with this font gives too many glyphs"};
  if (direction == HB_DIRECTION_BTT) hb_buffer_reverse(buffer);

  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer, &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer, nullptr);
  run.items.resize(count);
  int64_t x = 0, y = 0;
  for (unsigned i = 0; i < count; ++i) {
    Glyph& glyph = glyphs_.get(infos[i].codepoint);
    if (glyph.is_damaged) throw Error{"glyph " + std::to_string(glyph.id) + " of the font is damaged"};
    const hb_glyph_position_t& position = positions[i];
    run.items[i] = {&glyph, x + position.x_offset, y - position.y_offset};
    x += advance_of(position);
    y += position.y_advance;
  }
  run.end_x = x;
  run.end_y = y;
}

const Run& Shaper::shape_cached(std::u16string_view text, hb_script_t script, hb_direction_t direction) {
  if (text.size() > MAX_CACHED_LENGTH) {
    bytes_ += text.size() * sizeof(Run::Item);
    shape(text, script, direction, long_run_);
    return long_run_;
  }
  key_.assign({static_cast<char16_t>(script >> 16), static_cast<char16_t>(script), static_cast<char16_t>(direction)});
  key_.append(text);
  if (const auto known = runs_.find(key_); known != runs_.end()) return known->second;
  Run run;
  shape(text, script, direction, run);
  if (bytes_ > MAX_CACHED_BYTES) clear_cache();
  bytes_ += 128 + 2 * key_.size() + run.items.size() * sizeof(Run::Item);
  return runs_.emplace(key_, std::move(run)).first->second;
}

std::vector<std::pair<size_t, int64_t>> Shaper::advances(std::u16string_view text, hb_script_t script,
                                                         hb_direction_t direction) {
  Run run;
  shape(text, script, direction, run);
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer_.get(), nullptr);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer_.get(), nullptr);
  std::vector<std::pair<size_t, int64_t>> result(run.items.size());
  for (size_t i = 0; i < result.size(); ++i) result[i] = {infos[i].cluster, advance_of(positions[i])};
  return result;
}

void Shaper::clear_cache() {
  runs_.clear();
  long_run_ = {};
  buffer_.reset(hb_buffer_create());
  bytes_ = 0;
}

}  // namespace tsgame::text
