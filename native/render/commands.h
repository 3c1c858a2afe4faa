// Runs a batch of a Renderer's calls, as lib/render/commands.ts packs them.
#pragma once

#include <span>

#include "render/device.h"

namespace tsgame::render {

// Each command is followed by the operands in its comment. A colour is 0xRRGGBBAA, as a signed number.
enum class Op {
  target,      // Texture, viewport x, y, width and height, scale x and y.
  draw_color,  // Colour, blend mode. It lasts to the end of the batch.
  texture,     // Texture, colour, blend mode. It lasts to the end of the batch.
  clear,       // Nothing.
  point,       // x, y.
  lines,       // A count, then x and y for each point.
  rect,        // x, y, width, height.
  fill_rect,   // x, y, width, height.
  copy,        // The source's x, y, width and height, the target's, degrees, the origin's x and y, SDL's flip.
  triangles,   // Whether they are textured, a count of vertices, and for each x, y, u, v and a colour.
};

void run_commands(Device& device, std::span<const double> numbers);

}  // namespace tsgame::render
