#include "graphics/surface/surface.h"

#include <vector>

#include "graphics/surface/blit/fill.h"
#include "graphics/surface/pixels/recolor.h"

namespace tsgame {
namespace {

// Moves the pixels that stay inside. Each offset is less than the view's extent.
void shift(const PixelView& view, int dx, int dy) {
  const Box kept = view.box() & Box{dx, dy, view.width, view.height};
  const PixelView to = view.crop(kept), from = view.crop({kept.x - dx, kept.y - dy, kept.width, kept.height});
  // Steps count the rows in the order that overwrites each only after it has moved.
  const auto row_at = [&](int step) { return dy > 0 ? kept.height - 1 - step : step; };
  // Each part's last rows come from those that the next part overwrites first, so they are saved beforehand.
  const int overlap = std::abs(dy);
  const int parts = is_worth_sharing(kept.area()) ? std::clamp(kept.height / (32 * (overlap + 1)), 1, 8) : 1;
  const auto end_of = [&](int part) { return kept.height * (part + 1) / parts; };
  const size_t bytes = to.row_bytes();
  std::vector<uint8_t> saved;
  saved.reserve(bytes * overlap * (parts - 1));
  for (int part = 0; part < parts - 1; ++part) {
    for (int step = end_of(part) - overlap; step < end_of(part); ++step)
      saved.insert(saved.end(), from.row(row_at(step)), from.row(row_at(step)) + bytes);
  }
  for_each_part(parts, [&](int part) {
    const int end = end_of(part), first_saved = part < parts - 1 ? end - overlap : end;
    for (int step = end_of(part - 1); step < end; ++step) {
      const int y = row_at(step);
      std::memmove(to.row(y), step < first_saved ? from.row(y) : &saved[bytes * (part * overlap + step - first_saved)],
                   bytes);
    }
  });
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

// The smallest box around the stored pixels that pass a test. Only what lies outside it is read.
template <class Size, class Test>
Box bounds_of(const PixelView& view, Size size, Test shows) {
  // Without an early exit, the compiler makes a vector loop of this.
  const auto any_shows = [&](int y, int first, int end) {
    const auto row = view.row(y, size);
    uint32_t found = 0;
    for (int x = first; x < end; ++x) found |= shows(row[x]);
    return found != 0;
  };
  int top = 0, bottom = view.height, left = view.width, right = 0;
  while (top < bottom && !any_shows(top, 0, view.width)) ++top;
  if (top == bottom) return {};
  // Another thread can write to shared memory, so no search counts on finding again what it has seen.
  while (bottom - 1 > top && !any_shows(bottom - 1, 0, view.width)) --bottom;
  for (int y = top; y < bottom; ++y) {
    const auto row = view.row(y, size);
    int first = any_shows(y, 0, left) ? 0 : left, end = any_shows(y, right, view.width) ? view.width : right;
    while (first < left && !shows(row[first])) ++first;
    while (end > right && !shows(row[end - 1])) --end;
    left = first;
    right = end;
  }
  return left < right ? Box{left, top, right - left, bottom - top} : Box{};
}

}  // namespace

void convert_rows(const PixelView& target, const PixelView& source, std::optional<uint32_t> key) {
  Blend{target, source, {}, BlendFlag::none}.apply(target.box(), 0, 0);
  if (!key || !target.format->has_alpha()) return;
  const uint32_t key_mask = source.format->key_mask(), kept = ~target.format->a.mask;
  Block from, to;
  for_each_block(target.box(), [&](Box box) {
    read_pixels(source.crop(box), from);
    read_pixels(target.crop(box), to);
    for (int i = 0; i < box.area(); ++i) to[i] &= (from[i] ^ *key) & key_mask ? ~0U : kept;
    write_pixels(target.crop(box), to);
  });
}

void convert(const PixelView& target, const PixelView& source, std::optional<uint32_t> key) {
  require_same_size(target, source);
  if (target.empty()) return;
  for_each_band(target.height, target.width, [&](int top, int bottom) {
    const Box band{0, top, target.width, bottom - top};
    convert_rows(target.crop(band), source.crop(band), key);
  });
}

void premul_alpha(const PixelView& view) {
  recolor(view, view, [](Rgba color) {
    const auto scale = [color](int channel) { return uint8_t((channel + 1) * color.a >> 8); };
    return Rgba{scale(color.r), scale(color.g), scale(color.b), color.a};
  });
}

Box get_bounding_rect(const PixelView& view, std::optional<uint32_t> key, int min_alpha) {
  const PixelFormat& format = *view.format;
  if (view.empty() || (!key && min_alpha > 255)) return {};
  if (format.is_indexed()) {
    const uint32_t hidden = to_word(view.decode(key.value_or(0)));
    return bounds_of(view, PixelSize<1>{}, [&](uint32_t pixel) {
      const Rgba color = view.decode(pixel);
      return key ? (to_word(color) ^ hidden) << 8 != 0 : color.a >= min_alpha;
    });
  }
  if (!key && (min_alpha <= 0 || !format.has_alpha())) return view.box();
  // One comparison covers both cases: the colour differs from the colorkey, or the alpha reaches `min_alpha`.
  const uint32_t flip = key.value_or(0), field = key ? format.rgb_mask() : format.a.mask;
  const uint32_t most = key ? 0 : ((min_alpha * format.a.field(~0U) + 254) / 255 - 1) << format.a.shift;
  return with_pixel_size(format, [&](auto size) {
    return bounds_of(view, size, [=](uint32_t pixel) { return ((pixel ^ flip) & field) > most; });
  });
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
