#include "graphics/paint/edges.h"

#include <numeric>

namespace tsgame::painting {
namespace {

constexpr int ONE = 1 << SUBPIXEL_BITS, SLOPE_BITS = 24;

// Edges are cut to this distance from the origin, so that they fit in integers. Cutting them to the box instead would
// make their rounding depend on the clip.
constexpr double GUARD = 2 * MAX_SIDE;

// A curve that bulges by no more than this becomes two edges, which stray from it by a third as much.
constexpr double FLAT_ENOUGH = 0.1;

// Rounds to the nearest. The offset makes the number positive, for which truncating is the same as flooring.
int32_t to_subpixels(double value) { return int32_t((value + 2 * GUARD) * ONE + 0.5) - int32_t(2 * GUARD * ONE); }

// Adds the part of an edge between two heights, in subpixels from the chunk's corner.
template <bool is_inside>
void accumulate_edge(const Edge& edge, Pixel corner, int top, int bottom, Cells& out) {
  const int64_t slope = edge.slope, inverse_slope = edge.inverse_slope;
  const int width = out.width, pitch = out.pitch, group_bits = out.group_bits;
  const uint32_t winding = edge.winding;
  const auto limit = [width](int column) { return is_inside ? column : std::clamp(column, 0, width); };
  // Twice the area between the edge and a vertical line that it crosses, over a horizontal distance.
  const auto triangle = [inverse_slope](int64_t distance) { return int32_t(inverse_slope * distance * distance >> 32); };

  int64_t x = (int64_t{edge.top_x - corner.x} << SLOPE_BITS) + (top + corner.y - edge.top) * slope +
              (1 << (SLOPE_BITS - 1));
  int row = top >> SUBPIXEL_BITS;
  uint32_t* cells = out.cells + row * pitch;
  for (int y = top; y < bottom; ++row, cells += pitch) {
    const int height = std::min((row + 1) * ONE, bottom) - y;
    const int from = int(x >> SLOPE_BITS), to = int((x += height * slope) >> SLOPE_BITS);
    y += height;
    const int left = std::min(from, to), right = std::max(from, to);
    const int first = left >> SUBPIXEL_BITS, boundary = (first + 1) * ONE, whole = 2 * ONE * height;

    // Each cell gets the difference between the area to the right of the edge in its pixel and in the one before.
    int last = first + 1;
    if (right <= boundary + ONE) {
      const int overhang = triangle(std::max(right - boundary, 0));
      const int area = height * (2 * boundary - left - right) + overhang;
      cells[limit(first)] += winding * area;
      cells[limit(first + 1)] += winding * (whole - overhang - area);
      cells[limit(first + 2)] += winding * overhang;
    } else {
      last = right >> SUBPIXEL_BITS;
      int before = triangle(boundary - left);
      cells[limit(first)] += winding * before;
      for (int column = std::max(first + 1, 0); column < std::min(last, width); ++column) {
        const int area = int(inverse_slope * (2 * (column * ONE - left) + ONE) >> (32 - SUBPIXEL_BITS));
        cells[column] += winding * (area - before);
        before = area;
      }
      const int overhang = triangle(right - last * ONE);
      cells[limit(last)] += winding * (whole - overhang - before);
      cells[limit(last + 1)] += winding * overhang;
    }
    out.touched[row] |= (uint64_t{2} << (limit(last + 1) >> group_bits)) - (uint64_t{1} << (limit(first) >> group_bits));
  }
}

}  // namespace

EdgeTable::EdgeTable(Box box, bool is_even_odd, size_t expected_edges) : box_{box}, is_even_odd_{is_even_odd} {
  edges_.reserve(std::min<size_t>(expected_edges, 1024));
}

void EdgeTable::add_line(Vec from, Vec to) {
  if (std::max(from.y, to.y) <= box_.y || std::min(from.y, to.y) >= box_.bottom()) return;
  if (std::min(from.x, to.x) >= box_.right() + 1) return;
  const bool is_near = std::max({std::abs(from.x), std::abs(from.y), std::abs(to.x), std::abs(to.y)}) <= GUARD;
  is_near ? add_near_line(from, to) : add_far_line(from, to);
}

void EdgeTable::add_far_line(Vec from, Vec to) {
  if (from.y == to.y) return;
  const Vec delta = to - from;
  const auto cut = [&](Vec end) {
    const double y = std::clamp(end.y, -GUARD, GUARD);
    return y == end.y ? end : Vec{from.x + (y - from.y) / delta.y * delta.x, y};
  };
  const Vec start = cut(from), end = cut(to);
  // What lies beyond a side still counts toward the winding number, so it is moved onto that side.
  const auto on_side = [](Vec point) { return Vec{std::clamp(point.x, -GUARD, GUARD), point.y}; };
  const auto entry = [&](Vec point) {
    const double x = on_side(point).x;
    if (x == point.x || start.x == end.x) return on_side(point);
    return Vec{x, start.y + std::clamp((x - start.x) / (end.x - start.x), 0.0, 1.0) * (end.y - start.y)};
  };
  add_near_line(on_side(start), entry(start));
  add_near_line(entry(start), entry(end));
  add_near_line(entry(end), on_side(end));
}

void EdgeTable::add_near_line(Vec from, Vec to) {
  const bool goes_down = from.y < to.y;
  const Vec upper = goes_down ? from : to, lower = goes_down ? to : from;
  const int32_t top_x = to_subpixels(upper.x), top = to_subpixels(upper.y);
  const int32_t bottom_x = to_subpixels(lower.x), bottom = to_subpixels(lower.y);
  if (top == bottom) return;
  const double dx = bottom_x - top_x, dy = bottom - top;
  const double inverse_slope = dy / std::max(std::abs(dx), dy / ONE);
  edges_.push_back(
      {top_x, top, bottom_x, bottom, int64_t(dx / dy * 0x1p24), int64_t(inverse_slope * 0x1p32), goes_down ? 1 : -1});
}

void EdgeTable::add_curve(const Curve& curve, int depth) {
  if (curve.misses(box_, 1) || splits_left_ <= 0) return add_line(curve.start, curve.end);
  if (curve.deviation() > FLAT_ENOUGH && depth < MAX_CURVE_DEPTH) {
    --splits_left_;
    const auto [first, second] = curve.halves();
    add_curve(first, depth + 1);
    return add_curve(second, depth + 1);
  }
  // A corner on the curve would make every convex shape too small. With this one, the area is right.
  const Vec base = midpoint(curve.start, curve.end), apex = base + (curve.middle() - base) * (4.0 / 3);
  add_line(curve.start, apex);
  add_line(apex, curve.end);
}

std::pair<int, int> EdgeTable::bands_of(const Edge& edge) const {
  return {band_of(edge.top >> SUBPIXEL_BITS), band_of((edge.bottom - 1) >> SUBPIXEL_BITS)};
}

void EdgeTable::sort_into_bands() {
  // An edge is listed in each band that it crosses. Where most edges are tall, taller bands keep the lists short.
  size_t rows = 0;
  for (const Edge& edge : edges_) rows += std::min((edge.bottom - edge.top) >> SUBPIXEL_BITS, box_.height);
  while (rows >> band_bits_ > 4 * edges_.size()) ++band_bits_;

  starts_.assign(band_of(box_.bottom()) + 2, 0);
  for (const Edge& edge : edges_) {
    for (auto [band, last] = bands_of(edge); band <= last; ++band) ++starts_[band];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  order_.resize(starts_.back());
  for (uint32_t i = 0; i < edges_.size(); ++i) {
    for (auto [band, last] = bands_of(edges_[i]); band <= last; ++band) order_[--starts_[band]] = i;
  }
}

void EdgeTable::accumulate(Box chunk, Cells& cells) const {
  const Pixel corner{chunk.x * ONE, chunk.y * ONE};
  // An edge to the left adds its height to each row that it crosses. Noting only the changes from row to row takes the
  // same time for any height.
  std::array<uint32_t, CHUNK_ROWS + 2> changes{};
  const auto add_from = [&changes](int y, uint32_t winding) {
    changes[y / ONE] += winding * 2 * ONE * (ONE - y % ONE);
    changes[y / ONE + 1] += winding * 2 * ONE * (y % ONE);
  };

  for (int band = band_of(chunk.y); band <= band_of(chunk.bottom() - 1); ++band) {
    const int band_top = box_.y + (band << band_bits_) - chunk.y;
    const int first_y = std::max(band_top, 0) * ONE, end_y = std::min(band_top + (1 << band_bits_), chunk.height) * ONE;
    for (uint32_t i = starts_[band]; i < starts_[band + 1]; ++i) {
      const Edge& edge = edges_[order_[i]];
      const int top = std::max(edge.top - corner.y, first_y), bottom = std::min(edge.bottom - corner.y, end_y);
      if (top >= bottom) continue;
      const auto x_at = [&](int y) { return edge.top_x + int((y + corner.y - edge.top) * edge.slope >> SLOPE_BITS); };
      const auto [left, right] = std::minmax({x_at(top) - corner.x, x_at(bottom) - corner.x});
      if (right < -ONE) {
        add_from(top, edge.winding);
        add_from(bottom, -edge.winding);
      } else if (left >= 0 && right < (cells.width - 2) * ONE - 1) {
        accumulate_edge<true>(edge, corner, top, bottom, cells);
      } else if (left < cells.width * ONE) {
        accumulate_edge<false>(edge, corner, top, bottom, cells);
      }
    }
  }
  std::partial_sum(changes.begin(), changes.begin() + chunk.height, cells.backdrop.begin());
}

}  // namespace tsgame::painting
