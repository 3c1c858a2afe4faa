#pragma once

#include <SDL_video.h>

namespace tsgame::display {

// Shows a window and leaves the keyboard where it is. Under Wayland and on macOS, the system alone decides that.
void show_unfocused(SDL_Window* window);

}  // namespace tsgame::display
