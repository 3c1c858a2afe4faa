// The edges of any outline, for the rasterizer in scan-inl.h. It finds the exact area of each pixel that the outline
// covers.
//
// As in FreeType, each edge adds its signed area to the cells that it crosses, and a running sum along a row then gives
// each pixel's winding number times its coverage. The sums are integers, so they do not depend on where a region
// starts.
#pragma once

#include <vector>

#include "graphics/paint/geometry.h"

namespace tsgame::painting {

// Edges are placed to 1/256 of a pixel. In these units, twice the area of a pixel is 2^17.
constexpr int SUBPIXEL_BITS = 8, SUBPIXELS = 1 << SUBPIXEL_BITS, AREA_BITS = 2 * SUBPIXEL_BITS + 1;
constexpr int SLOPE_BITS = 24;

// A straight edge, in subpixels.
struct Edge {
  // These two have SLOPE_BITS of fraction. The slope is dx/dy.
  int64_t top_x, slope;
  // |dy/dx| times the winding, with 32 bits of fraction.
  int64_t inverse_slope;
  int32_t top, bottom;
  // 1 if the outline goes down here, and -1 if it goes up.
  int32_t winding;

  int64_t x_at(int y) const { return top_x + (y - top) * slope; }
};

class EdgeTable {
 public:
  // Only what lies near the box is kept.
  EdgeTable(Box box, bool is_even_odd, size_t expected_edges);

  // Edges may come in any order, but together they must form closed outlines.
  void add_line(Vec from, Vec to);
  void add_curve(const Curve& curve, int depth = 0);
  // Call these after the last edge. The first is only needed where the outline may overlap itself.
  void remove_overlaps();
  void sort_into_bands(Box box);

  // Calls `visit(edge, top, bottom)` for the parts of edges that lie in the rows of a region. The heights are in
  // subpixels.
  template <class Visit>
  [[gnu::always_inline]] void for_each_edge(Box region, const Visit& visit) const {
    const bool is_sorted = !starts_.empty();
    for (int band = band_of(region.y); band <= band_of(region.bottom() - 1); ++band) {
      const Box rows = Box{region.x, box_.y + (band << band_bits_), region.width, 1 << band_bits_} & region;
      for (size_t i = is_sorted ? starts_[band] : 0, end = is_sorted ? starts_[band + 1] : edges_.size(); i < end;
           ++i) {
        const Edge& edge = edges_[is_sorted ? order_[i] : i];
        const int top = std::max(edge.top, rows.y * SUBPIXELS),
                  bottom = std::min(edge.bottom, rows.bottom() * SUBPIXELS);
        if (top < bottom) visit(edge, top, bottom);
      }
    }
  }

  // What does not affect this box may be left out.
  Box box() const { return box_; }
  bool is_even_odd() const { return is_even_odd_; }

 private:
  void add_far_line(Vec from, Vec to);
  void add_near_line(Vec from, Vec to);
  int band_of(int row) const { return (std::clamp(row, box_.y, box_.bottom() - 1) - box_.y) >> band_bits_; }
  std::pair<int, int> bands_of(const Edge& edge) const;

  Box box_;
  bool is_even_odd_;
  int pieces_left_ = MAX_CURVE_PIECES;
  std::vector<Edge> edges_;
  // A band is 2^band_bits_ rows. The edges that cross band n are listed in `order_`, from `starts_[n]` up to the next.
  // A small table has one band, and no lists.
  int band_bits_ = 16;
  std::vector<uint32_t> starts_, order_;
};

}  // namespace tsgame::painting
