// Windows, by SDL's id. They stay open until closed by name, or until the video subsystem stops.
#pragma once

#include <SDL_video.h>

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "graphics/surface/pixels/view.h"
#include "system/display/presenter.h"

namespace tsgame::display {

using Pair = std::array<int, 2>;

inline SDL_Rect to_sdl(Box box) { return {box.x, box.y, box.width, box.height}; }

// How a window's picture gets to the screen. Not every system can change this for an open window.
enum class Route { framebuffer, renderer, opengl };

uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, Route route,
                     bool vsync);
void close_window(uint32_t id);
void close_all_windows();

// Throws if the window is closed.
SDL_Window* window_of(uint32_t id);

// Moves a window whose frame has just been made. A window manager would put the frame there, and not what is in it.
void restore_position(SDL_Window* window, int x, int y);

// Null where there is no screen and nothing to do. Throws if the window is closed.
Presenter* presenter_of(uint32_t id);

// Ends the window's presenter, and then makes another. If that throws, the window goes back to its route.
void replace_presenter(const std::string& call, uint32_t id,
                       const std::function<std::unique_ptr<Presenter>(SDL_Window*)>& make);

// Shows `picture`, stretched to `viewport` with black around it. `dirty` lists the parts that changed, as x, y, width
// and height in turn; without it, all did.
void present(uint32_t id, PixelView picture, Box viewport, std::optional<std::span<const int32_t>> dirty);

// Does the same for a picture that has not changed, if that can be done without its pixels.
bool present_again(uint32_t id, Box viewport);

// Shows the last picture again, after the system has lost it.
void repaint(uint32_t id, Box viewport);

bool has_vsync(uint32_t id);

}  // namespace tsgame::display
