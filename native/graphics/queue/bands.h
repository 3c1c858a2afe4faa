// Paints a pass in horizontal bands.
//
// Every step paints its own rows from pixels that the pass does not change, so each band can run the steps that touch
// it, in order, on any thread. A band fits a core's cache, which makes this faster even on one thread. A band that a
// background covers whole skips all that came before.
#pragma once

#include "graphics/queue/steps.h"

namespace tsgame {

// The steps must lie within the target. Unless `is_shared`, this thread paints them all.
void paint_in_bands(const PixelView& target, std::span<const Step> steps, bool is_shared);

}  // namespace tsgame
