// The picture formats that need nothing but SDL: BMP, and plain rows of bytes.
#pragma once

#include <optional>

#include "bitmap/sdl_surface.h"

namespace tsgame {

SdlSurface load_bmp(std::span<const uint8_t> file, size_t most_bytes);

void save_bmp(const PixelView& view, std::vector<uint8_t>& file);

// Writes each pixel's channels into `target`, a view of the same size whose format gives their order. With a `key`,
// alpha is 0 where the stored pixel equals it and 255 elsewhere.
void tobytes(const PixelView& target, const PixelView& source, std::optional<uint32_t> key, bool premultiplies);

}  // namespace tsgame
