// Windows on which a game draws with its own OpenGL calls. No OpenGL library is linked: SDL loads one at run time.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <SDL_events.h>
#include <SDL_opengl.h>
#include <SDL_video.h>

#include <memory>
#include <string>

#include "base/errors.h"
#include "system/display/window.h"

namespace tsgame::display {

// Creates the window's context, and makes it current.
std::unique_ptr<GraphicsContext> create_gl_context(const std::string& call, SDL_Window* window, bool vsync);

void gl_set_viewport(uint32_t id, int width, int height);

// Makes a window's context current, and swaps its buffers.
void gl_swap(uint32_t id);

// Copies what has been drawn since the last swap. `frame` is ABGR, with no padding.
void gl_read(uint32_t id, PixelView frame);

// SDL's renderer makes its own context current whenever it draws. This restores the game's when it goes out of scope.
class GlContextGuard {
 public:
  GlContextGuard() = default;
  GlContextGuard(const GlContextGuard&) = delete;
  GlContextGuard& operator=(const GlContextGuard&) = delete;
  ~GlContextGuard();
};

// Whether SDL's renderer reacts to this event with OpenGL calls, from inside the SDL call that sent the event.
bool resets_renderer(const SDL_Event& event, SDL_Window* window);

// Restores the game's context after such an event. Watches run in order of creation, so create it after the renderer.
class GlContextWatch {
 public:
  explicit GlContextWatch(SDL_Window* window) : window{window} { SDL_AddEventWatch(restore, this); }
  GlContextWatch(const GlContextWatch&) = delete;
  GlContextWatch& operator=(const GlContextWatch&) = delete;
  ~GlContextWatch() { SDL_DelEventWatch(restore, this); }

 private:
  static int SDLCALL restore(void* watch, SDL_Event* event);

  SDL_Window* window;
};

// A function of the current context.
template <class Function>
Function* gl_function(const std::string& name) {
  void* address = SDL_GL_GetProcAddress(name.c_str());
  if (!address) throw Error{"this OpenGL has no " + name};
  return reinterpret_cast<Function*>(address);
}

}  // namespace tsgame::display

// The OpenGL function of this name. The prototypes in <SDL_opengl.h> are used only for its type.
#define TSGAME_GL(name) ::tsgame::display::gl_function<decltype(::name)>(#name)
