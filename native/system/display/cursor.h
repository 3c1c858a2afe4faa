// The mouse cursor. SDL needs it to stay allocated while it is in use.
#pragma once

#include <string>

#include "graphics/surface/pixels/view.h"

namespace tsgame::display {

void set_system_cursor(const std::string& call, int shape);
void set_bitmap_cursor(const std::string& call, int width, int height, int hot_x, int hot_y,
                       std::span<const uint8_t> data, std::span<const uint8_t> mask);
void set_color_cursor(const std::string& call, int hot_x, int hot_y, PixelView image);
void release_cursor();

}  // namespace tsgame::display
