#include "base/expose.h"
#include "graphics/image/jpeg.h"
#include "graphics/image/png.h"
#include "graphics/image/sdl_image.h"
#include "graphics/image/tiff.h"
#include "graphics/image/webp.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/surface/sdl/surface_js.h"

namespace tsgame {
namespace {

template <auto encode>
Bytes encoded(const PixelView& view) {
  Bytes bytes;
  encode(view, bytes);
  return bytes;
}

void bind(Napi::Object exports) {
  expose<decode_png>(exports, "decode_png");
  expose<encoded<encode_png>>(exports, "encode_png");
  expose<png_crc>(exports, "png_crc");
  expose<measure_jpeg>(exports, "measure_jpeg");
  expose<decode_jpeg>(exports, "decode_jpeg");
  expose<encoded<encode_jpeg>>(exports, "encode_jpeg");
  expose<measure_tiff>(exports, "measure_tiff");
  expose<decode_tiff>(exports, "decode_tiff");
  expose<measure_webp>(exports, "measure_webp");
  expose<decode_webp>(exports, "decode_webp");
  expose<decode_webp_frames>(exports, "decode_webp_frames");
  expose<load_extended>(exports, "load_extended");
  expose<get_sdl_image_version>(exports, "get_sdl_image_version");
}

const Module module{"image", bind};

}  // namespace
}  // namespace tsgame
