#include "text/freetype/draw.h"

namespace tsgame::text::freetype {
namespace {

// Calls `visit(x, y, column, row)` for each pixel of a box that lies in the target.
template <class Visit>
void for_each_pixel(const PixelView& target, int64_t x, int64_t y, int64_t width, int64_t height, const Visit& visit) {
  const int left = std::clamp<int64_t>(x, 0, target.width), right = std::clamp<int64_t>(x + width, 0, target.width);
  const int top = std::clamp<int64_t>(y, 0, target.height), bottom = std::clamp<int64_t>(y + height, 0, target.height);
  for (int row = top; row < bottom; ++row) {
    for (int column = left; column < right; ++column) visit(column, row, column - x, row - y);
  }
}

// Calls `put(x, y, alpha)` for each covered pixel of each glyph, and then of the underline.
template <class Put>
void for_each_covered_pixel(const Layout& layout, const RenderSettings& settings, const PixelView& target, int64_t x,
                            int64_t y, int alpha, const Put& put) {
  // With FROM_ORIGIN, the pen starts on a whole pixel. Otherwise the text's top left corner does.
  const int64_t start_x = 64 * x - (settings.has(FROM_ORIGIN) ? 64 * floor_pixels(layout.left) : layout.left);
  const int64_t start_y = 64 * y - (settings.has(FROM_ORIGIN) ? 64 * floor_pixels(layout.top) : layout.top);
  for (const Layout::Item& item : layout.items) {
    const Bitmap& bitmap = *item.bitmap;
    for_each_pixel(target, ceil_pixels(start_x + item.x), ceil_pixels(start_y + item.y), bitmap.width, bitmap.height,
                   [&](int at_x, int at_y, int column, int row) {
                     if (const int share = bitmap.row(row)[column] * alpha / 255) put(at_x, at_y, share);
                   });
  }
  if (layout.underline_thickness == 0) return;

  int64_t top = start_y + layout.underline_top, bottom = top + layout.underline_thickness;
  if (!settings.has(ANTIALIASED)) {
    top = 64 * ceil_pixels(top);
    bottom = top + 64 * ceil_pixels(layout.underline_thickness);
  }
  const int64_t first = floor_pixels(top);
  for_each_pixel(target, x, first, layout.width(), ceil_pixels(bottom) - first, [&](int at_x, int at_y, int, int) {
    const int64_t covered = std::min(bottom, 64 * int64_t{at_y + 1}) - std::max(top, 64 * int64_t{at_y});
    put(at_x, at_y, (alpha * covered + 32) >> 6);
  });
}

int mix(int from, int to, int alpha) { return from + (((to - from) * alpha + to) >> 8); }

// Widens a channel to 8 bits by repeating its high bits.
uint8_t widen_to_byte(const Channel& channel, uint32_t pixel) {
  const uint32_t field = channel.field(pixel);
  return channel.loss <= 4 ? field << channel.loss | field >> (8 - 2 * channel.loss) : channel.decode(pixel);
}

uint32_t blend_any_format(const PixelView& target, uint32_t pixel, Rgba color, int alpha) {
  const PixelFormat& format = *target.format;
  Rgba old = target.decode(pixel);
  if (!format.is_indexed())
    old = {widen_to_byte(format.r, pixel), widen_to_byte(format.g, pixel), widen_to_byte(format.b, pixel), old.a};
  if (old.a == 0) return target.encode({color.r, color.g, color.b, static_cast<uint8_t>(alpha)});
  return target.encode(
      {static_cast<uint8_t>(mix(old.r, color.r, alpha)), static_cast<uint8_t>(mix(old.g, color.g, alpha)),
       static_cast<uint8_t>(mix(old.b, color.b, alpha)), static_cast<uint8_t>(alpha + old.a - alpha * old.a / 255)});
}

// For 32-bit pixels whose alpha, if any, is the highest byte. `ink` is the colour in the same order.
uint32_t blend_32_bit(uint32_t pixel, uint32_t ink, int alpha, bool has_alpha) {
  const int old_alpha = pixel >> 24;
  if (has_alpha && old_alpha == 0) return ink | static_cast<uint32_t>(alpha) << 24;
  uint32_t result = 0;
  for (int shift = 0; shift < 24; shift += 8) result |= mix(pixel >> shift & 255, ink >> shift & 255, alpha) << shift;
  if (!has_alpha) return result;
  // pygame sets alpha's lowest bit whenever the lowest channel decreases.
  const uint32_t borrow = (result & 255) < (pixel & 255) ? 1 : 0;
  return result | ((alpha + old_alpha - alpha * old_alpha / 255) | borrow) << 24;
}

}  // namespace

void draw_colors(const Layout& layout, const RenderSettings& settings, const PixelView& target, int64_t x, int64_t y,
                 Rgba color, std::optional<Rgba> background) {
  // `blender(color)` returns a function that blends that colour into one pixel.
  const auto draw = [&](const auto& blender) {
    if (background) {
      const auto put = blender(*background);
      for_each_pixel(target, x, y, layout.width(), layout.height(),
                     [&](int at_x, int at_y, int, int) { put(at_x, at_y, background->a); });
    }
    for_each_covered_pixel(layout, settings, target, x, y, color.a, blender(color));
  };
  if (target.format->bytes == 4 && target.format->rgb_mask() == 0xFFFFFF) {
    draw([&](Rgba paint) {
      return [&target, ink = target.encode(paint) & 0xFFFFFF, has_alpha = target.format->has_alpha()](
                 int at_x, int at_y, int alpha) {
        uint32_t& pixel = target.words(at_y)[at_x];
        pixel = blend_32_bit(pixel, ink, alpha, has_alpha);
      };
    });
  } else {
    draw([&](Rgba paint) {
      return [&target, paint](int at_x, int at_y, int alpha) {
        target.set(at_x, at_y, blend_any_format(target, target.get(at_x, at_y), paint, alpha));
      };
    });
  }
}

void draw_coverage(const Layout& layout, const RenderSettings& settings, const PixelView& target, int64_t x, int64_t y,
                   bool inverts) {
  for_each_covered_pixel(layout, settings, target, x, y, 255, [&](int at_x, int at_y, int coverage) {
    uint8_t& pixel = target.row(at_y)[at_x];
    pixel = (coverage + pixel - coverage * pixel / 255) ^ (inverts ? 255 : 0);
  });
}

}  // namespace tsgame::text::freetype
