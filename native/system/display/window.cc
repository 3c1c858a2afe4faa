#include "system/display/window.h"

#include <SDL_events.h>
#include <SDL_version.h>

#include <map>
#include <string_view>

#include "base/errors.h"
#include "base/owned.h"
#include "system/display/opengl.h"
#include "system/display/video.h"

namespace tsgame::display {
namespace {

struct OpenWindow {
  Owned<SDL_Window, SDL_DestroyWindow> window;
  std::unique_ptr<GraphicsContext> context;
};

// Leaked on purpose: by the time static destructors run, the libraries behind a window may be unloaded.
std::map<uint32_t, OpenWindow>& windows() {
  static auto* const open = new std::map<uint32_t, OpenWindow>;
  return *open;
}

OpenWindow& find(uint32_t id) {
  const auto found = windows().find(id);
  if (found == windows().end()) throw Error{"the window is closed"};
  return found->second;
}

// With no screen, discards the window events that SDL sends while this is in scope.
class WindowEventsMuted {
 public:
  WindowEventsMuted() : waiting{SDL_PeepEvents(nullptr, 0, SDL_PEEKEVENT, SDL_WINDOWEVENT, SDL_WINDOWEVENT)} {}
  WindowEventsMuted(const WindowEventsMuted&) = delete;
  WindowEventsMuted& operator=(const WindowEventsMuted&) = delete;
  ~WindowEventsMuted() {
    if (is_headless()) SDL_FilterEvents(is_kept, &waiting);
  }

 private:
  static int SDLCALL is_kept(void* waiting, SDL_Event* event) {
    return event->type != SDL_WINDOWEVENT || (*static_cast<int*>(waiting))-- > 0;
  }

  // How many window events there were before.
  int waiting;
};

// The offscreen driver never resizes a window's OpenGL buffer, so the window is created large and then shrunk.
constexpr int HEADLESS_GL_WIDTH = 1920, HEADLESS_GL_HEIGHT = 1080;

SDL_Window* create_window(const std::string& title, Box box, uint32_t flags, bool is_opengl) {
  if (!is_opengl || !is_headless()) return SDL_CreateWindow(title.c_str(), box.x, box.y, box.width, box.height, flags);
  SDL_Window* window = SDL_CreateWindow(title.c_str(), box.x, box.y, std::max(box.width, HEADLESS_GL_WIDTH),
                                        std::max(box.height, HEADLESS_GL_HEIGHT), flags);
  if (!window) return nullptr;
  const WindowEventsMuted muted;
  SDL_SetWindowSize(window, box.width, box.height);
  SDL_SetWindowPosition(window, box.x, box.y);
  return window;
}

}  // namespace

uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, bool is_opengl,
                     bool vsync) {
  const GlContextGuard guard;
  // Under Wayland, SDL shows every window through OpenGL. Without this flag, it would recreate the window for the first
  // frame, and crash if OpenGL were missing.
  const bool is_wayland = std::string_view{SDL_GetCurrentVideoDriver()} == "wayland";
  OpenWindow open;
  open.window.reset(create_window(title, box, flags | (is_opengl || is_wayland ? SDL_WINDOW_OPENGL : 0), is_opengl));
  if (!open.window && is_wayland) throw SdlError{call + ": cannot open a Wayland window, which needs EGL and OpenGL"};
  if (!open.window) throw SdlError{is_opengl ? call + ": cannot create an OpenGL window" : call};
  if (is_opengl) open.context = create_gl_context(call, open.window.get(), vsync);
  const uint32_t id = SDL_GetWindowID(open.window.get());
  windows().emplace(id, std::move(open));
  return id;
}

void close_window(uint32_t id) {
  const GlContextGuard guard;
  windows().erase(id);
}

void close_all_windows() { windows().clear(); }

SDL_Window* window_of(uint32_t id) { return find(id).window.get(); }

void restore_position(SDL_Window* window, int x, int y) {
  // Under X11, SDL allows for the frame only after an event has told it the frame's thickness.
  SDL_PumpEvents();
  SDL_SetWindowPosition(window, x, y);
  int actual_x = 0, actual_y = 0;
  SDL_GetWindowPosition(window, &actual_x, &actual_y);
  if (actual_x == x && actual_y == y) return;
  // sdl2-compat can recreate a window with its content where its frame should be. Openbox then takes a move of the
  // frame to that position for a mistake, and ignores it. It does not ignore a move from anywhere else.
  SDL_SetWindowPosition(window, x + 1, y);
  SDL_SetWindowPosition(window, x, y);
}

GraphicsContext* context_of(uint32_t id) { return find(id).context.get(); }

void replace_context(uint32_t id, const std::function<std::unique_ptr<GraphicsContext>(SDL_Window*)>& create) {
  const GlContextGuard guard;
  // SDL may recreate the system's window for the new context. That sends window events and loses the position.
  const WindowEventsMuted muted;
  OpenWindow& open = find(id);
  int x = 0, y = 0;
  SDL_GetWindowPosition(open.window.get(), &x, &y);
  const auto keep_position = [&](SDL_Window* window) {
    constexpr uint32_t HAS_NO_POSITION = SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MAXIMIZED | SDL_WINDOW_MINIMIZED;
    if (!(SDL_GetWindowFlags(window) & HAS_NO_POSITION)) restore_position(window, x, y);
  };
  const std::unique_ptr<SDL_Window, decltype(keep_position)> window{open.window.get(), keep_position};
  open.context.reset();
#if SDL_VERSION_ATLEAST(2, 28, 0)
  SDL_DestroyWindowSurface(window.get());
#endif
  open.context = create(window.get());
}

}  // namespace tsgame::display
