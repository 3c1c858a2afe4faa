#include "graphics/mask/mask.h"

#include <bit>
#include <cstdlib>

namespace tsgame {
namespace {

template <class Test>
void set_where(std::span<uint32_t> words, PixelView source, Test test) {
  const MaskView mask{words, source.width, source.height};
  for (int y = 0; y < source.height; ++y) {
    for (int x = 0; x < source.width; ++x) {
      if (test(x, y)) mask.set(x, y);
    }
  }
}

// Calls `visit(x)` for each column of a row, from `left` up to `right`, whose bit equals `bit`.
template <class Visit>
void for_each_bit(MaskView mask, int y, int left, int right, bool bit, const Visit& visit) {
  constexpr int STRIP = MaskView::STRIP_WIDTH;
  for (int x = left; x < right; x += STRIP - x % STRIP) {
    uint32_t bits = (bit ? mask.word(x, y) : ~mask.word(x, y)) >> x % STRIP;
    if (right - x < STRIP) bits &= (1U << (right - x)) - 1;
    for (; bits; bits &= bits - 1) visit(x + std::countr_zero(bits));
  }
}

bool is_near(int a, int b, int threshold) { return std::abs(a - b) < threshold; }

}  // namespace

void from_alpha(std::span<uint32_t> words, PixelView source, uint8_t threshold) {
  const Channel alpha = source.format->a;
  if (source.format->bytes == 4 && alpha.loss == 0) {
    set_where_above({words, source.width, source.height}, source, 0, alpha.mask, alpha.encode(threshold));
  } else {
    set_where(words, source, [&](int x, int y) { return source.decode(source.get(x, y)).a > threshold; });
  }
}

void from_colorkey(std::span<uint32_t> words, PixelView source, uint32_t key) {
  if (source.format->bytes == 4) {
    set_where_above({words, source.width, source.height}, source, key, UINT32_MAX, 0);
  } else {
    set_where(words, source, [&](int x, int y) { return source.get(x, y) != key; });
  }
}

void from_threshold(std::span<uint32_t> words, PixelView source, std::optional<PixelView> other, Rgba color,
                    Rgba threshold, bool by_index) {
  if (other && !other->contains({0, 0, source.width, source.height})) throw ValueError{"othersurface is too small"};
  const auto& format = *source.format;
  const bool has_whole_bytes = format.bytes == 4 && format.r.loss == 0 && format.g.loss == 0 && format.b.loss == 0;
  if (has_whole_bytes && (!other || other->format == source.format)) {
    const auto packed = [&](Rgba each) {
      return format.r.encode(each.r) | format.g.encode(each.g) | format.b.encode(each.b);
    };
    set_where_near({words, source.width, source.height}, source, other, packed(color), packed(threshold));
    return;
  }
  set_where(words, source, [&](int x, int y) {
    const uint32_t pixel = source.get(x, y);
    if (other && by_index) return is_near(uint8_t(pixel), uint8_t(other->get(x, y)), threshold.r);
    const Rgba own = source.decode(pixel, Widening::shift);
    const Rgba wanted = other ? other->decode(other->get(x, y), Widening::shift) : color;
    return is_near(own.r, wanted.r, threshold.r) && is_near(own.g, wanted.g, threshold.g) &&
           is_near(own.b, wanted.b, threshold.b);
  });
}

void invert(std::span<uint32_t> words, int width, int height) {
  constexpr int STRIP = MaskView::STRIP_WIDTH;
  const MaskView mask{words, width, height};
  for (int left = 0; left < width && height > 0; left += STRIP) {
    const uint32_t columns = ~0U >> std::max(STRIP - (width - left), 0);
    for (uint32_t& word : std::span{&mask.word(left, 0), size_t(height)}) word ^= columns;
  }
}

void paint(std::span<uint32_t> words, int height, Box area, bool bit, PixelView target, std::array<int, 2> dest,
           std::optional<PixelView> source, std::optional<uint32_t> pixel) {
  const auto is_within = [](int value, int min, int max) { return value >= min && value <= max; };
  if (!is_within(area.x, 0, MAX_SIDE) || !is_within(area.width, 0, MAX_SIDE) || !is_within(height, 0, MAX_SIDE) ||
      !is_within(area.y, 0, height) || !is_within(area.height, 0, height - area.y)) {
    throw ValueError{"the area is outside the mask"};
  }
  const MaskView mask{words, area.right(), height};
  // From the mask's positions to the target's.
  const int dx = std::clamp(dest[0], -MAX_SIDE, MAX_SIDE) - area.x;
  const int dy = std::clamp(dest[1], -MAX_SIDE, MAX_SIDE) - area.y;
  const int right = std::min(area.right(), target.width - dx);
  const int bottom = std::min(area.bottom(), target.height - dy);
  const int left = std::max(area.x, -dx);
  with_pixel_size(*target.format, [=](auto size) {
    for (int y = std::max(area.y, -dy); y < bottom; ++y) {
      const auto row = target.row(y + dy, size);
      for_each_bit(mask, y, left, right, bit, [&](int x) {
        if (source && x < source->width && y < source->height) {
          row.set(x + dx, source->get(x, y));
        } else if (pixel) {
          row.set(x + dx, *pixel);
        }
      });
    }
  });
}

}  // namespace tsgame
