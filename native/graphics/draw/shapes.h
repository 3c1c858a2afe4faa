// The shapes of `draw`, each exactly as pygame's.
#pragma once

#include "graphics/draw/canvas.h"

namespace tsgame {

struct Frame {
  Coord x, y, width, height;

  Coord right() const { return x + width - 1; }
  Coord bottom() const { return y + height - 1; }
};

// A set of a circle's quarters.
enum Quadrants { top_right = 1, top_left = 2, bottom_left = 4, bottom_right = 8, all_quadrants = 15 };

struct Radii {
  Coord top_left, top_right, bottom_left, bottom_right;
};

// In each, `width` is that of the outline, and 0 fills a closed shape.
void line(Canvas& canvas, Point from, Point to, Coord width);
void lines(Canvas& canvas, std::span<const Point> points, bool closed, Coord width);
void polygon(Canvas& canvas, std::span<const Point> points);
void ellipse(Canvas& canvas, Frame frame, Coord width);
void circle(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants);
void rounded_rect(Canvas& canvas, Frame frame, Coord width, Radii radii);
void arc(Canvas& canvas, Frame frame, double start, double stop, Coord width);

struct PointF {
  float x, y;
};

// These three blend with what is there, unless `blends` is false.
void aalines(Canvas& canvas, std::span<const PointF> points, bool closed, bool blends);
void wide_aaline(Canvas& canvas, std::span<const PointF> ends, Coord width, bool blends);
void aacircle(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants);

// A line one pixel wide whose slope is not changed by the clip.
void segment(Canvas& canvas, Point from, Point to);

// The outline of a circle wider than one pixel, which pygame traces nearly as an ellipse's.
void thick_circle(Canvas& canvas, Point center, Coord radius, Coord width);

// The distances n ≥ 0 at which row `above − n` or row `below + n` is in the clip, and perhaps one more.
inline Range visible_distances(const Canvas& canvas, Coord above, Coord below) {
  const Range rows = canvas.rows;
  // In a shape of even height the two middle rows cross over, so `above` is the lower.
  const auto [upper, lower] = std::minmax(above, below);
  return {std::max<Coord>({0, upper - rows.last, rows.first - lower}), std::max(above - rows.first, rows.last - below)};
}

}  // namespace tsgame
