// A flush brings a buffer up to date, with all the buffers that it reads. It has four stages:
//
//   read      checks the records that TypeScript wrote, and turns them into Buffers and Steps;
//   plan      hashes the steps, and finds which of them show in which tiles, and which tiles change;
//   prepare   works back from the changed tiles to the steps and sources that they need, and sets those up;
//   execute   paints, on several threads if that pays.
#pragma once

#include <deque>
#include <vector>

#include "graphics/draw/trace_cache.h"
#include "graphics/paint/paint.h"
#include "graphics/queue/opacity.h"
#include "graphics/surface/blit/blend.h"
#include "graphics/transform/transform.h"

namespace tsgame::queue {

// What a flush needs from JavaScript. Each thing costs a call, so it asks only for what it paints with.
class Host {
 public:
  // The bytes of the buffer with this number. They last until JavaScript next runs.
  virtual std::span<uint8_t> memory(size_t buffer) = 0;
  virtual std::span<Hash> tile_hashes(size_t index) = 0;
  // Gives memory with its pixels to each buffer whose storage is `wanted_painter`.
  virtual void run_painters() = 0;

 protected:
  ~Host() = default;
};

void flush(std::span<int32_t> words, size_t buffer_count, Host& host);

struct Buffer;

// A transform, and the area of a buffer that it reads.
struct PreparedTransform {
  TransformCall call;
  Buffer* source;
  Box area;
};

// A shape whose runs are in the TraceCache.
struct PreparedShape {
  Trace trace;
  // For a tall shape, where Flush::band_runs has an item for each of its bands. Otherwise NONE.
  int first_band_runs;
};

struct Step;

// A call of `paint`.
struct PreparedPaint {
  const Step* step;
  // For an image, the colours of its source and what identifies its pixels.
  Palette palette;
  Hash source_version;
  painting::Prepared call;

  explicit PreparedPaint(const Step* step, Palette palette = {}, Hash source_version = 0)
      : step{step}, palette{palette}, source_version{source_version} {}
};

// A range of a shape's runs that includes all those within one band.
struct BandRuns {
  uint32_t first, end;
};

// A command that has been checked.
struct Step {
  Record record;
  Box box;
  Op op;
  // Whether it replaces every pixel of its box, whatever was there.
  bool is_opaque;
  // Whether it is a blit that can copy its source, which is opaque wherever this step is painted.
  bool ignores_transparency;
  // Whether `hash` leaves out something that is added for each tile: the source's tiles, or a large fill's box.
  bool is_hashed_by_tile;
  bool is_prepared;
  Buffer* source;
  // Of the command, and the version of its source.
  Hash hash;
  union {
    const Blend* blend;
    PreparedTransform* transform;
    // Null if the shape is traced as it is painted.
    const PreparedShape* shape;
    const PreparedPaint* paint;
  };

  // The area of the source that a box within this step's own depends on.
  Box source_area(Box part) const {
    const int x = part.x - box.x, y = part.y - box.y;
    if (op == Op::blit)
      return {record.low(BlitWord::source_corner) + x, record.high(BlitWord::source_corner) + y, part.width,
              part.height};
    if (op == Op::paint_image) return record.box(PaintImageWord::source_corner, PaintImageWord::source_size);
    const Box area = tsgame::source_area(transform->call, {x, y, part.width, part.height});
    return {transform->area.x + area.x, transform->area.y + area.y, area.width, area.height};
  }
};

// The hash of a fill without its box, which is added for each tile.
inline Hash hash_of_fill(const Step& fill) { return combine(0, fill.record[ColorWord::color]); }

// A step, and the tiles of one band in which it is to be painted.
struct Visit {
  Step* step;
  TileMask tiles;
};

struct Band {
  // In the order of painting.
  std::vector<Visit> visits;
  // The tiles that have changed. In a deferred buffer, those that its readers need.
  TileMask to_paint;
  // The tiles that opaque steps replace entirely.
  TileMask covered;
  // The tiles that get the same commands as last time over their old pixels. Painting may turn out to change nothing.
  TileMask to_compare;

  void add(Step& step, TileMask tiles) {
    if (!tiles) return;
    Visit& visit = visits.emplace_back();
    visit.step = &step;
    visit.tiles = tiles;
  }
};

struct Buffer {
  Record record;
  size_t number;
  // It has no data until `prepare` finds that it needs some.
  PixelView view;
  Storage storage;
  bool starts_clear;
  Hash version;
  std::span<const int32_t> sources;
  std::span<Step> steps;
  int depth;

  // Whether it has steps to paint. A deferred buffer has none until a reader needs it.
  bool is_to_paint;
  // These are for a buffer that is divided into tiles. Only one with steps has bands.
  TileGrid grid;
  std::span<Band> bands;
  TileHashes kept_hashes;
  // What identifies the pixels of each tile once the flush is done, or nothing.
  std::span<Hash> tile_hashes;

  // The steps that are painted from it, and whether any of them needs all of its pixels to be in memory.
  int reader_count;
  bool needs_memory;
  // Buffers are painted in rounds, from the highest down to 0.
  int round;
  // About how many pixels could be copied in the time that painting it takes.
  int64_t cost;
  int painted_steps;

  // A deferred buffer that only one blit reads is painted piece by piece, as that blit needs it.
  bool is_inline() const { return storage == Storage::deferred && !needs_memory && reader_count <= 1; }
};

// TypeScript's limit, with room for the sources and targets at the ends of a chain.
constexpr int MAX_LEVELS = MAX_DEPTH + 3;

// The lists keep their capacity from one flush to the next.
struct Flush {
  void read(std::span<int32_t> words, size_t buffer_count);
  void plan();
  void sort_into_bands(Buffer& buffer);
  void prepare();
  void execute();

  Host* host;
  // Each comes after those that it reads.
  std::vector<Buffer> buffers;
  std::vector<Step> steps;
  // Parts of other steps.
  std::deque<Step> derived_steps;
  OpacityCache opacities;
  std::vector<Band> bands;
  std::vector<Hash> deferred_hashes;
  std::deque<Blend> blends;
  std::deque<PreparedTransform> transforms;
  std::deque<PreparedShape> shapes;
  std::deque<PreparedPaint> paints;
  std::vector<BandRuns> band_runs;
  const TraceCache* traces;
  // The memory of the deferred buffers that need some.
  std::unique_ptr<uint32_t[]> scratch;
  size_t scratch_words = 0;

  // A step's source has its palette here, if it has one.
  Buffer* palette_of(const Buffer& target, const Step& step) {
    const int slot = step.record.high(step.record.length() - 1);
    return slot ? &buffers[target.sources[slot - 1]] : nullptr;
  }
};

}  // namespace tsgame::queue
