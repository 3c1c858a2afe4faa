// The vector types of the kernels, and arithmetic on colours.
//
// Highway includes each `-inl.h` file once for each target, so their guards toggle. Its scalar target has one lane, which
// cannot be split into smaller ones. The few functions that do so have a second version here, and all else is shared.
#if defined(TSGAME_PAINT_VECTORS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_VECTORS_INL_H
#undef TSGAME_PAINT_VECTORS_INL_H
#else
#define TSGAME_PAINT_VECTORS_INL_H
#endif

#include "graphics/paint/kernels.h"
#include "graphics/surface/pixels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<uint32_t, TSGAME_HAS_VECTORS ? 8 : 1> WORDS;
constexpr hn::RebindToSigned<decltype(WORDS)> INTS;
constexpr hn::Rebind<float, decltype(WORDS)> FLOATS;
using Words = decltype(hn::Zero(WORDS));
using Ints = decltype(hn::Zero(INTS));
using Floats = decltype(hn::Zero(FLOATS));

constexpr int LANES = hn::MaxLanes(WORDS);

// The pixels that one vector holds: LANES of them, from this one rightward. Positions count from the chunk's corner.
struct Group {
  int32_t x, y;
};

// A chunk is the part of a region that is painted at a time. A row's groups, and a spare one, fit in a 64-bit mask.
constexpr int CHUNK_WIDTH = 62 * LANES;

// How many groups pass from one stage to the next at a time. Their data stays in the fastest cache.
constexpr int BATCH_GROUPS = 128;

HWY_INLINE Words words(uint32_t value) { return hn::Set(WORDS, value); }
HWY_INLINE Ints ints(int32_t value) { return hn::Set(INTS, value); }
HWY_INLINE Floats floats(float value) { return hn::Set(FLOATS, value); }

// These two take values from 0 to 2^31 - 1.
HWY_INLINE Floats to_floats(Words value) { return hn::ConvertTo(FLOATS, hn::BitCast(INTS, value)); }
HWY_INLINE Words truncated(Floats value) { return hn::BitCast(WORDS, hn::ConvertTo(INTS, value)); }
HWY_INLINE Words rounded(Floats value) { return truncated(value + floats(0.5F)); }

HWY_INLINE Floats clamp(Floats value, float low, float high) {
  return hn::Min(hn::Max(value, floats(low)), floats(high));
}

// Gives the positions of a group's pixels, as distances from an anchor.
class Positions {
 public:
  Positions(Box chunk, Pixel anchor)
      : x_{hn::Iota(INTS, 0) + ints(chunk.x - anchor.x)}, y_{ints(chunk.y - anchor.y)} {}

  HWY_INLINE Floats x(Group group) const { return hn::ConvertTo(FLOATS, x_ + ints(group.x)); }
  HWY_INLINE Floats y(Group group) const { return hn::ConvertTo(FLOATS, y_ + ints(group.y)); }

 private:
  Ints x_, y_;
};

// To be multiplied, a pixel is split into two pairs of 16-bit channels: blue and red, and green and alpha.
constexpr uint32_t PAIR_MASK = 0x00FF00FF, PAIR_HALF = 0x00800080, RGB_MASK = 0x00FFFFFF, ALPHA_MASK = 0xFF000000;

HWY_INLINE Words blue_red(Words pixels) { return pixels & words(PAIR_MASK); }
HWY_INLINE Words from_pairs(Words blue_red, Words green_alpha) { return blue_red | hn::ShiftLeft<8>(green_alpha); }
HWY_INLINE Words alpha_of(Words pixels) { return hn::ShiftRight<24>(pixels); }

#if TSGAME_HAS_VECTORS

using tsgame::HWY_NAMESPACE::as_bytes;
using tsgame::HWY_NAMESPACE::as_halves;
using tsgame::HWY_NAMESPACE::as_pixels;
using tsgame::HWY_NAMESPACE::byte_order;

HWY_INLINE Words green_alpha(Words pixels) { return as_pixels(hn::ShiftRight<8>(as_halves(pixels))); }
// A 16-bit value, in both places of a pair.
HWY_INLINE Words paired(Words value) { return hn::TableLookupBytes(value, byte_order(value, 0x01000100)); }
HWY_INLINE Words multiply_pairs(Words a, Words b) { return as_pixels(as_halves(a) * as_halves(b)); }
// Divides by 255. To round to the nearest, add PAIR_HALF first.
HWY_INLINE Words divide_pairs(Words pairs) {
  return as_pixels(hn::MulHigh(as_halves(pairs), as_halves(words(0x01010101))));
}
HWY_INLINE Words add_channels(Words a, Words b) { return as_pixels(hn::SaturatedAdd(as_bytes(a), as_bytes(b))); }

#else

HWY_INLINE Words green_alpha(Words pixels) { return blue_red(hn::ShiftRight<8>(pixels)); }
HWY_INLINE Words paired(Words value) { return value | hn::ShiftLeft<16>(value); }
HWY_INLINE Words multiply_pairs(Words a, Words b) {
  const uint32_t first = hn::GetLane(a), second = hn::GetLane(b);
  return words((first * second & 0xFFFF) | (first >> 16) * (second >> 16) << 16);
}
HWY_INLINE Words divide_pairs(Words pairs) { return green_alpha(pairs + green_alpha(pairs)); }
HWY_INLINE Words add_channels(Words a, Words b) {
  const auto limited = [](Words sums) { return blue_red(sums | words(hn::GetLane(green_alpha(sums)) * 255)); };
  return from_pairs(limited(blue_red(a) + blue_red(b)), limited(green_alpha(a) + green_alpha(b)));
}

#endif

// a × b / 255, rounded, for each value of a pair or for single values.
HWY_INLINE Words scale_pairs(Words a, Words b) { return divide_pairs(multiply_pairs(a, b) + words(PAIR_HALF)); }

HWY_INLINE Words multiply_channels(Words a, Words b) {
  return from_pairs(scale_pairs(blue_red(a), blue_red(b)), scale_pairs(green_alpha(a), green_alpha(b)));
}

// Each channel goes from `from` to `to` as the weight goes from 0 to 255.
HWY_INLINE Words mix(Words from, Words to, Words weight) {
  const Words share = paired(weight), rest = share ^ words(PAIR_MASK);
  const auto mix_pairs = [&](Words a, Words b) HWY_ATTR {
    return divide_pairs(multiply_pairs(a, rest) + (multiply_pairs(b, share) + words(PAIR_HALF)));
  };
  return from_pairs(mix_pairs(blue_red(from), blue_red(to)), mix_pairs(green_alpha(from), green_alpha(to)));
}

// Replaces the first `count` pixels of a group by `change(pixels)`. The others may be another thread's, or not exist.
template <class Change>
HWY_INLINE void change_first(uint32_t* pixels, int count, const Change& change) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2
  const auto mask = hn::FirstN(WORDS, count);
  hn::BlendedStore(change(hn::MaskedLoad(mask, WORDS, pixels)), mask, WORDS, pixels);
#else
  HWY_ALIGN uint32_t copy[LANES]{};
  for (int i = 0; i < LANES - 1; ++i) copy[i] = pixels[std::min(i, count - 1)];
  hn::Store(change(hn::Load(WORDS, copy)), WORDS, copy);
  for (int i = 0; i < LANES - 1; ++i) pixels[std::min(i, count - 1)] = copy[std::min(i, count - 1)];
#endif
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
