// PNG's pixels: compression, interlacing and sample sizes. Chunks are in lib/graphics/image/formats/png.ts, which also
// says why SDL_image does not do this.
#pragma once

#include <optional>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The samples of the one colour that is transparent; a grey is given three times.
using PngKey = std::optional<std::array<int, 3>>;

// Turns the joined content of the data chunks into pixels. The target is 8-bit, or has its bytes in the order R, G, B
// and perhaps A. `colors` is the palette of an indexed file.
//
// `memory` is where the target lies. If it has a byte to spare for each row and 4,100 more, a file whose pixels are
// already the target's needs no other.
void decode_png(const PixelView& target, std::span<uint8_t> memory, std::span<const uint8_t> data, int depth,
                int channels, bool is_interlaced, std::optional<Palette> colors, PngKey key);

// The content of a data chunk, for a view of those same formats.
void encode_png(const PixelView& view, std::vector<uint8_t>& data);

// The checksum that ends a chunk.
uint32_t png_crc(std::span<const uint8_t> bytes);

}  // namespace tsgame
