#include "base/expose.h"
#include "filter/filter.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<box_blur>(exports, "box_blur");
  expose<gaussian_blur>(exports, "gaussian_blur");
  expose<invert>(exports, "invert");
  expose<solid_overlay>(exports, "solid_overlay");
  expose<hsl>(exports, "hsl");
}

const Module module{"filter", bind};

}  // namespace
}  // namespace tsgame
