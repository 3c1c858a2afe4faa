// Windows, by SDL's id. They stay open until closed by name, or until the video subsystem stops.
#pragma once

#include <SDL_video.h>

#include <array>
#include <optional>
#include <string>

#include "pixels/view.h"

namespace tsgame::display {

using Pair = std::array<int, 2>;

inline SDL_Rect to_sdl(Box box) { return {box.x, box.y, box.width, box.height}; }

// How a window's picture gets to the screen. SDL cannot change this for an open window.
enum class Route { framebuffer, renderer, renderer_with_vsync };

uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, Route route);
void close_window(uint32_t id);
void close_all_windows();

// Throws if the window is closed.
SDL_Window* window_of(uint32_t id);

// Shows `picture`, stretched to `viewport` with black around it. `dirty` lists the parts that changed, as x, y, width
// and height in turn; without it, all did.
void present(uint32_t id, PixelView picture, Box viewport, std::optional<std::span<const int32_t>> dirty);

// Does the same for a picture that has not changed, if that can be done without its pixels.
bool present_again(uint32_t id, Box viewport);

// Shows the last picture again, after the system has lost it.
void repaint(uint32_t id, Box viewport);

bool has_vsync(uint32_t id);

}  // namespace tsgame::display
