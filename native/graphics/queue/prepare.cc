// Works back from the tiles that change to the steps and sources that they need, and makes those ready to be painted.
#include "graphics/queue/flush.h"
#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame::queue {
namespace {

// What a step, and each run of a shape, costs besides its pixels, in pixels.
constexpr int STEP_COST = 128, RUN_COST = 16;
// The same for a call of `paint`, and what each of its pixels costs.
constexpr int PAINT_COST = 1024, PAINT_PIXEL_COST = 4;

// Most blits of a flush blend in one of a few ways, and choosing the way takes longer than a small blit.
class BlendCache {
 public:
  explicit BlendCache(std::deque<Blend>& made) : made_{made} {}

  const Blend* find(const PixelView& target, const PixelView& source, Palette palette, const Step& step) {
    const Record blit = step.record;
    const int32_t state = step.ignores_transparency ? int(BlitState::copy) : blit[BlitWord::state];
    const bool has_key = state & int(BlitState::has_key);
    const Key key{target.format,  source.format, target.palette.data(),
                  palette.data(), state,         has_key ? blit[BlitWord::key] : 0};
    for (const auto& [known, blend] : recent_) {
      if (known == key) return blend;
    }
    PixelView from = source;
    from.palette = palette;
    const SourceState source_state{(state & int(BlitState::blends)) != 0, uint8_t(state),
                                   has_key ? std::optional<uint32_t>{key.colorkey} : std::nullopt};
    const Blend* blend = &made_.emplace_back(target, from, source_state, BlendFlag(state / int(BlitState::flag_unit)));
    recent_[next_++ % recent_.size()] = {key, blend};
    return blend;
  }

 private:
  struct Key {
    const PixelFormat *to, *from;
    const Rgba *to_palette, *from_palette;
    int32_t state, colorkey;

    bool operator==(const Key&) const = default;
  };

  std::deque<Blend>& made_;
  std::array<std::pair<Key, const Blend*>, 4> recent_{};
  size_t next_ = 0;
};

class Preparer {
 public:
  explicit Preparer(Flush& flush) : flush_{flush}, blends_{flush.blends} {}

  // Its readers must have been prepared.
  void prepare(Buffer& buffer) {
    if (buffer.storage == Storage::deferred) buffer.is_to_paint = buffer.reader_count > 0;
    if (!buffer.is_to_paint) return;
    if (!buffer.is_inline() && buffer.reader_count > 0) ++buffer.round;
    const int palette = buffer.record[BufferWord::palette];
    if (palette != NONE) buffer.view.palette = colors_of(&flush_.buffers[palette]);
    if (buffer.bands.empty()) {
      buffer.cost = buffer.view.box().area() / 4;
      for (Step& step : buffer.steps) add(buffer, step, step.box);
      return;
    }
    buffer.is_to_paint = false;
    for (int index = 0; index < std::ssize(buffer.bands); ++index) {
      Band& band = buffer.bands[index];
      if (!band.to_paint) continue;
      buffer.is_to_paint = true;
      if (buffer.starts_clear) buffer.cost += std::popcount(band.to_paint & ~band.covered) * TILE_WIDTH * TILE_HEIGHT;
      for (Visit& visit : band.visits) {
        visit.tiles &= band.to_paint;
        buffer.grid.for_each_box(index, visit.tiles, [&](Box box) { add(buffer, *visit.step, box & visit.step->box); });
      }
    }
  }

 private:
  // Palettes are private and never change, so their memory outlasts the painters.
  Palette colors_of(const Buffer* palette) {
    if (!palette) return {};
    const std::span<uint8_t> bytes = flush_.host->memory(palette->number);
    return {reinterpret_cast<const Rgba*>(bytes.data()), std::min<size_t>(bytes.size() / sizeof(Rgba), 256)};
  }

  // Notes that a part of a step is to be painted.
  [[gnu::always_inline]] void add(Buffer& target, Step& step, Box part) {
    if (!step.is_prepared) prepare_step(target, step);
    int64_t cost = part.area();
    if (step.op == Op::transform) cost *= cost_per_pixel(step.transform->call);
    if (step.op >= Op::circle && step.op <= Op::shape) cost = cost / 4 + int64_t{2} * RUN_COST * part.height;
    if (step.op == Op::paint || step.op == Op::paint_image) cost = PAINT_COST + cost * PAINT_PIXEL_COST;
    target.cost += STEP_COST + cost;

    Buffer* source = step.source;
    if (!source || source->bands.empty() || source->storage != Storage::deferred) return;
    const Box area = step.source_area(part);
    for (int band = band_of(area.y); band <= band_of(area.bottom() - 1); ++band)
      source->bands[band].to_paint |= source->grid.mask_of(area);
  }

  void prepare_step(Buffer& target, Step& step) {
    step.is_prepared = true;
    ++target.painted_steps;
    if (step.op == Op::shape) return prepare_shape(target, step);
    if (step.op == Op::paint) step.paint = &flush_.paints.emplace_back(&step);
    if (!step.source) return;
    Buffer& source = *step.source;
    ++source.reader_count;
    source.round = std::max(source.round, target.round);
    const Palette palette = colors_of(flush_.palette_of(target, step));
    if (step.op == Op::blit) {
      step.blend = blends_.find(target.view, source.view, palette, step);
    } else if (step.op == Op::paint_image) {
      source.needs_memory = true;
      const Hash area = step.record.wide(PaintImageWord::source_corner, PaintImageWord::source_size);
      const Hash colors = palette.empty() ? 0 : flush_.palette_of(target, step)->version;
      step.paint = &flush_.paints.emplace_back(&step, palette, combine(combine(source.version, colors), area));
    } else {
      source.needs_memory = true;
      step.transform->call.source.palette = palette;
      prepare_transform(step.transform->call);
    }
  }

  void prepare_shape(Buffer& target, Step& step) {
    const ShapeCommand command{step.record, size_t(step.record.length())};
    const bool is_tall = step.box.height > MAX_SMALL_SHAPE_HEIGHT;
    TraceCache& cache = TraceCache::get();
    std::optional<Trace> trace = cache.find(command);
    if (!trace && (command.is_traced_by_rows() || (!is_tall && command.numbers().size() <= MAX_SMALL_SHAPE_NUMBERS)))
      return;
    if (!trace) trace = cache.add(command);
    target.cost += int64_t{RUN_COST} * trace->count;
    const bool is_sorted = !target.bands.empty() && step.box.height > 3 * TILE_HEIGHT;
    step.shape = &flush_.shapes.emplace_back(PreparedShape{*trace, is_sorted ? int(flush_.band_runs.size()) : NONE});
    if (is_sorted) find_band_runs(step.box, trace->kind, cache.runs(*trace));
  }

  // Without this, each band would look through all the runs of a tall shape.
  void find_band_runs(Box box, RunKind kind, std::span<const Run> runs) {
    const int first_band = band_of(box.y), count = band_of(box.bottom() - 1) + 1 - first_band;
    flush_.band_runs.resize(flush_.band_runs.size() + count);
    const std::span<BandRuns> ranges = std::span{flush_.band_runs}.last(count);
    for (uint32_t at = 0; at < runs.size(); ++at) {
      const int y = runs[at].rect.y, height = kind == RunKind::rect ? runs[at].rect.height : 1;
      const int last = std::min(band_of(y + height - 1) - first_band, count - 1);
      for (int band = std::max(band_of(y) - first_band, 0); band <= last; ++band) {
        if (ranges[band].end == 0) ranges[band].first = at;
        ranges[band].end = at + 1;
      }
    }
  }

  Flush& flush_;
  BlendCache blends_;
};

// Outlining a path can take longer than painting it, so threads share this too.
void prepare_paints(std::deque<PreparedPaint>& paints) {
  constexpr size_t CALLS_PER_PART = 32;
  constexpr int WORD_COST = 64;
  int64_t cost = 0;
  for (const PreparedPaint& paint : paints) cost += int64_t{WORD_COST} * paint.step->record.length();
  for_each_part(int((paints.size() + CALLS_PER_PART - 1) / CALLS_PER_PART), is_worth_sharing(cost), [&](int part) {
    for (size_t i = part * CALLS_PER_PART; i < std::min((part + 1) * CALLS_PER_PART, paints.size()); ++i) {
      const Step& step = *paints[i].step;
      const int first = step.source ? int(PaintImageWord::length) : int(CommandWord::length);
      const int end = step.record.length() - (step.source ? 1 : 0);
      const Box area = step.source ? step.source_area(step.box) : Box{};
      paints[i].call = painting::prepare({step.record.words + first, step.record.words + end}, step.box,
                                         {0, 0, area.width, area.height});
    }
  });
}

bool needs_pixels(const Buffer& buffer) {
  return (buffer.reader_count > 0 || buffer.is_to_paint) && !buffer.is_inline();
}

// Each starts on a cache line, so that two threads never write to the same one.
size_t scratch_words_for(const Buffer& buffer) {
  return (size_t(buffer.view.pitch) / 4 * buffer.view.height + 15) & ~15;
}

}  // namespace

void Flush::prepare() {
  Preparer preparer{*this};
  bool wants_painters = false;
  size_t words = 0;
  for (auto buffer = buffers.rbegin(); buffer != buffers.rend(); ++buffer) {
    preparer.prepare(*buffer);
    if (!needs_pixels(*buffer)) continue;
    if (buffer->storage == Storage::deferred) words += scratch_words_for(*buffer);
    if (buffer->storage != Storage::painter) continue;
    buffer->record[BufferWord::storage] = int32_t(Storage::wanted_painter);
    wants_painters = true;
  }
  if (!paints.empty()) prepare_paints(paints);
  if (words > scratch_words) {
    scratch.reset(new uint32_t[words]);
    scratch_words = words;
  }
  // This is the last JavaScript to run, so nothing can take away the memory that is borrowed after it.
  if (wants_painters) host->run_painters();

  uint32_t* free = scratch.get();
  for (Buffer& buffer : buffers) {
    if (!needs_pixels(buffer)) continue;
    PixelView& view = buffer.view;
    if (buffer.storage == Storage::deferred) {
      view.data = reinterpret_cast<uint8_t*>(std::exchange(free, free + scratch_words_for(buffer)));
    } else {
      const int offset = buffer.storage == Storage::painter ? buffer.record[BufferWord::painted_offset] : 0;
      view.data =
          checked_view(host->memory(buffer.number), offset, view.width, view.height, view.pitch, view.format->id).data;
    }
  }
  for (auto& [call, source, area] : transforms) {
    if (source->view.data) call.source.data = source->view.at(area.x, area.y);
  }
}

}  // namespace tsgame::queue
