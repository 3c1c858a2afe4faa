// The filters in which each pixel depends on itself alone.
#include <cmath>

#include "filter/filter.h"
#include "pixels/pool.h"

namespace tsgame {
namespace {

bool is_standard(const PixelFormat& format) { return format.bytes == 4 && format.r.shift == 16 && format.b.shift == 0; }

// Stores `change(color, old)` for each pixel, where `old` is the target's colour.
template <class Change>
void recolor(const PixelView& target, const PixelView& source, const Change& change) {
  require_same_size(target, source);
  const bool is_fast = target.format == source.format && is_standard(*source.format);
  const uint32_t opaque = source.format->has_alpha() ? 0 : 0xFF000000;
  const auto split = [](uint32_t p) { return Rgba{uint8_t(p >> 16), uint8_t(p >> 8), uint8_t(p), uint8_t(p >> 24)}; };
  for_each_band(source.height, source.width, [=](int top, int bottom) {
    const int width = source.width;
    for (int y = top; y < bottom; ++y) {
      if (is_fast) {
        const uint32_t* in = source.words(y);
        uint32_t* out = target.words(y);
        for (int x = 0; x < width; ++x) {
          const Rgba c = change(split(in[x] | opaque), split(out[x]));
          out[x] = (uint32_t{c.a} << 24 | c.r << 16 | c.g << 8 | c.b) & ~opaque;
        }
      } else {
        for (int x = 0; x < width; ++x) {
          target.set(x, y, target.encode(change(source.decode(source.get(x, y)), target.decode(target.get(x, y)))));
        }
      }
    }
  });
}

struct Hsl {
  // Hue counts sixths of the circle.
  float hue, saturation, lightness;
};

Hsl to_hsl(Rgba color) {
  const int high = std::max({color.r, color.g, color.b}), low = std::min({color.r, color.g, color.b});
  const float chroma = high - low, lightness = (high + low) / 510.F;
  if (high == low) return {0, 0, lightness};
  const float hue = high == color.r   ? (color.g - color.b) / chroma + 6
                    : high == color.g ? (color.b - color.r) / chroma + 2
                                      : (color.r - color.g) / chroma + 4;
  return {hue, chroma / (255 - std::abs(high + low - 255)), lightness};
}

Rgba to_rgba(Hsl color, uint8_t alpha) {
  const float half_chroma = color.saturation * std::min(color.lightness, 1 - color.lightness);
  const auto channel = [&](float offset) {
    float sector = color.hue + offset;
    sector -= 6 * int(sector / 6);
    const float value =
        color.lightness - half_chroma * std::clamp(2 * std::min(sector - 1.5F, 4.5F - sector), -1.F, 1.F);
    // Without the nudge, rounding errors would darken a colour that nothing changed.
    return uint8_t(255 * value + 0.01F);
  };
  return {channel(0), channel(4), channel(2), alpha};
}

}  // namespace

void invert(const PixelView& target, const PixelView& source) {
  recolor(target, source, [](Rgba c, Rgba) { return Rgba{uint8_t(~c.r), uint8_t(~c.g), uint8_t(~c.b), c.a}; });
}

void solid_overlay(const PixelView& target, const PixelView& source, Rgba color, bool keeps_alpha) {
  if (!source.format->has_alpha()) return;
  recolor(target, source, [=](Rgba c, Rgba old) {
    return c.a == 0 ? old : Rgba{color.r, color.g, color.b, keeps_alpha ? c.a : color.a};
  });
}

void hsl(const PixelView& target, const PixelView& source, float turn, float saturation, float lightness) {
  if (!(turn >= 0 && turn <= 1 && std::abs(saturation) <= 1 && std::abs(lightness) <= 1)) {
    throw ValueError{"transform.hsl: a number is out of range"};
  }
  recolor(target, source, [=](Rgba c, Rgba) {
    const Hsl old = to_hsl(c);
    const float lit = old.lightness * (1 - std::abs(lightness)) + std::max(lightness, 0.F);
    return to_rgba({old.hue + 6 * turn, std::min(old.saturation * (1 + saturation), 1.F), lit}, c.a);
  });
}

}  // namespace tsgame
