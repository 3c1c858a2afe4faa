// The image formats that SDL_image decodes.
#pragma once

#include <array>

#include "graphics/surface/sdl/surface.h"

namespace tsgame {

// `type` names the one decoder to use, such as "TGA".
SdlSurface load_extended(std::span<const uint8_t> file, const std::string& type, size_t max_alloc_bytes);

// Scaled to fit the size; 0 by 0 keeps the file's own.
SdlSurface load_sized_svg(std::span<const uint8_t> file, int width, int height, size_t max_alloc_bytes);

std::array<int, 3> get_sdl_image_version(bool linked);

}  // namespace tsgame
