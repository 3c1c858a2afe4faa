#include "graphics/image/sdl_image.h"

#include <SDL_image.h>

#include <string_view>

namespace tsgame {
namespace {

struct Loader {
  std::string_view type;
  SDL_Surface*(SDLCALL* load)(SDL_RWops*);
};

const Loader LOADERS[] = {
    {"PCX", IMG_LoadPCX_RW},
    {"PNM", IMG_LoadPNM_RW},
    {"QOI", IMG_LoadQOI_RW},
    {"TGA", IMG_LoadTGA_RW},
};

}  // namespace

SdlSurface load_extended(std::span<const uint8_t> file, const std::string& type, size_t max_alloc_bytes) {
  for (const Loader& loader : LOADERS) {
    if (loader.type != type) continue;
    // Some decoders fail without setting an error, as does any format that was left out of SDL_image.
    SDL_SetError("SDL_image could not decode it");
    return decode_with(loader.load, file, max_alloc_bytes);
  }
  throw std::logic_error{"there is no loader for " + type};
}

std::array<int, 3> get_sdl_image_version(bool linked) {
  SDL_version version;
  SDL_IMAGE_VERSION(&version);
  if (linked) version = *IMG_Linked_Version();
  return {version.major, version.minor, version.patch};
}

}  // namespace tsgame
