#include "graphics/transform/rows.h"

#include <utility>

namespace tsgame {
namespace {

template <class Channel>
uint32_t by_channel(Channel channel) {
  uint32_t pixel = 0;
  for (int shift = 0; shift < 32; shift += 8)
    pixel |= uint32_t(channel([shift](uint32_t of) { return int(of >> shift & 255); })) << shift;
  return pixel;
}

// `tap(i)` gives a pixel and its weight.
template <class Tap>
uint32_t weigh(Sum sum, Tap tap) {
  return by_channel([&](auto value) {
    int total = sum.bias;
    for (int i = 0; i < sum.taps; ++i) {
      const auto [pixel, weight] = tap(i);
      total += value(pixel) * int(weight >> 16) >> 8;
    }
    return total >> 8;
  });
}

void pick(Row out, const uint32_t* source, Picks picks) {
  for (size_t x = 0; x < out.size(); ++x) out[x] = source[picks.columns[x]];
}

void sum_columns(Row out, const uint32_t* source, Picks picks, Sum sum, size_t stride) {
  for (size_t x = 0; x < out.size(); ++x) {
    out[x] = weigh(sum, [&](int i) {
      return std::pair{source[picks.columns[i * stride + x]], sum.weights[i * stride + x]};
    });
  }
}

void stretch(Row out, const uint32_t* source, Picks picks, const uint32_t* fractions) {
  for (size_t x = 0; x < out.size(); ++x) {
    const uint32_t a = source[picks.columns[x]], b = source[picks.columns[x] + 1];
    out[x] = by_channel([&](auto value) { return value(a) + ((value(b) - value(a)) * int(fractions[x] >> 16) >> 8); });
  }
}

void sum_rows(Row out, const uint32_t* const* rows, Sum sum) {
  for (size_t x = 0; x < out.size(); ++x)
    out[x] = weigh(sum, [&](int i) { return std::pair{rows[i][x], sum.weights[i]}; });
}

void interpolate(Row out, const Pair* upper, const Pair* lower, Position at) {
  const auto between = [](int a, int b, uint16_t fraction) { return a + ((b - a) * fraction >> 16); };
  for (size_t x = 0; x < out.size(); ++x, at.u += at.du, at.v += at.dv) {
    out[x] = by_channel([&](auto value) {
      const auto across = [&](Pair pair) { return between(value(pair.left), value(pair.right), at.u); };
      return between(across(upper[x]), across(lower[x]), at.v);
    });
  }
}

void locate(Indices& out, int count, uint32_t pitch, Position at) {
  for (int x = 0; x < count; ++x, at.u += at.du, at.v += at.dv) out[x] = (at.v >> 16) * pitch + (at.u >> 16);
}

void turn(const PixelView& out, const PixelView& source, Position start, uint32_t padding) {
  for (int y = 0; y < out.height; ++y, start.u -= start.dv, start.v += start.du) {
    for (int x = 0; x < out.width; ++x) {
      const int i = (start.u + start.du * x) >> 16, j = (start.v + start.dv * x) >> 16;
      out.words(y)[x] = i < source.width && j < source.height ? source.words(j)[i] : padding;
    }
  }
}

}  // namespace

const RowKernels PLAIN_ROWS{pick, sum_columns, stretch, sum_rows, interpolate, locate, turn};

}  // namespace tsgame
