// The rasterizer for any outline. It finds the exact area of each pixel that the outline covers.
//
// As in FreeType, each edge adds its signed area to the cells that it crosses, and a running sum along a row then gives
// each pixel's winding number times its coverage. The sums are integers, so they do not depend on where a region starts.
#pragma once

#include <vector>

#include "graphics/paint/geometry.h"

namespace tsgame::painting {

// Edges are placed to 1/256 of a pixel. In these units, twice the area of a pixel is 2^17.
constexpr int SUBPIXEL_BITS = 8, AREA_BITS = 2 * SUBPIXEL_BITS + 1;

// A straight edge, in subpixels.
struct Edge {
  int32_t top_x, top, bottom_x, bottom;
  // dx/dy with 24 bits of fraction, and |dy/dx| with 32.
  int64_t slope, inverse_slope;
  // 1 if the outline goes down here, and -1 if it goes up.
  int32_t winding;
};

// The most rows that the kernels paint at a time.
constexpr int CHUNK_ROWS = 32;

// What the edges add to the pixels of a chunk.
struct Cells {
  // Rows of `width` cells and one spare group, for what lies to the right. The reader sets each cell back to 0.
  uint32_t* cells;
  int width, pitch;
  // A group is 2^group_bits cells.
  int group_bits;
  // For each row: a bit for each group that has been added to, and the sum of the edges to the left of the chunk.
  std::array<uint64_t, CHUNK_ROWS> touched{};
  std::array<uint32_t, CHUNK_ROWS> backdrop{};
};

class EdgeTable {
 public:
  // Only what affects the box is kept.
  EdgeTable(Box box, bool is_even_odd, size_t expected_edges);

  // Edges may come in any order, but together they must form closed outlines.
  void add_line(Vec from, Vec to);
  void add_curve(const Curve& curve, int depth = 0);
  // Call this once, after the last edge.
  void sort_into_bands();

  void accumulate(Box chunk, Cells& cells) const;

  Box box() const { return box_; }
  bool is_even_odd() const { return is_even_odd_; }

 private:
  void add_far_line(Vec from, Vec to);
  void add_near_line(Vec from, Vec to);
  int band_of(int row) const { return (std::clamp(row, box_.y, box_.bottom() - 1) - box_.y) >> band_bits_; }
  std::pair<int, int> bands_of(const Edge& edge) const;

  Box box_;
  bool is_even_odd_;
  int splits_left_ = MAX_CURVE_SPLITS;
  std::vector<Edge> edges_;
  // A band is 2^band_bits_ rows. The edges that cross band n are listed in `order_`, from `starts_[n]` up to the next.
  int band_bits_ = 5;
  std::vector<uint32_t> starts_, order_;
};

}  // namespace tsgame::painting
