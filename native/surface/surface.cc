#include "surface/surface.h"

#include <vector>

#include "base/errors.h"
#include "blit/fill.h"
#include "pixels/pool.h"

namespace tsgame {
namespace {

// Moves the pixels that stay inside. Each offset is less than the view's extent.
void shift(const PixelView& view, int dx, int dy) {
  const Box kept = view.box() & Box{dx, dy, view.width, view.height};
  const PixelView to = view.crop(kept), from = view.crop({kept.x - dx, kept.y - dy, kept.width, kept.height});
  for (int i = 0; i < kept.height; ++i) {
    const int y = dy > 0 ? kept.height - 1 - i : i;
    std::memmove(to.row(y), from.row(y), to.row_bytes());
  }
}

void wrap(const PixelView& view, int dx, int dy) {
  const auto modulo = [](int value, int size) { return (value % size + size) % size; };
  const size_t bytes = view.row_bytes(), moved = size_t{1} * modulo(dx, view.width) * view.format->bytes;
  std::vector<uint8_t> copy(bytes * view.height);
  for (int y = 0; y < view.height; ++y) std::memcpy(&copy[bytes * y], view.row(y), bytes);
  for (int y = 0; y < view.height; ++y) {
    const uint8_t* row = &copy[bytes * modulo(y - dy % view.height, view.height)];
    std::rotate_copy(row, row + bytes - moved, row + bytes, view.row(y));
  }
}

}  // namespace

void convert(const PixelView& target, const PixelView& source, std::optional<uint32_t> key) {
  if (target.width != source.width || target.height != source.height) throw ValueError{"convert: the sizes differ"};
  if (target.empty()) return;
  const Blend copy{target, false, source, {}, BlendFlag::none};
  const uint32_t key_mask = source.format->key_mask(), alpha_mask = target.format->a.mask;
  for_each_band(target.height, target.width, [&](int top, int bottom) {
    copy.apply({0, top, target.width, bottom - top}, 0, top);
    if (!key || !alpha_mask) return;
    for (int y = top; y < bottom; ++y) {
      for (int x = 0; x < target.width; ++x) {
        if (((source.get(x, y) ^ *key) & key_mask) == 0) target.set(x, y, target.get(x, y) & ~alpha_mask);
      }
    }
  });
}

void premul_alpha(const PixelView& view) {
  for (int y = 0; y < view.height; ++y) {
    for (int x = 0; x < view.width; ++x) {
      const Rgba color = view.decode(view.get(x, y));
      const auto scale = [color](int channel) { return uint8_t((channel + 1) * color.a >> 8); };
      view.set(x, y, view.encode({scale(color.r), scale(color.g), scale(color.b), color.a}));
    }
  }
}

Box get_bounding_rect(const PixelView& view, std::optional<uint32_t> key, int min_alpha) {
  const Rgba hidden = view.decode(key.value_or(0));
  const auto shows = [&](int x, int y) {
    const Rgba color = view.decode(view.get(x, y));
    return key ? color.r != hidden.r || color.g != hidden.g || color.b != hidden.b : color.a >= min_alpha;
  };
  int left = view.width, right = 0, top = view.height, bottom = 0;
  for (int y = 0; y < view.height; ++y) {
    int first = 0, end = view.width;
    while (first < end && !shows(first, y)) ++first;
    if (first == end) continue;
    while (end > right && !shows(end - 1, y)) --end;
    left = std::min(left, first);
    right = std::max(right, end);
    top = std::min(top, y);
    bottom = y + 1;
  }
  return bottom ? Box{left, top, right - left, bottom - top} : Box{};
}

void scroll(const PixelView& view, Box clip, int dx, int dy, Uncovered uncovered) {
  if (clip.empty() || !view.contains(clip)) return;
  const PixelView area = view.crop(clip);
  if (uncovered == Uncovered::repeated) return wrap(area, dx, dy);
  dx = std::clamp(dx, -area.width, area.width);
  dy = std::clamp(dy, -area.height, area.height);
  if (std::abs(dx) < area.width && std::abs(dy) < area.height) shift(area, dx, dy);
  if (uncovered != Uncovered::erased) return;
  fill(area, {dx > 0 ? 0 : area.width + dx, 0, std::abs(dx), area.height}, 0);
  fill(area, {0, dy > 0 ? 0 : area.height + dy, area.width, std::abs(dy)}, 0);
}

}  // namespace tsgame
