// Blends that the vector kernels take by way of blocks: from a source of fewer than four bytes, or to an uncommon
// target.
#include <SDL_pixels.h>

#include <bit>

#include "graphics/surface/blit/blend.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame {
namespace {

bool stages_source(const Blend& blend) { return blend.source.format->bytes != 4; }
bool stages_target(const Blend& blend) { return !is_common(*blend.target.format); }

// Whether a pixel is the same after it has been a colour.
bool survives_decoding(const PixelFormat& format) {
  return std::popcount(format.rgb_mask() | format.a.mask) == 8 * format.bytes;
}

// The blend as the kernel sees it. Pixels that only move are staged as they are stored, and the rest as colours.
Blend on_blocks(Blend blend) {
  const PixelFormat &from = *blend.source.format, &to = *blend.target.format;
  if (stages_source(blend) && blend.key && !blend.moves_pixels()) {
    // Two entries of a palette can hold one colour, so a staged index takes the place of alpha.
    blend.key_mask = from.is_indexed() ? 0xFF000000 : 0xFFFFFF;
    blend.key = (from.is_indexed() ? *blend.key << 24 : to_word(blend.source.decode(*blend.key))) & blend.key_mask;
  }
  if (stages_source(blend) || blend.moves_pixels()) blend.source.format = find_format(SDL_PIXELFORMAT_ARGB8888);
  if (stages_target(blend)) {
    blend.target.format = find_format(to.has_alpha() ? SDL_PIXELFORMAT_ARGB8888 : SDL_PIXELFORMAT_RGB888);
  }
  blend.kernel = find_vector_kernel(blend);
  return blend;
}

void read_source(const Blend& blend, const PixelView& source, Block& block) {
  if (blend.moves_pixels()) return read_pixels(source, block);
  read_colors(source, block, blend.widening);
  if (!blend.key || !source.format->is_indexed()) return;
  Block indices;
  read_pixels(source, indices);
  for (int i = 0, count = source.box().area(); i < count; ++i) block[i] = (block[i] & 0xFFFFFF) | indices[i] << 24;
}

void blend_by_blocks(const Blend& blend, const Rows& rows) {
  const Blend staged = on_blocks(blend);
  const PixelView whole_target = blend.target_of(rows), whole_source = blend.source_of(rows);
  Block from, to;
  for_each_block(whole_target.box(), [&](Box box) {
    const PixelView target = whole_target.crop(box), source = whole_source.crop(box);
    Rows part{target.data, source.data, target.pitch, source.pitch, box.width, box.height};
    if (stages_source(blend)) {
      read_source(blend, source, from);
      part.source = reinterpret_cast<const uint8_t*>(from.data());
      part.source_pitch = 4 * box.width;
    }
    if (!stages_target(blend)) return staged.kernel(staged, part);

    blend.moves_pixels() ? read_pixels(target, to) : read_colors(target, to);
    part.target = reinterpret_cast<uint8_t*>(to.data());
    part.target_pitch = 4 * box.width;
    staged.kernel(staged, part);
    blend.moves_pixels() ? write_pixels(target, to) : write_colors(target, to);
  });
}

}  // namespace

BlendKernel find_staged_kernel(const Blend& blend) {
  // How this formula overflows depends on the true formats.
  if (blend.formula == Formula::premultiplied) return nullptr;
  if (stages_target(blend) && !blend.moves_pixels() && !survives_decoding(*blend.target.format)) return nullptr;
  return on_blocks(blend).kernel ? blend_by_blocks : nullptr;
}

}  // namespace tsgame
