#pragma once

#include <functional>

#include "graphics/draw/canvas.h"

namespace tsgame {

// Draws `trace` within some columns and rows, and fills the holes that it encloses. A hole stays if `is_meant` is true
// for any of its rows.
void add_without_pinholes(Canvas& canvas, Range xs, Range ys, const std::function<void(Canvas&)>& trace,
                          const std::function<bool(Range xs, Coord y)>& is_meant);

}  // namespace tsgame
