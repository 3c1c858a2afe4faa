// JPEG decoding and encoding, with libjpeg-turbo.
#pragma once

#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The width, the height and the number of colour components.
std::array<int, 3> measure_jpeg(std::span<const uint8_t> file);

// The target has the file's size. It is 8-bit for a grey file, and otherwise its bytes are RGB. A truncated file is
// decoded as far as it goes. With `uses_threads`, a large image is split between two threads.
void decode_jpeg(const PixelView& target, std::span<const uint8_t> file, bool uses_threads);

// The view's bytes are RGB.
void encode_jpeg(const PixelView& view, std::vector<uint8_t>& file);

}  // namespace tsgame
