// Painting with one colour.
#pragma once

#include "graphics/surface/blit/blend.h"
#include "graphics/surface/blit/runs.h"

namespace tsgame {

// Fills what lies within the target of each run, which is a RectRun.
void fill_rects(const Region& target, std::span<const Run> runs, uint32_t pixel);

// The same without vectors, for any format.
void fill_by_rows(const Region& target, std::span<const Run> runs, uint32_t pixel);

inline void fill(const Region& target, Box box, uint32_t pixel) {
  const Run run{.rect = {uint16_t(box.x), uint16_t(box.y), uint16_t(box.width), uint16_t(box.height)}};
  fill_rects(target, {&run, 1}, pixel);
}

// The box must be inside the target.
inline void fill(const PixelView& target, Box box, uint32_t pixel) { fill(Region{target}, box, pixel); }

void replace(const PixelView& target, uint32_t old_pixel, uint32_t new_pixel);

// Zeroes the top byte of each four-byte pixel.
void clear_spare_byte(const PixelView& target);

// As a blit, with this flag, of a source that is all `pixel`.
void blend_fill(const PixelView& target, uint32_t pixel, BlendFlag flag);

}  // namespace tsgame
