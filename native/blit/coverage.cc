#include "blit/coverage.h"

#include <bit>

#include "blit/fill.h"

namespace tsgame {
namespace {

// NOLINTBEGIN(modernize-use-using): GCC ignores the attribute on an alias.
typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));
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

void lay_washes(const Strip& /*target*/, Box /*clip*/, std::span<const Wash> /*washes*/, uint32_t /*color*/) {}

}  // namespace tsgame
