// Circles, ellipses and arcs. Each is traced as the offsets of one quarter from its centre.
#include <cmath>
#include <numbers>
#include <utility>

#include "graphics/gfxdraw/gfxdraw.h"

namespace tsgame::gfx {
namespace {

// Above LARGEST_SQUEEZED, a scaled circle no longer matches the ellipse.
constexpr int LARGEST_RADIUS = 1000, LARGEST_SQUEEZED = 512;

// Draws an offset in every quarter, but a pixel on an axis once.
struct Mirror {
  const Pen& pen;
  Coord x, y;

  void dots(Coord u, Coord v) const {
    for (const Coord row : {y + v, y - v}) {
      pen.dot(x - u, row);
      if (u != 0) pen.dot(x + u, row);
      if (v == 0) break;
    }
  }
  void rows(Coord u, Coord v) const {
    pen.row(x - u, x + u, y + v);
    if (v != 0) pen.row(x - u, x + u, y - v);
  }
  // These do draw a pixel on an axis twice, as pygame does.
  void weighted(Coord u, Coord v, int weight) const {
    for (const Coord row : {y - v, y + v}) {
      pen.dot(x - u, row, weight);
      pen.dot(x + u, row, weight);
    }
  }
};

// Calls `visit(u, v)` along the midpoint circle, from (0, radius) for as long as u ≤ v.
template <class Visit>
void for_each_of_octant(Coord radius, const Visit& visit) {
  for (Coord u = 0, v = radius; u <= v; ++u) {
    visit(u, v);
    if ((u + 1) * (u + 1) + v * (v - 1) >= radius * radius) --v;
  }
}

void circle(const Mirror& mirror, Coord radius, bool is_filled) {
  Coord last_row = -1;
  for_each_of_octant(radius, [&](Coord u, Coord v) {
    if (!is_filled) mirror.dots(u, v);
    // A row near the top is as wide as where the circle first reaches it.
    if (is_filled && std::exchange(last_row, v) != v) mirror.rows(u, v);
    if (u != v) is_filled ? mirror.rows(v, u) : mirror.dots(v, u);
  });
}

// Minsky's circle of the longer radius, in 64ths of a pixel, squeezed along the other axis. Each step gives two points:
// one that starts at the top, and one that starts at the side.
void squeezed_circle(const Mirror& mirror, Coord a, Coord b, bool is_filled) {
  const bool is_wide = a > b;
  const Coord longer = std::max(a, b), shorter = std::min(a, b);
  Coord last_high = -1, last_low = -1;
  for (Coord rising = 0, falling = 64 * longer;;) {
    const Coord small = (rising + 32) >> 6, large = (falling + 32) >> 6;
    const Coord small_squeezed = small * shorter / longer, large_squeezed = large * shorter / longer;
    const tsgame::Point high = is_wide ? tsgame::Point{small, large_squeezed} : tsgame::Point{small_squeezed, large};
    const tsgame::Point low = is_wide ? tsgame::Point{large, small_squeezed} : tsgame::Point{large_squeezed, small};
    const auto is_new = [&](Coord row) { return row != last_high && row != last_low; };
    if (is_filled) {
      if (is_new(high.y)) mirror.rows(high.x, last_high = high.y);
      if (is_new(low.y)) mirror.rows(low.x, last_low = low.y);
    } else if (is_new(high.y) || (is_wide ? is_new(low.y) || high.y != low.y : is_new(low.y) && high.y != low.y)) {
      for (const auto& [u, v] : {high, low}) {
        mirror.dots(u, v);
        if (u == 0) mirror.dots(u, v);
      }
      last_high = high.y;
      last_low = low.y;
    }
    if (large <= small) break;
    rising += falling / longer;
    falling -= rising / longer;
  }
}

// Each step along the curve shares its weight between the nearest pixel and its neighbour across the curve, by the
// ellipse's equation there and that equation's slope.
void smooth_ellipse(const Mirror& mirror, Coord a, Coord b) {
  const auto level = [=](Coord u, Coord v) { return a * a * (b * b - v * v) - b * b * u * u; };
  const auto share = [](Coord level, Coord slope) {
    return slope == 0 ? 255 : int(std::min(float(std::abs(level)) / float(std::abs(slope)), 1.F) * 255);
  };
  Coord u = 0, v = b;
  mirror.weighted(u, v, 256);
  // The curve turns steep at (a² / diagonal, b² / diagonal).
  const double diagonal = std::sqrt(double(a * a + b * b));
  for (const Coord turn = std::llrint(double(a * a) / diagonal); u < turn;) {
    const Coord here = level(++u, v), inside = level(u, v - 1);
    const bool drops = here < 0 && (inside <= 0 || here + inside < 0);
    v -= drops;
    const bool leans_out = here >= 0 || (drops && inside > 0);
    const int weight = share(level(u, v), 2 * a * a * v);
    mirror.weighted(u, v, 255 - weight);
    mirror.weighted(u, leans_out ? v + 1 : v - 1, weight);
  }
  for (Coord steps = std::llrint(double(b * b) / diagonal); steps > 0; --steps) {
    const Coord here = level(u, --v), outside = level(u + 1, v);
    const bool widens = here > 0 && (outside >= 0 || here + outside > 0);
    u += widens;
    const bool leans_in = here <= 0 || (widens && outside < 0);
    const int weight = share(level(u, v), 2 * b * b * u);
    mirror.weighted(u, v, 255 - weight);
    mirror.weighted(leans_in ? u - 1 : u + 1, v, weight);
  }
}

double radians(double degrees) { return degrees * std::numbers::pi / 180; }

// The pixels of the circle from one angle to another, both from 0 up to 360.
void circle_between(const Pen& pen, Point centre, Coord radius, int start, int stop) {
  // A place on the circle is its octant and how far along that it lies. Odd octants are traced from their ends.
  const auto place = [radius](int octant, Coord step) {
    return octant * 2 * radius + (octant % 2 ? 2 * radius - 1 - step : step);
  };
  const auto place_of = [&](int degrees) {
    const int octant = degrees / 45;
    const double across = (octant + 1) % 4 < 2 ? std::sin(radians(degrees)) : std::cos(radians(degrees));
    return place(octant, Coord(std::abs(across) * double(radius))) - octant % 2;
  };
  const Coord after = place_of(start), last = place_of(stop);
  for_each_of_octant(radius, [&](Coord u, Coord v) {
    const tsgame::Point offsets[] = {{v, u}, {u, v}, {-u, v}, {-v, u}, {-v, -u}, {-u, -v}, {u, -v}, {v, -u}};
    for (int octant = 0; octant < 8; ++octant) {
      // Where two octants meet, the pixel is the even one's on an axis, and the upright one's on a diagonal.
      if ((u == 0 && octant % 2) || (u == v && (octant + 1) % 4 < 2)) continue;
      const Coord at = place(octant, u);
      const bool is_begun = at > after || (start % 90 == 0 && at == after),
                 is_within = start <= stop ? is_begun && at <= last : is_begun || at <= last;
      if (is_within) pen.dot(Coord(centre.x) + offsets[octant].x, Coord(centre.y) + offsets[octant].y);
    }
  });
}

// A corner for every three pixels of the arc.
Points pie_corners(Point centre, double radius, int start, int stop) {
  const double step = 3 / radius, end = radians(stop < start ? stop + 360 : stop);
  Points corners{centre};
  for (double angle = radians(start);; angle = std::min(angle + step, end)) {
    corners.push_back(
        {centre.x + std::trunc(radius * std::cos(angle)), centre.y + std::trunc(radius * std::sin(angle))});
    if (angle >= end) return corners;
  }
}

}  // namespace

void ellipse(const Pen& pen, Point centre, Point radii, Stroke stroke, bool is_round) {
  if (radii.x < 0 || radii.y < 0) return;
  if (!pen.window().meets({centre.x - radii.x, centre.y - radii.y, centre.x + radii.x, centre.y + radii.y})) return;
  const Mirror mirror{pen, Coord(centre.x), Coord(centre.y)};
  const auto a = Coord(radii.x), b = Coord(radii.y);
  if (a == 0 || b == 0) return pen.box({mirror.x - a, mirror.x + a}, {mirror.y - b, mirror.y + b});
  const int largest = is_round || stroke == Stroke::smooth ? LARGEST_RADIUS : LARGEST_SQUEEZED;
  if (std::max(a, b) > largest) return path(pen, flatten_arc(centre, radii, 0, 360, pen.window()), stroke);
  if (stroke == Stroke::smooth) return smooth_ellipse(mirror, a, b);
  is_round ? circle(mirror, a, stroke == Stroke::filled) : squeezed_circle(mirror, a, b, stroke == Stroke::filled);
}

void arc(const Pen& pen, Point centre, double radius, int start, int stop, bool is_pie) {
  if (radius < 0) return;
  if (radius < 1) return pen.dot(Coord(centre.x), Coord(centre.y));
  start = (start % 360 + 360) % 360;
  stop = (stop % 360 + 360) % 360;
  if (radius > LARGEST_RADIUS) {
    Points points = flatten_arc(centre, {radius, radius}, start, stop < start ? stop + 360 : stop, pen.window());
    if (is_pie) points.insert(points.end(), {centre, points.front()});
    return path(pen, points, Stroke::open);
  }
  if (is_pie) return path(pen, pie_corners(centre, radius, start, stop), Stroke::closed);
  circle_between(pen, centre, Coord(radius), start, stop);
}

}  // namespace tsgame::gfx
