#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/surface/surface.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<premul_alpha>(exports, "premul_alpha");
  expose<get_bounding_rect>(exports, "get_bounding_rect");
  expose<scroll>(exports, "scroll");
}

const Module module{"surface", bind};

}  // namespace
}  // namespace tsgame
