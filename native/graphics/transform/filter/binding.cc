#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/transform/filter/filter.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<box_blur>(exports, "box_blur");
  expose<gaussian_blur>(exports, "gaussian_blur");
  expose<solid_overlay>(exports, "solid_overlay");
  expose<hsl>(exports, "hsl");
}

const Module module{"filter", bind};

}  // namespace
}  // namespace tsgame
