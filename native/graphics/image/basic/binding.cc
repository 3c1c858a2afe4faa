// What BMP and GIF need of the addon. It uses no library but SDL, so every build has it.
#include "base/expose.h"
#include "graphics/image/basic/lzw.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/surface/sdl/surface_js.h"

namespace tsgame {
namespace {

SdlSurface load_bmp(std::span<const uint8_t> file, size_t max_alloc_bytes) {
  return decode_with([](SDL_RWops* stream) { return SDL_LoadBMP_RW(stream, 0); }, file, max_alloc_bytes);
}

Bytes save_bmp(const PixelView& view) {
  Bytes file;
  if (SDL_SaveBMP_RW(borrow_surface("image.save", view).get(), stream_into(file).get(), 0) < 0) {
    throw SdlError{"image.save"};
  }
  return file;
}

void bind(Napi::Object exports) {
  expose<load_bmp>(exports, "load_bmp");
  expose<save_bmp>(exports, "save_bmp");
  expose<decompress_lzw>(exports, "decompress_lzw");
}

const Module module{"basic_image", bind};

}  // namespace
}  // namespace tsgame
