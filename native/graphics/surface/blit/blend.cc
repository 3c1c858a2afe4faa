#include "graphics/surface/blit/blend.h"

#include <stdexcept>

namespace tsgame {
namespace {

Formula alpha_formula(const PixelFormat& target, const PixelFormat& source, SourceState state, BlendFlag flag) {
  const bool plain_alpha = source.has_alpha() && !state.key;
  const bool same_layout = source.same_layout(target);
  if (target.is_indexed() && !source.is_indexed()) return state.alpha == 255 ? Formula::copy : Formula::lerp;
  if (!state.blends || (!source.has_alpha() && state.alpha == 255)) return Formula::copy;
  if (target.is_indexed()) return Formula::over;
  if (flag == BlendFlag::none && plain_alpha && target.bytes != 3) return Formula::over;
  if (plain_alpha && state.alpha == 255 && same_layout) return Formula::weigh_256;
  if (plain_alpha && state.alpha == 255 && is_common(source) && is_common(target)) return Formula::lerp_256;
  if (!source.has_alpha() && !state.key && same_layout) return Formula::fade;
  return source.has_alpha() && (state.key || state.alpha != 255) ? Formula::weigh_255 : Formula::lerp;
}

Formula choose_formula(const PixelFormat& target, const PixelFormat& source, SourceState state, BlendFlag flag) {
  switch (flag) {
    case BlendFlag::none:
    case BlendFlag::alpha_sdl2:
      return alpha_formula(target, source, state, flag);
    case BlendFlag::premultiplied:
      return !state.blends && source.bytes >= 3 && target.bytes >= 3 ? Formula::copy_rgb : Formula::premultiplied;
    case BlendFlag::rgb_add:
    case BlendFlag::rgba_add:
      return Formula::add;
    case BlendFlag::rgb_sub:
    case BlendFlag::rgba_sub:
      return Formula::sub;
    case BlendFlag::rgb_mult:
    case BlendFlag::rgba_mult:
      return Formula::mult;
    case BlendFlag::rgb_min:
    case BlendFlag::rgba_min:
      return Formula::min;
    case BlendFlag::rgb_max:
    case BlendFlag::rgba_max:
      return Formula::max;
  }
  throw std::logic_error{"unknown blend flag"};
}

bool starts_with(Palette whole, Palette start) {
  return start.size() <= whole.size() && std::equal(start.begin(), start.end(), whole.begin());
}

void copy_rows(const Blend& blend, const Rows& rows) {
  const PixelView target = blend.target_of(rows), source = blend.source_of(rows);
  for (int y = 0; y < rows.height; ++y) std::memcpy(target.row(y), source.row(y), target.row_bytes());
}

}  // namespace

Blend::Blend(const PixelView& target, const PixelView& source, SourceState state, BlendFlag flag)
    : target{target},
      source{source},
      formula{choose_formula(*target.format, *source.format, state, flag)},
      key_mask{source.format->key_mask()} {
  const PixelFormat &to = *target.format, &from = *source.format;
  const bool is_alpha_blit = flag == BlendFlag::none || flag == BlendFlag::alpha_sdl2;
  if (is_alpha_blit) {
    alpha = state.alpha;
    if (state.key) key = *state.key & key_mask;
  }
  reads_alpha = from.has_alpha() && (formula == Formula::copy || state.blends) && !(is_alpha_blit && to.is_indexed());
  writes_alpha = to.has_alpha() && flag >= BlendFlag::rgba_add && flag <= BlendFlag::rgba_max;
  same_format = &to == &from && starts_with(target.palette, source.palette);
  // SDL copies such pixels through two lookup tables.
  if (is_alpha_blit && from.r.mask == 0xF800 && from.g.mask == 0x7E0 && to.bytes == 4 && !state.key && !state.blends) {
    widening = Widening::split_green;
  }

  kernel = find_vector_kernel(*this);
  if (!kernel && moves_pixels() && !key) kernel = copy_rows;
  if (!kernel) kernel = find_staged_kernel(*this);
  if (!kernel) kernel = blend_by_reference;
}

}  // namespace tsgame
