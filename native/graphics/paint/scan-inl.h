// The rasterizer: adds the edges of an EdgeTable to cells, and then sums the cells along each row.
#if defined(TSGAME_PAINT_SCAN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_SCAN_INL_H
#undef TSGAME_PAINT_SCAN_INL_H
#else
#define TSGAME_PAINT_SCAN_INL_H
#endif

#include <bit>

#include "graphics/paint/painter-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// What the edges add to the pixels of a chunk.
class Cells {
 public:
  // Every cell of the memory must be 0, and `take` sets it back to that.
  HWY_INLINE Cells(const EdgeTable& table, Box chunk, uint32_t* memory)
      : cells_{memory}, width_{(chunk.width + LANES - 1) / LANES * LANES} {
    for (int y = 0; y < CHUNK_ROWS; y += LANES) {
      hn::StoreU(words(0), WORDS, left_changes_ + y);
      for (int i = 0; i < LANES; ++i) touched_[y + i] = 0;
    }
    left_changes_[CHUNK_ROWS] = left_changes_[CHUNK_ROWS + 1] = 0;
    const Pixel corner{chunk.x * SUBPIXELS, chunk.y * SUBPIXELS};
    table.for_each_edge(chunk, [&](const Edge& edge, int top, int bottom) HWY_ATTR {
      const int64_t x = edge.x_at(top) - (int64_t{corner.x} << SLOPE_BITS) + (1 << (SLOPE_BITS - 1));
      const int from = int(x >> SLOPE_BITS), to = int((x + (bottom - top) * edge.slope) >> SLOPE_BITS);
      const int left = std::min(from, to), right = std::max(from, to);
      if (left >= 0 && right < (width_ - 1) * SUBPIXELS) {
        add_edge<true>(edge, x, top - corner.y, bottom - corner.y);
      } else if (right < -SUBPIXELS) {
        add_on_left(top - corner.y, edge.winding);
        add_on_left(bottom - corner.y, -edge.winding);
      } else if (left < width_ * SUBPIXELS) {
        add_edge<false>(edge, x, top - corner.y, bottom - corner.y);
      }
    });
  }

  // How the sum of the edges to the left of the chunk differs from that in the row above.
  uint32_t left_change(int y) const { return left_changes_[y]; }

  // A bit for each group of a row that has been added to. This also clears the row's spare cell.
  uint64_t touched(int y) const {
    row(y)[width_] = 0;
    return touched_[y] & ~(~uint64_t{0} << width_ / LANES);
  }

  HWY_INLINE Words take(int x, int y) const {
    const Words group = hn::LoadU(WORDS, row(y) + x);
    hn::StoreU(words(0), WORDS, row(y) + x);
    return group;
  }

 private:
  // A row has a spare group, whose first cell collects what lies to the right.
  uint32_t* row(int y) const { return cells_ + y * (width_ + LANES); }

  // An edge to the left adds its height to each row. Noting only the changes takes the same time for any height.
  void add_on_left(int y, uint32_t winding) {
    left_changes_[y / SUBPIXELS] += winding * 2 * SUBPIXELS * (SUBPIXELS - y % SUBPIXELS);
    left_changes_[y / SUBPIXELS + 1] += winding * 2 * SUBPIXELS * (y % SUBPIXELS);
  }

  // Each cell gets the area to the right of the edge in its pixel, less that in the pixel before. `x` is at the top.
  template <bool is_inside>
  HWY_INLINE void add_edge(const Edge& edge, int64_t x, int top, int bottom) {
    const int64_t slope = edge.slope, inverse_slope = edge.inverse_slope;
    const int width = width_, winding = edge.winding;
    const auto limit = [width](int column) { return size_t(is_inside ? column : std::clamp(column, 0, width)); };
    // Twice the area between the edge and a vertical line that it crosses, over a horizontal distance.
    const auto triangle = [inverse_slope](int64_t distance) { return int(inverse_slope * distance * distance >> 32); };

    uint32_t* cells = row(top >> SUBPIXEL_BITS);
    uint64_t* touched = touched_ + (top >> SUBPIXEL_BITS);
    const auto add_rows = [&](auto is_steep) HWY_ATTR {
      int from = int(x >> SLOPE_BITS), height = SUBPIXELS - (top & (SUBPIXELS - 1));
      for (int remaining = bottom - top; remaining > 0; remaining -= std::exchange(height, SUBPIXELS)) {
        height = std::min(height, remaining);
        const int to = int((x += height * slope) >> SLOPE_BITS), left = std::min(from, to), right = std::max(from, to);
        const int first = left >> SUBPIXEL_BITS, boundary = (first + 1) * SUBPIXELS;
        const int rise = height * winding, whole = 2 * SUBPIXELS * rise;
        int last = first + 1, overhang, area;
        if (is_steep || right <= boundary + SUBPIXELS) {
          overhang = triangle(std::max(right - boundary, 0));
          cells[limit(first)] += area = rise * (2 * boundary - left - right) + overhang;
        } else {
          last = right >> SUBPIXEL_BITS;
          overhang = triangle(right - last * SUBPIXELS);
          cells[limit(first)] += area = triangle(boundary - left);
          for (int column = std::max(first + 1, 0); column < std::min(last, width); ++column) {
            const int next = int(inverse_slope * (2 * (column * SUBPIXELS - left) + SUBPIXELS) >> (32 - SUBPIXEL_BITS));
            cells[column] += next - area;
            area = next;
          }
        }
        cells[limit(last)] += whole - overhang - area;
        cells[limit(last + 1)] += overhang;
        *touched++ |= (uint64_t{2} << limit(last + 1) / LANES) - (uint64_t{1} << limit(first) / LANES);
        cells += width + LANES;
        from = to;
      }
    };
    // A steep edge crosses at most two pixels in a row.
    std::abs(slope) <= 1 << SLOPE_BITS ? add_rows(std::true_type{}) : add_rows(std::false_type{});
  }

  uint32_t* cells_;
  int width_;
  uint64_t touched_[CHUNK_ROWS];
  uint32_t left_changes_[CHUNK_ROWS + 2];
};

// Each lane becomes the sum of itself and the lanes before it.
HWY_INLINE Words running_sum(Words cells) {
#if TSGAME_HAS_VECTORS
  // These shifts stay within each block of four lanes.
  cells = cells + hn::ShiftLeftLanes<1>(WORDS, cells);
  cells = cells + hn::ShiftLeftLanes<2>(WORDS, cells);
#if HWY_MAX_BYTES > 16
  cells = cells + hn::ConcatLowerLower(WORDS, hn::Broadcast<3>(cells), words(0));
#endif
#endif
  return cells;
}

constexpr uint32_t WHOLE_AREA = 1 << AREA_BITS;

// The coverage, as a weight, for a winding number times an area.
HWY_INLINE Words winding_coverage(Words sum, bool is_even_odd) {
  // For the even-odd rule, dropping the high bits leaves a winding number from -1 to 1.
  constexpr int HIGH_BITS = 31 - AREA_BITS;
  Ints winding = hn::BitCast(INTS, sum);
  if (is_even_odd) winding = hn::ShiftRight<HIGH_BITS>(hn::BitCast(INTS, hn::ShiftLeft<HIGH_BITS>(sum)));
  const Words area = hn::Min(hn::BitCast(WORDS, hn::Abs(hn::ShiftRight<AREA_BITS - 15>(winding))), words(32767));
  return paired(area);
}

// Paints pixels that all have the same sum, which is not a whole number of windings. A horizontal edge causes that.
HWY_NOINLINE void paint_partial_run(const Painter& painter, Run run, uint32_t sum, bool is_even_odd) {
  GroupBuffer buffer;
  GroupList groups{buffer};
  groups.add_row(run.x, run.end, run.y);
  HWY_ALIGN uint32_t coverage[CHUNK_WIDTH];
  for (uint32_t x = 0; x < run.end - run.x; x += LANES)
    hn::Store(winding_coverage(words(sum), is_even_odd), WORDS, coverage + x);
  painter.paint_edges(groups.take_all(), coverage);
}

HWY_NOINLINE HWY_FLATTEN void paint_edge_table(const Painter& painter, const EdgeTable& table) {
  thread_local std::vector<uint32_t> memory(size_t{CHUNK_ROWS} * (CHUNK_WIDTH + LANES));
  const Box chunk = painter.chunk();
  const Cells cells{table, chunk, memory.data()};
  const bool is_even_odd = table.is_even_odd();
  const uint32_t winding_mask = is_even_odd ? 2 * WHOLE_AREA - 1 : ~0U, width = chunk.width;

  Group groups[BATCH_GROUPS + 1];
  HWY_ALIGN uint32_t sums[BATCH_GROUPS * LANES];
  Run runs[BATCH_GROUPS + CHUNK_ROWS + 1];
  size_t count = 0, run_count = 0;
  const auto add_run = [&](Run run, uint32_t sum) HWY_ATTR {
    // Most runs are empty or have a sum of 0, in no order that a branch could predict.
    sum &= winding_mask & int32_t(run.x - run.end) >> 31;
    if (HWY_UNLIKELY(sum % WHOLE_AREA != 0)) return paint_partial_run(painter, run, sum, is_even_odd);
    runs[run_count] = run;
    run_count += sum != 0;
  };
  const auto flush = [&]() HWY_ATTR {
    groups[count] = Group::at(0, CHUNK_ROWS);
    for (size_t i = 0; i < count; ++i) {
      // Between two touched groups, the sum stays as it is. A group in a later row counts as being beyond this one's
      // end.
      const uint32_t x = groups[i].x(), end = std::min(groups[i + 1].bits - groups[i].bits + x, width);
      add_run({x + LANES, end, uint32_t(groups[i].y())}, sums[i * LANES + LANES - 1]);
      hn::Store(winding_coverage(hn::Load(WORDS, sums + i * LANES), is_even_odd), WORDS, sums + i * LANES);
    }
    painter.paint_edges({groups, count}, sums);
    painter.paint_runs({runs, run_count});
    count = run_count = 0;
  };

  uint32_t left_sum = 0;
  for (int y = 0; y < chunk.height; ++y) {
    if (count * LANES + width > size_t{BATCH_GROUPS} * LANES) flush();
    uint64_t touched = cells.touched(y);
    left_sum += cells.left_change(y);
    if (left_sum != 0)
      add_run({0, std::min<uint32_t>(std::countr_zero(touched) * LANES, width), uint32_t(y)}, left_sum);
    for (Words sum = words(left_sum); touched != 0; touched &= touched - 1) {
      const int x = std::countr_zero(touched) * LANES;
      const Words group = running_sum(cells.take(x, y));
      hn::Store(sum + group, WORDS, sums + count * LANES);
      sum = sum + hn::TableLookupLanes(group, hn::IndicesFromVec(WORDS, words(LANES - 1)));
      painter.prefetch(groups[count++] = Group::at(x, y));
    }
  }
  flush();
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
