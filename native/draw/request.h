// A call to draw a shape, as lib/graphics/draw/request.ts packs it: one array of numbers crosses much faster than
// as many arguments.
#pragma once

#include <optional>

#include "pixels/view.h"

namespace tsgame {

// Appends the shape to the queue's commands, and gives their new length. The command's box is the shape's bounds, and
// is written even if it is empty. Without room for all of the shape, what does not fit is painted on the target at
// once or, without a target, the result is -1.
int trace_request(std::span<const double> numbers, std::span<int32_t> commands, const std::optional<PixelView>& target);

// Paints a shape that blends, and gives its bounds.
Box paint_request(std::span<const double> numbers, const PixelView& target);

}  // namespace tsgame
