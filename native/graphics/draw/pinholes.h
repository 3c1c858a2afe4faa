#pragma once

#include <functional>

#include "graphics/draw/canvas.h"

namespace tsgame {

// Adds what `trace` draws within some columns and rows, and every hole that it encloses, unless one of the rows of
// that hole `is_meant`.
void add_without_pinholes(Canvas& canvas, Range xs, Range ys, const std::function<void(Canvas&)>& trace,
                          const std::function<bool(Range xs, Coord y)>& is_meant);

}  // namespace tsgame
