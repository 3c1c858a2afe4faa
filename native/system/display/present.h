// Sends a Surface's pixels to its window, for lib/system/window/surface_presenter.ts. There are two ways:
//
// - The window's framebuffer. This is the default, and the cheaper way when the Surface fills the window unscaled.
// - A texture, after `use_texture`. The graphics card then does the scaling, and can wait for vsync.
#pragma once

#include <optional>
#include <string>

#include "graphics/surface/pixels/view.h"

namespace tsgame::display {

void use_texture(const std::string& call, uint32_t id, bool vsync);

// Shows `frame` stretched to `viewport`, with black around it. `dirty` lists the rects to send as x, y, width and
// height. Without it, the whole frame is sent.
void present(uint32_t id, PixelView frame, Box viewport, std::optional<std::span<const int32_t>> dirty);

// Whether the window still has the pixels of the last whole frame, and of the rects since. A resize discards them.
bool holds_frame(uint32_t id);

// Shows the last frame again without copying its pixels.
void repaint(uint32_t id, Box viewport);

}  // namespace tsgame::display
