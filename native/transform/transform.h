// The transforms that move or resample pixels. Each is checked and planned once, and can then paint any rows of its
// result, on any thread.
#pragma once

#include <functional>
#include <optional>

#include "pixels/strip.h"

namespace tsgame {

// With what each makes of its numbers.
enum class Transform {
  // Whether it mirrors x, and y.
  flip,
  // The first column and row to leave out; as many go as the result is smaller.
  chop,
  scale,
  scale2x,
  // Whether to use vectors, which give the same bytes. It shrinks an axis by at most MOST_SHRINK.
  smoothscale,
  // u, v, cos and sin, in 65536ths of a pixel: the result's (x, y) is the source's (u + cos·x − sin·y, v + sin·x +
  // cos·y).
  rotate,
  // The same, interpolating between the nearest four pixels, as zoom does too.
  rotozoom,
  zoom,
  // A copy in a format with alpha, which is 0 where the source has its key.
  unkey,
};

// Each tap of a smoothscale rounds down, so more would show.
constexpr int MOST_SHRINK = 64;

struct TransformCall {
  Transform transform;
  // Of the result.
  int width, height;
  const PixelFormat* format;
  // Neither it nor the result is empty, and they share no memory. Its pixels may not be there until rows are painted.
  PixelView source;
  std::optional<uint32_t> key;
  std::array<int64_t, 4> numbers;
};

// Overwrites a strip of the result. It does not throw.
using RowPainter = std::function<void(const Strip&)>;

RowPainter prepare_transform(const TransformCall& call);

// About how many pixels could be copied in the same time.
int64_t cost_of(const TransformCall& call);

// What `prepare_transform` chooses from, once it has checked the call.
RowPainter prepare_flip(const TransformCall& call);
RowPainter prepare_chop(const TransformCall& call);
RowPainter prepare_scale(const TransformCall& call);
RowPainter prepare_scale2x(const TransformCall& call);
RowPainter prepare_smoothscale(const TransformCall& call);
RowPainter prepare_rotate(const TransformCall& call);
RowPainter prepare_rotozoom(const TransformCall& call);
RowPainter prepare_zoom(const TransformCall& call);

}  // namespace tsgame
