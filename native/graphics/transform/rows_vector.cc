#include <algorithm>

#include "graphics/surface/pixels/simd.h"
#include "graphics/transform/rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/transform/rows_vector.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/surface/pixels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

#if TSGAME_HAS_VECTORS

// On x86, Highway gathers a whole register even for one lane, and so would follow indices that mean nothing.
template <class D, class V>
HWY_INLINE auto gathered(D lanes, const uint32_t* source, V indices) {
  if constexpr (hn::MaxLanes(D()) == 1) {
    return hn::Set(lanes, source[hn::GetLane(indices)]);
  } else {
    return hn::GatherIndex(lanes, source, indices);
  }
}

// The source is at least a vector wide.
template <class D>
HWY_INLINE auto picked(D lanes, const uint32_t* source, Picks picks, size_t at) {
  constexpr int count = hn::MaxLanes(D());
  const int32_t* columns = picks.columns + at;
  const auto indices = hn::LoadU(hn::RebindToSigned<D>(), columns);
  if constexpr (count >= 4) {
    if (picks.is_dense) {
      const int first = std::min({columns[0], columns[count - 1], picks.source_width - count});
      return hn::TableLookupLanes(hn::LoadU(lanes, source + first),
                                  hn::IndicesFromVec(lanes, hn::Sub(indices, splat(indices, first))));
    }
  }
  return gathered(lanes, source, indices);
}

// `pixels(i)` and `weights(i)` give a tap.
template <class D, class PixelsOf, class WeightsOf>
HWY_INLINE auto weigh(D lanes, int taps, uint16_t bias, PixelsOf pixels, WeightsOf weights) {
  const auto high = as_halves(hn::Set(lanes, 0xFF00FF00));
  auto even = splat(high, bias), odd = even;
  for (int i = 0; i < taps; ++i) {
    const auto tap = as_halves(pixels(i)), weight = as_halves(weights(i));
    even = hn::Add(even, hn::MulHigh(hn::ShiftLeft<8>(tap), weight));
    odd = hn::Add(odd, hn::MulHigh(hn::And(tap, high), weight));
  }
  return as_pixels(hn::OrAnd(hn::ShiftRight<8>(even), odd, high));
}

HWY_FLATTEN void pick(Row out, const uint32_t* source, Picks picks) {
  with_lanes_for(std::min<int>(out.size(), picks.source_width), [=](auto lanes) HWY_ATTR {
    write_row(lanes, out.data(), out.size(), [=](int x) HWY_ATTR { return picked(lanes, source, picks, x); });
  });
}

HWY_FLATTEN void sum_columns(Row out, const uint32_t* source, Picks picks, Sum sum, size_t stride) {
  with_lanes_for(std::min<int>(out.size(), picks.source_width), [=](auto lanes) HWY_ATTR {
    write_row(lanes, out.data(), out.size(), [=](int x) HWY_ATTR {
      return weigh(
          lanes, sum.taps, sum.bias, [=](int i) HWY_ATTR { return picked(lanes, source, picks, i * stride + x); },
          [=](int i) HWY_ATTR { return hn::LoadU(lanes, sum.weights + i * stride + x); });
    });
  });
}

HWY_FLATTEN void stretch(Row out, const uint32_t* source, Picks picks, const uint32_t* fractions) {
  const Picks within{picks.columns, picks.source_width - 1, true};
  with_lanes_for(std::min<int>(out.size(), within.source_width), [=](auto lanes) HWY_ATTR {
    write_row(lanes, out.data(), out.size(), [=](int x) HWY_ATTR {
      return mix_256<false>(picked(lanes, source + 1, within, x), picked(lanes, source, within, x),
                            as_halves(hn::LoadU(lanes, fractions + x)));
    });
  });
}

HWY_INLINE void sum_each_row(Row out, const uint32_t* const* rows, Sum sum) {
  with_lanes_for(out.size(), [=](auto lanes) HWY_ATTR {
    write_row(lanes, out.data(), out.size(), [=](int x) HWY_ATTR {
      return weigh(
          lanes, sum.taps, sum.bias, [=](int i) HWY_ATTR { return hn::LoadU(lanes, rows[i] + x); },
          [=](int i) HWY_ATTR { return hn::Set(lanes, sum.weights[i]); });
    });
  });
}

// The usual counts of taps have a loop each, which keeps their rows and weights in registers.
template <int taps>
HWY_INLINE void sum_few_rows(Row out, const uint32_t* const* shared_rows, Sum sum) {
  std::array<const uint32_t*, taps> rows;
  std::array<uint32_t, taps> weights;
  std::copy_n(shared_rows, taps, rows.begin());
  std::copy_n(sum.weights, taps, weights.begin());
  sum_each_row(out, rows.data(), {taps, sum.bias, weights.data()});
}

HWY_FLATTEN void sum_rows(Row out, const uint32_t* const* rows, Sum sum) {
  if (sum.taps == 2) return sum_few_rows<2>(out, rows, sum);
  if (sum.taps == 3) return sum_few_rows<3>(out, rows, sum);
  sum_each_row(out, rows, sum);
}

// A fraction of a half or more reads as negative, and so multiplies by 1 too little.
template <class H>
HWY_INLINE H between(H a, H b, H fraction) {
  const H step = hn::Sub(b, a);
  return hn::Add(hn::Add(a, hn::And(step, hn::ShiftRight<15>(fraction))), hn::MulHigh(step, fraction));
}

HWY_FLATTEN void interpolate(Row out, const Pair* upper, const Pair* lower, Position at) {
  with_lanes_for(out.size(), [=](auto lanes) HWY_ATTR {
    const auto steps = hn::Iota(lanes, 0);
    const auto us = hn::Mul(steps, splat(steps, at.du)), vs = hn::Mul(steps, splat(steps, at.dv));
    const auto fractions = [=](auto offsets, uint32_t first) HWY_ATTR {
      return as<int16_t>(hn::TableLookupBytes(hn::Add(offsets, splat(steps, first)), byte_order(steps, 0x01000100)));
    };
    write_row(lanes, out.data(), out.size(), [=](int x) HWY_ATTR {
      const auto u = fractions(us, at.u + at.du * x), v = fractions(vs, at.v + at.dv * x);
      hn::Vec<decltype(lanes)> p, q, r, t;
      hn::LoadInterleaved2(lanes, &upper[x].left, p, q);
      hn::LoadInterleaved2(lanes, &lower[x].left, r, t);
      const auto mix = [&](auto half)
                           HWY_ATTR { return between(between(half(p), half(q), u), between(half(r), half(t), u), v); };
      const auto even = mix([](auto pixels) HWY_ATTR { return as<int16_t>(even_bytes(pixels)); });
      const auto odd = mix([](auto pixels) HWY_ATTR { return as<int16_t>(odd_bytes(pixels)); });
      return as_pixels(hn::Or(even, hn::ShiftLeft<8>(odd)));
    });
  });
}

HWY_FLATTEN void locate(Indices& out, int count, uint32_t pitch, Position at) {
  const Pixels lanes;
  constexpr uint32_t STRIDE = hn::MaxLanes(Pixels());
  const auto steps = hn::Iota(lanes, 0);
  auto u = hn::Add(splat(steps, at.u), hn::Mul(steps, splat(steps, at.du)));
  auto v = hn::Add(splat(steps, at.v), hn::Mul(steps, splat(steps, at.dv)));
  for (int x = 0; x < count; x += STRIDE) {
    hn::StoreU(hn::Add(hn::Mul(hn::ShiftRight<16>(v), splat(v, pitch)), hn::ShiftRight<16>(u)), lanes, &out[x]);
    u = hn::Add(u, splat(u, at.du * STRIDE));
    v = hn::Add(v, splat(v, at.dv * STRIDE));
  }
}

HWY_FLATTEN void turn(const PixelView& shared_out, const PixelView& shared_source, Position start, uint32_t padding) {
  const PixelView out = shared_out, source = shared_source;
  with_lanes_for(out.width, [&](auto lanes) HWY_ATTR {
    const auto steps = hn::Iota(lanes, 0);
    const auto us = hn::Mul(steps, splat(steps, start.du)), vs = hn::Mul(steps, splat(steps, start.dv));
    const auto whole = [](auto offsets, uint32_t first) HWY_ATTR {
      return as<int32_t>(hn::ShiftRight<16>(hn::Add(offsets, splat(offsets, first))));
    };
    for (int y = 0; y < out.height; ++y, start.u -= start.dv, start.v += start.du) {
      write_row(lanes, out.words(y), out.width, [&](int x) HWY_ATTR {
        const auto i = whole(us, start.u + start.du * x), j = whole(vs, start.v + start.dv * x);
        const auto inside = hn::And(hn::Lt(i, splat(i, source.width)), hn::Lt(j, splat(j, source.height)));
        const auto indices = hn::IfThenElseZero(inside, hn::Add(hn::Mul(j, splat(j, source.pitch / 4)), i));
        return hn::IfThenElse(hn::RebindMask(lanes, inside), gathered(lanes, source.words(0), indices),
                              splat(steps, padding));
      });
    }
  });
}

const RowKernels* row_kernels() {
  static constexpr RowKernels KERNELS{pick, sum_columns, stretch, sum_rows, interpolate, locate, turn};
  return &KERNELS;
}

#else
const RowKernels* row_kernels() { return &PLAIN_ROWS; }
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(row_kernels);
const RowKernels& vector_rows() { return *HWY_DYNAMIC_DISPATCH(row_kernels)(); }

}  // namespace tsgame
#endif
