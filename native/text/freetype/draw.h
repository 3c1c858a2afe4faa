// Draws a layout of pygame.freetype. (x, y) is the top left corner of its rect, and may lie outside the target.
#pragma once

#include "graphics/surface/pixels/view.h"
#include "text/freetype/layout.h"

namespace tsgame::text::freetype {

// Blends the background over the rect, and then the text.
void draw_colors(const Layout& layout, const RenderSettings& settings, const PixelView& target, int64_t x, int64_t y,
                 Rgba color, std::optional<Rgba> background);

// Adds the text's coverage to a view of bytes. With `inverts`, each covered pixel is then subtracted from 255.
void draw_coverage(const Layout& layout, const RenderSettings& settings, const PixelView& target, int64_t x, int64_t y,
                   bool inverts);

}  // namespace tsgame::text::freetype
