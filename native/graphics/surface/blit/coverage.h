// Painting a colour that covers pixels only in part.
#pragma once

#include "graphics/surface/pixels/strip.h"

namespace tsgame {

// One pixel of an antialiased shape of `draw`. A coverage above 1 is that many whole pixels, from this one rightward.
struct Dab {
  uint16_t x, y;
  float coverage;
};

// A run of pixels of a shape of `gfxdraw`.
struct Wash {
  uint16_t x, y, width, alpha;
};

// Each paints those that lie within `clip`, which must be inside the target.

// Mixes all four channels by the coverage. Without `blends`, the pixel is mixed with zeroes.
void lay_dabs(const Strip& target, Box clip, std::span<const Dab> dabs, uint32_t pixel, bool blends);

// The colour is 0xRRGGBBAA, of which the alpha is not used.
void lay_washes(const Strip& target, Box clip, std::span<const Wash> washes, uint32_t color);

}  // namespace tsgame
