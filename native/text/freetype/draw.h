// Draws a layout of pygame.freetype. (x, y) is the top left corner of its rect, and may lie outside the target.
#pragma once

#include "graphics/surface/pixels/view.h"
#include "text/freetype/layout.h"

namespace tsgame::text::freetype {

// Blends the background over the rect, and then the text.
void draw_colors(const Layout& layout, const Manner& manner, const PixelView& target, int64_t x, int64_t y, Rgba color,
                 std::optional<Rgba> background);

// Adds the text's coverage to a view of bytes. Where it has ink, the sum is then taken from 255 if it `inverts`.
void draw_coverage(const Layout& layout, const Manner& manner, const PixelView& target, int64_t x, int64_t y,
                   bool inverts);

}  // namespace tsgame::text::freetype
