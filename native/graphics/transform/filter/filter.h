// pygame-ce's filters. In each, the target has the source's size; only the blurs need them to be apart.
#pragma once

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// Both take the same time for any radius. Outside the source lie its edge pixels if it `repeats`, else zeros.
void box_blur(const PixelView& target, const PixelView& source, int radius, bool repeats);
void gaussian_blur(const PixelView& target, const PixelView& source, int radius, bool repeats);

// Writes `color` wherever the source is not wholly transparent.
void solid_overlay(const PixelView& target, const PixelView& source, Rgba color, bool keeps_alpha);

// `turn` is the change of hue as a fraction of the circle, from 0 to 1. The others run from -1 to 1.
void hsl(const PixelView& target, const PixelView& source, float turn, float saturation, float lightness);

}  // namespace tsgame
