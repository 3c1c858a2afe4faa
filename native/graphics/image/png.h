// PNG's pixel data: compression, interlacing and bit depths. lib/graphics/image/formats/png.ts handles the chunks, and
// says why SDL_image is not used.
#pragma once

#include <optional>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The samples of the transparent colour. A grey is repeated three times.
using PngKey = std::optional<std::array<int, 3>>;

// Decodes the concatenated content of the data chunks. The target is 8-bit, RGB or RGBA. `colors` is the palette of an
// indexed file.
//
// `memory` is the buffer that holds the target. If it has one spare byte for each row plus 4, and the file's pixels
// need no conversion, then the data is decompressed in place.
//
// Returns false if the data had every pixel, but also surplus bytes or a wrong or missing zlib checksum.
bool decode_png(const PixelView& target, std::span<uint8_t> memory, std::span<const uint8_t> data, int depth,
                int channels, bool is_interlaced, std::optional<Palette> colors, PngKey key);

// Encodes an 8-bit, RGB or RGBA view as the content of a data chunk.
void encode_png(const PixelView& view, std::vector<uint8_t>& data);

// The checksum that ends a chunk.
uint32_t png_crc(std::span<const uint8_t> bytes);

}  // namespace tsgame
