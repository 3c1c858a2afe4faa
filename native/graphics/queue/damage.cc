#include "graphics/queue/damage.h"

#include <utility>

namespace tsgame::queue {

int find_damage(TileHashes buffer, Hash version, TileHashes shown, const TileGrid& grid, std::span<Box> boxes) {
  const bool can_compare = shown.version() != 0;
  shown.version() = buffer.version() == version ? version : 0;
  if (shown.version() == 0) return NONE;

  size_t count = 0, first_of_band = 0;
  TileMask previous = 0;
  for (int band = 0, at = 0; band < grid.bands(); ++band) {
    TileMask changed = 0;
    for (int column = 0; column < grid.columns(); ++column, ++at) {
      changed |= TileMask{shown.pixels()[at] != buffer.pixels()[at]} << column;
      shown.pixels()[at] = buffer.pixels()[at];
    }
    // A band that changes in the same columns as the one above makes those boxes taller.
    if (changed != std::exchange(previous, changed)) first_of_band = count;
    size_t next = first_of_band;
    grid.for_each_box(band, changed, [&](Box box) {
      if (next < boxes.size()) next < count ? void(boxes[next].height += box.height) : void(boxes[next] = box);
      ++next;
    });
    count = std::max(count, next);
  }
  return can_compare && count <= boxes.size() ? int(count) : NONE;
}

}  // namespace tsgame::queue
