// Shapes drawn by SDL2_gfx.
//
// That library counts in 16 bits, and its curves overflow at radii above a thousand or so. So the clip is drawn in
// tiles with their own origins; a shape that reaches far from a tile is first cut down to it, and a large curve becomes
// a path.
#pragma once

#include "gfxdraw/geometry.h"
#include "pixels/view.h"

namespace tsgame::gfx {

// Coordinates up to this size keep their fractions in a double.
constexpr double FARTHEST = 0x1p48;

enum class Stroke { open, closed, smooth, filled };

void box(const PixelView& target, Box clip, Rgba color, Point first, Point last);

void path(const PixelView& target, Box clip, Rgba color, std::span<const Point> points, Stroke stroke);

void ellipse(const PixelView& target, Box clip, Rgba color, Point centre, Point radii, Stroke stroke);

// Clockwise, in degrees. A pie adds the two radii.
void arc(const PixelView& target, Box clip, Rgba color, Point centre, double radius, int start, int stop, bool is_pie);

// Blends a repeating ARGB texture, whose pixel (tx, ty) lies on the target's origin.
void textured_polygon(const PixelView& target, Box clip, std::span<const Point> points, const PixelView& texture,
                      int tx, int ty);

}  // namespace tsgame::gfx
