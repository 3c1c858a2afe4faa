// The vector types of the kernels, and arithmetic on colours.
//
// Highway includes each `-inl.h` file once for each target, so their guards toggle. Its scalar target has one lane,
// which cannot be split into smaller ones. The few functions that do so have a second version here, and all else is
// shared.
#if defined(TSGAME_PAINT_VECTORS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_VECTORS_INL_H
#undef TSGAME_PAINT_VECTORS_INL_H
#else
#define TSGAME_PAINT_VECTORS_INL_H
#endif

#include <functional>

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
  // x | y << 16, so that one store can write a row of groups.
  uint32_t bits;

  static Group at(int x, int y) { return {uint32_t(x | y << 16)}; }
  size_t x() const { return bits & 0xFFFF; }
  size_t y() const { return bits >> 16; }
};

using Groups = std::span<const Group>;

// A chunk is the part of a region that is painted at a time. A row's groups, and a spare one, fit in a 64-bit mask.
constexpr int CHUNK_GROUPS = 62, CHUNK_WIDTH = CHUNK_GROUPS * LANES;

// How many groups pass from one stage to the next at a time. Their data stays in the fastest cache.
constexpr int BATCH_GROUPS = 128;

HWY_INLINE Words words(uint32_t value) { return hn::Set(WORDS, value); }
HWY_INLINE Ints ints(int32_t value) { return hn::Set(INTS, value); }
HWY_INLINE Floats floats(float value) { return hn::Set(FLOATS, value); }

// The value must be below 2^31.
HWY_INLINE Floats to_floats(Words value) { return hn::ConvertTo(FLOATS, hn::BitCast(INTS, value)); }

// Adding 2^23 to a float from 0 to 2^23 rounds it, and leaves the result in the low bits. That is much faster than
// ConvertTo, which guards against overflow. This function leaves the bits from 23 up set to ROUNDING_BITS.
constexpr uint32_t ROUNDING_BITS = 0x4B000000;
HWY_INLINE Words rounded_low_bits(Floats value) { return hn::BitCast(WORDS, value + floats(0x1p23F)); }
HWY_INLINE Words rounded(Floats value) { return rounded_low_bits(value) - words(ROUNDING_BITS); }

HWY_INLINE Floats square(Floats value) { return value * value; }

HWY_INLINE Floats clamp(Floats value, float low, float high) {
  return hn::Min(hn::Max(value, floats(low)), floats(high));
}

// Room for a batch of groups, and for the spare ones that `add_row` writes.
using GroupBuffer = std::array<Group, BATCH_GROUPS + LANES>;

// A list of groups that is built a row at a time. The buffer is separate so that the rest can stay in registers.
class GroupList {
 public:
  explicit GroupList(GroupBuffer& buffer) : groups_{buffer.data()} {}

  // Adds those from `x` up to `end`. It first writes a whole vector of them, which is usually enough and needs no
  // branch.
  HWY_INLINE void add_row(uint32_t x, uint32_t end, uint32_t y) {
    const size_t count = (end - x + LANES - 1) / LANES;
    Words row = words(x | y << 16) + hn::Iota(WORDS, 0) * words(LANES);
    hn::StoreU(row, WORDS, &groups_[size_].bits);
    for (size_t i = LANES; HWY_UNLIKELY(i < count); i += LANES) {
      hn::StoreU(row = row + words(LANES * LANES), WORDS, &groups_[size_ + i].bits);
    }
    size_ += count;
  }

  bool has_room_for(int width) const { return size_ * LANES + width <= size_t{BATCH_GROUPS} * LANES; }
  // The groups are valid until more are added.
  Groups take_all() { return {groups_, std::exchange(size_, 0)}; }

 private:
  Group* groups_;
  size_t size_ = 0;
};

// The x of each pixel in a group, or the y of LANES rows, as distances from an anchor.
HWY_INLINE Floats distances(int first, int anchor) { return hn::Iota(FLOATS, 0) + floats(float(first - anchor)); }

// Most of what the kernels compute at a pixel is a function of x plus a function of y. This keeps a table of each.
class Separable {
 public:
  Separable() = default;

  template <class OfX, class OfY>
  HWY_INLINE Separable(Box chunk, Pixel anchor, const OfX& of_x, const OfY& of_y) {
    fill(chunk, anchor, of_x, of_y);
  }

  // x·per_x + (y·per_y + base)
  HWY_INLINE Separable(Box chunk, Pixel anchor, float per_x, float per_y, float base)
      : Separable{chunk, anchor, [=](Floats x) HWY_ATTR { return x * floats(per_x); },
                  [=](Floats y) HWY_ATTR { return y * floats(per_y) + floats(base); }} {}

  template <class OfX, class OfY>
  HWY_INLINE void fill(Box chunk, Pixel anchor, const OfX& of_x, const OfY& of_y) {
    // The last group may start at the chunk's last column.
    for (int x = 0; x < chunk.width + LANES - 1; x += LANES)
      hn::Store(of_x(distances(chunk.x + x, anchor.x)), FLOATS, columns_ + x);
    for (int y = 0; y < chunk.height; y += LANES) hn::Store(of_y(distances(chunk.y + y, anchor.y)), FLOATS, rows_ + y);
  }

  HWY_INLINE Floats of_x(Group group) const { return hn::LoadU(FLOATS, columns_ + group.x()); }
  HWY_INLINE Floats of_y(Group group) const { return floats(rows_[group.y()]); }
  HWY_INLINE Floats at(Group group) const { return of_x(group) + of_y(group); }
  // `of_y` for LANES rows, from a multiple of LANES.
  HWY_INLINE Floats of_rows(int y) const { return hn::Load(FLOATS, rows_ + y); }

 private:
  HWY_ALIGN float columns_[CHUNK_WIDTH + LANES];
  HWY_ALIGN float rows_[CHUNK_ROWS];
};

// To be multiplied, a pixel is split into two pairs of 16-bit channels: blue and red, and green and alpha.
constexpr uint32_t PAIR_MASK = 0x00FF00FF, PAIR_HALF = 0x00800080, RGB_MASK = 0x00FFFFFF, ALPHA_MASK = 0xFF000000;

HWY_INLINE Words blue_red(Words pixels) { return pixels & words(PAIR_MASK); }
HWY_INLINE Words from_pairs(Words blue_red, Words green_alpha) { return blue_red | hn::ShiftLeft<8>(green_alpha); }
HWY_INLINE Words alpha_of(Words pixels) { return hn::ShiftRight<24>(pixels); }

// A weight, such as a pixel's coverage, is a fraction of 15 bits in both places of a pair.
constexpr uint32_t FULL_WEIGHT = 0x7FFF7FFF;

#if TSGAME_HAS_VECTORS

using tsgame::HWY_NAMESPACE::as;
using tsgame::HWY_NAMESPACE::as_bytes;
using tsgame::HWY_NAMESPACE::as_halves;
using tsgame::HWY_NAMESPACE::as_pixels;
using tsgame::HWY_NAMESPACE::byte_order;

HWY_INLINE Words green_alpha(Words pixels) { return as_pixels(hn::ShiftRight<8>(as_halves(pixels))); }
// The low 16 bits, in both places of a pair.
HWY_INLINE Words paired(Words value) { return hn::TableLookupBytes(value, byte_order(value, 0x01000100)); }
HWY_INLINE Words alpha_as_weight(Words pixels) {
  return as_pixels(hn::ShiftRight<1>(as_halves(hn::TableLookupBytes(pixels, byte_order(pixels, 0x03030303)))));
}
// These three wrap at 16 bits.
HWY_INLINE Words add_pairs(Words a, Words b) { return as_pixels(as_halves(a) + as_halves(b)); }
HWY_INLINE Words subtract_pairs(Words a, Words b) { return as_pixels(as_halves(a) - as_halves(b)); }
HWY_INLINE Words multiply_pairs(Words a, Words b) { return as_pixels(as_halves(a) * as_halves(b)); }
// Multiplies signed values by a weight, and rounds.
HWY_INLINE Words weigh(Words pairs, Words weight) {
  return as_pixels(hn::MulFixedPoint15(as<int16_t>(pairs), as<int16_t>(weight)));
}
// Each sum stops at 255.
HWY_INLINE Words add_channels(Words a, Words b) { return as_pixels(hn::SaturatedAdd(as_bytes(a), as_bytes(b))); }

#else

template <class Operation>
HWY_INLINE Words for_both(Words a, Words b, const Operation& operation) {
  const auto half = [&](int shift) {
    return uint32_t(uint16_t(operation(int16_t(hn::GetLane(a) >> shift), int16_t(hn::GetLane(b) >> shift)))) << shift;
  };
  return words(half(0) | half(16));
}

HWY_INLINE Words green_alpha(Words pixels) { return blue_red(hn::ShiftRight<8>(pixels)); }
HWY_INLINE Words paired(Words value) { return (value & words(0xFFFF)) | hn::ShiftLeft<16>(value); }
HWY_INLINE Words alpha_as_weight(Words pixels) { return paired(hn::ShiftRight<1>(alpha_of(pixels) * words(257))); }
HWY_INLINE Words add_pairs(Words a, Words b) { return for_both(a, b, std::plus<int>{}); }
HWY_INLINE Words subtract_pairs(Words a, Words b) { return for_both(a, b, std::minus<int>{}); }
HWY_INLINE Words multiply_pairs(Words a, Words b) { return for_both(a, b, std::multiplies<int>{}); }
HWY_INLINE Words weigh(Words pairs, Words weight) {
  return for_both(pairs, weight, [](int a, int b) { return (a * b + 0x4000) >> 15; });
}
HWY_INLINE Words add_channels(Words a, Words b) {
  const auto sum = [](int first, int second) { return std::min(first + second, 255); };
  return from_pairs(for_both(blue_red(a), blue_red(b), sum), for_both(green_alpha(a), green_alpha(b), sum));
}

#endif

// Rounds `value + offset`, and limits it to the range from 0 to 32,767. The offset must be a whole number.
HWY_INLINE Words to_weight(Floats value, float offset = 0) {
  // As in `rounded_low_bits`. The bits of positive floats are in the same order as their values.
  const Ints bits = hn::BitCast(INTS, value + floats(0x1p23F + offset));
  return paired(hn::BitCast(WORDS, hn::Min(hn::Max(bits, ints(ROUNDING_BITS)), ints(ROUNDING_BITS + 32767))));
}

// Multiplies each channel by the same one of `factors`, in which 255 means 1.
HWY_INLINE Words multiply_channels(Words pixels, Words factors) {
  const auto scale = [](Words a, Words b)
                         HWY_ATTR { return weigh(a, hn::ShiftLeft<7>(b) | blue_red(hn::ShiftRight<1>(b))); };
  return from_pairs(scale(blue_red(pixels), blue_red(factors)), scale(green_alpha(pixels), green_alpha(factors)));
}

// In these two, each channel goes from `from` to `to` as the weight grows.
HWY_INLINE Words mix_pairs(Words from, Words to, Words weight) {
  return add_pairs(from, weigh(subtract_pairs(to, from), weight));
}

HWY_INLINE Words mix(Words from, Words to, Words weight) {
  return from_pairs(mix_pairs(blue_red(from), blue_red(to), weight),
                    mix_pairs(green_alpha(from), green_alpha(to), weight));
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
