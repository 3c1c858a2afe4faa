// Linear and radial gradients. They are computed at each pixel and not from a table, so a sharp stop stays in its place
// however long the gradient is.
#pragma once

#include <vector>

#include "graphics/paint/record.h"

namespace tsgame::painting {

// The part of a gradient between two stops. Colours are 0xAARRGGBB.
struct Ramp {
  // How much of its step a ramp has made at its end.
  static constexpr float WHOLE = 32767;

  // Where it starts, and WHOLE divided by its length.
  float offset, rate;
  uint32_t from;
  // The change in each channel, as a signed 16-bit number.
  uint32_t blue_red_step, green_alpha_step;
};

struct Gradient {
  Pixel anchor;
  bool is_radial, is_opaque;
  // At (x, y) from the anchor, let a = (x - origin_x) * scale_x, and b likewise from y. The offset in the gradient is
  // a + b if it is linear, and the length of (a, b) if it is radial.
  float origin_x, origin_y, scale_x, scale_y;
  // At least one, in order. The first also serves for all offsets before it.
  std::vector<Ramp> ramps;
};

Gradient read_gradient(RecordReader& in, bool is_radial);

}  // namespace tsgame::painting
