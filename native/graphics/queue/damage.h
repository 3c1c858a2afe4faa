#pragma once

#include "graphics/queue/tiles.h"

namespace tsgame::queue {

// Compares the tiles of a buffer of this version with those of a copy, and then makes `shown` describe the buffer. It
// writes the boxes that differ and gives their number; or NONE if all differs, or there is no room for them.
int find_damage(TileHashes buffer, Hash version, TileHashes shown, const TileGrid& grid, std::span<Box> boxes);

}  // namespace tsgame::queue
