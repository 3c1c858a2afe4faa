#include "base/expose.h"
#include "graphics/draw/flood.h"
#include "graphics/draw/request.h"
#include "graphics/draw/shapes.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

enum class Shape { line, lines, polygon, ellipse, circle, rounded_rect, arc, aalines, aacircle, wide_aaline };

void trace_shape(Request& in, Canvas& canvas) {
  const auto frame = [&in] { return Frame{in.coord(), in.coord(), in.extent(), in.extent()}; };
  const auto point_f = [&in] { return PointF{float(in.real()), float(in.real())}; };
  switch (Shape(in.count(255))) {
    case Shape::line:
      return call_shape(line, canvas, {in.point(), in.point(), in.count()});
    case Shape::lines:
      return call_shape(lines, canvas, {in.points<Point>(), in.coord() != 0, in.count()});
    case Shape::polygon:
      return polygon(canvas, in.points<Point>());
    case Shape::ellipse:
      return call_shape(ellipse, canvas, {frame(), in.count()});
    case Shape::circle:
      return call_shape(circle, canvas, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
    case Shape::rounded_rect:
      return call_shape(rounded_rect, canvas,
                        {frame(), in.count(), Radii{in.count(), in.count(), in.count(), in.count()}});
    case Shape::arc:
      return call_shape(arc, canvas, {frame(), in.real(), in.real(), in.count()});
    case Shape::aalines:
      return call_shape(aalines, canvas, {in.points<PointF>(), in.coord() != 0, in.coord() != 0});
    case Shape::aacircle:
      return call_shape(aacircle, canvas, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
    case Shape::wide_aaline:
      return call_shape(wide_aaline, canvas, {point_f(), point_f(), in.count(), in.coord() != 0});
  }
  throw std::logic_error{"draw: no such shape"};
}

int trace_in_list(std::span<int32_t> words) { return trace_request(trace_shape, words); }
Box paint_at_once(std::span<const double> numbers, const PixelView& target) {
  return paint_request(trace_shape, numbers, target);
}

void bind(Napi::Object exports) {
  expose<trace_in_list>(exports, "trace");
  expose<paint_at_once>(exports, "paint");
  expose<flood_fill>(exports, "flood_fill");
}

const Module module{"draw", bind};

}  // namespace
}  // namespace tsgame
