#include "system/display/unfocused.h"

#include <SDL_hints.h>
#include <SDL_loadso.h>

#include <string_view>

#include "system/display/wm_info.h"

namespace tsgame::display {
namespace {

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

Focus get_focus(uintptr_t display) {
  Focus focus;
  call_xlib<int>("XGetInputFocus", display, &focus.window, &focus.revert_to);
  return focus;
}

void show_unfocused_on_x11(SDL_Window* window, uintptr_t display, unsigned long x_window) {
  // A window manager does not focus a window whose user time is 0.
  constexpr unsigned long CARDINAL = 6, CURRENT_TIME = 0;
  constexpr int REPLACE = 0;
  const long never = 0;
  const auto user_time = call_xlib<unsigned long>("XInternAtom", display, "_NET_WM_USER_TIME", 0);
  call_xlib<int>("XChangeProperty", display, x_window, user_time, CARDINAL, 32, REPLACE, &never, 1);

  // With no window manager, SDL takes the focus itself.
  const Focus before = get_focus(display);
  SDL_ShowWindow(window);
  if (get_focus(display).window != x_window) return;
  call_xlib<int>("XSetInputFocus", display, before.window, before.revert_to, CURRENT_TIME);
  call_xlib<int>("XFlush", display);
}

}  // namespace

void show_unfocused(SDL_Window* window) {
  if (std::string_view{SDL_GetCurrentVideoDriver()} == "x11") {
    const auto handles = get_wm_handles(window);
    if (handles[0]) return show_unfocused_on_x11(window, handles[0], handles[1]);
  }
  SDL_SetHint(SDL_HINT_WINDOW_NO_ACTIVATION_WHEN_SHOWN, "1");
  SDL_ShowWindow(window);
  SDL_ResetHint(SDL_HINT_WINDOW_NO_ACTIVATION_WHEN_SHOWN);
}

}  // namespace tsgame::display
