// Circles and rounded corners. A circle lies around the top left corner of its centre pixel, so each quarter has
// cells (u, v), counted outward from 1.
#include <cmath>

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

// The greatest n with n² < limit.
Coord root_below(Wide limit) {
  if (limit <= 0) return 0;
  auto root = Coord(std::sqrt(limit >> 62 ? double(limit) : double(Coord(limit))));
  while (Wide{root} * root >= limit) --root;
  while (Wide{root + 1} * (root + 1) < limit) ++root;
  return root;
}

// The cells in row v of pygame's midpoint disc: those with min(u, v)² + max(u, v)·(max(u, v) − 1) < radius².
Coord cells_in_row(Coord radius, Coord v) {
  if (v > radius) return 0;
  const Wide rest = Wide{radius - v} * (radius + v);
  const Coord u = root_below(rest + v);
  // Beyond the diagonal u is the larger: u·(u − 1) < rest is (2u − 1)² < 4·rest + 1.
  return u < v ? u : (root_below(4 * rest + 1) + 1) / 2;
}

// The same for small radii, which are nearly all, from a table.
class Disc {
 public:
  explicit Disc(Coord radius)
      : radius_{radius}, table_{radius >= 0 && radius < TABLED ? tables()[radius].data() : nullptr} {}
  Coord operator()(Coord v) const { return table_ && v < TABLED ? table_[v] : cells_in_row(radius_, v); }

 private:
  static constexpr int TABLED = 128;
  using Tables = std::array<std::array<uint8_t, TABLED>, TABLED>;

  static const Tables& tables() {
    static const Tables all = [] {
      Tables cells{};
      for (int radius = 1; radius < TABLED; ++radius) {
        for (int v = 1; v <= radius; ++v) cells[radius][v] = cells_in_row(radius, v);
      }
      return cells;
    }();
    return all;
  }

  Coord radius_;
  const uint8_t* table_;
};

[[gnu::always_inline]] inline void add_cells(Canvas& canvas, Coord center_x, Coord y, Range cells, bool left,
                                             bool right) {
  if (left && right && cells.first == 1) return canvas.add_row({center_x - cells.last, center_x + cells.last - 1}, y);
  if (left) canvas.add_row({center_x - cells.last, center_x - cells.first}, y);
  if (right) canvas.add_row({center_x + cells.first - 1, center_x + cells.last - 1}, y);
}

void quarters(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants) {
  const Disc disc{radius}, hole{radius - width};
  const Range visible = visible_distances(canvas, center.y - 1, center.y) & Range{0, radius - 1};
  for (Coord v = visible.first + 1; v <= visible.last + 1; ++v) {
    Range cells{1, radius == 1 ? 1 : disc(v)};
    if (width > 0) cells.first = width == 1 ? std::min(disc(v + 1) + 1, cells.last) : hole(v) + 1;
    add_cells(canvas, center.x, center.y - v, cells, quadrants & top_left, quadrants & top_right);
    add_cells(canvas, center.x, center.y + v - 1, cells, quadrants & bottom_left, quadrants & bottom_right);
  }
}

// Quarters asked for by name: in pygame a filled top one reaches a row further down.
void chosen_quarters(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants) {
  quarters(canvas, center, radius, width, quadrants);
  if (width == 0 && radius > 1)
    add_cells(canvas, center.x, center.y, {1, radius}, quadrants & top_left, quadrants & top_right);
}

// Shrinks all radii alike until the two on each side fit it.
Radii fitted(Radii radii, Frame frame) {
  const auto [tl, tr, bl, br] = radii;
  float scale = 1;
  for (const auto& [side, sum] :
       {std::pair{frame.width, tl + tr}, {frame.width, bl + br}, {frame.height, tl + bl}, {frame.height, tr + br}}) {
    if (sum > 0) scale = std::min(scale, float(side) / float(sum));
  }
  const auto fit = [scale](Coord radius) { return scale < 1 ? Coord(float(radius) * scale) : radius; };
  return {fit(tl), fit(tr), fit(bl), fit(br)};
}

}  // namespace

void circle(Canvas& canvas, Point center, Coord radius, Coord width, int quadrants) {
  if (radius < 1) return;
  width = std::min(width, radius);
  if (quadrants) return chosen_quarters(canvas, center, radius, width, quadrants);
  if (width > 1 && width < radius) return thick_circle(canvas, center, radius, width);
  quarters(canvas, center, radius, width == radius ? 0 : width, all_quadrants);
}

void rounded_rect(Canvas& canvas, Frame frame, Coord width, Radii radii) {
  const auto [tl, tr, bl, br] = fitted(radii, frame);
  const Coord left = frame.x, top = frame.y, right = frame.right(), bottom = frame.bottom();
  if (width > std::min(frame.width, frame.height) / 2) width = 0;
  if (width == 0) {
    const Point octagon[] = {{left, top + tl},     {left + tl, top},     {right - tr, top},   {right, top + tr},
                             {right, bottom - br}, {right - br, bottom}, {left + bl, bottom}, {left, bottom - bl}};
    polygon(canvas, octagon);
  } else {
    canvas.add(Range::between(left + tl, right - tr), {top, top + width - 1});
    canvas.add(Range::between(left + bl, right - br), {bottom - width + 1, bottom});
    canvas.add({left, left + width - 1}, Range::between(top + tl, bottom - bl));
    canvas.add({right - width + 1, right}, Range::between(top + tr, bottom - br));
  }
  chosen_quarters(canvas, {left + tl, top + tl}, tl, width, top_left);
  chosen_quarters(canvas, {right + 1 - tr, top + tr}, tr, width, top_right);
  chosen_quarters(canvas, {left + bl, bottom + 1 - bl}, bl, width, bottom_left);
  chosen_quarters(canvas, {right + 1 - br, bottom + 1 - br}, br, width, bottom_right);
}

}  // namespace tsgame
