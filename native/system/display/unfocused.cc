#include "system/display/unfocused.h"

#include <SDL_hints.h>
#include <SDL_loadso.h>
#include <SDL_version.h>

#include <array>
#include <string_view>

// SDL_syswm.h declares these, but needs the headers of every window system that SDL was built for.
struct SDL_SysWMinfo;
extern "C" SDL_bool SDLCALL SDL_GetWindowWMInfo(SDL_Window* window, SDL_SysWMinfo* info);

namespace tsgame::display {
namespace {

// SDL_SysWMinfo as it is under X11.
struct X11Info {
  SDL_version version;
  int subsystem;
  void* display;
  unsigned long window;
  std::array<uint8_t, 64> rest;
};

template <class Result, class... Args>
Result call_xlib(const char* name, Args... args) {
  // SDL keeps this library loaded while it runs on X11.
  static void* const library = SDL_LoadObject("libX11.so.6");
  void* const function = library ? SDL_LoadFunction(library, name) : nullptr;
  return function ? reinterpret_cast<Result (*)(Args...)>(function)(args...) : Result{};
}

struct Focus {
  unsigned long window = 0;
  int revert_to = 0;
};

Focus get_focus(void* display) {
  Focus focus;
  call_xlib<int>("XGetInputFocus", display, &focus.window, &focus.revert_to);
  return focus;
}

void show_unfocused_on_x11(SDL_Window* window, const X11Info& x11) {
  // A window manager does not focus a window whose user time is 0.
  constexpr unsigned long CARDINAL = 6, CURRENT_TIME = 0;
  constexpr int REPLACE = 0;
  const long never = 0;
  const auto user_time = call_xlib<unsigned long>("XInternAtom", x11.display, "_NET_WM_USER_TIME", 0);
  call_xlib<int>("XChangeProperty", x11.display, x11.window, user_time, CARDINAL, 32, REPLACE, &never, 1);

  // With no window manager, SDL takes the focus itself.
  const Focus before = get_focus(x11.display);
  SDL_ShowWindow(window);
  if (get_focus(x11.display).window != x11.window) return;
  call_xlib<int>("XSetInputFocus", x11.display, before.window, before.revert_to, CURRENT_TIME);
  call_xlib<int>("XFlush", x11.display);
}

}  // namespace

void show_unfocused(SDL_Window* window) {
  if (std::string_view{SDL_GetCurrentVideoDriver()} == "x11") {
    X11Info x11{};
    SDL_VERSION(&x11.version);
    if (SDL_GetWindowWMInfo(window, reinterpret_cast<SDL_SysWMinfo*>(&x11))) return show_unfocused_on_x11(window, x11);
  }
  SDL_SetHint(SDL_HINT_WINDOW_NO_ACTIVATION_WHEN_SHOWN, "1");
  SDL_ShowWindow(window);
  SDL_ResetHint(SDL_HINT_WINDOW_NO_ACTIVATION_WHEN_SHOWN);
}

}  // namespace tsgame::display
