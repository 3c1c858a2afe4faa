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

std::optional<Bytes> measure_png(std::span<const uint8_t> file, std::span<double> result) {
  expect_argument(result.size() == 5, "a result array of the right length");
  const PngFile png{file};
  const std::array<int64_t, 5> values{png.width, png.height, png.pixel_bytes, png.depth * png.channels,
                                      png.transparent_index};
  std::ranges::copy(values, result.begin());
  if (png.pixel_bytes > 1 || png.palette.empty()) return std::nullopt;
  const auto* colors = reinterpret_cast<const uint8_t*>(png.palette.data());
  return Bytes(colors, colors + png.palette.size() * sizeof(Rgba));
}

void decode_png_file(std::span<const uint8_t> file, std::span<uint8_t> memory, int pitch, uint32_t format_id) {
  const PngFile png{file};
  decode_png(checked_view(memory, 0, png.width, png.height, pitch, format_id), memory, png);
}

void bind(Napi::Object exports) {
  expose<measure_png>(exports, "measure_png");
  expose<decode_png_file>(exports, "decode_png");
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
