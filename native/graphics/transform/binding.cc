#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/transform/measure.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<laplacian>(exports, "laplacian");
  expose<average_surfaces>(exports, "average_surfaces");
  expose<average_color>(exports, "average_color");
  expose<threshold>(exports, "threshold");
}

const Module module{"transform", bind};

}  // namespace
}  // namespace tsgame
