// TIFF, on libtiff. Of a file with several pictures, only the first is read.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The width, the height, and the number of the compression scheme.
std::array<uint32_t, 3> measure_tiff(std::span<const uint8_t> file);

// The target has the file's size, the bytes R, G, B and A, and no gap between its rows. The decoder is refused any
// block of more than `most_bytes`.
void decode_tiff(const PixelView& target, std::span<const uint8_t> file, size_t most_bytes);

}  // namespace tsgame
