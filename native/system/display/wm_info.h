// The window system's own handles for a window.
#pragma once

#include <SDL_version.h>
#include <SDL_video.h>

#include <array>

namespace tsgame::display {

// The first three fields of the window system's part of SDL_SysWMinfo. All are 0 if the driver has no handles.
std::array<uintptr_t, 3> get_wm_handles(SDL_Window* window);

}  // namespace tsgame::display
