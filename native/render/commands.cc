// A shape of any usual size goes to SDL as it is, so that it gets the pixels that it would in pygame. Any other is cut
// to the viewport first.
#include "render/commands.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "render/clip.h"

namespace tsgame::render {
namespace {

// How far outside the viewport a shape may reach uncut, in pixels.
constexpr double MARGIN = 4096;
// No number is larger, so no product of two overflows.
constexpr double LARGEST = 1e15;
// For a copy, which SDL's software renderer scales and turns whole.
constexpr double LONGEST_SIDE = 16384, LARGEST_AREA = 1 << 25, LONGEST_TURNED_SIDES = 8192, FARTHEST_COPY = 1 << 20;
// SDL keeps a point for each unit of a line, however small the scale makes them.
constexpr double FARTHEST_LINE = 1 << 15;
constexpr int MOST_VERTICES = 6;
constexpr int MOST_HUGE_TEXELS = 256;

SDL_Color color_of(int32_t rgba) { return {Uint8(rgba >> 24), Uint8(rgba >> 16), Uint8(rgba >> 8), Uint8(rgba)}; }

SDL_Vertex to_sdl(const Vertex& vertex) {
  const auto channel = [&](int i) { return static_cast<Uint8>(std::clamp(vertex[i] + 0.5, 0.0, 255.0)); };
  const auto part = [&](int i) { return static_cast<float>(std::clamp(vertex[i], 0.0, 1.0)); };
  return {{float(vertex[0]), float(vertex[1])}, {channel(4), channel(5), channel(6), channel(7)}, {part(2), part(3)}};
}

// Texels stretched to a rect, and turned about `origin`, which counts from that rect's corner.
struct Copy {
  Box source;
  double x, y, width, height, degrees, origin_x, origin_y;
  int flips;

  // What some of its texels come to.
  Copy part(Box texels) const {
    const double across = width / source.width, down = height / source.height;
    const double dx = across * (flips & SDL_FLIP_HORIZONTAL ? source.right() - texels.right() : texels.x - source.x);
    const double dy = down * (flips & SDL_FLIP_VERTICAL ? source.bottom() - texels.bottom() : texels.y - source.y);
    return {texels,        x + dx,        y + dy, across * texels.width, down * texels.height, degrees,
            origin_x - dx, origin_y - dy, flips};
  }
};

class Batch {
 public:
  Batch(Device& device, std::span<const double> numbers) : device{device}, sdl{device.sdl()}, numbers{numbers} {}

  void run() {
    // SDL resets the viewport and the scale whenever the window is resized.
    device.aim_at(device.aim());
    while (!numbers.empty()) run_one(static_cast<Op>(next_int()));
    SDL_RenderFlush(sdl);
  }

 private:
  template <size_t count>
  std::array<double, count> next() {
    if (numbers.size() < count) throw std::logic_error{"a batch of drawing ends too soon"};
    std::array<double, count> taken;
    // NaN fails both tests.
    for (size_t i = 0; i < count; ++i) taken[i] = numbers[i] < LARGEST ? std::max(numbers[i], -LARGEST) : LARGEST;
    numbers = numbers.subspan(count);
    return taken;
  }

  static int32_t to_int(double number) { return static_cast<int32_t>(static_cast<int64_t>(number)); }
  int32_t next_int() { return to_int(next<1>()[0]); }

  int next_count() {
    const int count = next_int();
    if (count < 2 || count > MOST_VERTICES) throw std::logic_error{"a shape has too few corners or too many"};
    return count;
  }

  // The viewport and so many pixels around it, in the game's units.
  Bounds around_viewport(double margin) const {
    const auto& [texture, viewport, scale_x, scale_y] = device.aim();
    return {-margin / scale_x, -margin / scale_y, (viewport.w + margin) / scale_x, (viewport.h + margin) / scale_y};
  }

  Bounds line_bounds() const {
    const auto [left, top, right, bottom] = around_viewport(MARGIN);
    return {std::max(left - 1, -FARTHEST_LINE), std::max(top - 1, -FARTHEST_LINE), std::min(right + 1, FARTHEST_LINE),
            std::min(bottom + 1, FARTHEST_LINE)};
  }

  void run_one(Op op) {
    switch (op) {
      case Op::aim:
        return aim();
      case Op::pen:
        return set_pen();
      case Op::texture:
        return set_texture();
      case Op::clear:
        SDL_RenderClear(sdl);
        return;
      case Op::point:
        return point();
      case Op::lines:
        return lines();
      case Op::rect:
        return rect(SDL_RenderDrawRectF, line_bounds());
      case Op::fill_rect:
        return rect(SDL_RenderFillRectF, around_viewport(MARGIN));
      case Op::copy:
        return copy();
      case Op::triangles:
        return triangles();
    }
    throw std::logic_error{"a batch of drawing has an unknown command"};
  }

  void aim() {
    const uint32_t target = next_int();
    const auto [x, y, width, height, scale_x, scale_y] = next<6>();
    const auto within = [](double number, double least) { return int(std::clamp(number, least, 1.0 * MAX_SIDE)); };
    const auto scale = [](double number) { return float(std::clamp(number, 1.0 / MAX_SIDE, 1.0 * MAX_SIDE)); };
    device.texture(target);
    device.aim_at({target,
                   {within(x, -MAX_SIDE), within(y, -MAX_SIDE), within(width, 0), within(height, 0)},
                   scale(scale_x),
                   scale(scale_y)});
  }

  void set_pen() {
    const auto [r, g, b, a] = color_of(next_int());
    SDL_SetRenderDrawColor(sdl, r, g, b, a);
    SDL_SetRenderDrawBlendMode(sdl, static_cast<SDL_BlendMode>(next_int()));
  }

  void set_texture() {
    texture = device.texture(next_int());
    SDL_QueryTexture(texture, nullptr, nullptr, &texture_width, &texture_height);
    tint = color_of(next_int());
    SDL_SetTextureColorMod(texture, tint.r, tint.g, tint.b);
    SDL_SetTextureAlphaMod(texture, tint.a);
    SDL_SetTextureBlendMode(texture, static_cast<SDL_BlendMode>(next_int()));
  }

  void point() {
    const auto [x, y] = next<2>();
    if (line_bounds().holds(x, y)) SDL_RenderDrawPointF(sdl, float(x), float(y));
  }

  void lines() {
    const int count = next_count();
    const Bounds bounds = line_bounds();
    std::array<std::array<double, 2>, MOST_VERTICES> given{};
    std::array<SDL_FPoint, MOST_VERTICES> points{};
    bool is_near = true;
    for (int i = 0; i < count; ++i) {
      const auto [x, y] = given[i] = next<2>();
      points[i] = {float(x), float(y)};
      is_near = is_near && bounds.holds(x, y);
    }
    if (is_near) return void(SDL_RenderDrawLinesF(sdl, points.data(), count));
    for (int i = 1; i < count; ++i) {
      const Polygon part = clip({{given[i - 1][0], given[i - 1][1]}, {given[i][0], given[i][1]}}, bounds);
      if (part.size() == 2) SDL_RenderDrawLineF(sdl, part[0][0], part[0][1], part[1][0], part[1][1]);
    }
  }

  void rect(decltype(&SDL_RenderFillRectF) draw, const Bounds& bounds) {
    const auto [x, y, width, height] = next<4>();
    SDL_FRect box{float(x), float(y), float(width), float(height)};
    if (!bounds.holds(x, y) || !bounds.holds(x + width, y + height)) {
      const auto across = [&](double value) { return float(std::clamp(value, bounds.left, bounds.right)); };
      const auto down = [&](double value) { return float(std::clamp(value, bounds.top, bounds.bottom)); };
      box = {across(x), down(y), across(x + width) - across(x), down(y + height) - down(y)};
    }
    draw(sdl, &box);
  }

  void copy() {
    const auto [left, top, across, down, x, y, width, height, angle, origin_x, origin_y, flip] = next<12>();
    const auto within = [](double number) { return int(std::clamp<double>(number, -MAX_SIDE, 2 * MAX_SIDE)); };
    const Box asked{within(left), within(top), within(across), within(down)};
    // SDL turns by a float, and takes a whole number of turns for none.
    const double degrees = std::abs(angle) < FARTHEST_COPY ? float(angle) : std::fmod(angle, 360);
    const Copy whole{
        asked & Box{0, 0, texture_width, texture_height},        x, y, width, height, degrees, origin_x, origin_y,
        to_int(flip) & (SDL_FLIP_HORIZONTAL | SDL_FLIP_VERTICAL)};
    if (!texture || whole.source.empty() || copy_if_small(whole)) return;
    if (!is_software()) return fill_cut(texture, corners_of(whole));

    // The software renderer puts a triangle's corners on whole texels, so the copy itself is cut to those that show.
    const Polygon seen = clip(corners_of(whole), around_viewport(1));
    if (seen.size() < 3) return;
    const auto [least_u, least_v, most_u, most_v] = bounds_of(seen, 2);
    const int first_x = int(least_u * texture_width), first_y = int(least_v * texture_height);
    const Box texels = whole.source & Box{first_x, first_y, int(most_u * texture_width) - first_x + 1,
                                          int(most_v * texture_height) - first_y + 1};
    if (texels.empty() || copy_if_small(whole.part(texels))) return;
    if (texels.area() > MOST_HUGE_TEXELS) return fill_cut(texture, seen);
    for (int i = 0; i < texels.area(); ++i) {
      const Box texel{texels.x + i % texels.width, texels.y + i / texels.width, 1, 1};
      Polygon corners = corners_of(whole.part(texel));
      for (Vertex& corner : corners) {
        corner[2] = (texel.x + 0.5) / texture_width;
        corner[3] = (texel.y + 0.5) / texture_height;
      }
      fill_cut(texture, corners);
    }
  }

  bool copy_if_small(const Copy& copy) {
    const auto& [source, x, y, width, height, degrees, origin_x, origin_y, flips] = copy;
    const bool is_plain = degrees == 0 && !flips;
    // A copy is turned before it is scaled, so a scale below 1 makes that no cheaper.
    const float least_scale = is_plain ? 0 : 1;
    const double scale_x = std::max(device.aim().scale_x, least_scale),
                 scale_y = std::max(device.aim().scale_y, least_scale);
    const double wide = std::abs(width) * scale_x, high = std::abs(height) * scale_y;
    const double reach = (std::abs(x) + std::abs(origin_x)) * scale_x + (std::abs(y) + std::abs(origin_y)) * scale_y;
    const bool is_small = is_plain ? std::max(wide, high) <= LONGEST_SIDE && wide * high <= LARGEST_AREA
                                   : wide + high <= LONGEST_TURNED_SIDES;
    if (!is_small || reach > FARTHEST_COPY) return false;
    const SDL_Rect part{source.x, source.y, source.width, source.height};
    const SDL_FRect place{float(x), float(y), float(width), float(height)};
    const SDL_FPoint origin{float(origin_x), float(origin_y)};
    SDL_RenderCopyExF(sdl, texture, &part, &place, degrees, &origin, static_cast<SDL_RendererFlip>(flips));
    return true;
  }

  Polygon corners_of(const Copy& copy) const {
    const auto& [source, x, y, width, height, degrees, origin_x, origin_y, flips] = copy;
    const double radians = degrees * std::numbers::pi / 180, cosine = std::cos(radians), sine = std::sin(radians);
    Polygon corners;
    for (const auto [is_right, is_low] : {std::array{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
      const double dx = is_right * width - origin_x, dy = is_low * height - origin_y;
      const double u = source.x + (is_right ^ (flips & 1)) * source.width;
      const double v = source.y + (is_low ^ (flips >> 1)) * source.height;
      corners.push_back({x + origin_x + dx * cosine - dy * sine, y + origin_y + dx * sine + dy * cosine,
                         u / texture_width, v / texture_height, 1.0 * tint.r, 1.0 * tint.g, 1.0 * tint.b,
                         1.0 * tint.a});
    }
    return corners;
  }

  void triangles() {
    SDL_Texture* picture = next_int() ? texture : nullptr;
    const int count = next_count() / 3 * 3;
    std::array<Vertex, MOST_VERTICES> vertices{};
    const Bounds bounds = around_viewport(MARGIN);
    bool is_near = true;
    for (int i = 0; i < count; ++i) {
      const auto [x, y, u, v] = next<4>();
      const auto [r, g, b, a] = color_of(next_int());
      vertices[i] = {x, y, u, v, 1.0 * r, 1.0 * g, 1.0 * b, 1.0 * a};
      is_near = is_near && bounds.holds(x, y);
    }
    const std::span given{vertices.data(), size_t(count)};
    if (is_near && fits_tile(picture, given)) return fill(picture, given);
    for (int i = 0; i < count; i += 3) fill_cut(picture, {vertices[i], vertices[i + 1], vertices[i + 2]});
  }

  bool is_software() const { return device.info().flags & SDL_RENDERER_SOFTWARE; }

  // The software renderer multiplies a triangle's area, in quarters of a pixel, by a colour or a place on the texture.
  double most_area(SDL_Texture* picture) const {
    if (!is_software()) return INFINITY;
    return (1U << 31) / 4.0 / (1 + std::max({255, picture ? texture_width : 0, picture ? texture_height : 0}));
  }

  bool fits_tile(SDL_Texture* picture, std::span<const Vertex> vertices) const {
    if (!is_software()) return true;
    const auto [left, top, right, bottom] = bounds_of({vertices.begin(), vertices.end()});
    return ((right - left) * device.aim().scale_x + 1) * ((bottom - top) * device.aim().scale_y + 1) <
           most_area(picture);
  }

  // Draws the part within the viewport, in tiles that the driver can take.
  void fill_cut(SDL_Texture* picture, const Polygon& whole) {
    const Polygon seen = clip(whole, around_viewport(1));
    if (seen.size() < 3) return;
    const Bounds all = bounds_of(seen);
    const double side = std::min(std::floor(std::sqrt(most_area(picture))) - 2, 2.0 * MAX_SIDE);
    const double across = side / device.aim().scale_x, down = side / device.aim().scale_y;
    const auto tile_of = [](double place, double extent) { return static_cast<int>(std::floor(place / extent)); };
    for (int row = tile_of(all.top, down); row <= tile_of(all.bottom, down); ++row) {
      for (int column = tile_of(all.left, across); column <= tile_of(all.right, across); ++column) {
        const Polygon part = clip(seen, {column * across, row * down, (column + 1) * across, (row + 1) * down});
        for (size_t i = 2; i < part.size(); ++i) fill(picture, std::array{part[0], part[i - 1], part[i]});
      }
    }
  }

  void fill(SDL_Texture* picture, std::span<const Vertex> vertices) {
    std::array<SDL_Vertex, MOST_VERTICES> corners{};
    std::ranges::transform(vertices, corners.begin(), to_sdl);
    if (picture && is_software()) {
      for (size_t i = 0; i < vertices.size(); i += 3) {
        keep_on_texture(&corners[i], &SDL_FPoint::x, texture_width);
        keep_on_texture(&corners[i], &SDL_FPoint::y, texture_height);
      }
    }
    SDL_RenderGeometry(sdl, picture, corners.data(), static_cast<int>(vertices.size()), nullptr, 0);
  }

  // The software renderer reads past the texture for a triangle that lies wholly on its last edge.
  static void keep_on_texture(SDL_Vertex* triangle, float SDL_FPoint::*axis, int extent) {
    const auto is_on_edge = [=](const SDL_Vertex& corner) {
      return corner.tex_coord.*axis * float(extent) >= float(extent);
    };
    if (!std::all_of(triangle, triangle + 3, is_on_edge)) return;
    for (int i = 0; i < 3; ++i) triangle[i].tex_coord.*axis = 1 - 0.5F / float(extent);
  }

  Device& device;
  SDL_Renderer* sdl;
  std::span<const double> numbers;
  SDL_Texture* texture = nullptr;
  int texture_width = 0, texture_height = 0;
  SDL_Color tint{};
};

}  // namespace

void run_commands(Device& device, std::span<const double> numbers) { Batch{device, numbers}.run(); }

}  // namespace tsgame::render
