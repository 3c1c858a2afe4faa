// Any format at the speed of vectors: a loop written once for words serves them all, a tile at a time.
//
// A tile holds the pixels of a small view, row after row, either as they are stored or as colours, 0xAARRGGBB.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// A few tiles fit the fastest cache together, and one is a whole number of any vector.
constexpr int TILE_PIXELS = 1024;
struct alignas(64) Tile : std::array<uint32_t, TILE_PIXELS> {};

// Cuts a box into those that fit a tile, and calls `visit(box)` for each.
template <class Visit>
void for_each_tile(Box box, const Visit& visit) {
  if (box.empty()) return;
  const int width = std::min(box.width, TILE_PIXELS), height = TILE_PIXELS / width;
  for (int y = box.y; y < box.bottom(); y += height) {
    for (int x = box.x; x < box.right(); x += width) visit(Box{x, y, width, height} & box);
  }
}

// Each of these takes a view that fits a tile.
void read_pixels(const PixelView& view, Tile& pixels);
void write_pixels(const PixelView& view, const Tile& pixels);
void read_colors(const PixelView& view, Tile& colors, Widening widening = Widening::stretch);
// Spoils the tile.
void write_colors(const PixelView& view, Tile& colors);

}  // namespace tsgame
