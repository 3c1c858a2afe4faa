#include "graphics/paint/edges.h"

#include <numeric>

namespace tsgame::painting {
namespace {

// Edges are cut to this distance from the origin, so that they fit in integers. Cutting them to the box instead would
// make their rounding depend on the clip.
constexpr double GUARD = 2 * MAX_SIDE;

// How far a curve may bulge from each of its edges, in pixels.
constexpr double MAX_BULGE = 0.08;
// A curve that needs more edges is halved, since a half may turn out to be invisible.
constexpr int MAX_CURVE_EDGES = 32;

// Rounds to the nearest. The offset makes the number positive, for which truncating is the same as flooring.
int32_t to_subpixels(double value) {
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): the sum is positive, and lround would be a call for each point.
  return int32_t((value + 2 * GUARD) * SUBPIXELS + 0.5) - int32_t(2 * GUARD * SUBPIXELS);
}

// What is left out of an outline can change the rounding of the rest. With this, the clip makes no difference to it on
// a Surface of a usual size.
Box rounded_outward(Box box) {
  constexpr int GRID = 2048;
  const int x = box.x / GRID * GRID, y = box.y / GRID * GRID;
  return {x, y, (box.right() + GRID - 1) / GRID * GRID - x, (box.bottom() + GRID - 1) / GRID * GRID - y};
}

}  // namespace

EdgeTable::EdgeTable(Box box, bool is_even_odd, size_t expected_edges)
    : box_{rounded_outward(box)}, is_even_odd_{is_even_odd} {
  edges_.reserve(std::min<size_t>(expected_edges, 1024));
}

void EdgeTable::add_near_line(Vec from, Vec to) {
  const bool goes_down = from.y < to.y;
  const Vec upper = goes_down ? from : to, lower = goes_down ? to : from;
  const int32_t top_x = to_subpixels(upper.x), top = to_subpixels(upper.y);
  const int32_t bottom_x = to_subpixels(lower.x), bottom = to_subpixels(lower.y);
  if (top == bottom) return;
  const double dx = bottom_x - top_x, dy = bottom - top;
  const double inverse_slope = dy / std::max(std::abs(dx), dy / SUBPIXELS);
  edges_.emplace_back() = {int64_t{top_x} << SLOPE_BITS,
                           int64_t(dx / dy * (1 << SLOPE_BITS)),
                           int64_t(inverse_slope * (goes_down ? 0x1p32 : -0x1p32)),
                           top,
                           bottom,
                           goes_down ? 1 : -1};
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

void EdgeTable::add_curve(const Curve& curve, int depth) {
  if (curve.misses(box_, 1) || pieces_left_ <= 0) return add_line(curve.start, curve.end);
  const double needed = std::sqrt(curve.deviation() / MAX_BULGE);
  if (needed >= MAX_CURVE_EDGES && depth < MAX_CURVE_DEPTH) {
    --pieces_left_;
    const auto [first, second] = curve.halves();
    add_curve(first, depth + 1);
    return add_curve(second, depth + 1);
  }
  const int count = int(std::clamp<double>(needed + 1, 2, MAX_CURVE_EDGES));
  pieces_left_ -= count;
  std::array<Vec, MAX_CURVE_EDGES + 1> points;
  for (int i = 0; i <= count; ++i) points[i] = curve.at(double(i) / count);
  // Corners on the curve would make every convex shape too small. Each moves outward until the area is right.
  const double push = count / (12.0 * (count - 1));
  Vec from = curve.start;
  for (int i = 1; i < count; ++i) {
    const Vec corner = points[i] + (points[i] * 2 - points[i - 1] - points[i + 1]) * push;
    add_line(std::exchange(from, corner), corner);
  }
  add_line(from, curve.end);
}

std::pair<int, int> EdgeTable::bands_of(const Edge& edge) const {
  return {band_of(edge.top >> SUBPIXEL_BITS), band_of((edge.bottom - 1) >> SUBPIXEL_BITS)};
}

void EdgeTable::sort_into_bands(Box box) {
  box_ = box;
  if (edges_.size() <= 32 || box_.height <= 128) return;
  std::erase_if(edges_, [box](const Edge& edge) {
    return edge.bottom <= box.y * SUBPIXELS || edge.top >= box.bottom() * SUBPIXELS;
  });
  band_bits_ = 5;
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

}  // namespace tsgame::painting
