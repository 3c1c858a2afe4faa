#include "base/expose.h"
#include "pixels/view_js.h"
#include "transform/measure.h"
#include "transform/transform.h"

namespace tsgame {

// As [u, v, cos, sin].
template <>
struct Js<Turn> {
  static Turn from(Napi::Value value) {
    const auto [u, v, cos, sin] = from_js<std::array<int64_t, 4>>(value);
    return {u, v, cos, sin};
  }
};

namespace {

void bind(Napi::Object exports) {
  expose<scale>(exports, "scale");
  expose<flip>(exports, "flip");
  expose<chop>(exports, "chop");
  expose<scale2x>(exports, "scale2x");
  expose<rotate>(exports, "rotate");
  expose<rotozoom>(exports, "rotozoom");
  expose<zoom>(exports, "zoom");
  expose<smoothscale>(exports, "smoothscale");
  expose<grayscale>(exports, "grayscale");
  expose<laplacian>(exports, "laplacian");
  expose<average_surfaces>(exports, "average_surfaces");
  expose<average_color>(exports, "average_color");
  expose<threshold>(exports, "threshold");
}

const Module module{"transform", bind};

}  // namespace
}  // namespace tsgame
