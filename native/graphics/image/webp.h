// WebP decoding, with libwebp.
#pragma once

#include <tuple>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// The width, the height, whether the file has alpha, and its number of frames, which is 0 for a still image.
std::tuple<int, int, bool, uint32_t> measure_webp(std::span<const uint8_t> file);

// Decodes a still image. The target has the file's size, and its bytes are RGB or RGBA.
void decode_webp(const PixelView& target, std::span<const uint8_t> file);

// Decodes one frame of an animation into each target, and returns their durations in milliseconds. The targets have the
// file's size, and their bytes are BGRA.
std::vector<uint32_t> decode_webp_frames(const std::vector<PixelView>& targets, std::span<const uint8_t> file);

}  // namespace tsgame
