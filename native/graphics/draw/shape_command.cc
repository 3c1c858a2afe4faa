#include "graphics/draw/shape_command.h"

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

// Takes the arguments in braces, where they are read in order; in a plain call they need not be.
template <class... Args>
void call(void (*tracer)(Canvas&, Args...), Canvas& canvas, std::type_identity_t<std::tuple<Args...>> arguments) {
  std::apply([&](Args... values) { tracer(canvas, values...); }, arguments);
}

void trace_shape(Shape shape, ShapeNumbers& in, uint32_t color, Canvas& canvas) {
  const auto frame = [&in] { return Frame{in.coord(), in.coord(), in.extent(), in.extent()}; };
  switch (shape) {
    case Shape::lines:
      return call(lines, canvas, {in.points<Point>(), in.coord() != 0, in.count()});
    case Shape::polygon:
      return polygon(canvas, in.points<Point>());
    case Shape::ellipse:
      return call(ellipse, canvas, {frame(), in.count()});
    case Shape::circle:
      return call(circle, canvas, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
    case Shape::rounded_rect:
      return call(rounded_rect, canvas, {frame(), in.count(), Radii{in.count(), in.count(), in.count(), in.count()}});
    case Shape::arc:
      return call(arc, canvas, {frame(), in.real(), in.real(), in.count()});
    case Shape::aalines:
      return call(aalines, canvas, {in.points<PointF>(), in.coord() != 0, in.coord() != 0});
    case Shape::wide_aaline:
      return call(wide_aaline, canvas, {in.points<PointF>(), in.count(), in.coord() != 0});
    case Shape::aacircle:
      return call(aacircle, canvas, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
    default:
      if (trace_gfx_shape) trace_gfx_shape(shape, in, int(color & 255), canvas);
  }
}

// pygame's lines and arcs get other pixels under another clip.
bool is_same_under_any_clip(Shape shape) {
  return shape == Shape::ellipse || shape == Shape::circle || shape == Shape::rounded_rect || shape == Shape::aacircle;
}

}  // namespace

bool ShapeCommand::is_traced_by_rows() const {
  const Shape own = shape();
  const bool is_filled_polygon =
      own == Shape::polygon || (own == Shape::gfx_path && numbers().last() == int(Stroke::filled));
  return is_same_under_any_clip(own) || (is_filled_polygon && numbers().size() <= MAX_SMALL_SHAPE_NUMBERS);
}

void ShapeCommand::trace(RunSink& sink, Box wanted) const {
  const int x = record.low(ShapeWord::origin), y = record.high(ShapeWord::origin);
  Box clip = record.box(ShapeWord::clip_corner, ShapeWord::clip_size) & Box{0, 0, MAX_SIDE - x, MAX_SIDE - y};
  if (is_same_under_any_clip(shape()) || shape() == Shape::polygon)
    clip = clip & Box{wanted.x - x, wanted.y - y, wanted.width, wanted.height};
  if (clip.empty()) return;
  Canvas canvas{clip, {x, y}, sink};
  canvas.wanted_rows = canvas.rows & Range{wanted.y - y, wanted.bottom() - 1 - y};
  ShapeNumbers in = numbers();
  trace_shape(shape(), in, color(), canvas);
  canvas.flush();
}

void paint_boxed_shape(Record command, const Region& target) {
  const Box box = command.box();
  RunPainter painter{target, uint32_t(command[ColorWord::color])};
  Canvas canvas{target.box(), {}, painter};
  const Frame frame{box.x, box.y, box.width, box.height};
  const Coord width = command.low(ColorWord::detail), radius = command.high(ColorWord::detail);
  if (command.op() == Op::circle) {
    circle(canvas, {frame.x + frame.width / 2, frame.y + frame.width / 2}, frame.width / 2, width, 0);
  } else if (command.op() == Op::ellipse) {
    ellipse(canvas, frame, width);
  } else if (command.op() == Op::rounded_rect) {
    rounded_rect(canvas, frame, width, {radius, radius, radius, radius});
  } else {
    const bool leftward = command[ColorWord::detail] & int(SegmentDirection::leftward);
    const bool upward = command[ColorWord::detail] & int(SegmentDirection::upward);
    segment(canvas, {leftward ? frame.right() : frame.x, upward ? frame.bottom() : frame.y},
            {leftward ? frame.x : frame.right(), upward ? frame.y : frame.bottom()});
  }
  canvas.flush();
}

}  // namespace tsgame
