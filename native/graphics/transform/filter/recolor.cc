// The filters in which each pixel depends on itself alone.
#include <cmath>

#include "graphics/surface/pixels/recolor.h"
#include "graphics/transform/filter/filter.h"

namespace tsgame {
namespace {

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
  recolor(target, source, [=](Rgba c) {
    const Hsl old = to_hsl(c);
    const float lit = old.lightness * (1 - std::abs(lightness)) + std::max(lightness, 0.F);
    return to_rgba({old.hue + 6 * turn, std::min(old.saturation * (1 + saturation), 1.F), lit}, c.a);
  });
}

}  // namespace tsgame
