// How a colour is stored in a pixel.
#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace tsgame {

// Laid out as SDL_Color.
struct Rgba {
  uint8_t r, g, b, a;

  bool operator==(const Rgba&) const = default;
};

// A colour as the word 0xAARRGGBB, and back.
inline uint32_t to_word(Rgba color) { return uint32_t{color.a} << 24 | color.r << 16 | color.g << 8 | color.b; }
inline Rgba to_color(uint32_t word) {
  return {uint8_t(word >> 16), uint8_t(word >> 8), uint8_t(word), uint8_t(word >> 24)};
}

using Palette = std::span<const Rgba>;

// One channel's bits within a pixel. An absent channel has mask 0 and loss 8.
struct Channel {
  uint32_t mask;
  int shift, loss;

  uint32_t field(uint32_t pixel) const { return (pixel & mask) >> shift; }
  uint32_t encode(uint8_t value) const { return uint32_t{value} >> loss << shift; }
  // Stretches the field, so that its largest value gives 255.
  uint8_t decode(uint32_t pixel) const {
    return loss == 0 || !mask ? field(pixel) : field(pixel) * 255 / (255 >> loss);
  }
  uint8_t shift_decode(uint32_t pixel) const { return field(pixel) << loss; }
};

// How a field of fewer than eight bits becomes a byte. pygame's calls differ in this.
enum class Widening {
  stretch,      // Five set bits give 255.
  shift,        // Five set bits give 248.
  split_green,  // As stretch, but a 5-6-5 pixel's green is the sum of two parts, which round separately.
};
constexpr uint32_t SPLIT_GREEN_BITS = 0xE0;

struct PixelFormat {
  uint32_t id;  // An SDL_PixelFormatEnum.
  int depth, bytes;
  Channel r, g, b, a;

  bool is_indexed() const { return !r.mask; }
  bool has_alpha() const { return a.mask; }
  uint32_t rgb_mask() const { return r.mask | g.mask | b.mask; }
  // The bits that a colorkey is compared on.
  uint32_t key_mask() const { return is_indexed() ? 0xFF : rgb_mask(); }
  // Whether both have four bytes, with R, G and B in the same ones.
  bool same_layout(const PixelFormat& other) const {
    return bytes == 4 && other.bytes == 4 && r.mask == other.r.mask && g.mask == other.g.mask && b.mask == other.b.mask;
  }
};

// Every format that a Surface can have.
std::span<const PixelFormat> pixel_formats();

// Null for a format that a Surface cannot have.
const PixelFormat* find_format(uint32_t id);

// The entry with the least squared distance in R, G and B; the first of equals.
uint8_t nearest_entry(Palette palette, Rgba color);

}  // namespace tsgame
