// Copies between Surfaces and ndarrays, which are indexed by x and then y: surfarray and pixelcopy.
#pragma once

#include <optional>
#include <variant>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

template <class... Ts>
using SpanOfAny = std::variant<std::span<Ts>...>;
using Items = SpanOfAny<uint8_t, int8_t, uint16_t, int16_t, uint32_t, int32_t, float, double>;

// The item for pixel (x, y) is at `offset + x·dx + y·dy`. With a `channel_step`, that item is R, and G and B follow at
// that distance.
struct StridedArray {
  Items items;
  int64_t offset, dx, dy;
  std::optional<int64_t> channel_step;
};

// What a two-dimensional array receives from each pixel.
enum class Plane { pixel, red, green, blue, alpha, key };

// Fractions are rounded, halves to even, and values that do not fit wrap around. With `has_alpha`, A follows B.
void array_to_surface(const PixelView& view, const StridedArray& strided, bool has_alpha);

// `opaque` is the alpha of a Surface that has none. For Plane::key, keyed pixels give `clear` and the others `opaque`.
void surface_to_array(const StridedArray& strided, const PixelView& view, Plane plane, std::optional<uint32_t> key,
                      uint8_t opaque, uint8_t clear);

}  // namespace tsgame
