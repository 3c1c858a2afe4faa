#include "base/expose.h"
#include "bmp/bmp.h"
#include "sdl/surface_js.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

Bytes bmp_file(const PixelView& view) {
  Bytes file;
  save_bmp(view, file);
  return file;
}

void bind(Napi::Object exports) {
  expose<load_bmp>(exports, "load_bmp");
  expose<bmp_file>(exports, "save_bmp");
}

const Module module{"bmp", bind};

}  // namespace
}  // namespace tsgame
