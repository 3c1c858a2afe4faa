#include "base/expose.h"
#include "graphics/image/bmp/bmp.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/surface/sdl/surface_js.h"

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
