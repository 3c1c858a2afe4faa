// Paints the commands that shapes become.
#pragma once

#include "graphics/queue/records.h"

namespace tsgame {

// Paints a shape's runs from `first` up to `end`, as far as they lie in a box of the strip.
void paint_runs(const Command& shape, uint32_t first, uint32_t end, const Strip& target, Box box);

// Traces and paints what a strip holds of a figure.
void paint_figure(const Command& figure, const Strip& target);

}  // namespace tsgame
