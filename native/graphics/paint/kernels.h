// The entry to the vector kernels, which paint on pixels of the form 0xAARRGGBB.
#pragma once

#include "graphics/paint/paint.h"

namespace tsgame::painting {

// The most rows that the kernels paint at a time.
constexpr int CHUNK_ROWS = 32;

// The texels of an image that are in memory, as 0xAARRGGBB. Samples are clamped to them.
struct Texture {
  // The first texel of the window, and the number of texels from one row to the next.
  const uint32_t* texels;
  int stride;
  Box window;
  // Whether to ignore the top byte of each texel.
  bool is_opaque;
  std::optional<uint32_t> colorkey;
};

struct Target {
  // The first pixel of the region, and the number of pixels from one row to the next.
  uint32_t* pixels;
  int stride;
  // In the record's coordinates. It is inside the record's box.
  Box region;
  bool has_alpha;
};

// Only an image has a texture.
void paint_pixels(const Prepared& prepared, const Target& target, const Texture* texture);

}  // namespace tsgame::painting
