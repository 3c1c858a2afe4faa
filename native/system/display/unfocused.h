#pragma once

#include <SDL_video.h>

namespace tsgame::display {

// Shows a window without taking the keyboard's focus. Under Wayland and on macOS, only the system decides that.
void show_unfocused(SDL_Window* window);

}  // namespace tsgame::display
