// Sorts the steps of a large buffer into the bands that they touch.
#include "graphics/queue/flush.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame::queue {
namespace {

template <class Visit>
[[gnu::always_inline]] inline void for_each_band_of(Box box, const Visit& visit) {
  for (int band = band_of(box.y), last = band_of(box.bottom() - 1); band <= last; ++band) visit(band);
}

// Null unless the step is a large blit, by alpha or by colorkey alone, of a source that has stayed the same.
const OpacityMap* opacity_map_for(Flush& flush, const Buffer& target, const Step& step) {
  if (step.op != Op::blit || step.is_opaque || step.box.area() <= MAX_UNTILED_PIXELS) return nullptr;
  const Buffer& source = *step.source;
  const PixelFormat &from = *source.view.format, &to = *target.view.format;
  if (source.storage != Storage::memory || !source.steps.empty() || !from.same_layout(to)) return nullptr;
  constexpr int COPY = int(BlitState::copy), BLENDS = int(BlitState::blends), HAS_KEY = int(BlitState::has_key);
  const int state = step.record[BlitWord::state];
  const bool by_alpha = state == (COPY | BLENDS) && is_common(to) && !to.has_alpha();
  if (!by_alpha && state != (COPY | HAS_KEY)) return nullptr;
  const auto key = by_alpha ? std::nullopt : std::optional<uint32_t>{step.record[BlitWord::key]};
  return flush.opacities.find(combine(source.version, key ? *key : ~Hash{0}), [&] {
    const PixelView& view = source.view;
    return OpacityMap{checked_view(flush.host->memory(source.number), 0, view.width, view.height, view.pitch, from.id),
                      key};
  });
}

// Divides a blit into a copy where its source is opaque, next to nothing where that is transparent, and the rest.
void add_by_opacity(Flush& flush, Buffer& target, Step& blit, const OpacityMap& map) {
  Step& copy = flush.derived_steps.emplace_back(blit);
  copy.is_opaque = copy.ignores_transparency = true;
  const bool is_keyed = blit.record[BlitWord::state] & int(BlitState::has_key);
  Step& transparent =
      flush.derived_steps.emplace_back(Step{.box = blit.box, .op = Op::clear_spare_byte, .is_hashed_by_tile = true});

  const TileMask tiles = target.grid.mask_of(blit.box);
  for_each_band_of(blit.box, [&](int band) {
    Opacity found{};
    for_each_tile(tiles, [&](int column) {
      const Opacity own = map.of(blit.source_area(target.grid.box_of(band, column, column + 1) & blit.box));
      found.transparent |= own.transparent << column;
      found.opaque |= own.opaque << column;
    });
    if (!is_keyed) target.bands[band].add(transparent, found.transparent);
    target.bands[band].add(copy, found.opaque);
    target.bands[band].add(blit, tiles & ~(found.transparent | found.opaque));
  });
}

// Finds, from a shape's runs, the tiles that it touches and those that it fills.
class Footprint final : public RunSink {
 public:
  Footprint(const TileGrid& grid, Box box) : grid_{grid}, box_{box}, touched_(grid.bands()), filled_(box.height) {}

  void take(RunKind kind, std::span<const Run> runs) override {
    is_known_ &= kind == RunKind::rect;
    if (!is_known_) return;
    for (const Run& run : runs) {
      const Box box = run.rect.box() & box_;
      if (box.empty()) continue;
      for_each_band_of(box, [&](int band) { touched_[band] |= grid_.mask_of(box); });
      const TileMask filled = grid_.mask_within(box);
      for (int y = box.y; filled && y < box.bottom(); ++y) filled_[y - box_.y] |= filled;
    }
  }

  // False for a shape that blends.
  bool is_known() const { return is_known_; }

  TileMask touched(int band) const { return touched_[band]; }

  TileMask filled(int band) const {
    const Box rows = grid_.box_of(band, 0, 1);
    TileMask tiles = rows.y >= box_.y && rows.bottom() <= box_.bottom() ? touched_[band] : 0;
    for (int y = rows.y; tiles && y < rows.bottom(); ++y) tiles &= filled_[y - box_.y];
    return tiles;
  }

 private:
  const TileGrid& grid_;
  Box box_;
  // For each band, and for each row of the shape.
  std::vector<TileMask> touched_, filled_;
  bool is_known_ = true;
};

// Divides a large shape into a fill of the tiles inside it, and the tiles on its edge. When the shape moves, only those
// on an edge then change. Returns false if the shape is not worth it.
bool add_by_footprint(Flush& flush, Buffer& target, Step& shape) {
  // Tracing a shape this large takes about as long as painting a tenth of it.
  constexpr int MIN_PIXELS = 64 * TILE_WIDTH * TILE_HEIGHT;
  if (shape.op != Op::shape || shape.box.area() < MIN_PIXELS) return false;
  const ShapeCommand command{shape.record, size_t(shape.record.length())};
  const std::optional<Trace> trace = flush.traces->find(command);
  if (!trace && !command.is_traced_by_rows()) return false;
  Footprint footprint{target.grid, shape.box};
  if (trace) {
    footprint.take(trace->kind, flush.traces->runs(*trace));
  } else {
    command.trace(footprint, shape.box);
  }
  if (!footprint.is_known()) return false;

  static_assert(int(ShapeWord::color) == int(ColorWord::color));
  Step& fill = flush.derived_steps.emplace_back(shape);
  fill.op = Op::fill;
  fill.is_opaque = fill.is_hashed_by_tile = true;
  fill.hash = hash_of_fill(fill);
  for_each_band_of(shape.box, [&](int band) {
    const TileMask filled = footprint.filled(band), edge = footprint.touched(band) & ~filled;
    target.bands[band].add(fill, filled);
    target.bands[band].add(shape, edge);
  });
  return true;
}

}  // namespace

void Flush::sort_into_bands(Buffer& buffer) {
  for (Step& step : buffer.steps) {
    if (const OpacityMap* map = opacity_map_for(*this, buffer, step)) {
      add_by_opacity(*this, buffer, step, *map);
    } else if (!add_by_footprint(*this, buffer, step)) {
      const TileMask tiles = buffer.grid.mask_of(step.box);
      for_each_band_of(step.box, [&](int band) { buffer.bands[band].add(step, tiles); });
    }
  }
}

}  // namespace tsgame::queue
