// The transforms that the draw queue runs. Each is checked and planned once, and can then paint any region of its
// result, on any thread.
#pragma once

#include <memory>
#include <optional>

#include "graphics/records.h"
#include "graphics/surface/pixels/region.h"

namespace tsgame {

struct SmoothPlan;

struct TransformCall {
  Transform transform;
  // Of the result.
  int width, height;
  // Neither it nor the result is empty, and they share no memory. Its pixels are needed only for painting.
  PixelView source;
  std::optional<uint32_t> key;
  std::array<int64_t, 4> numbers;
  std::shared_ptr<const SmoothPlan> plan;
};

// Whether the call makes sense for a result of this format.
bool is_valid(const TransformCall& call, const PixelFormat& format);

// Does the work that all regions share.
void prepare_transform(TransformCall& call);

// Overwrites a region of the result.
void paint_transform(const TransformCall& call, const Region& target);

// The part of the source that a box of the result depends on, or somewhat more.
Box source_area(const TransformCall& call, Box box);

// About how many pixels could be copied in the time that one pixel of the result takes.
int64_t cost_per_pixel(const TransformCall& call);

// The implementations that `prepare_transform` and `paint_transform` choose from.
std::shared_ptr<const SmoothPlan> plan_smoothscale(const TransformCall& call);
void flip(const TransformCall& call, const Region& target);
void chop(const TransformCall& call, const Region& target);
void scale(const TransformCall& call, const Region& target);
void scale2x(const TransformCall& call, const Region& target);
void smoothscale(const TransformCall& call, const Region& target);
void rotate(const TransformCall& call, const Region& target);
void rotozoom(const TransformCall& call, const Region& target);
void zoom(const TransformCall& call, const Region& target);
void grayscale(const TransformCall& call, const Region& target);
void invert(const TransformCall& call, const Region& target);

}  // namespace tsgame
