// A large buffer is divided into tiles, so that only those that change are painted. A row of tiles is a band.
#pragma once

#include <bit>

#include "graphics/record_reader.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace tsgame::queue {

// Identifies some pixels, or the commands that make them.
using Hash = uint64_t;

inline Hash combine(Hash first, Hash second) {
  const std::array both{first, second};
  return XXH3_64bits(both.data(), sizeof both);
}

// Some of the tiles of a band, with a bit for each from the left.
using TileMask = uint64_t;
constexpr int MAX_TILES_ACROSS = 64;

// The bits from `first` up to `end`, of which there is at least one.
inline uint64_t bits_between(int first, int end) { return ~uint64_t{0} >> (64 - (end - first)) << first; }

template <class Visit>
[[gnu::always_inline]] inline void for_each_tile(TileMask tiles, const Visit& visit) {
  for (; tiles; tiles &= tiles - 1) visit(std::countr_zero(tiles));
}

inline int band_of(int y) { return int(unsigned(y) / TILE_HEIGHT); }

class TileGrid {
 public:
  TileGrid() = default;
  // The tiles of a very wide buffer are wider too, so that a band still fits a TileMask.
  TileGrid(int width, int height)
      : area_{0, 0, width, height},
        shift_{int(std::bit_width(unsigned(std::max(TILE_WIDTH - 1, (width - 1) / MAX_TILES_ACROSS))))} {}

  int tile_width() const { return 1 << shift_; }
  int column_of(int x) const { return x >> shift_; }
  int columns() const { return column_of(area_.width - 1) + 1; }
  int bands() const { return band_of(area_.height - 1) + 1; }
  size_t size() const { return size_t(columns()) * bands(); }

  // The columns that a box touches.
  TileMask mask_of(Box box) const { return bits_between(column_of(box.x), column_of(box.right() - 1) + 1); }
  // The columns whose whole width a box spans.
  TileMask mask_within(Box box) const {
    const int first = column_of(box.x + tile_width() - 1);
    const int end = box.right() == area_.width ? columns() : column_of(box.right());
    return first < end ? bits_between(first, end) : 0;
  }
  TileMask whole_band() const { return mask_of(area_); }

  // The pixels of a band's tiles from `first` up to `end`.
  Box box_of(int band, int first, int end) const {
    return Box{first << shift_, band * TILE_HEIGHT, (end - first) << shift_, TILE_HEIGHT} & area_;
  }

  // Calls `visit(box)` for each run of neighbours among a band's tiles.
  template <class Visit>
  [[gnu::always_inline]] void for_each_box(int band, TileMask tiles, const Visit& visit) const {
    while (tiles) {
      const int first = std::countr_zero(tiles), end = first + std::countr_one(tiles >> first);
      tiles &= ~bits_between(first, end);
      visit(box_of(band, first, end));
    }
  }

 private:
  Box area_{};
  int shift_ = 0;
};

// What a buffer with memory remembers of its tiles from one flush to the next. JavaScript owns the array.
class TileHashes {
 public:
  TileHashes() = default;
  TileHashes(std::span<Hash> array, const TileGrid& grid) : array_{array.data()}, count_{grid.size()} {
    expect_record(array.size() >= 2 + 2 * count_);
  }

  explicit operator bool() const { return array_; }

  // The version of the buffer that the other hashes describe. After a write outside the queue, the buffer has another.
  Hash& version() const { return array_[0]; }
  // How many flushes in a row have painted nearly every tile.
  uint64_t& full_repaints() const { return array_[1]; }
  // For each tile, what identifies its pixels.
  std::span<Hash> pixels() const { return {array_ + 2, count_}; }
  // For each tile whose last commands drew over its old pixels, the hash of those commands. It is inverted if they are
  // known to leave the tile as it is now.
  std::span<Hash> last_commands() const { return {array_ + 2 + count_, count_}; }

 private:
  Hash* array_ = nullptr;
  size_t count_ = 0;
};

}  // namespace tsgame::queue
