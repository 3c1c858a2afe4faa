// The image formats that SDL_image decodes.
#pragma once

#include <array>

#include "graphics/surface/sdl/surface.h"

namespace tsgame {

// `type` names the one decoder to use, such as "TGA".
SdlSurface load_extended(std::span<const uint8_t> file, const std::string& type, size_t max_alloc_bytes);

std::array<int, 3> get_sdl_image_version(bool linked);

}  // namespace tsgame
