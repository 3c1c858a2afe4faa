// PNG's rows: filters, interlacing and sample sizes. Chunks and zlib are in lib/graphics/image/png.ts, which also says
// why SDL_image does not do this.
#pragma once

#include <optional>

#include "pixels/view.h"

namespace tsgame {

// The samples of the one colour that is transparent; a grey is given three times.
using PngKey = std::optional<std::array<int, 3>>;

// Turns inflated rows into pixels, and spoils them on the way. The target is 8-bit, or has its bytes in the order
// R, G, B and perhaps A. `colors` is the palette of an indexed file, and empty for any other.
void unpack_png(const PixelView& target, std::span<uint8_t> rows, int depth, int channels, bool is_interlaced,
                Palette colors, PngKey key);

// Writes each row of the view, led by the number of the filter that it went through.
void filter_png(const PixelView& view, std::span<uint8_t> rows);

}  // namespace tsgame
