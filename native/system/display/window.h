// Windows, identified by SDL's id. A window stays open until `close_window`, or until the video subsystem stops.
#pragma once

#include <SDL_video.h>

#include <array>
#include <functional>
#include <memory>
#include <string>

#include "graphics/surface/pixels/view.h"

namespace tsgame::display {

using Pair = std::array<int, 2>;

inline SDL_Rect to_sdl(Box box) { return {box.x, box.y, box.width, box.height}; }

// The SDL renderer or OpenGL context that draws on a window. The window owns it, so that it is destroyed first.
struct GraphicsContext {
  virtual ~GraphicsContext() = default;
  bool has_vsync = false;
};

// With `is_opengl`, the window gets an OpenGL context for the game's own use, and `vsync` applies to that.
uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, bool is_opengl,
                     bool vsync);
void close_window(uint32_t id);
void close_all_windows();

// Both throw if the window is closed. A window that uses only its framebuffer has no context.
SDL_Window* window_of(uint32_t id);
GraphicsContext* context_of(uint32_t id);

// Destroys the window's context, and then creates another. If that throws, the window is left with none.
void replace_context(uint32_t id, const std::function<std::unique_ptr<GraphicsContext>(SDL_Window*)>& create);

// Moves a new window so that its content, and not the frame that a window manager adds, is at (x, y).
void restore_position(SDL_Window* window, int x, int y);

}  // namespace tsgame::display
