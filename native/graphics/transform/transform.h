// The transforms that move or resample pixels. Each is checked and planned once, and can then paint any rows of its
// result, on any thread.
#pragma once

#include <memory>
#include <optional>

#include "graphics/surface/pixels/strip.h"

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

struct SmoothPlan;

struct TransformCall {
  Transform transform;
  // Of the result.
  int width, height;
  // Neither it nor the result is empty, and they share no memory. Its pixels may not be there until rows are painted.
  PixelView source;
  std::optional<uint32_t> key;
  std::array<int64_t, 4> numbers;
  std::shared_ptr<const SmoothPlan> plan;
};

// Checks and plans a call whose result has this format.
void prepare_transform(TransformCall& call, const PixelFormat& format);

// Overwrites a strip of the result.
void paint_transform(const TransformCall& call, const Strip& target);

// About how many pixels could be copied in the same time.
int64_t cost_of(const TransformCall& call);

// What those choose from.
std::shared_ptr<const SmoothPlan> plan_smoothscale(const TransformCall& call);
void flip(const TransformCall& call, const Strip& target);
void chop(const TransformCall& call, const Strip& target);
void scale(const TransformCall& call, const Strip& target);
void scale2x(const TransformCall& call, const Strip& target);
void smoothscale(const TransformCall& call, const Strip& target);
void rotate(const TransformCall& call, const Strip& target);
void rotozoom(const TransformCall& call, const Strip& target);
void zoom(const TransformCall& call, const Strip& target);

}  // namespace tsgame
