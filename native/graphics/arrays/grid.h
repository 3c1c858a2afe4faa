// Copies between Surfaces and ndarrays, which are indexed by x and then y: surfarray and pixelcopy.
#pragma once

#include <optional>
#include <variant>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

template <class... Ts>
using SpanOfAny = std::variant<std::span<Ts>...>;
using Items = SpanOfAny<uint8_t, int8_t, uint16_t, int16_t, uint32_t, int32_t, float, double>;

// The item for pixel (x, y) is at `offset + x·dx + y·dy`. With a `step` there are three, that far apart: R, G and B.
struct Grid {
  Items items;
  int64_t offset, dx, dy;
  std::optional<int64_t> step;
};

// What a grid without a step is given of each pixel.
enum class Plane { pixel, red, green, blue, alpha, key };

// Fractions round to the even neighbour, and every item wraps to fit.
void array_to_surface(const PixelView& view, const Grid& grid);

// `opaque` stands for a missing alpha. For the plane of the key, a pixel is `clear` if it is keyed, and else `opaque`.
void surface_to_array(const Grid& grid, const PixelView& view, Plane plane, std::optional<uint32_t> key, uint8_t opaque,
                      uint8_t clear);

}  // namespace tsgame
