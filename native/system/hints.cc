// An environment variable of the same name overrides each hint.
#include "system/hints.h"

#include <SDL.h>

#include <string_view>

#include "system/display/video.h"

namespace tsgame {
namespace {

void set(const char* name, const char* value) { SDL_SetHintWithPriority(name, value, SDL_HINT_DEFAULT); }

void set_hints() {
  // input/interrupt.cc handles Ctrl-C. SDL's handler would swallow the second one, which must end a hung game.
  set(SDL_HINT_NO_SIGNAL_HANDLERS, "1");

  // As in pygame, the click that focuses a window also reaches the game.
  set(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // SDL would ask X11 to stop compositing the whole desktop while any window is open.
  set(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  // From macOS 14, SDL does not activate the program, so the window would open behind the terminal.
  set(SDL_HINT_MAC_BACKGROUND_APP, "0");
  // node.exe is not DPI-aware, so Windows would hide the real resolution and blur every window. With this, sizes are in
  // points, as on macOS and Wayland, but every window has all its real pixels.
  set(SDL_HINT_WINDOWS_DPI_SCALING, "1");
  // SDL would stop batching for a render driver that is chosen by name.
  set(SDL_HINT_RENDER_BATCHING, "1");

  // On Windows, SDL would hide an input method's list of candidates.
  set(SDL_HINT_IME_SHOW_UI, "1");
  // SDL would cut the text that is being composed at 31 bytes.
  set(SDL_HINT_IME_SUPPORT_EXTENDED_TEXT, "1");

  // As in pygame, joysticks work without the keyboard's focus, and without a window.
  set(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
  // The RawInput driver can take over an Xbox pad from XInput and then report nothing. SDL3 has turned it off too.
  set(SDL_HINT_JOYSTICK_RAWINPUT, "0");
  // Buttons are named by position, as on an Xbox pad. By label, a Nintendo pad would swap A with B, and X with Y.
  set(SDL_HINT_GAMECONTROLLER_USE_BUTTON_LABELS, "0");
  // A PlayStation pad can rumble over Bluetooth only with these.
  set(SDL_HINT_JOYSTICK_HIDAPI_PS4_RUMBLE, "1");
  set(SDL_HINT_JOYSTICK_HIDAPI_PS5_RUMBLE, "1");

#ifdef _WIN32
  // SDL's first choice is Direct3D 9, which must read back and restore every target texture when the window is resized.
  set(SDL_HINT_RENDER_DRIVER, "direct3d11");
#endif
#ifdef __linux__
  // sdl2-compat has set this to 1, at the normal priority, which would make every window's size be in real pixels.
  SDL_SetHint("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0");
  // With no desktop session at all, libwayland prints an error when SDL tries it.
  const bool may_have_wayland = SDL_getenv("XDG_RUNTIME_DIR") || SDL_getenv("WAYLAND_DISPLAY");
  set(SDL_HINT_VIDEODRIVER, may_have_wayland ? nullptr : "x11,KMSDRM,dummy");
#endif
}

void set_hints_for_video_driver() {
  // SDL would send a plain window's pixels through OpenGL, which is slow where that is emulated. X11's shared memory is
  // fast everywhere.
  const bool is_direct = std::string_view{SDL_GetCurrentVideoDriver()} == "x11" || display::is_headless();
  set(SDL_HINT_FRAMEBUFFER_ACCELERATION, is_direct ? "0" : nullptr);
}

}  // namespace

bool init_subsystem(uint32_t subsystem) {
  set_hints();
  if (SDL_InitSubSystem(subsystem) < 0) return false;
  if (subsystem == SDL_INIT_VIDEO) set_hints_for_video_driver();
  return true;
}

}  // namespace tsgame
