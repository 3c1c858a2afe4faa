#include "base/expose.h"
#include "bitmap/sdl_surface_js.h"
#include "image/image.h"
#include "image/png.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

Bytes jpeg_file(const PixelView& view) {
  Bytes file;
  save_jpeg(view, file);
  return file;
}

void bind(Napi::Object exports) {
  expose<load_extended>(exports, "load_extended");
  expose<load_sized_svg>(exports, "load_sized_svg");
  expose<jpeg_file>(exports, "save_jpeg");
  expose<unpack_png>(exports, "unpack_png");
  expose<filter_png>(exports, "filter_png");
  expose<get_sdl_image_version>(exports, "get_sdl_image_version");
}

const Module module{"image", bind};

}  // namespace
}  // namespace tsgame
