// Which tiles of a large source are wholly transparent, and which wholly opaque.
//
// A parallax layer or an overlay is mostly one or the other. A blit need not read the transparent tiles, and the opaque
// ones hide what is below them.
#pragma once

#include <optional>
#include <vector>

#include "graphics/queue/tiles.h"

namespace tsgame::queue {

struct Opacity {
  TileMask transparent, opaque;
};

class OpacityMap {
 public:
  // Goes by the colorkey if there is one, and otherwise by alpha. The source has four bytes a pixel.
  OpacityMap(const PixelView& source, std::optional<uint32_t> key);

  // The bits are 1 if they hold for all of an area of the source.
  Opacity of(Box area) const;

 private:
  TileGrid grid_;
  std::vector<Opacity> bands_;
};

// The maps of the sources that were used most recently.
class OpacityCache {
 public:
  void start_flush() { ++now_; }

  // Null until a second flush asks for the same `id`, since looking through a source that changes would be wasted.
  template <class MakeMap>
  const OpacityMap* find(Hash id, const MakeMap& make_map) {
    auto entry = std::ranges::find(entries_, id, &Entry::id);
    if (entry == entries_.end()) {
      *std::ranges::min_element(entries_, {}, &Entry::last_use) = {id, now_, std::nullopt};
      return nullptr;
    }
    if (!entry->map && entry->last_use != now_) entry->map = make_map();
    entry->last_use = now_;
    return entry->map ? &*entry->map : nullptr;
  }

 private:
  struct Entry {
    Hash id;
    uint64_t last_use;
    std::optional<OpacityMap> map;
  };

  std::array<Entry, 64> entries_{};
  uint64_t now_ = 0;
};

}  // namespace tsgame::queue
