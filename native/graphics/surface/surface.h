// Surface's methods that pass over its pixels, other than blit and fill.
#pragma once

#include <optional>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Copies into another format of the same size. If that has alpha, pixels equal to `key` get alpha 0.
void convert(const PixelView& target, const PixelView& source, std::optional<uint32_t> key);
// The same, on this thread alone.
void convert_rows(const PixelView& target, const PixelView& source, std::optional<uint32_t> key);

// Multiplies each colour by its alpha, in place.
void premul_alpha(const PixelView& view);

// Around the pixels that differ from `key` or, without one, have at least this alpha. All 0 if there is none.
Box get_bounding_rect(const PixelView& view, std::optional<uint32_t> key, int min_alpha);

// pygame-ce's SCROLL_ constants: what becomes of the pixels that a scroll uncovers.
enum class Uncovered { kept = 0, repeated = 1, erased = 4 };

void scroll(const PixelView& view, Box clip, int dx, int dy, Uncovered uncovered);

}  // namespace tsgame
