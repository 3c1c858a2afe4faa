#include "system/display/video.h"

#include <SDL.h>

#include <cmath>
#include <string_view>

#include "base/errors.h"
#include "system/display/cursor.h"
#include "system/display/window.h"
#include "system/hints.h"

namespace tsgame::display {

void init(const std::string& call) {
  if (!init_subsystem(SDL_INIT_VIDEO)) throw SdlError{call};
}

void quit() {
  release_cursor();
  close_all_windows();
  SDL_QuitSubSystem(SDL_INIT_VIDEO);
}

bool is_headless() {
  const char* name = SDL_GetCurrentVideoDriver();
  const std::string_view driver = name ? name : "dummy";
  return driver == "dummy" || driver == "evdev" || driver == "offscreen";
}

Mode desktop_mode(const std::string& call, int display) {
  SDL_DisplayMode mode;
  if (SDL_GetDesktopDisplayMode(display, &mode) < 0) throw SdlError{call};
  return {mode.w, mode.h, mode.refresh_rate};
}

std::vector<Mode> fullscreen_modes(const std::string& call, int display) {
  const int count = SDL_GetNumDisplayModes(display);
  if (count < 0) throw SdlError{call};
  std::vector<Mode> modes;
  for (int i = 0; i < count; ++i) {
    SDL_DisplayMode mode;
    if (SDL_GetDisplayMode(display, i, &mode) == 0 && mode.w > 0) modes.push_back({mode.w, mode.h, mode.refresh_rate});
  }
  // The offscreen driver lists only a mode of no size.
  if (modes.empty()) modes.push_back(desktop_mode(call, display));
  return modes;
}

double desktop_scale(const std::string& call, int display) {
  SDL_Rect bounds;
  if (std::string_view{SDL_GetCurrentVideoDriver()} != "windows") return 1;
  if (SDL_GetDisplayBounds(display, &bounds) < 0) throw SdlError{call};
  // Windows gives the scale as a multiple of 96 dots per inch.
  return std::round(96.0 * desktop_mode(call, display)[0] / bounds.w) / 96;
}

Box usable_bounds(const std::string& call, int display) {
  SDL_Rect bounds;
  if (SDL_GetDisplayUsableBounds(display, &bounds) < 0) throw SdlError{call};
  return {bounds.x, bounds.y, bounds.w, bounds.h};
}

int message_box(const std::string& title, const std::string& message, uint32_t kind, uint32_t parent,
                const std::vector<std::string>& labels, int return_button, int escape_button) {
  std::vector<SDL_MessageBoxButtonData> buttons;
  for (const std::string& label : labels) {
    const int index = static_cast<int>(buttons.size());
    uint32_t keys = 0;
    if (index == return_button) keys |= SDL_MESSAGEBOX_BUTTON_RETURNKEY_DEFAULT;
    if (index == escape_button) keys |= SDL_MESSAGEBOX_BUTTON_ESCAPEKEY_DEFAULT;
    buttons.push_back({keys, index, label.c_str()});
  }
  const SDL_MessageBoxData box{kind | SDL_MESSAGEBOX_BUTTONS_LEFT_TO_RIGHT,
                               parent ? window_of(parent) : nullptr,
                               title.c_str(),
                               message.c_str(),
                               static_cast<int>(buttons.size()),
                               buttons.data(),
                               nullptr};
  int chosen = -1;
  if (SDL_ShowMessageBox(&box, &chosen) < 0) throw SdlError{"display.message_box"};
  return chosen;
}

}  // namespace tsgame::display
