// Lines and polygons.
#include <cmath>
#include <stdexcept>

#include "graphics/gfxdraw/gfxdraw.h"
#include "graphics/surface/blit/blend.h"

namespace tsgame::gfx {
namespace {

using Pixel = tsgame::Point;

// How far outside the clip a point may lie and still be traced as it is.
constexpr int REACH = 4096;

// The list lasts until the next call.
std::span<const Pixel> near_pixels(std::span<const Point> points, bool is_closed, const Bounds& window) {
  Points clipped;
  if (!window.grown(REACH).contains(bounds_of(points)))
    points = clipped = clip_path({points.begin(), points.end()}, is_closed, window);
  const auto rounded = [](double value) { return Coord(value) == value ? Coord(value) : std::llround(value); };
  std::vector<Pixel>& pixels = reused_list<Pixel>();
  for (const Point p : points) pixels.push_back({rounded(p.x), rounded(p.y)});
  return pixels;
}

// Moves the ends of a line to the clip's edges, one edge at a time. As in pygame each move truncates, and the ends may
// change places. False if the line misses.
bool trim(const Canvas& canvas, Pixel& a, Pixel& b) {
  const Range xs = canvas.columns, ys = canvas.rows;
  const auto are_beyond = [](Coord p, Coord q, Range range) { return (Range::between(p, q) & range).empty(); };
  while (!canvas.reaches(a.x, a.y) || !canvas.reaches(b.x, b.y)) {
    if (are_beyond(a.x, b.x, xs) || are_beyond(a.y, b.y, ys)) return false;
    if (canvas.reaches(a.x, a.y)) std::swap(a, b);
    const float slope = a.x == b.x ? 1 : float(b.y - a.y) / float(b.x - a.x);
    if (!xs.holds(a.x)) {
      const Coord edge = std::clamp(a.x, xs.first, xs.last);
      a = {edge, a.y + Coord(float(edge - a.x) * slope)};
    } else {
      const Coord edge = std::clamp(a.y, ys.first, ys.last);
      a = {a.x + (a.x == b.x ? 0 : Coord(float(edge - a.y) / slope)), edge};
    }
  }
  return true;
}

// A line as steps along its longer axis, each of which has risen so far along the other.
struct Slope {
  Slope(Pixel from, Pixel to)
      : from{from},
        sign{to.x < from.x ? -1 : 1, to.y < from.y ? -1 : 1},
        is_steep{std::abs(to.y - from.y) > std::abs(to.x - from.x)},
        length{std::max(std::abs(to.x - from.x), std::abs(to.y - from.y))},
        rise{std::min(std::abs(to.x - from.x), std::abs(to.y - from.y))} {}

  Pixel at(Coord step, Coord risen) const {
    return {from.x + sign.x * (is_steep ? risen : step), from.y + sign.y * (is_steep ? step : risen)};
  }

  Pixel from, sign;
  bool is_steep;
  Coord length, rise;
};

void line(const Pen& pen, Pixel a, Pixel b) {
  if (!trim(pen.canvas, a, b)) return;
  if (a.x == b.x || a.y == b.y) return pen.box(Range::between(a.x, b.x), Range::between(a.y, b.y));
  // An opaque line shares its length out evenly among the rows. Another takes the nearest pixel, and ties go by its
  // direction.
  const Slope slope{a, b};
  const bool is_opaque = pen.alpha == 255, goes_back = (slope.is_steep ? slope.sign.y : slope.sign.x) < 0;
  const Coord gain = is_opaque ? slope.rise + 1 : 2 * slope.rise,
              whole = is_opaque ? slope.length + 1 : 2 * slope.length;
  Coord share = is_opaque ? 0 : slope.length - goes_back;
  for (Coord step = 0, risen = 0; step <= slope.length; ++step) {
    const Pixel pixel = slope.at(step, risen);
    pen.dot(pixel.x, pixel.y);
    if ((share += gain) < whole) continue;
    share -= whole;
    ++risen;
  }
}

// Wu's line, without its last pixel.
void smooth_line(const Pen& pen, Pixel a, Pixel b) {
  if (!trim(pen.canvas, a, b)) return;
  const Slope slope = a.y > b.y ? Slope{b, a} : Slope{a, b};
  if (slope.rise == 0) return line(pen, a, b);
  pen.dot(a.x, a.y);
  // This loop makes most of the runs of `gfxdraw`, so it has no branch that depends on the slope.
  Canvas& canvas = pen.canvas;
  const int length = int(slope.length), gain = int((uint32_t(slope.rise) << 16) / uint32_t(length)), alpha = pen.alpha;
  const Pixel origin = canvas.origin(), along = slope.at(1, 0), across = slope.at(0, 1);
  const int x = int(slope.from.x + origin.x), y = int(slope.from.y + origin.y);
  const int along_x = int(along.x - slope.from.x), along_y = int(along.y - slope.from.y);
  const int across_x = int(across.x - slope.from.x), across_y = int(across.y - slope.from.y);
  const int left = int(canvas.columns.first + origin.x), top = int(canvas.wanted_rows.first + origin.y);
  const auto columns = unsigned(canvas.columns.last - canvas.columns.first),
             rows = unsigned(canvas.wanted_rows.last - canvas.wanted_rows.first);
  for (int first = 1; first < length; first += Canvas::MAX_BULK_RUNS / 2) {
    canvas.add_bulk([&](Run* next) {
      const auto add = [&](int at_x, int at_y, int weight) {
        const int share = alpha * weight >> 8;
        next->alpha = {uint16_t(at_x), uint16_t(at_y), 1, uint16_t(share)};
        next += (unsigned(at_x - left) <= columns) & (unsigned(at_y - top) <= rows) & (share > 0);
      };
      for (int step = first, end = std::min(first + Canvas::MAX_BULK_RUNS / 2, length); step < end; ++step) {
        const uint32_t distance = uint32_t(gain) * step;
        const int risen = int(distance >> 16), weight = int(distance >> 8 & 255);
        const int near_x = x + along_x * step + across_x * risen, near_y = y + along_y * step + across_y * risen;
        add(near_x, near_y, 255 - weight);
        add(near_x + across_x, near_y + across_y, weight);
      }
      return next;
    });
  }
}

// Calls `visit(left, right, y)` for what lies inside a polygon on some rows. Crossings are in 65536ths of a pixel.
template <class Visit>
void for_each_span(std::span<const Pixel> corners, Range rows, const Visit& visit) {
  struct Edge {
    Pixel top, end;

    Coord crossing(Coord y) const {
      return 65536 * top.x + (uint32_t(y - top.y) << 16) / uint32_t(end.y - top.y) * (end.x - top.x);
    }
  };
  std::vector<Edge>& edges = reused_list<Edge>();
  Coord bottom = corners.empty() ? 0 : corners[0].y;
  for (size_t i = 0; i < corners.size(); ++i) {
    const Pixel a = corners[i], b = corners[(i + 1) % corners.size()];
    if (a.y != b.y) edges.push_back(a.y < b.y ? Edge{a, b} : Edge{b, a});
    bottom = std::max(bottom, a.y);
  }
  if (edges.empty()) return;
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.top.y < b.top.y; });
  rows = rows & Range{edges[0].top.y, bottom};

  const auto visit_between = [&](Coord left, Coord right, Coord y) {
    visit((left + 32769) >> 16, (right + 32767) >> 16, y);
  };
  std::vector<Coord>& crossings = reused_list<Coord>();
  auto active = edges.begin(), waiting = edges.begin();
  for (Coord y = rows.first; y <= rows.last; ++y) {
    while (waiting != edges.end() && waiting->top.y <= y) ++waiting;
    // Only on the polygon's last row does an edge count at its end.
    active = std::partition(active, waiting, [=](const Edge& edge) { return edge.end.y < y + (y < bottom); });
    if (waiting - active == 2) {
      // As in every convex polygon, the same two edges bound the next rows too.
      const Coord change =
          std::min({active[0].end.y, active[1].end.y, waiting == edges.end() ? bottom : waiting->top.y});
      for (const Coord last = std::clamp(change - 1, y, rows.last);; ++y) {
        const Coord one = active[0].crossing(y), other = active[1].crossing(y);
        visit_between(std::min(one, other), std::max(one, other), y);
        if (y == last) break;
      }
      continue;
    }
    crossings.clear();
    for (const Edge& edge : std::span{active, waiting}) crossings.push_back(edge.crossing(y));
    std::sort(crossings.begin(), crossings.end());
    for (size_t i = 1; i < crossings.size(); i += 2) visit_between(crossings[i - 1], crossings[i], y);
  }
}

}  // namespace

void path(const Pen& pen, std::span<const Point> points, Stroke stroke) {
  if (pen.canvas.wanted_rows.empty()) return;
  const std::span<const Pixel> corners = near_pixels(points, stroke != Stroke::open, pen.window());
  if (stroke == Stroke::filled) {
    return for_each_span(corners, pen.canvas.wanted_rows,
                         [&](Coord left, Coord right, Coord y) { pen.row(left, right, y); });
  }
  const auto join = [&](Pixel a, Pixel b) {
    const Range rows = Range::between(a.y, b.y);
    if ((Range{rows.first - 2, rows.last + 2} & pen.canvas.wanted_rows).empty()) return;
    stroke == Stroke::smooth ? smooth_line(pen, a, b) : line(pen, a, b);
  };
  for (size_t i = 1; i < corners.size(); ++i) join(corners[i - 1], corners[i]);
  if (stroke != Stroke::open && corners.size() > 2) join(corners.back(), corners.front());
}

void textured_polygon(const PixelView& target, Box clip, std::span<const Point> points, const PixelView& texture,
                      int tx, int ty) {
  clip = clip & target.box();
  if (texture.empty() || clip.empty()) return;
  for (const Point p : points) {
    if (!(std::abs(p.x) <= 0x1p52 && std::abs(p.y) <= 0x1p52))
      throw std::logic_error{"gfxdraw: a point is out of range"};
  }
  const Bounds window = Bounds{double(clip.x), double(clip.y), double(clip.right()), double(clip.bottom())}.grown(4);
  // An opaque texel needs no blending, and between these formats no conversion either.
  const PixelFormat &from = *texture.format, &to = *target.format;
  const bool is_copyable = is_common(from) && from.has_alpha() && is_common(to) && from.same_layout(to);
  const uint32_t stored = to.has_alpha() ? ~0U : 0xFFFFFF;
  const auto lay_texels = [=](Coord left, Coord right, int y) {
    const Range xs = Range::between(left, right) & Range{clip.x, clip.right() - 1};
    if (xs.empty()) return;
    const int v = int((unsigned(ty) + y) % texture.height);
    for (int x = xs.first, u = int((unsigned(tx) + x) % texture.width); x <= xs.last; ++x, ++u) {
      if (u == texture.width) u = 0;
      if (is_copyable && texture.words(v)[u] >= 0xFF000000) {
        target.words(y)[x] = texture.words(v)[u] & stored;
        continue;
      }
      const Rgba over = texture.decode(texture.get(u, v));
      const Rgba under = target.decode(target.get(x, y));
      const auto mix = [a = over.a](int top, int below) { return uint8_t((top * a + below * (255 - a)) / 255); };
      target.set(x, y,
                 target.encode({mix(over.r, under.r), mix(over.g, under.g), mix(over.b, under.b), mix(255, under.a)}));
    }
  };
  for_each_span(near_pixels(points, true, window), {clip.y, clip.bottom() - 1}, lay_texels);
}

}  // namespace tsgame::gfx
