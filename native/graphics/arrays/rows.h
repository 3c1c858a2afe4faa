// Copies for image.tobytes and image.frombytes.
#pragma once

#include <optional>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Converts each pixel to the format of `target`, which has the same size. Between equal formats, every bit is kept.
// With a `key`, alpha is 0 where the source pixel equals the key, and 255 elsewhere.
void copy_rows(const PixelView& target, PixelView source, bool flips, std::optional<uint32_t> key, bool premultiplies);

}  // namespace tsgame
