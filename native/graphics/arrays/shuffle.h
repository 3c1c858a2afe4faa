// Reorders the bytes of 24-bit and 32-bit pixels in one pass, which is all that most arrays and byte formats need.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Byte n of `sources` is the index of the source byte that becomes byte n, or 0x80 for zero. The bits of `forced` are
// then set.
struct ByteOrder {
  uint32_t sources = 0x03020100, forced = 0;
};

// The order that converts between two formats. Alpha becomes 255 if the source has none.
ByteOrder order_between(const PixelFormat& target, const PixelFormat& source);

// The views have one size and share no memory. A pitch may be negative.
void shuffle(const PixelView& target, const PixelView& source, ByteOrder order);

// The same, but the source's rows become the target's columns.
void shuffle_transposed(const PixelView& target, const PixelView& source, ByteOrder order);

}  // namespace tsgame
