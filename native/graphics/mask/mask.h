// The loops over whole areas of masks. On a level's mask, SIMD makes them twenty times as fast as JavaScript. Searches
// end early and cost less than a call into the addon, so lib/graphics/mask does those, on the same words.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "base/errors.h"
#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Borrowed words: vertical strips 32 columns wide, one after another, with an empty strip on each side.
class MaskView {
 public:
  static constexpr int STRIP_WIDTH = 32;

  // Checks that the words hold a mask of at least this width.
  MaskView(std::span<uint32_t> words, int width, int height) : words_{words.data()}, height_{height} {
    if ((width | height) < 0 || ((int64_t{width} + STRIP_WIDTH - 1) / STRIP_WIDTH + 2) * height > std::ssize(words)) {
      throw ValueError{"the mask is smaller than its size"};
    }
  }

  uint32_t& word(int x, int y) const { return words_[(ptrdiff_t{x} / STRIP_WIDTH + 1) * height_ + y]; }
  void set(int x, int y) const { word(x, y) |= uint32_t{1} << x % STRIP_WIDTH; }

 private:
  uint32_t* words_;
  int height_;
};

// Each of these sets bits in a clear mask of the source's size.
void from_alpha(std::span<uint32_t> words, PixelView source, uint8_t threshold);
void from_colorkey(std::span<uint32_t> words, PixelView source, uint32_t key);
void from_threshold(std::span<uint32_t> words, PixelView source, std::optional<PixelView> other, Rgba color,
                    Rgba threshold, bool by_index);

// Sets the bits of the four-byte pixels for which (pixel ^ flip) & field, read as unsigned, is more than `limit`.
void set_where_above(MaskView mask, PixelView source, uint32_t flip, uint32_t field, uint32_t limit);

// Sets the bits of the four-byte pixels whose red, green and blue each differ by less than `threshold`'s from those of
// `other`, which has the same format, or else of the pixel `wanted`.
void set_where_near(MaskView mask, PixelView source, std::optional<PixelView> other, uint32_t wanted,
                    uint32_t threshold);

void invert(std::span<uint32_t> words, int width, int height);

enum class Combination { count, draw, erase, keep };

// With `b` at (x, y) on `a`, and within an area of `a` that `b` covers: counts the bits that they share, or changes `a`
// by setting b's bits, clearing them or keeping only them. The area is four numbers, since those are fastest to pass.
int combine(Combination how, std::span<uint32_t> a, int a_height, std::span<uint32_t> b, int b_height, int x, int y,
            int left, int top, int right, int bottom);

// For each bit of the area that equals `bit`, writes the source's pixel there or, beyond the source, `pixel`.
void paint(std::span<uint32_t> words, int height, Box area, bool bit, PixelView target, std::array<int, 2> dest,
           std::optional<PixelView> source, std::optional<uint32_t> pixel);

// Writes one of two pixels for every bit, on a four-byte target of the mask's size.
void paint_whole(std::span<uint32_t> words, PixelView target, uint32_t set_pixel, uint32_t unset_pixel);

}  // namespace tsgame
