// Pictures as plain rows of bytes: image.tobytes and frombytes.
#pragma once

#include <optional>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Writes each pixel into `target`, a view of the same size whose format gives the order of its channels. Two views of
// one format keep every bit. With a `key`, alpha is 0 where the stored pixel equals it and 255 elsewhere.
void copy_rows(const PixelView& target, PixelView source, bool flips, std::optional<uint32_t> key, bool premultiplies);

}  // namespace tsgame
