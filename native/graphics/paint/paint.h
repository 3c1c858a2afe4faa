// Antialiased shapes and transformed images: the work behind `pygame.paint`.
//
// A call arrives as a record (record.h), which `prepare` turns into a shape and a shader. The shape says how much of
// each pixel is covered, and the shader gives each pixel's colour. `run` blends the two onto a region of the target.
// A pixel's result depends only on its own position, so the regions may be of any size and be painted in any order.
//
// Every processor gives the same bytes: the only floating-point operations used are those that IEEE 754 defines
// exactly, and no NaN is ever computed.
#pragma once

#include <span>
#include <variant>

#include "graphics/paint/edges.h"
#include "graphics/paint/gradient.h"
#include "graphics/paint/image.h"
#include "graphics/paint/record.h"
#include "graphics/paint/shapes.h"

namespace tsgame::painting {

// It keeps no pointer into the record. Only paths and gradients allocate memory.
struct Prepared {
  // The first alternative paints nothing.
  std::variant<std::monostate, WholeBox, Outlined<Circle>, Outlined<Ellipse>, Outlined<RoundedRect>, RotatedRect,
               EdgeTable>
      shape;
  std::variant<std::monostate, Gradient, Image> shader;
  // As 0xAARRGGBB. With a shader, only its alpha is used, to fade the shader's colours.
  uint32_t color = ~0U;
  PaintBlend blend_mode;
  // The box in the caller's coordinates, and its corner in the record's.
  Box box;
  Pixel corner;
};

// `box` has the size of the box that the call returned. It may be in any coordinates, such as those of a subsurface's
// parent, and the regions are then given in the same ones. An invalid record, or a lack of memory, gives a result that
// paints nothing. Only an image has a `source`, whose corner is at (0, 0).
Prepared prepare(std::span<const int32_t> record, Box box, Box source) noexcept;

// Paints the part that lies in `region`. `target` holds that region's pixels and no others, so it has the same size.
// Only images use `source`, which must not share memory with the target. Several threads may call this at once.
void run(const Prepared& prepared, const PixelView& target, Box region, const Source& source = {}) noexcept;

}  // namespace tsgame::painting
