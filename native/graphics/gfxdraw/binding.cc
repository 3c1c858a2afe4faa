#include "base/expose.h"
#include "graphics/draw/request.h"
#include "graphics/gfxdraw/gfxdraw.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

enum class Figure { box, path, circle, ellipse, arc, pie };

void trace_figure(Request& in, Canvas& canvas) {
  canvas.use(Kind::washes);
  const auto figure = Figure(in.count(255));
  const gfx::Pen pen{canvas, int(canvas.paint() & 255)};
  if (figure == Figure::path) {
    const auto stroke = gfx::Stroke(in.count(3));
    return gfx::path(pen, in.points<gfx::Point>(), stroke);
  }
  const gfx::Point first{in.real(), in.real()}, second{in.real(), in.real()};
  if (figure == Figure::box) return pen.box(Range::between(first.x, second.x), Range::between(first.y, second.y));
  if (figure <= Figure::ellipse)
    return gfx::ellipse(pen, first, second, gfx::Stroke(in.count(3)), figure == Figure::circle);
  const int start = in.real(360), stop = in.real(360);
  gfx::arc(pen, first, second.x, start, stop, figure == Figure::pie);
}

int trace_in_list(std::span<int32_t> words) { return trace_request(trace_figure, words); }
Box paint_at_once(std::span<const double> numbers, const PixelView& target) {
  return paint_request(trace_figure, numbers, target);
}

void bind(Napi::Object exports) {
  expose<trace_in_list>(exports, "trace");
  expose<paint_at_once>(exports, "paint");
  expose<gfx::textured_polygon>(exports, "textured_polygon");
}

const Module module{"gfxdraw", bind};

}  // namespace
}  // namespace tsgame
