#include "base/expose.h"
#include "gfxdraw/gfxdraw.h"
#include "pixels/view_js.h"

namespace tsgame {

// As [x, y].
template <>
struct Js<gfx::Point> {
  static gfx::Point from(Napi::Value value) {
    const auto [x, y] = from_js<std::array<double, 2>>(value);
    return {x, y};
  }
};

namespace {

void bind(Napi::Object exports) {
  expose<gfx::box>(exports, "box");
  expose<gfx::path>(exports, "path");
  expose<gfx::ellipse>(exports, "ellipse");
  expose<gfx::arc>(exports, "arc");
  expose<gfx::textured_polygon>(exports, "textured_polygon");
}

const Module module{"gfxdraw", bind};

}  // namespace
}  // namespace tsgame
