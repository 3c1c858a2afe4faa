// Windows that a game draws on with OpenGL of its own. No OpenGL library is linked: SDL finds one at run time.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <SDL_events.h>
#include <SDL_opengl.h>
#include <SDL_video.h>

#include <memory>
#include <string>

#include "base/errors.h"
#include "system/display/presenter.h"

namespace tsgame::display {

// Makes the window's context, and makes it current.
std::unique_ptr<Presenter> opengl_presenter(const std::string& call, SDL_Window* window, bool vsync);

// Makes a window's context current, and swaps its buffers.
void gl_swap(uint32_t id);

// Copies what has been drawn since the last swap. `frame` is ABGR, with no padding.
void gl_read(uint32_t id, PixelView frame);

// SDL's renderer makes its own context current whenever it works. This gives the game's back as it goes out of scope.
class GameContextKept {
 public:
  GameContextKept() = default;
  GameContextKept(const GameContextKept&) = delete;
  GameContextKept& operator=(const GameContextKept&) = delete;
  ~GameContextKept();
};

// Whether SDL's renderer on this window works in answer to the event, inside whatever call of SDL's has sent it.
bool resets_renderer(const SDL_Event& event, SDL_Window* window);

// Gives the game's context back after such an event. Watches are called in order, so make it after the renderer.
class GameContextWatch {
 public:
  explicit GameContextWatch(SDL_Window* window) : window{window} { SDL_AddEventWatch(give_back, this); }
  GameContextWatch(const GameContextWatch&) = delete;
  GameContextWatch& operator=(const GameContextWatch&) = delete;
  ~GameContextWatch() { SDL_DelEventWatch(give_back, this); }

 private:
  static int SDLCALL give_back(void* watch, SDL_Event* event);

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

// The function of this name, with its type. The prototypes of <SDL_opengl.h> serve only for that.
#define TSGAME_GL(name) ::tsgame::display::gl_function<decltype(::name)>(#name)
