// BMP, the one picture format that needs nothing but SDL.
#pragma once

#include "graphics/surface/sdl/surface.h"

namespace tsgame {

SdlSurface load_bmp(std::span<const uint8_t> file, size_t most_bytes);

void save_bmp(const PixelView& view, std::vector<uint8_t>& file);

}  // namespace tsgame
