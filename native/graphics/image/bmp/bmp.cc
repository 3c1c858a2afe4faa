#include "graphics/image/bmp/bmp.h"

namespace tsgame {

SdlSurface load_bmp(std::span<const uint8_t> file, size_t most_bytes) {
  return decode_with([](SDL_RWops* stream) { return SDL_LoadBMP_RW(stream, 0); }, file, most_bytes);
}

void save_bmp(const PixelView& view, std::vector<uint8_t>& file) {
  if (SDL_SaveBMP_RW(borrow_surface("image.save", view).get(), stream_into(file).get(), 0) < 0) {
    throw SdlError{"image.save"};
  }
}

}  // namespace tsgame
