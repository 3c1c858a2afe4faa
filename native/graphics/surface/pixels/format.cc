#include "graphics/surface/pixels/format.h"

#include <SDL_pixels.h>

#include <bit>
#include <climits>
#include <vector>

namespace tsgame {
namespace {

// The commonest come first, since find_format searches in order.
constexpr SDL_PixelFormatEnum IDS[] = {
    SDL_PIXELFORMAT_ARGB8888, SDL_PIXELFORMAT_RGB888,   SDL_PIXELFORMAT_ABGR8888, SDL_PIXELFORMAT_BGR888,
    SDL_PIXELFORMAT_INDEX8,   SDL_PIXELFORMAT_RGB24,    SDL_PIXELFORMAT_BGR24,    SDL_PIXELFORMAT_RGBA8888,
    SDL_PIXELFORMAT_BGRA8888, SDL_PIXELFORMAT_RGBX8888, SDL_PIXELFORMAT_BGRX8888, SDL_PIXELFORMAT_RGB565,
    SDL_PIXELFORMAT_BGR565,   SDL_PIXELFORMAT_ARGB4444, SDL_PIXELFORMAT_RGBA4444, SDL_PIXELFORMAT_ABGR4444,
    SDL_PIXELFORMAT_BGRA4444, SDL_PIXELFORMAT_ARGB1555, SDL_PIXELFORMAT_RGBA5551, SDL_PIXELFORMAT_ABGR1555,
    SDL_PIXELFORMAT_BGRA5551, SDL_PIXELFORMAT_RGB555,   SDL_PIXELFORMAT_BGR555,   SDL_PIXELFORMAT_RGB444,
    SDL_PIXELFORMAT_BGR444,   SDL_PIXELFORMAT_RGB332,
};

Channel channel_of(uint32_t mask) { return {mask, mask ? std::countr_zero(mask) : 0, 8 - std::popcount(mask)}; }

std::vector<PixelFormat> describe_formats() {
  std::vector<PixelFormat> formats;
  for (const SDL_PixelFormatEnum id : IDS) {
    int depth = 0;
    uint32_t r = 0, g = 0, b = 0, a = 0;
    SDL_PixelFormatEnumToMasks(id, &depth, &r, &g, &b, &a);
    formats.push_back({id, depth, (depth + 7) / 8, channel_of(r), channel_of(g), channel_of(b), channel_of(a)});
  }
  return formats;
}

}  // namespace

std::span<const PixelFormat> pixel_formats() {
  static const std::vector<PixelFormat> formats = describe_formats();
  return formats;
}

const PixelFormat* find_format(uint32_t id) {
  for (const PixelFormat& format : pixel_formats()) {
    if (format.id == id) return &format;
  }
  return nullptr;
}

uint8_t nearest_entry(Palette palette, Rgba color) {
  int least = INT_MAX;
  size_t nearest = 0;
  for (size_t i = 0; i < palette.size() && least > 0; ++i) {
    const int r = palette[i].r - color.r, g = palette[i].g - color.g, b = palette[i].b - color.b;
    const int distance = r * r + g * g + b * b;
    if (distance < least) {
      least = distance;
      nearest = i;
    }
  }
  return nearest;
}

}  // namespace tsgame
