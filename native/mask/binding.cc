#include "base/expose.h"
#include "mask/mask.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<from_alpha>(exports, "from_alpha");
  expose<from_colorkey>(exports, "from_colorkey");
  expose<from_threshold>(exports, "from_threshold");
  expose<combine>(exports, "combine");
  expose<paint>(exports, "paint");
}

const Module module{"mask", bind};

}  // namespace
}  // namespace tsgame
