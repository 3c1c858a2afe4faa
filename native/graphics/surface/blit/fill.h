// Painting with one colour.
#pragma once

#include "graphics/surface/blit/blend.h"
#include "graphics/surface/pixels/strip.h"

namespace tsgame {

// A box within the limits of a Surface, in two words. A shape is a list of them.
struct Patch {
  uint16_t x, y, width, height;

  Box box() const { return {x, y, width, height}; }
};

// The box must be inside the target.
void fill(const PixelView& target, Box box, uint32_t pixel);

// Fills what lies within `clip` of each patch. The clip must be inside the target.
void fill_patches(const Strip& target, Box clip, std::span<const Patch> patches, uint32_t pixel);

// The same without vectors, for any format.
void fill_by_rows(const Strip& target, Box clip, std::span<const Patch> patches, uint32_t pixel);

// As a blit, with this flag, of a source that is all `pixel`.
void blend_fill(const PixelView& target, uint32_t pixel, BlendFlag flag);

}  // namespace tsgame
