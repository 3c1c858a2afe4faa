#include "graphics/arrays/strided_array.h"

#include <SDL_pixels.h>

#include <bit>
#include <cmath>

#include "graphics/arrays/shuffle.h"
#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame {
namespace {

// Square blocks keep both the array and the Surface in the cache, whichever axis is contiguous in the array.
constexpr int SIDE = 32;
static_assert(SIDE * SIDE <= BLOCK_PIXELS);

template <class Visit>
void for_each_square_block(Box box, const Visit& visit) {
  for (int y = box.y; y < box.bottom(); y += SIDE) {
    for (int x = box.x; x < box.right(); x += SIDE) visit(Box{x, y, SIDE, SIDE} & box);
  }
}

// Calls `visit(item, index)` for each pixel of a box, with the pixel's first item and its index in the block.
template <class Item, class Visit>
void for_each_item(Item* items, const StridedArray& strided, Box box, const Visit& visit) {
  const int64_t dy = strided.dy;
  for (int x = 0; x < box.width; ++x) {
    Item* column = items + (strided.offset + (box.x + x) * strided.dx + box.y * dy);
    for (int y = 0; y < box.height; ++y) visit(column + y * dy, y * box.width + x);
  }
}

void require_inside(const StridedArray& strided, const PixelView& view, int channels) {
  // Doubles, so that no stride can overflow.
  double first = strided.offset, last = strided.offset;
  for (const double reach : {(view.width - 1.0) * strided.dx, (view.height - 1.0) * strided.dy,
                             (channels - 1.0) * strided.channel_step.value_or(0)}) {
    (reach < 0 ? first : last) += reach;
  }
  const double length = std::visit([](auto items) { return items.size(); }, strided.items);
  if (first < 0 || last >= length) throw ValueError{"the array's data is shorter than its shape needs"};
}

// As JavaScript's `| 0`, after rounding.
template <class Item>
uint32_t to_integer(Item item) {
  if constexpr (std::is_integral_v<Item>) {
    return static_cast<uint32_t>(int64_t{item});
  } else {
    double value = item;
    if (!(std::abs(value) < 0x1p51)) value = std::isfinite(value) ? std::fmod(value, 0x1p32) : 0;
    // Adding this constant rounds to an integer, and leaves that in the low bits.
    return std::bit_cast<uint64_t>(value + 0x1.8p52);
  }
}

// An array whose memory can be treated as a PixelView.
struct Packed {
  PixelView view;
  bool is_transposed;
};

std::optional<Packed> as_packed(const StridedArray& strided, const PixelView& surface, int channels) {
  const auto pack = [&]<class Item>(std::span<Item> items) -> std::optional<Packed> {
    const bool fits = strided.channel_step
                          ? sizeof(Item) == 1 && strided.channel_step == 1 && surface.format->bytes >= 3
                          : sizeof(Item) == 4 && std::is_integral_v<Item> && surface.format->bytes == 4;
    const int per_pixel = strided.channel_step ? channels : 1;
    const bool is_transposed = strided.dy == per_pixel;
    if (!fits || !(is_transposed || strided.dx == per_pixel)) return std::nullopt;
    const int width = is_transposed ? surface.height : surface.width;
    const int height = is_transposed ? surface.width : surface.height;
    const int64_t pitch = is_transposed ? strided.dx : strided.dy;
    // Threads would race on rows that overlap.
    if (pitch < width * per_pixel || pitch > MAX_BYTES / 4) return std::nullopt;
    const PixelFormat* format = strided.channel_step
                                    ? find_format(channels == 4 ? SDL_PIXELFORMAT_RGBA32 : SDL_PIXELFORMAT_RGB24)
                                    : surface.format;
    auto* data = reinterpret_cast<uint8_t*>(items.data() + strided.offset);
    return Packed{{data, width, height, int(pitch * sizeof(Item)), format, {}}, is_transposed};
  };
  return std::visit(pack, strided.items);
}

void copy_packed(const PixelView& target, const PixelView& source, bool has_channels, bool transposes) {
  const ByteOrder order = has_channels ? order_between(*target.format, *source.format) : ByteOrder{};
  (transposes ? shuffle_transposed : shuffle)(target, source, order);
}

template <class Item>
void gather(const PixelView& view, const Item* items, const StridedArray& strided, Box box, bool has_alpha) {
  Block block;
  if (!strided.channel_step) {
    for_each_item(items, strided, box, [&](const Item* item, int index) { block[index] = to_integer(*item); });
    return write_pixels(view.crop(box), block);
  }
  for_each_item(items, strided, box, [&, channel_step = *strided.channel_step](const Item* item, int index) {
    const auto channel = [=](int i) { return uint8_t(to_integer(item[i * channel_step])); };
    block[index] = to_word({channel(0), channel(1), channel(2), has_alpha ? channel(3) : uint8_t{255}});
  });
  write_colors(view.crop(box), block);
}

template <class Item>
void scatter(Item* items, const StridedArray& strided, Box box, const Block& block) {
  if (!strided.channel_step)
    return for_each_item(items, strided, box, [&](Item* item, int index) { *item = Item(block[index]); });
  for_each_item(items, strided, box, [&, channel_step = *strided.channel_step](Item* item, int index) {
    const Rgba color = to_color(block[index]);
    item[0] = Item(color.r);
    item[channel_step] = Item(color.g);
    item[2 * channel_step] = Item(color.b);
  });
}

void read_plane(const PixelView& view, Block& block, Plane plane, std::optional<uint32_t> key, uint8_t opaque,
                uint8_t clear) {
  const std::span values{block.data(), size_t(view.box().area())};
  if (plane == Plane::pixel) return read_pixels(view, block);
  if ((plane == Plane::key && !key) || (plane == Plane::alpha && !view.format->has_alpha())) {
    std::fill(values.begin(), values.end(), opaque);
  } else if (key && plane == Plane::key) {
    read_pixels(view, block);
    const uint32_t compared = ~view.format->a.mask;
    for (uint32_t& value : values) value = (value ^ *key) & compared ? opaque : clear;
  } else {
    read_colors(view, block);
    const int shift = plane == Plane::alpha ? 24 : plane == Plane::red ? 16 : plane == Plane::green ? 8 : 0;
    for (uint32_t& value : values) value = value >> shift & 0xFF;
  }
}

}  // namespace

void array_to_surface(const PixelView& view, const StridedArray& strided, bool has_alpha) {
  if (view.empty()) return;
  const int channels = has_alpha ? 4 : 3;
  require_inside(strided, view, channels);
  if (const auto packed = as_packed(strided, view, channels)) {
    return copy_packed(view, packed->view, strided.channel_step.has_value(), packed->is_transposed);
  }
  for_each_band(view.height, view.width, [&](int top, int bottom) {
    for_each_square_block({0, top, view.width, bottom - top}, [&](Box box) {
      std::visit([&](auto items) { gather(view, items.data(), strided, box, has_alpha); }, strided.items);
    });
  });
}

void surface_to_array(const StridedArray& strided, const PixelView& view, Plane plane, std::optional<uint32_t> key,
                      uint8_t opaque, uint8_t clear) {
  if (view.empty()) return;
  require_inside(strided, view, 3);
  if (const auto packed = as_packed(strided, view, 3); packed && plane == Plane::pixel) {
    return copy_packed(packed->view, view, strided.channel_step.has_value(), packed->is_transposed);
  }
  for_each_square_block(view.box(), [&](Box box) {
    Block block;
    if (strided.channel_step) {
      read_colors(view.crop(box), block);
    } else {
      read_plane(view.crop(box), block, plane, key, opaque, clear);
    }
    std::visit([&](auto items) { scatter(items.data(), strided, box, block); }, strided.items);
  });
}

}  // namespace tsgame
