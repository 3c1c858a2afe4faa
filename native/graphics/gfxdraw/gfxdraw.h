// The shapes of `gfxdraw`, traced as runs that blend.
//
// pygame counts these in 16 bits, and its curves overflow at radii above a thousand or so. Within those bounds the
// pixels are pygame's. A path that reaches far from the clip is first cut down to it, and a large curve becomes a path.
#pragma once

#include "graphics/draw/canvas.h"
#include "graphics/gfxdraw/geometry.h"
#include "graphics/records.h"

namespace tsgame::gfx {

// Adds runs of one alpha to a canvas. Every end is included.
struct Pen {
  Canvas& canvas;
  int alpha;

  void row(Coord x1, Coord x2, Coord y) const { canvas.add_alpha_row(Range::between(x1, x2), y, alpha); }
  void dot(Coord x, Coord y) const { row(x, x, y); }
  // A weight is in 256ths.
  void dot(Coord x, Coord y, int weight) const { canvas.add_alpha_row({x, x}, y, alpha * weight >> 8); }
  void box(Range xs, Range ys) const {
    ys = ys & canvas.rows;
    for (Coord y = ys.first; y <= ys.last; ++y) row(xs.first, xs.last, y);
  }

  // The clip with a margin, so that a line along this boundary is invisible.
  Bounds window() const {
    const Range xs = canvas.columns, ys = canvas.rows;
    return Bounds{double(xs.first), double(ys.first), double(xs.last), double(ys.last)}.grown(4);
  }
};

void path(const Pen& pen, std::span<const Point> points, Stroke stroke);

// A round one that is not smooth is traced as a circle, which gives other pixels than an ellipse of equal radii.
void ellipse(const Pen& pen, Point centre, Point radii, Stroke stroke, bool is_round);

// Clockwise, in degrees. A pie adds the two radii.
void arc(const Pen& pen, Point centre, double radius, int start, int stop, bool is_pie);

// Blends a repeating texture, whose pixel (tx, ty) lies on the target's origin.
void textured_polygon(const PixelView& target, Box clip, std::span<const Point> points, const PixelView& texture,
                      int tx, int ty);

}  // namespace tsgame::gfx
