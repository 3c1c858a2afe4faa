// JPEG, on libjpeg-turbo.
#pragma once

#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The width, the height and the number of colour components.
std::array<int, 3> measure_jpeg(std::span<const uint8_t> file);

// The target has the file's size, and is 8-bit for a grey file and else has the bytes R, G and B. A file that ends
// early gives what it has. With `shares_work`, a second thread helps with a large one.
void decode_jpeg(const PixelView& target, std::span<const uint8_t> file, bool shares_work);

// The view has the bytes R, G and B.
void encode_jpeg(const PixelView& view, std::vector<uint8_t>& file);

}  // namespace tsgame
