#include "graphics/draw/paint.h"

#include "graphics/draw/shapes.h"

namespace tsgame {

void paint_runs(const Command& shape, uint32_t first, uint32_t end, const Strip& target, Box box) {
  const size_t count = end - first;
  if (shape.kind == Kind::patches) return fill_patches(target, box, {shape.runs<Patch>() + first, count}, shape.paint);
  if (shape.kind == Kind::washes) return lay_washes(target, box, {shape.runs<Wash>() + first, count}, shape.paint);
  lay_dabs(target, box, {shape.runs<Dab>() + first, count}, shape.paint, shape.kind == Kind::dabs);
}

void paint_figure(const Command& figure, const Strip& target) {
  RoomForRuns<256> room;
  room.command.paint = figure.paint;
  const Box box = figure.box;
  Canvas canvas{room.command, std::size(room.runs), box & target.box(), {}, &target};
  const Frame frame{box.x, box.y, box.width, box.height};
  const Coord width = figure.detail & 0xFFFF, radius = figure.detail >> 16;
  if (figure.kind == Kind::circle) {
    circle(canvas, {frame.x + frame.width / 2, frame.y + frame.width / 2}, frame.width / 2, width, 0);
  } else if (figure.kind == Kind::ellipse) {
    ellipse(canvas, frame, width);
  } else if (figure.kind == Kind::rounded_rect) {
    rounded_rect(canvas, frame, width, {radius, radius, radius, radius});
  } else {
    const bool leftward = figure.detail & 1, upward = figure.detail & 2;
    segment(canvas, {leftward ? frame.right() : frame.x, upward ? frame.bottom() : frame.y},
            {leftward ? frame.x : frame.right(), upward ? frame.y : frame.bottom()});
  }
  canvas.finish();
}

}  // namespace tsgame
