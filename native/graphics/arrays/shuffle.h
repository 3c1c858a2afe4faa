// Copies between pixels of three or four bytes in one pass, which is all that most arrays and byte formats need.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// How a pixel's bytes are rearranged. Byte n of `sources` says which byte goes to place n, or is 0x80 for a zero. The
// bits of `forced` are then set.
struct ByteOrder {
  uint32_t sources = 0x03020100, forced = 0;
};

// Keeps each colour. Alpha is 255 where the source has none.
ByteOrder order_between(const PixelFormat& target, const PixelFormat& source);

// The views have one size and share no memory. A pitch may be negative.
void shuffle(const PixelView& target, const PixelView& source, ByteOrder order);

// The same, but the source's rows become the target's columns.
void shuffle_transposed(const PixelView& target, const PixelView& source, ByteOrder order);

}  // namespace tsgame
