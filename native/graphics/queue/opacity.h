// Which tiles of a large source are wholly transparent, and which wholly opaque.
//
// A parallax layer or an overlay is mostly one or the other. A blit need not read the transparent tiles, and the opaque
// ones hide what is below them.
#pragma once

#include <optional>
#include <unordered_map>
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

// The maps of the sources that were used lately.
class OpacityCache {
 public:
  void start_flush() {
    if (entries_.size() >= MAX_ENTRIES)
      std::erase_if(entries_, [this](const auto& entry) { return entry.second.last_use + KEPT_FLUSHES < now_; });
    ++now_;
  }

  // Null until a second flush asks for the same `id`, since looking through a source that changes would be wasted.
  template <class MakeMap>
  const OpacityMap* find(Hash id, const MakeMap& make_map) {
    if (entries_.size() >= MAX_ENTRIES && !entries_.contains(id)) return nullptr;
    Entry& entry = entries_.try_emplace(id, Entry{now_, std::nullopt}).first->second;
    if (!entry.map && entry.last_use != now_) entry.map = make_map();
    entry.last_use = now_;
    return entry.map ? &*entry.map : nullptr;
  }

 private:
  // Enough for several layers of a map that is kept in chunks. A full cache drops what the last few flushes left
  // unused.
  static constexpr size_t MAX_ENTRIES = 1024, KEPT_FLUSHES = 16;

  struct Entry {
    uint64_t last_use;
    std::optional<OpacityMap> map;
  };

  std::unordered_map<Hash, Entry> entries_;
  uint64_t now_ = 0;
};

}  // namespace tsgame::queue
