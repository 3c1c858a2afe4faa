#pragma once

#include "graphics/draw/canvas.h"

namespace tsgame {

// Overwrites the 4-connected pixels within the clip that equal the one at `start`, and returns their bounds. The
// pattern has the target's format and other memory, and is tiled from (0, 0).
Box flood_fill(const PixelView& target, Box clip, std::array<int, 2> start, const PixelView& pattern);

}  // namespace tsgame
