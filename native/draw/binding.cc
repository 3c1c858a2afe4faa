#include "base/expose.h"
#include "draw/flood.h"
#include "draw/request.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

void bind(Napi::Object exports) {
  expose<trace_request>(exports, "trace_request");
  expose<paint_request>(exports, "paint_request");
  expose<flood_fill>(exports, "flood_fill");
}

const Module module{"draw", bind};

}  // namespace
}  // namespace tsgame
