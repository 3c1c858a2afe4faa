#include "graphics/transform/measure.h"

#include "graphics/surface/pixels/recolor.h"

namespace tsgame {
namespace {

// Sets each pixel of the target to `pixel_at(x, y)`.
template <class PixelAt>
void paint(const PixelView& target, const PixelAt& pixel_at) {
  for_each_band(target.height, target.width * 8, [&](int top, int bottom) {
    for (int y = top; y < bottom; ++y) {
      for (int x = 0; x < target.width; ++x) target.set(x, y, pixel_at(x, y));
    }
  });
}

struct Totals {
  int64_t r = 0, g = 0, b = 0, a = 0;

  void add(Rgba color, int weight = 1) {
    r += color.r * weight;
    g += color.g * weight;
    b += color.b * weight;
    a += color.a * weight;
  }
};

}  // namespace

void laplacian(const PixelView& target, const PixelView& source) {
  require_same_size(target, source);
  paint(target, [&](int x, int y) {
    Totals sum;
    for (int v = y - 1; v <= y + 1; ++v) {
      for (int u = x - 1; u <= x + 1; ++u) {
        const bool is_inside = u >= 0 && v >= 0 && u < source.width && v < source.height;
        sum.add(is_inside ? source.decode(source.get(u, v)) : Rgba{255, 255, 255, 255}, u == x && v == y ? 8 : -1);
      }
    }
    const auto limit = [](int64_t value) { return uint8_t(std::clamp<int64_t>(value, 0, 255)); };
    return target.encode({limit(sum.r), limit(sum.g), limit(sum.b), limit(sum.a)});
  });
}

void average_surfaces(const PixelView& target, const std::vector<PixelView>& sources, bool palette_colors) {
  if (sources.empty()) return;
  for (const PixelView& source : sources) require_same_size(target, source);
  const auto mean = [count = std::ssize(sources)](int64_t total) { return uint8_t((2 * total + count) / (2 * count)); };
  paint(target, [&](int x, int y) -> uint32_t {
    Totals sum;
    int64_t indices = 0;
    for (const PixelView& source : sources) {
      sum.add(source.decode(source.get(x, y), Widening::shift));
      indices += source.get(x, y);
    }
    if (target.format->is_indexed() && !palette_colors) return mean(indices);
    return target.encode({mean(sum.r), mean(sum.g), mean(sum.b), 255});
  });
}

std::array<int, 4> average_color(const PixelView& view, Box box, bool consider_alpha) {
  if (box.empty() || !view.contains(box)) return {};
  // Only here, pygame treats a missing alpha as 0 and not 255.
  const uint32_t kept = view.format->has_alpha() ? ~0U : 0xFFFFFF;
  Totals sum;
  Block colors;
  for_each_block(box, [&](Box part) {
    read_colors(view.crop(part), colors, Widening::shift);
    // A block's totals fit 32 bits, of which a vector holds twice as many.
    uint32_t r = 0, g = 0, b = 0, a = 0;
    for (int i = 0; i < part.area(); ++i) {
      const Rgba color = to_color(colors[i] & kept);
      const uint8_t weight = consider_alpha ? color.a : 1;
      r += color.r * weight;
      g += color.g * weight;
      b += color.b * weight;
      a += color.a;
    }
    sum = {sum.r + r, sum.g + g, sum.b + b, sum.a + a};
  });
  const int64_t count = box.area(), weight = std::max<int64_t>(consider_alpha ? sum.a : count, 1);
  return {int(sum.r / weight), int(sum.g / weight), int(sum.b / weight), int(sum.a / count)};
}

int threshold(const std::optional<PixelView>& target, const PixelView& source, const std::optional<PixelView>& other,
              Rgba color, Rgba tolerance, std::optional<uint32_t> mark, bool marks_matches) {
  const PixelView& copied = other ? *other : source;
  require_same_size(source, copied);
  if (target) require_same_size(source, *target);
  const bool copies_pixels =
      target && target->format == copied.format && std::ranges::equal(target->palette, copied.palette);
  int matches = 0;
  for (int y = 0; y < source.height; ++y) {
    for (int x = 0; x < source.width; ++x) {
      const uint32_t pixel = copied.get(x, y);
      const Rgba own = source.decode(source.get(x, y)), sought = other ? other->decode(pixel) : color;
      const bool is_match = std::abs(own.r - sought.r) <= tolerance.r && std::abs(own.g - sought.g) <= tolerance.g &&
                            std::abs(own.b - sought.b) <= tolerance.b;
      matches += is_match;
      if (target && is_match == marks_matches)
        target->set(x, y, mark ? *mark : copies_pixels ? pixel : target->encode(copied.decode(pixel)));
    }
  }
  return matches;
}

}  // namespace tsgame
