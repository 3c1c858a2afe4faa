// Lets an exposed function take a PixelView, a Box or an Rgba.
#pragma once

#include "base/convert.h"
#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Proves that the layout fits inside the bytes.
PixelView checked_view(std::span<uint8_t> bytes, int offset, int width, int height, int pitch, uint32_t format_id);

// From the tuple that `pixels()` gives in lib/graphics/queue/pixels.ts.
template <>
struct Js<PixelView> {
  static PixelView from(Napi::Value value);
};

// As [x, y, width, height].
template <>
struct Js<Box> {
  static Box from(Napi::Value value) {
    const auto [x, y, width, height] = from_js<std::array<int, 4>>(value);
    return {x, y, width, height};
  }
  static Napi::Value to(Napi::Env env, Box box) { return to_js(env, std::array{box.x, box.y, box.width, box.height}); }
};

// As the number 0xRRGGBBAA.
template <>
struct Js<Rgba> {
  static Rgba from(Napi::Value value) {
    const auto packed = from_js<uint32_t>(value);
    return {uint8_t(packed >> 24), uint8_t(packed >> 16), uint8_t(packed >> 8), uint8_t(packed)};
  }
};

}  // namespace tsgame
