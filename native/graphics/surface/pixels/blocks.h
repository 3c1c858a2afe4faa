// Converts pixels of any format to and from 32-bit words, a block at a time, so that one vector loop serves all
// formats.
//
// A block holds the pixels of a small view, row after row, either as they are stored or as colours, 0xAARRGGBB.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// A few blocks fit the fastest cache together, and one is a whole number of any vector.
constexpr int BLOCK_PIXELS = 1024;
struct alignas(64) Block : std::array<uint32_t, BLOCK_PIXELS> {};

// Cuts a box into those that fit a block, and calls `visit(box)` for each.
template <class Visit>
void for_each_block(Box box, const Visit& visit) {
  if (box.empty()) return;
  const int width = std::min(box.width, BLOCK_PIXELS), height = BLOCK_PIXELS / width;
  for (int y = box.y; y < box.bottom(); y += height) {
    for (int x = box.x; x < box.right(); x += width) visit(Box{x, y, width, height} & box);
  }
}

// Each of these takes a view that fits a block.
void read_pixels(const PixelView& view, Block& pixels);
void write_pixels(const PixelView& view, const Block& pixels);
void read_colors(const PixelView& view, Block& colors, Widening widening = Widening::stretch);
// It overwrites the block.
void write_colors(const PixelView& view, Block& colors);

}  // namespace tsgame
