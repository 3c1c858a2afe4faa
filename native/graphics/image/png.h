// PNG's pixel data: compression, interlacing and bit depths.
//
// SDL_image is not used. With libpng it is slow, prints warnings to stderr and misreads transparent greys. With
// stb_image it gives different pixel formats and cannot save a palette.
#pragma once

#include "graphics/image/png_file.h"

namespace tsgame {

// The target has the file's size, and is 8-bit, RGB or RGBA according to its `pixel_bytes`.
//
// `memory` is the buffer that holds the target. If it has one spare byte for each row plus 4, and the file's pixels
// need no conversion, then the data is decompressed in place.
void decode_png(const PixelView& target, std::span<uint8_t> memory, const PngFile& png);

// Encodes an 8-bit, RGB or RGBA view as the content of a data chunk.
void encode_png(const PixelView& view, std::vector<uint8_t>& data);

}  // namespace tsgame
