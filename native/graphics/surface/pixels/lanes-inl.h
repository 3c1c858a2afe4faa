// What the vector kernels share. Highway includes this once for each target, so its guard toggles.
#if defined(TSGAME_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_LANES_INL_H
#undef TSGAME_LANES_INL_H
#else
#define TSGAME_LANES_INL_H
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#if TSGAME_HAS_VECTORS

// As many pixels as a vector holds, up to eight. Sixteen gain little on a sprite's short rows, and lower the clock of
// some processors for the whole game.
using Pixels = hn::CappedTag<uint32_t, 8>;

// A vector of the same type, with `value` in every lane.
template <class V>
HWY_INLINE V splat(V /*like*/, hn::TFromV<V> value) {
  return hn::Set(hn::DFromV<V>(), value);
}

// The same bits, in lanes of another type.
template <class T, class V>
HWY_INLINE auto as(V vector) {
  return hn::BitCast(hn::Repartition<T, hn::DFromV<V>>(), vector);
}

template <class V>
HWY_INLINE auto as_bytes(V vector) {
  return as<uint8_t>(vector);
}

template <class V>
HWY_INLINE auto as_halves(V vector) {
  return as<uint16_t>(vector);
}

template <class V>
HWY_INLINE auto as_pixels(V vector) {
  return as<uint32_t>(vector);
}

// Bytes 0 and 2 of each pixel, and bytes 1 and 3, widened to 16 bits.
template <class V>
HWY_INLINE auto even_bytes(V pixels) {
  return as_halves(hn::And(pixels, splat(pixels, 0x00FF00FF)));
}

template <class V>
HWY_INLINE auto odd_bytes(V pixels) {
  return hn::ShiftRight<8>(as_halves(pixels));
}

// d + ((s − d)·a + s) / 256, or without `biased` d + (s − d)·a / 256. The step wraps, and so does adding it.
template <bool biased, class V, class H>
HWY_INLINE V mix_256(V s, V d, H a) {
  const auto step = [a](H from, H to) HWY_ATTR {
    const H product = hn::Mul(hn::Sub(from, to), a);
    return biased ? hn::Add(product, from) : product;
  };
  const H even = step(even_bytes(s), even_bytes(d)), odd = step(odd_bytes(s), odd_bytes(d));
  return as_pixels(hn::Add(as_bytes(d), as_bytes(hn::OrAnd(hn::ShiftRight<8>(even), odd, splat(a, 0xFF00)))));
}

// The indices with which TableLookupBytes rearranges every pixel alike: byte n of `order` names the source of byte n.
template <class V>
HWY_INLINE V byte_order(V like, uint32_t order) {
  constexpr uint32_t STEP = 0x04040404;
  static constexpr uint32_t STARTS[] = {0, STEP, 2 * STEP, 3 * STEP, 0, STEP, 2 * STEP, 3 * STEP};
  return hn::Add(hn::LoadU(hn::DFromV<V>(), STARTS), splat(like, order));
}

// Calls `body` with the tag of the widest vector that a row of `width` pixels fills.
template <size_t count = hn::MaxLanes(Pixels()), class Body>
HWY_INLINE void with_lanes_for(int width, const Body& body) {
  if constexpr (count > 1) {
    if (width < int{count}) return with_lanes_for<(count > 4 ? count / 2 : 1)>(width, body);
  }
  body(hn::CappedTag<uint32_t, count>());
}

// Stores `vector_at(x)` along a row that fills a vector. The last vector overlaps the one before rather than leave a
// remainder; it is computed before that one is stored, so `vector_at` may read the row.
template <class D, class VectorAt>
HWY_INLINE void write_row(D lanes, uint32_t* row, int width, const VectorAt& vector_at) {
  constexpr int count = hn::MaxLanes(D());
  int x = 0;
  for (; x < width - 2 * count; x += count) hn::StoreU(vector_at(x), lanes, row + x);
  const auto last = vector_at(width - count);
  if (width > count) hn::StoreU(vector_at(x), lanes, row + x);
  hn::StoreU(last, lanes, row + width - count);
}

#endif

}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
