// Paints an EdgeTable, by summing its cells along each row. Between the groups that an edge touched, the sum is constant.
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

// The coverage, from 0 to 255, for a winding number times an area.
HWY_INLINE Words winding_coverage(Words sum, bool is_even_odd) {
  // For the even-odd rule, dropping the high bits leaves a winding number from -1 to 1.
  constexpr int HIGH_BITS = 31 - AREA_BITS;
  Ints winding = hn::BitCast(INTS, sum);
  if (is_even_odd) winding = hn::ShiftRight<HIGH_BITS>(hn::BitCast(INTS, hn::ShiftLeft<HIGH_BITS>(sum)));
  const Ints whole = ints(WHOLE_AREA);
  const Words area = hn::BitCast(WORDS, hn::Abs(hn::Min(hn::Max(winding, hn::Neg(whole)), whole)));
  return hn::ShiftRight<AREA_BITS>(hn::ShiftLeft<8>(area) - area + words(WHOLE_AREA / 2));
}

HWY_NOINLINE HWY_FLATTEN void paint_edge_table(const Painter& painter, const EdgeTable& table) {
  // Every cell is 0 between calls.
  thread_local std::vector<uint32_t> scratch(size_t{CHUNK_ROWS} * (CHUNK_WIDTH + LANES));
  const Box chunk = painter.chunk();
  const int group_count = (chunk.width + LANES - 1) / LANES, width = group_count * LANES;
  Cells cells{scratch.data(), width, width + LANES, std::countr_zero(unsigned{LANES})};
  table.accumulate(chunk, cells);

  const bool is_even_odd = table.is_even_odd();
  Group groups[BATCH_GROUPS];
  HWY_ALIGN uint32_t sums[BATCH_GROUPS * LANES];
  Run runs[BATCH_GROUPS];
  size_t count = 0, run_count = 0;
  const auto flush = [&]() HWY_ATTR {
    for (size_t i = 0; i < count * LANES; i += LANES) {
      hn::Store(winding_coverage(hn::Load(WORDS, sums + i), is_even_odd), WORDS, sums + i);
    }
    painter.paint_edges({groups, count}, sums);
    painter.paint_runs({runs, run_count});
    count = run_count = 0;
  };

  for (int y = 0; y < chunk.height; ++y) {
    if (std::max(count, run_count) + group_count > BATCH_GROUPS) flush();
    uint32_t* row = cells.cells + y * cells.pitch;
    row[width] = 0;
    uint32_t sum = cells.backdrop[y];
    int x = 0;
    // The spare group's bit ends the row.
    for (uint64_t touched = cells.touched[y] | uint64_t{1} << group_count;; touched &= touched - 1) {
      const int next = std::countr_zero(touched) * LANES;
      if (const uint32_t part = is_even_odd ? sum % (2 * WHOLE_AREA) : sum; part != 0 && x < next) {
        if (part % WHOLE_AREA == 0) {
          runs[run_count++] = {x, y, std::min(next, chunk.width) - x};
        } else {
          // A horizontal edge passes through this row.
          for (; x < next; x += LANES) {
            hn::Store(words(sum), WORDS, sums + count * LANES);
            groups[count++] = {x, y};
          }
        }
      }
      if (next == width) break;
      uint32_t* out = sums + count * LANES;
      hn::Store(running_sum(hn::LoadU(WORDS, row + next)) + words(sum), WORDS, out);
      hn::StoreU(words(0), WORDS, row + next);
      sum = out[LANES - 1];
      groups[count++] = {next, y};
      x = next + LANES;
    }
  }
  flush();
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
