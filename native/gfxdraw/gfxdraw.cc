#include "gfxdraw/gfxdraw.h"

#include <SDL2_gfxPrimitives.h>

#include <cmath>
#include <functional>

#include "sdl/surface.h"

namespace tsgame::gfx {
namespace {

constexpr int TILE_SIDE = 4096;
// How far outside its tile a point may lie, and how large a radius may be, for SDL2_gfx to be given it as it is.
constexpr int REACH = 4096;
constexpr int LARGEST_RADIUS = 1000;
// Wide enough that no line along the edge of a clipped path shows.
constexpr int MARGIN = 4;

// One tile of the target, ready to be drawn on.
struct Tile {
  SDL_Renderer* renderer;
  Bounds bounds;
  Rgba color;

  Sint16 x(double along) const { return std::lround(along - bounds.left); }
  Sint16 y(double down) const { return std::lround(down - bounds.top); }

  template <class Function, class... Args>
  void draw(Function function, Args... args) const {
    function(renderer, args..., color.r, color.g, color.b, color.a);
  }
};

using Drawing = std::function<void(const Tile&)>;

void check_points(std::span<const Point> points) {
  for (const Point p : points) {
    if (!(std::abs(p.x) <= FARTHEST && std::abs(p.y) <= FARTHEST))
      throw ValueError{"gfxdraw: a number is out of range"};
  }
}

// Calls `visit` with each tile of the part of the clip that a shape may touch.
void for_each_tile(const PixelView& target, Box clip, Bounds shape, const std::function<void(Box)>& visit) {
  if (clip.empty()) return;
  if (!target.contains(clip)) throw ValueError{"gfxdraw: the clip must lie inside the Surface"};
  const auto column = [&](double x) { return int(std::clamp<double>(x, clip.x, clip.right())); };
  const auto row = [&](double y) { return int(std::clamp<double>(y, clip.y, clip.bottom())); };
  shape = shape.grown(MARGIN);
  const int right = column(shape.right), bottom = row(shape.bottom);
  for (int y = row(shape.top); y < bottom; y += TILE_SIDE) {
    for (int x = column(shape.left); x < right; x += TILE_SIDE) {
      visit({x, y, std::min(TILE_SIDE, right - x), std::min(TILE_SIDE, bottom - y)});
    }
  }
}

void render(const PixelView& view, Box tile, Rgba color, const Drawing& drawing) {
  // SDL2_gfx fills polygons from a global list.
  static std::mutex mutex;
  const std::lock_guard lock{mutex};
  const SdlSurface surface = borrow_surface("gfxdraw", view);
  const Owned<SDL_Renderer, SDL_DestroyRenderer> renderer{SDL_CreateSoftwareRenderer(surface.get())};
  if (!renderer) throw SdlError{"gfxdraw"};
  drawing({renderer.get(), {double(tile.x), double(tile.y), double(tile.right()), double(tile.bottom())}, color});
  SDL_RenderFlush(renderer.get());
}

// Draws in white on black, then blends `color_at(x, y)` onto the target as far as each pixel was covered.
template <class ColorAt>
void render_through_mask(const PixelView& target, Box tile, const Drawing& drawing, const ColorAt& color_at) {
  std::vector<uint32_t> words(size_t{1} * tile.width * tile.height);
  const PixelView mask{reinterpret_cast<uint8_t*>(words.data()), tile.width, tile.height, 4 * tile.width,
                       find_format(SDL_PIXELFORMAT_RGB888),      {}};
  render(mask, tile, {255, 255, 255, 255}, drawing);
  for (int y = tile.y; y < tile.bottom(); ++y) {
    for (int x = tile.x; x < tile.right(); ++x) {
      const int coverage = mask.words(y - tile.y)[x - tile.x] & 255;
      if (coverage == 0) continue;
      const Rgba over = color_at(x, y), under = target.decode(target.get(x, y));
      const int a = over.a * coverage / 255;
      const auto mix = [a](int top, int below) { return uint8_t((top * a + below * (255 - a)) / 255); };
      target.set(x, y,
                 target.encode({mix(over.r, under.r), mix(over.g, under.g), mix(over.b, under.b), mix(255, under.a)}));
    }
  }
}

void paint(const PixelView& target, Box clip, Rgba color, Bounds shape, const Drawing& drawing) {
  // SDL's renderer blends onto these formats alone.
  const bool is_direct = target.format->bytes == 4 || target.format->bytes == 2;
  for_each_tile(target, clip, shape, [&](Box tile) {
    if (is_direct) return render(target.crop(tile), tile, color, drawing);
    render_through_mask(target, tile, drawing, [color](int, int) { return color; });
  });
}

void draw_path(const Tile& tile, Points points, Stroke stroke) {
  if (!tile.bounds.grown(REACH).contains(bounds_of(points))) {
    points = clip_path(std::move(points), stroke != Stroke::open, tile.bounds.grown(MARGIN));
  }
  std::vector<Sint16> xs, ys;
  for (const Point p : points) {
    xs.push_back(tile.x(p.x));
    ys.push_back(tile.y(p.y));
  }
  const int count = std::ssize(points);
  if (stroke == Stroke::open) {
    for (int i = 1; i < count; ++i) tile.draw(lineRGBA, xs[i - 1], ys[i - 1], xs[i], ys[i]);
  } else {
    const auto polygon = stroke == Stroke::closed   ? polygonRGBA
                         : stroke == Stroke::smooth ? aapolygonRGBA
                                                    : filledPolygonRGBA;
    tile.draw(polygon, xs.data(), ys.data(), count);
  }
}

Bounds around(Point centre, Point radii) {
  check_points(std::array{centre, radii});
  return {centre.x - radii.x, centre.y - radii.y, centre.x + radii.x, centre.y + radii.y};
}

}  // namespace

void box(const PixelView& target, Box clip, Rgba color, Point first, Point last) {
  check_points(std::array{first, last});
  const Bounds shape = bounds_of(std::array{first, last});
  paint(target, clip, color, shape, [&](const Tile& tile) {
    const Bounds window = tile.bounds.grown(2 * MARGIN);
    tile.draw(boxRGBA, tile.x(std::max(shape.left, window.left)), tile.y(std::max(shape.top, window.top)),
              tile.x(std::min(shape.right, window.right)), tile.y(std::min(shape.bottom, window.bottom)));
  });
}

void path(const PixelView& target, Box clip, Rgba color, std::span<const Point> points, Stroke stroke) {
  check_points(points);
  paint(target, clip, color, bounds_of(points), [&](const Tile& tile) {
    draw_path(tile, {points.begin(), points.end()}, stroke);
  });
}

void ellipse(const PixelView& target, Box clip, Rgba color, Point centre, Point radii, Stroke stroke) {
  if (radii.x < 0 || radii.y < 0) return;
  paint(target, clip, color, around(centre, radii), [&](const Tile& tile) {
    if (std::max(radii.x, radii.y) > LARGEST_RADIUS) {
      return draw_path(tile, flatten_arc(centre, radii, 0, 360, tile.bounds.grown(MARGIN)), stroke);
    }
    const auto shape = stroke == Stroke::closed   ? ellipseRGBA
                       : stroke == Stroke::smooth ? aaellipseRGBA
                                                  : filledEllipseRGBA;
    tile.draw(shape, tile.x(centre.x), tile.y(centre.y), Sint16(radii.x), Sint16(radii.y));
  });
}

void arc(const PixelView& target, Box clip, Rgba color, Point centre, double radius, int start, int stop, bool is_pie) {
  if (radius < 0) return;
  start = (start % 360 + 360) % 360;
  stop = (stop % 360 + 360) % 360;
  paint(target, clip, color, around(centre, {radius, radius}), [&](const Tile& tile) {
    if (radius <= LARGEST_RADIUS) {
      return tile.draw(is_pie ? pieRGBA : arcRGBA, tile.x(centre.x), tile.y(centre.y), Sint16(radius), start, stop);
    }
    Points points =
        flatten_arc(centre, {radius, radius}, start, stop < start ? stop + 360 : stop, tile.bounds.grown(MARGIN));
    if (is_pie) points.insert(points.end(), {centre, points.front()});
    draw_path(tile, std::move(points), Stroke::open);
  });
}

void textured_polygon(const PixelView& target, Box clip, std::span<const Point> points, const PixelView& texture,
                      int tx, int ty) {
  check_points(points);
  if (texture.empty()) return;
  // SDL2_gfx's own version makes a call for each repeat of the texture on each row, visible or not.
  const auto texel_at = [&](int x, int y) {
    return texture.decode(texture.get((unsigned(tx) + x) % texture.width, (unsigned(ty) + y) % texture.height));
  };
  const Drawing drawing = [&](const Tile& tile) { draw_path(tile, {points.begin(), points.end()}, Stroke::filled); };
  for_each_tile(target, clip, bounds_of(points),
                [&](Box tile) { render_through_mask(target, tile, drawing, texel_at); });
}

}  // namespace tsgame::gfx
