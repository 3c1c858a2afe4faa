// TIFF decoding, with libtiff. Only the first image of a file is read.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The width, the height, and the number of the compression scheme.
std::array<uint32_t, 3> measure_tiff(std::span<const uint8_t> file);

// The target has the file's size, RGBA bytes and no row padding. libtiff may not allocate a block larger than
// `max_alloc_bytes`.
void decode_tiff(const PixelView& target, std::span<const uint8_t> file, size_t max_alloc_bytes);

}  // namespace tsgame
