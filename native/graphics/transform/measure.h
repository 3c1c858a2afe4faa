// The transforms that work on colours, in any format. Views that go together have one size.
#pragma once

#include <optional>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

void laplacian(const PixelView& target, const PixelView& source);

// Without `palette_colors`, a target with a palette gets the average index.
void average_surfaces(const PixelView& target, const std::vector<PixelView>& sources, bool palette_colors);

// The box must be inside the view.
std::array<int, 4> average_color(const PixelView& view, Box box, bool consider_alpha);

// Counts the pixels within `tolerance` of `color`, or of the same pixel of `other`. Where a pixel's match equals
// `marks_matches`, it marks the target: with `mark`, or else with the pixel of `other` or of the source.
int threshold(const std::optional<PixelView>& target, const PixelView& source, const std::optional<PixelView>& other,
              Rgba color, Rgba tolerance, std::optional<uint32_t> mark, bool marks_matches);

}  // namespace tsgame
