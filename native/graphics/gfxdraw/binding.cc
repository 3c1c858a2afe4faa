#include "base/expose.h"
#include "graphics/draw/shape_command.h"
#include "graphics/gfxdraw/gfxdraw.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

void trace(Shape shape, ShapeNumbers& in, int alpha, Canvas& canvas) {
  canvas.use(RunKind::alpha);
  const gfx::Pen pen{canvas, alpha};
  const auto stroke = [&in] { return Stroke(in.count(int(Stroke::filled))); };
  if (shape == Shape::gfx_path) {
    const std::span<const gfx::Point> points = in.points<gfx::Point>();
    return gfx::path(pen, points, stroke());
  }
  const gfx::Point centre{in.real(), in.real()};
  if (shape == Shape::gfx_circle || shape == Shape::gfx_ellipse) {
    const gfx::Point radii{in.real(), in.real()};
    return gfx::ellipse(pen, centre, radii, stroke(), shape == Shape::gfx_circle);
  }
  const double radius = in.real();
  const int start = in.real(360), stop = in.real(360);
  gfx::arc(pen, centre, radius, start, stop, shape == Shape::gfx_pie);
}

// This runs when the library is loaded, before any thread can draw.
[[maybe_unused]] const auto registered = trace_gfx_shape = trace;

void bind(Napi::Object exports) { expose<gfx::textured_polygon>(exports, "textured_polygon"); }

const Module module{"gfxdraw", bind};

}  // namespace
}  // namespace tsgame
