#include "base/expose.h"
#include "bitmap/bitmap.h"
#include "bitmap/sdl_surface_js.h"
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
  expose<tobytes>(exports, "tobytes");
}

const Module module{"bitmap", bind};

}  // namespace
}  // namespace tsgame
