#include "graphics/surface/blit/coverage.h"

#include "graphics/surface/blit/fill.h"

namespace tsgame {
namespace {

// NOLINTBEGIN(modernize-use-using): GCC ignores the attribute on an alias.
typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));
typedef uint32_t Words __attribute__((vector_size(16)));
typedef uint16_t Halves __attribute__((vector_size(16)));
// NOLINTEND(modernize-use-using)

Floats bytes_of(uint32_t word) {
  const auto low = int32_t(word), high = int32_t(word >> 16);
  // Each byte is masked where it stands; scaling it down by a power of two is exact.
  return __builtin_convertvector(Ints{low, low, high, high} & Ints{255, 255 << 8, 255, 255 << 8}, Floats) *
         Floats{1, 1.F / 256, 1, 1.F / 256};
}

// Byte by byte, in single precision as pygame does.
uint32_t mix(Floats ink, uint32_t below, float coverage) {
  const Ints mixed = __builtin_convertvector(coverage * ink + (1 - coverage) * bytes_of(below), Ints);
  return mixed[0] | mixed[1] << 8 | mixed[2] << 16 | uint32_t(mixed[3]) << 24;
}

// Each byte becomes d + (s − d)·alpha / 256. The alpha byte goes toward 256, so that what is opaque stays so.
class Washer {
 public:
  Washer(uint32_t pixel, uint32_t alpha_mask)
      : even_{(pixel & EVEN) + (alpha_mask & ONES)}, odd_{(pixel >> 8 & EVEN) + (alpha_mask >> 8 & ONES)} {}

  [[gnu::always_inline]] void wash(std::span<uint32_t> row, uint32_t alpha, uint32_t stored) const {
    const uint32_t even = even_ * alpha, odd = odd_ * alpha;
    const auto mix = [=](auto pixels, auto times_rest) {
      return (((times_rest(pixels & EVEN) + even) >> 8 & EVEN) | ((times_rest(pixels >> 8 & EVEN) + odd) & ~EVEN)) &
             stored;
    };
    const uint16_t rest = 256 - alpha;
    size_t x = 0;
    for (Words four; x + 4 <= row.size(); x += 4) {
      std::memcpy(&four, &row[x], sizeof four);
      four = mix(four, [rest](Words words) { return Words(Halves(words) * rest); });
      std::memcpy(&row[x], &four, sizeof four);
    }
    for (; x < row.size(); ++x) row[x] = mix(row[x], [rest](uint32_t word) { return word * rest; });
  }

 private:
  static constexpr uint32_t EVEN = 0x00FF00FF, ONES = 0x00010001;
  uint32_t even_, odd_;
};

template <class Lay>
void for_each_dab(const Strip& target, Box clip, std::span<const Dab> dabs, uint32_t pixel, const Lay& lay) {
  for (const Dab dab : dabs) {
    if (unsigned(dab.y - clip.y) >= unsigned(clip.height) || unsigned(dab.x - clip.x) >= unsigned(clip.width)) continue;
    if (dab.coverage > 1) {
      const int width = int(std::min(dab.coverage, float(clip.right() - dab.x)));
      fill(target.rows, {dab.x, dab.y - target.top, width, 1}, pixel);
    } else {
      lay(dab.x, dab.y, dab.coverage > 0 ? dab.coverage : 0);
    }
  }
}

}  // namespace

void lay_dabs(const Strip& shared_target, Box clip, std::span<const Dab> dabs, uint32_t pixel, bool blends) {
  // The compiler knows that stores to the pixels cannot change a copy.
  const Strip target = shared_target;
  const PixelView& view = target.rows;
  const PixelFormat& format = *view.format;
  if (format.bytes == 4) {
    const uint32_t stored = format.rgb_mask() | format.a.mask;
    const Floats ink = bytes_of(pixel);
    return for_each_dab(target, clip, dabs, pixel & stored, [&](int x, int y, float coverage) {
      uint32_t& word = target.words(y)[x];
      word = mix(ink, blends ? word : 0, coverage) & stored;
    });
  }
  const Rgba color = view.decode(pixel);
  const Floats ink = bytes_of(to_word(color));
  for_each_dab(target, clip, dabs, view.encode(color), [&](int x, int y, float coverage) {
    const uint32_t below = blends ? to_word(view.decode(view.get(x, y - target.top))) : 0;
    view.set(x, y - target.top, view.encode(to_color(mix(ink, below, coverage))));
  });
}

void lay_washes(const Strip& shared_target, Box clip, std::span<const Wash> washes, uint32_t color) {
  const Strip target = shared_target;
  const PixelView& view = target.rows;
  const PixelFormat& format = *view.format;
  const Rgba opaque{uint8_t(color >> 24), uint8_t(color >> 16), uint8_t(color >> 8), 255};
  const uint32_t pixel = view.encode(opaque), stored = format.rgb_mask() | format.a.mask;
  const Washer in_place{pixel, format.a.mask}, as_colors{to_word(opaque), 0xFF000000};
  for (const Wash wash : washes) {
    if (unsigned(wash.y - clip.y) >= unsigned(clip.height) || wash.x < clip.x || wash.x + wash.width > clip.right())
      continue;
    const Box box{wash.x, wash.y, wash.width, 1};
    const int y = box.y - target.top;
    if (format.bytes == 4 && wash.width == 1) {
      uint32_t& word = view.words(y)[box.x];
      wash.alpha >= 255 ? void(word = pixel) : in_place.wash({&word, 1}, wash.alpha, stored);
    } else if (wash.alpha >= 255) {
      fill(view, {box.x, y, box.width, 1}, pixel);
    } else if (format.bytes == 4) {
      in_place.wash({view.words(y) + box.x, size_t(box.width)}, wash.alpha, stored);
    } else {
      for (int x = box.x; x < box.right(); ++x) {
        uint32_t word = to_word(view.decode(view.get(x, y)));
        as_colors.wash({&word, 1}, wash.alpha, ~0U);
        view.set(x, y, view.encode(to_color(word)));
      }
    }
  }
}

}  // namespace tsgame
