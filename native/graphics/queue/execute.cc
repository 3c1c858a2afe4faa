// Paints a flush that has been prepared.
//
// Any step can paint any region of its target by itself. So the bands of a buffer can go to different threads, and a
// blit from a deferred buffer can paint just the pixels that it needs, in scratch memory that stays in the cache.
#include "graphics/queue/flush.h"
#include "graphics/surface/blit/fill.h"
#include "graphics/surface/pixels/pool.h"

namespace tsgame::queue {
namespace {

uint8_t* at_least(std::vector<uint32_t>& scratch, size_t bytes) {
  if (4 * scratch.size() < bytes) scratch.resize((bytes + 3) / 4);
  return reinterpret_cast<uint8_t*>(scratch.data());
}

class Painter {
 public:
  explicit Painter(const Flush& flush) : flush_{flush} {}

  // Paints what a region holds of a buffer.
  void paint(const Buffer& buffer, const Region& target) const {
    if (!buffer.bands.empty()) {
      for (int band = band_of(target.top); band <= band_of(target.bottom() - 1); ++band)
        paint_band(buffer, band, buffer.grid.mask_of(target.box()), target);
      return;
    }
    const Step* first = buffer.steps.data();
    const bool is_covered = !buffer.steps.empty() && first->is_opaque && first->box.area() == buffer.view.box().area();
    if (buffer.starts_clear && !is_covered) fill(target, target.box(), 0);
    for (const Step& step : buffer.steps) paint_step(step, target, step.box & target.box());
  }

  // Paints the changed tiles of a band in the buffer's own memory.
  void update_band(const Buffer& buffer, int index) const {
    const Band& band = buffer.bands[index];
    const Region target{buffer.view};
    if (!band.to_compare) return paint_band(buffer, index, band.to_paint, target);

    thread_local std::vector<uint32_t> scratch;
    const Box whole = buffer.grid.box_of(index, 0, buffer.grid.columns());
    Region before = target.part(whole);
    before.pixels.data = at_least(scratch, size_t(before.pixels.pitch) * whole.height);
    buffer.grid.for_each_box(index, band.to_compare, [&](Box box) {
      const PixelView from = target.crop(box), to = before.crop(box);
      for (int y = 0; y < box.height; ++y) std::memcpy(to.row(y), from.row(y), from.row_bytes());
    });
    paint_band(buffer, index, band.to_paint, target);
    for_each_tile(band.to_compare, [&](int column) {
      const Box tile = buffer.grid.box_of(index, column, column + 1);
      const PixelView now = target.crop(tile), old = before.crop(tile);
      for (int y = 0; y < tile.height; ++y) {
        if (std::memcmp(now.row(y), old.row(y), now.row_bytes()) != 0) return;
      }
      Hash& commands = buffer.kept_hashes.last_commands()[size_t(index) * buffer.grid.columns() + column];
      commands = ~commands;
    });
  }

 private:
  void paint_band(const Buffer& buffer, int index, TileMask tiles, const Region& target) const {
    const Band& band = buffer.bands[index];
    const TileGrid& grid = buffer.grid;
    if (buffer.starts_clear) grid.for_each_box(index, tiles & ~band.covered, [&](Box box) { fill(target, box, 0); });
    const Box rows = grid.box_of(index, 0, grid.columns()) & target.box();
    for (const Visit *visit = band.visits.data(), *end = visit + band.visits.size(); visit != end; ++visit) {
      if (!(visit->tiles & tiles)) continue;
      if (const Visit* next = visit + 1; next != end && next->tiles) prefetch_target(*next->step, target, rows);
      const Step& step = *visit->step;
      const Box shown = step.box & rows;
      grid.for_each_box(index, visit->tiles & tiles, [&](Box box) { paint_step(step, target, box & shown); });
    }
  }

  static void prefetch_target(const Step& step, const Region& target, Box rows) {
    if ((step.op != Op::blit && step.op != Op::fill) || step.box.width < 4) return;
    if (const Box box = step.box & rows; !box.empty()) prefetch(target.crop(box));
  }

  // The box is within both the step's own and the target, unless it is empty.
  [[gnu::always_inline]] void paint_step(const Step& step, const Region& target, Box box) const {
    if (box.empty()) return;
    if (step.op == Op::blit) return blit(step, target.crop(box), step.source_area(box));
    if (step.op == Op::fill) return fill(target, box, step.record[ColorWord::color]);
    paint_other(step, target.part(box));
  }

  void paint_other(const Step& step, const Region& target) const {
    const Record record = step.record;
    switch (step.op) {
      case Op::blend_fill:
        return blend_fill(target.pixels, record[ColorWord::color], BlendFlag(record[ColorWord::detail]));
      case Op::alpha_fill:
        return alpha_fill(target, record[ColorWord::color]);
      case Op::replace:
        return replace(target.pixels, record[ColorWord::detail], record[ColorWord::color]);
      case Op::clear_spare_byte:
        return clear_spare_byte(target.pixels);
      case Op::mark:
        return;
      case Op::shape:
        return paint_shape(step, target);
      case Op::paint:
        return painting::run(step.paint->call, target.pixels, target.box());
      case Op::paint_image:
        return paint_image(step, target);
      case Op::transform:
        return paint_transform(step.transform->call,
                               {target.pixels, target.left - step.box.x, target.top - step.box.y});
      default:
        return paint_boxed_shape(record, target);
    }
  }

  static void paint_image(const Step& step, const Region& target) {
    PixelView source = step.source->view.crop(step.source_area(step.box));
    source.palette = step.paint->palette;
    painting::run(step.paint->call, target.pixels, target.box(), {source, step.paint->source_version});
  }

  void paint_shape(const Step& step, const Region& target) const {
    const ShapeCommand command{step.record, size_t(step.record.length())};
    if (!step.shape) return command.paint(target);
    const auto [trace, first_band_runs] = *step.shape;
    std::span<const Run> runs = flush_.traces->runs(trace);
    if (first_band_runs != NONE) {
      const auto [first, end] = flush_.band_runs[first_band_runs + band_of(target.top) - band_of(step.box.y)];
      runs = runs.subspan(first, end - first);
    }
    paint_runs(target, trace.kind, runs, command.color());
  }

  void blit(const Step& step, const PixelView& target, Box area) const {
    const Blend& blend = *step.blend;
    const PixelView& source = step.source->view;
    if (!source.data) return blit_inline(blend, *step.source, target, area);
    blend.kernel(blend, {target.data, source.at(area.x, area.y), target.pitch, source.pitch, area.width, area.height});
  }

  void blit_inline(const Blend& blend, const Buffer& source, const PixelView& target, Box area) const {
    Region from{source.view, area.x, area.y};
    from.pixels.width = area.width;
    if (blend.moves_pixels() && !blend.key) {
      from.pixels = {target.data, area.width, area.height, target.pitch, source.view.format, source.view.palette};
      return paint(source, from);
    }
    // The buffers on one chain differ in depth, so each has scratch memory of its own. A blank one is below all others.
    thread_local std::array<std::vector<uint32_t>, MAX_LEVELS> scratch;
    constexpr int SCRATCH_BYTES = 128 * 1024;
    const int pitch = from.pixels.pitch = (int(from.pixels.row_bytes()) + 3) & ~3;
    const int rows_at_once = std::min(area.height, SCRATCH_BYTES / pitch);
    from.pixels.data = at_least(scratch[source.steps.empty() ? 0 : source.depth + 1], size_t(rows_at_once) * pitch);
    for (int row = 0; row < area.height; row += rows_at_once) {
      from.top = area.y + row;
      from.pixels.height = std::min(rows_at_once, area.height - row);
      paint(source, from);
      blend.kernel(blend, {target.row(row), from.pixels.data, target.pitch, pitch, area.width, from.pixels.height});
    }
  }

  const Flush& flush_;
};

// What one thread paints at a time: a band, or some rows of a buffer that has no bands.
struct Part {
  const Buffer* buffer;
  int top, bottom;
};

void add_parts(const Buffer& buffer, std::vector<Part>& parts) {
  for (int band = 0; band < std::ssize(buffer.bands); ++band) {
    if (buffer.bands[band].to_paint) parts.push_back({&buffer, band * TILE_HEIGHT, 0});
  }
  if (!buffer.bands.empty()) return;
  const int height = buffer.view.height;
  const int count = int(std::min<int64_t>({buffer.cost / (2 * SMALL_JOB_PIXELS) + 1, 16, height}));
  for (int i = 0; i < count; ++i) parts.push_back({&buffer, height * i / count, height * (i + 1) / count});
}

}  // namespace

void Flush::execute() {
  // What it costs, in pixels, to move a step from this core's cache to another's.
  constexpr int HANDOVER_COST = 300;
  thread_local std::vector<Part> kept_parts;
  std::vector<Part>& parts = kept_parts;
  const Painter painter{*this};

  int last_round = 0;
  for (const Buffer& buffer : buffers) last_round = std::max(last_round, buffer.is_to_paint ? buffer.round : 0);
  for (int round = last_round; round >= 0; --round) {
    int64_t cost = 0, step_count = 0;
    parts.clear();
    for (const Buffer& buffer : buffers) {
      if (!buffer.is_to_paint || buffer.round != round) continue;
      cost += buffer.cost;
      step_count += buffer.painted_steps;
      if (!buffer.is_inline()) add_parts(buffer, parts);
    }
    for_each_part(int(parts.size()), cost > HANDOVER_COST * step_count && is_worth_sharing(cost), [&](int index) {
      const auto [buffer, top, bottom] = parts[index];
      if (!buffer->bands.empty()) return painter.update_band(*buffer, band_of(top));
      painter.paint(*buffer, Region{buffer->view}.part({0, top, buffer->view.width, bottom - top}));
    });
  }
}

}  // namespace tsgame::queue
