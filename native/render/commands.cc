// A shape of ordinary size goes to SDL unchanged, so that it gets the same pixels as in pygame. A huge or distant shape
// is clipped to the viewport first.
#include "render/commands.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "render/clip.h"

namespace tsgame::render {
namespace {

// How far outside the viewport a shape may extend without being clipped, in pixels.
constexpr double MARGIN = 4096;
// Operands are clamped to this, so that no product of two overflows.
constexpr double MAX_NUMBER = 1e15;
// Limits for an unclipped copy, since SDL's software renderer scales and rotates all of it.
constexpr double MAX_COPY_SIDE = 16384, MAX_COPY_AREA = 1 << 25, MAX_ROTATED_SIDES = 8192, MAX_COPY_OFFSET = 1 << 20;
// SDL stores a point for each unit of a line's length, however small the scale is.
constexpr double MAX_LINE_OFFSET = 1 << 15;
constexpr int MAX_VERTICES = 6;
constexpr int MAX_HUGE_TEXELS = 256;

SDL_Color color_of(int32_t rgba) { return {Uint8(rgba >> 24), Uint8(rgba >> 16), Uint8(rgba >> 8), Uint8(rgba)}; }

SDL_Vertex to_sdl(const Vertex& vertex) {
  const auto channel = [&](int i) { return static_cast<Uint8>(std::clamp(vertex[i] + 0.5, 0.0, 255.0)); };
  const auto part = [&](int i) { return static_cast<float>(std::clamp(vertex[i], 0.0, 1.0)); };
  return {{float(vertex[0]), float(vertex[1])}, {channel(4), channel(5), channel(6), channel(7)}, {part(2), part(3)}};
}

// A part of a texture, stretched to a rect and rotated about `origin`, which is relative to that rect's corner.
struct Copy {
  Box source;
  double x, y, width, height, degrees, origin_x, origin_y;
  int flips;

  // The copy that draws only these texels, where the whole copy would put them.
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
    device.set_target(device.target());
    while (!numbers.empty()) run_one(static_cast<Op>(next_int()));
    SDL_RenderFlush(sdl);
  }

 private:
  template <size_t count>
  std::array<double, count> next() {
    if (numbers.size() < count) throw std::logic_error{"a batch of drawing ends too soon"};
    std::array<double, count> taken;
    // NaN fails both tests.
    for (size_t i = 0; i < count; ++i)
      taken[i] = numbers[i] < MAX_NUMBER ? std::max(numbers[i], -MAX_NUMBER) : MAX_NUMBER;
    numbers = numbers.subspan(count);
    return taken;
  }

  static int32_t to_int(double number) { return static_cast<int32_t>(static_cast<int64_t>(number)); }
  int32_t next_int() { return to_int(next<1>()[0]); }

  int next_count() {
    const int count = next_int();
    if (count < 2 || count > MAX_VERTICES) throw std::logic_error{"a shape has too few corners or too many"};
    return count;
  }

  // The viewport with a margin in pixels around it, in drawing units.
  Bounds around_viewport(double margin) const {
    const auto& [texture, viewport, scale_x, scale_y] = device.target();
    return {-margin / scale_x, -margin / scale_y, (viewport.w + margin) / scale_x, (viewport.h + margin) / scale_y};
  }

  Bounds line_bounds() const {
    const auto [left, top, right, bottom] = around_viewport(MARGIN);
    return {std::max(left - 1, -MAX_LINE_OFFSET), std::max(top - 1, -MAX_LINE_OFFSET),
            std::min(right + 1, MAX_LINE_OFFSET), std::min(bottom + 1, MAX_LINE_OFFSET)};
  }

  void run_one(Op op) {
    switch (op) {
      case Op::target:
        return set_target();
      case Op::draw_color:
        return set_draw_color();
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

  void set_target() {
    const uint32_t target = next_int();
    const auto [x, y, width, height, scale_x, scale_y] = next<6>();
    const auto within = [](double number, double least) { return int(std::clamp(number, least, 1.0 * MAX_SIDE)); };
    const auto scale = [](double number) { return float(std::clamp(number, 1.0 / MAX_SIDE, 1.0 * MAX_SIDE)); };
    device.texture(target);
    device.set_target({target,
                       {within(x, -MAX_SIDE), within(y, -MAX_SIDE), within(width, 0), within(height, 0)},
                       scale(scale_x),
                       scale(scale_y)});
  }

  void set_draw_color() {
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
    if (line_bounds().contains(x, y)) SDL_RenderDrawPointF(sdl, float(x), float(y));
  }

  void lines() {
    const int count = next_count();
    const Bounds bounds = line_bounds();
    std::array<std::array<double, 2>, MAX_VERTICES> given{};
    std::array<SDL_FPoint, MAX_VERTICES> points{};
    bool is_near = true;
    for (int i = 0; i < count; ++i) {
      const auto [x, y] = given[i] = next<2>();
      points[i] = {float(x), float(y)};
      is_near = is_near && bounds.contains(x, y);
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
    if (!bounds.contains(x, y) || !bounds.contains(x + width, y + height)) {
      const auto across = [&](double value) { return float(std::clamp(value, bounds.left, bounds.right)); };
      const auto down = [&](double value) { return float(std::clamp(value, bounds.top, bounds.bottom)); };
      box = {across(x), down(y), across(x + width) - across(x), down(y + height) - down(y)};
    }
    draw(sdl, &box);
  }

  void copy() {
    const auto [left, top, across, down, x, y, width, height, angle, origin_x, origin_y, flip] = next<12>();
    const auto within = [](double number) { return int(std::clamp<double>(number, -MAX_SIDE, 2 * MAX_SIDE)); };
    const Box requested{within(left), within(top), within(across), within(down)};
    // SDL takes the angle as a float, and treats a multiple of 360 as no rotation.
    const double degrees = std::abs(angle) < MAX_COPY_OFFSET ? float(angle) : std::fmod(angle, 360);
    const Copy whole{
        requested & Box{0, 0, texture_width, texture_height},    x, y, width, height, degrees, origin_x, origin_y,
        to_int(flip) & (SDL_FLIP_HORIZONTAL | SDL_FLIP_VERTICAL)};
    if (!texture || whole.source.empty() || copy_if_small(whole)) return;
    if (!is_software()) return fill_clipped(texture, corners_of(whole));

    // The software renderer rounds a triangle's UVs to whole texels, so reduce the copy to the visible texels instead.
    const Polygon visible = clip(corners_of(whole), around_viewport(1));
    if (visible.size() < 3) return;
    const auto [least_u, least_v, most_u, most_v] = bounds_of(visible, 2);
    const int first_x = int(least_u * texture_width), first_y = int(least_v * texture_height);
    const Box texels = whole.source & Box{first_x, first_y, int(most_u * texture_width) - first_x + 1,
                                          int(most_v * texture_height) - first_y + 1};
    if (texels.empty() || copy_if_small(whole.part(texels))) return;
    if (texels.area() > MAX_HUGE_TEXELS) return fill_clipped(texture, visible);
    for (int i = 0; i < texels.area(); ++i) {
      const Box texel{texels.x + i % texels.width, texels.y + i / texels.width, 1, 1};
      Polygon corners = corners_of(whole.part(texel));
      for (Vertex& corner : corners) {
        corner[2] = (texel.x + 0.5) / texture_width;
        corner[3] = (texel.y + 0.5) / texture_height;
      }
      fill_clipped(texture, corners);
    }
  }

  bool copy_if_small(const Copy& copy) {
    const auto& [source, x, y, width, height, degrees, origin_x, origin_y, flips] = copy;
    const bool is_plain = degrees == 0 && !flips;
    // SDL rotates a copy before it scales it, so a scale below 1 does not make that cheaper.
    const float least_scale = is_plain ? 0 : 1;
    const double scale_x = std::max(device.target().scale_x, least_scale),
                 scale_y = std::max(device.target().scale_y, least_scale);
    const double wide = std::abs(width) * scale_x, high = std::abs(height) * scale_y;
    const double reach = (std::abs(x) + std::abs(origin_x)) * scale_x + (std::abs(y) + std::abs(origin_y)) * scale_y;
    const bool is_small = is_plain ? std::max(wide, high) <= MAX_COPY_SIDE && wide * high <= MAX_COPY_AREA
                                   : wide + high <= MAX_ROTATED_SIDES;
    if (!is_small || reach > MAX_COPY_OFFSET) return false;
    const SDL_Rect part{source.x, source.y, source.width, source.height};
    const SDL_FRect destination{float(x), float(y), float(width), float(height)};
    const SDL_FPoint origin{float(origin_x), float(origin_y)};
    SDL_RenderCopyExF(sdl, texture, &part, &destination, degrees, &origin, static_cast<SDL_RendererFlip>(flips));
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
    SDL_Texture* image = next_int() ? texture : nullptr;
    const int count = next_count() / 3 * 3;
    std::array<Vertex, MAX_VERTICES> vertices{};
    const Bounds bounds = around_viewport(MARGIN);
    bool is_near = true;
    for (int i = 0; i < count; ++i) {
      const auto [x, y, u, v] = next<4>();
      const auto [r, g, b, a] = color_of(next_int());
      vertices[i] = {x, y, u, v, 1.0 * r, 1.0 * g, 1.0 * b, 1.0 * a};
      is_near = is_near && bounds.contains(x, y);
    }
    const std::span given{vertices.data(), size_t(count)};
    if (is_near && fits_tile(image, given)) return fill(image, given);
    for (int i = 0; i < count; i += 3) fill_clipped(image, {vertices[i], vertices[i + 1], vertices[i + 2]});
  }

  bool is_software() const { return device.info().flags & SDL_RENDERER_SOFTWARE; }

  // The software renderer multiplies four times a triangle's area by a colour or a texel coordinate, in 32 bits.
  double max_area(SDL_Texture* image) const {
    if (!is_software()) return INFINITY;
    return (1U << 31) / 4.0 / (1 + std::max({255, image ? texture_width : 0, image ? texture_height : 0}));
  }

  bool fits_tile(SDL_Texture* image, std::span<const Vertex> vertices) const {
    if (!is_software()) return true;
    const auto [left, top, right, bottom] = bounds_of({vertices.begin(), vertices.end()});
    return ((right - left) * device.target().scale_x + 1) * ((bottom - top) * device.target().scale_y + 1) <
           max_area(image);
  }

  // Draws the part within the viewport, in tiles that are small enough for the driver.
  void fill_clipped(SDL_Texture* image, const Polygon& whole) {
    const Polygon visible = clip(whole, around_viewport(1));
    if (visible.size() < 3) return;
    const Bounds all = bounds_of(visible);
    const double side = std::min(std::floor(std::sqrt(max_area(image))) - 2, 2.0 * MAX_SIDE);
    const double across = side / device.target().scale_x, down = side / device.target().scale_y;
    const auto tile_of = [](double at, double extent) { return static_cast<int>(std::floor(at / extent)); };
    for (int row = tile_of(all.top, down); row <= tile_of(all.bottom, down); ++row) {
      for (int column = tile_of(all.left, across); column <= tile_of(all.right, across); ++column) {
        const Polygon part = clip(visible, {column * across, row * down, (column + 1) * across, (row + 1) * down});
        for (size_t i = 2; i < part.size(); ++i) fill(image, std::array{part[0], part[i - 1], part[i]});
      }
    }
  }

  void fill(SDL_Texture* image, std::span<const Vertex> vertices) {
    std::array<SDL_Vertex, MAX_VERTICES> corners{};
    std::ranges::transform(vertices, corners.begin(), to_sdl);
    if (image && is_software()) {
      for (size_t i = 0; i < vertices.size(); i += 3) {
        keep_on_texture(&corners[i], &SDL_FPoint::x, texture_width);
        keep_on_texture(&corners[i], &SDL_FPoint::y, texture_height);
      }
    }
    SDL_RenderGeometry(sdl, image, corners.data(), static_cast<int>(vertices.size()), nullptr, 0);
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
