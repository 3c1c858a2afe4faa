// The vector kernels of the transforms, each over one row of four-byte pixels.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

using Row = std::span<uint32_t>;

// The pixels that go through `locate` or `interpolate` at a time: a whole number of any vector.
constexpr int CHUNK = 256;
using Indices = std::array<uint32_t, CHUNK>;

// A source row's pixel for each of a result's columns.
struct Picks {
  const int32_t* columns;
  int source_width;
  // Whether they run one way and skip no column, so that a vector's picks lie within one vector of the source.
  bool is_dense;
};

// A weighted sum, channel by channel: (bias + Σ ⌊256·value·weight / 65536⌋) / 256.
struct Sum {
  int taps;
  uint16_t bias;
  // Each 16-bit weight is in both halves of its word.
  const uint32_t* weights;
};

// Two neighbours in a source row.
struct Pair {
  uint32_t left, right;
};

// A position in the source that advances along a row, in 65536ths of a pixel.
struct Position {
  uint32_t u, v, du, dv;
};

struct RowKernels {
  void (*pick)(Row out, const uint32_t* source, Picks picks);
  // The picks and weights of each tap start `stride` after those of the one before.
  void (*sum_columns)(Row out, const uint32_t* source, Picks picks, Sum sum, size_t stride);
  // From each pick toward the pixel after it, by a + ⌊(b − a)·fraction / 256⌋. A fraction is in both halves of its
  // word.
  void (*stretch)(Row out, const uint32_t* source, Picks picks, const uint32_t* fractions);
  // There is one row and one weight for each tap.
  void (*sum_rows)(Row out, const uint32_t* const* rows, Sum sum);
  // Between the pairs, by a + ⌊(b − a)·fraction / 65536⌋: first across, then down.
  void (*interpolate)(Row out, const Pair* upper, const Pair* lower, Position position);
  // The index of the pixel at each position in a source of `pitch` pixels a row. It may fill the rest of `out` too.
  void (*locate)(Indices& out, int count, uint32_t pitch, Position position);
  // The pixel at each position, or `padding` outside the source. Each row starts a step (−dv, du) from the last.
  void (*turn)(const PixelView& out, const PixelView& source, Position position, uint32_t padding);
};

// The definitions, a pixel at a time.
extern const RowKernels PLAIN_ROWS;

// The same, as fast as this processor can.
const RowKernels& vector_rows();

}  // namespace tsgame
