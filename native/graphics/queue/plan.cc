// Finds what a flush changes, without touching a pixel.
//
// Equal commands on equal sources give equal pixels. So the hash of the steps that show in a tile identifies its new
// pixels, and a tile that already has that hash is skipped. If the steps do not cover the tile, its old pixels count
// too.
#include "graphics/queue/flush.h"

namespace tsgame::queue {
namespace {

// Finds the tiles of a band that opaque steps cover, alone or together, as the squares of a tile map do.
class Coverage {
 public:
  Coverage(const TileGrid& grid, int band, bool joins_parts)
      : grid_{grid}, band_{band}, joins_parts_{joins_parts && grid.tile_width() == TILE_WIDTH} {}

  // Gives those of the tiles that are now wholly covered.
  TileMask add(Box box, TileMask tiles) {
    // Anything thinner, such as a particle or a health bar, is not worth counting.
    constexpr int MIN_SIDE = 8;
    if (box.width < MIN_SIDE || box.height < MIN_SIDE) return 0;
    const Box rows = grid_.box_of(band_, 0, 1);
    TileMask covered = box.y <= rows.y && box.bottom() >= rows.bottom() ? tiles & grid_.mask_within(box) : 0;
    if (!joins_parts_) return covered;
    for_each_tile(tiles & ~covered, [&](int column) {
      const Box tile = grid_.box_of(band_, column, column + 1);
      if (add_part(column, tile, box & tile)) covered |= TileMask{1} << column;
    });
    return covered;
  }

 private:
  bool add_part(int column, Box tile, Box part) {
    std::array<uint64_t, TILE_HEIGHT>& rows = rows_[column];
    if (!(started_ >> column & 1)) rows.fill(0);
    started_ |= TileMask{1} << column;
    const uint64_t bits = bits_between(part.x - tile.x, part.right() - tile.x), all = bits_between(0, tile.width);
    for (int y = part.y; y < part.bottom(); ++y) rows[y - tile.y] |= bits;
    return std::all_of(rows.begin(), rows.begin() + tile.height, [all](uint64_t row) { return row == all; });
  }

  const TileGrid& grid_;
  int band_;
  bool joins_parts_;
  TileMask started_ = 0;
  // For each tile that has been started, a bit for each pixel that is covered.
  std::array<std::array<uint64_t, TILE_HEIGHT>, MAX_TILES_ACROSS> rows_;
};

bool is_tiled(const Buffer& buffer) { return buffer.view.box().area() > MAX_UNTILED_PIXELS; }

// The hash of a step within one tile. Of a source, only the tiles that it reads there count.
Hash hash_within(const Step& step, Box tile) {
  if (!step.source) {
    const Box part = step.box & tile;
    return XXH3_64bits_withSeed(&part, sizeof part, step.hash);
  }
  const Buffer& source = *step.source;
  const Box area = step.source_area(step.box & tile);
  const int first = source.grid.column_of(area.x), count = source.grid.column_of(area.right() - 1) + 1 - first;
  Hash hash = step.hash;
  for (int band = band_of(area.y); band <= band_of(area.bottom() - 1); ++band) {
    for (const Hash pixels : source.tile_hashes.subspan(band * source.grid.columns() + first, count))
      hash = combine(hash, pixels);
  }
  return hash;
}

bool reads_by_tiles(const Step& step) {
  if (step.source->tile_hashes.empty() || step.op == Op::paint_image) return false;
  // Each pixel of a turned image can come from anywhere.
  return step.op == Op::blit || step.source_area({step.box.x, step.box.y, 1, 1}).area() < step.transform->area.area();
}

// In a game that scrolls, looking for unchanged tiles is wasted. So it is then done for only two flushes in every so
// many: one that records the tiles' hashes, and one that compares them.
bool is_scrolling(uint64_t full_repaints) {
  constexpr int PATIENCE = 4, PERIOD = 24;
  return full_repaints >= PATIENCE && full_repaints % PERIOD >= 2;
}

class Planner {
 public:
  Planner(Flush& flush, Buffer& buffer) : flush_{flush}, buffer_{buffer}, grid_{buffer.grid} {
    const int palette = buffer.record[BufferWord::palette];
    // Equal pixels in two buffers are the same picture only if these are equal too.
    seed_ = combine(buffer.record.wide(BufferWord::size, BufferWord::format),
                    palette == NONE ? 0 : flush.buffers[palette].version);
  }

  void plan() {
    const Hash old_version = buffer_.version;
    const TileHashes kept = buffer_.kept_hashes;
    is_scrolling_ = kept && is_scrolling(kept.full_repaints()) && !buffer_.steps.empty();
    buffer_.version = buffer_.starts_clear ? seed_ : combine(seed_, old_version);
    if (is_scrolling_) {
      hash_all_at_once();
    } else {
      hash_steps();
    }
    buffer_.is_to_paint = buffer_.storage == Storage::memory && buffer_.version != old_version;
    const bool are_kept_valid = kept && kept.version() == old_version;
    if (buffer_.storage == Storage::memory && !buffer_.is_to_paint && (!kept || are_kept_valid)) return;
    if (buffer_.bands.empty()) return;

    if (kept && !are_kept_valid) {
      std::ranges::fill(kept.pixels(), old_version);
      std::ranges::fill(kept.last_commands(), 0);
    }
    if (kept) kept.version() = 0;
    flush_.sort_into_bands(buffer_);
    size_t painted = 0;
    for (int band = 0; band < grid_.bands(); ++band) {
      plan_band(band);
      painted += std::popcount(buffer_.bands[band].to_paint);
    }
    if (kept) kept.full_repaints() = 16 * painted >= 15 * grid_.size() ? kept.full_repaints() + 1 : 0;
  }

 private:
  // Gives the buffer its new version, and its steps no hashes.
  void hash_all_at_once() {
    const Record first = buffer_.steps.front().record;
    const size_t bytes = size_t{4} * buffer_.record[BufferWord::command_words];
    buffer_.version = combine(buffer_.version, XXH3_64bits(first.words, bytes));
    for (const int32_t source : buffer_.sources)
      buffer_.version = combine(buffer_.version, flush_.buffers[source].version);
  }

  void hash_steps() {
    Hash version = buffer_.version;
    for (Step& step : buffer_.steps) {
      const int unhashed = step.source ? 1 : step.op == Op::shape ? int(TraceWord::length) : 0;
      step.hash = XXH3_64bits(step.record.words, size_t{4} * (step.record.length() - unhashed));
      if (step.source) {
        if (const Buffer* palette = flush_.palette_of(buffer_, step)) step.hash = combine(step.hash, palette->version);
        step.is_hashed_by_tile = reads_by_tiles(step);
        if (step.is_hashed_by_tile) {
          version = combine(version, step.source->version);
          step.hash = combine(step.hash, step.source->record.wide(BufferWord::size, BufferWord::format));
        } else {
          step.hash = combine(step.hash, step.source->version);
        }
      }
      version = combine(version, step.hash);
      // When a large box of one colour moves or grows, only the tiles at its edges change.
      if (step.op == Op::fill && step.box.area() > MAX_UNTILED_PIXELS) {
        step.is_hashed_by_tile = true;
        step.hash = hash_of_fill(step);
      }
    }
    buffer_.version = version;
  }

  // Goes through the band's steps from the top down, so that it meets what covers a step before the step itself.
  void plan_band(int index) {
    Band& band = buffer_.bands[index];
    if (band.visits.empty() && !buffer_.starts_clear) return;
    const bool is_hashed = !buffer_.tile_hashes.empty() && !is_scrolling_;
    std::array<Hash, MAX_TILES_ACROSS> hashes;
    std::fill_n(hashes.begin(), grid_.columns(), seed_);
    Coverage coverage{grid_, index, !is_scrolling_};
    TileMask touched = buffer_.starts_clear ? grid_.whole_band() : 0, covered = 0;

    for (auto visit = band.visits.rbegin(); visit != band.visits.rend(); ++visit) {
      const TileMask tiles = visit->tiles &= ~covered;
      if (!tiles) continue;
      const Step& step = *visit->step;
      touched |= tiles;
      if (step.is_opaque) covered |= coverage.add(step.box, tiles);
      if (!is_hashed) continue;
      for_each_tile(tiles, [&](int column) {
        const Hash hash =
            step.is_hashed_by_tile ? hash_within(step, grid_.box_of(index, column, column + 1)) : step.hash;
        hashes[column] = combine(hashes[column], hash);
      });
    }

    band.covered = covered;
    if (buffer_.storage == Storage::deferred) {
      std::copy_n(hashes.begin(), grid_.columns(), &buffer_.tile_hashes[size_t(index) * grid_.columns()]);
    } else if (is_hashed) {
      for_each_tile(touched, [&](int column) { update_tile(band, index, column, hashes[column]); });
    } else {
      band.to_paint = touched;
      if (is_scrolling_) for_each_tile(touched, [&](int column) { forget_tile(index, column); });
    }
  }

  void forget_tile(int index, int column) const {
    const size_t at = size_t(index) * grid_.columns() + column;
    buffer_.kept_hashes.pixels()[at] = buffer_.version;
    buffer_.kept_hashes.last_commands()[at] = 0;
  }

  void update_tile(Band& band, int index, int column, Hash commands) const {
    const size_t at = size_t(index) * grid_.columns() + column;
    const TileMask tile = TileMask{1} << column;
    Hash &pixels = buffer_.kept_hashes.pixels()[at], &last_commands = buffer_.kept_hashes.last_commands()[at];
    if (buffer_.starts_clear || (band.covered & tile)) {
      if (pixels == commands) return;
      pixels = commands;
      last_commands = 0;
    } else {
      // Many games never clear the screen, but cover it with pictures whose alpha happens to be opaque. Painting such a
      // tile twice shows that a third time would change nothing.
      if (last_commands == ~commands) return;
      if (last_commands == commands) band.to_compare |= tile;
      pixels = combine(pixels, commands);
      last_commands = commands;
    }
    band.to_paint |= tile;
  }

  Flush& flush_;
  Buffer& buffer_;
  const TileGrid& grid_;
  Hash seed_;
  bool is_scrolling_ = false;
};

bool has_work(const Buffer& buffer) { return !buffer.steps.empty() || buffer.starts_clear; }

}  // namespace

void Flush::plan() {
  size_t band_count = 0, hash_count = 0;
  for (Buffer& buffer : buffers) {
    if (!is_tiled(buffer)) continue;
    buffer.grid = {buffer.view.width, buffer.view.height};
    if (has_work(buffer)) band_count += buffer.grid.bands();
    if (buffer.storage == Storage::deferred) hash_count += buffer.grid.size();
  }
  if (bands.size() < band_count) bands.resize(band_count);
  if (deferred_hashes.size() < hash_count) deferred_hashes.resize(hash_count);

  std::span<Band> free_bands{bands};
  std::span<Hash> free_hashes{deferred_hashes};
  for (Buffer& buffer : buffers) {
    if (is_tiled(buffer) && has_work(buffer)) {
      buffer.bands = free_bands.first(buffer.grid.bands());
      free_bands = free_bands.subspan(buffer.bands.size());
      for (Band& band : buffer.bands) {
        band.visits.clear();
        band.to_paint = band.covered = band.to_compare = 0;
      }
    }
    const int kept = buffer.record[BufferWord::tile_hashes];
    if (is_tiled(buffer) && buffer.storage == Storage::deferred) {
      buffer.tile_hashes = free_hashes.first(buffer.grid.size());
      free_hashes = free_hashes.subspan(buffer.grid.size());
    } else if (is_tiled(buffer) && buffer.storage == Storage::memory && kept != NONE) {
      const TileHashes hashes{host->tile_hashes(kept), buffer.grid};
      if (has_work(buffer) || hashes.version() == buffer.version) {
        buffer.kept_hashes = hashes;
        buffer.tile_hashes = hashes.pixels();
      }
    }
    if (has_work(buffer)) Planner{*this, buffer}.plan();
  }
}

}  // namespace tsgame::queue
