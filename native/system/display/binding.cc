#include <SDL.h>

#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "graphics/surface/sdl/surface.h"
#include "system/display/cursor.h"
#include "system/display/opengl.h"
#include "system/display/present.h"
#include "system/display/unfocused.h"
#include "system/display/video.h"
#include "system/display/window.h"
#include "system/display/wm_info.h"

namespace tsgame {

// These two conversions let most of SDL's window functions be exposed directly.
template <>
struct Js<SDL_Window*> {
  static SDL_Window* from(Napi::Value id) { return display::window_of(from_js<uint32_t>(id)); }
};

template <>
struct Js<SDL_bool> {
  static SDL_bool from(Napi::Value value) { return from_js<bool>(value) ? SDL_TRUE : SDL_FALSE; }
  static Napi::Value to(Napi::Env env, SDL_bool value) { return to_js(env, value == SDL_TRUE); }
};

namespace display {
namespace {

template <auto get>
Pair get_pair(SDL_Window* window) {
  Pair pair{};
  get(window, pair.data(), &pair[1]);
  return pair;
}

bool has_vsync(uint32_t id) { return context_of(id) && context_of(id)->has_vsync; }

// An address in user space has at most 48 bits, so a JavaScript number holds it exactly.
std::vector<double> get_handles(SDL_Window* window) {
  const auto handles = get_wm_handles(window);
  return {handles.begin(), handles.end()};
}

void set_title(SDL_Window* window, const std::string& title) { SDL_SetWindowTitle(window, title.c_str()); }

void set_icon(const std::string& call, SDL_Window* window, PixelView icon) {
  SDL_SetWindowIcon(window, borrow_surface(call, icon).get());
}

int set_mouse_rect(SDL_Window* window, std::optional<Box> box) {
  const SDL_Rect rect = to_sdl(box.value_or(Box{}));
  return SDL_SetWindowMouseRect(window, box ? &rect : nullptr);
}

int set_gamma_ramp(SDL_Window* window, std::span<const uint16_t> ramps) {
  expect_argument(ramps.size() == 3 * size_t{256}, "three ramps of 256");
  return SDL_SetWindowGammaRamp(window, ramps.data(), &ramps[256], &ramps[512]);
}

void set_text_input_rect(Box box) {
  SDL_Rect rect = to_sdl(box);
  SDL_SetTextInputRect(&rect);
}

// The position on the desktop, and SDL's bits for the buttons.
std::array<int, 3> get_desktop_mouse() {
  std::array<int, 3> state{};
  state[2] = static_cast<int>(SDL_GetGlobalMouseState(state.data(), &state[1]));
  return state;
}

std::string get_clipboard(bool selection) {
  const Owned<char, SDL_free> text{selection ? SDL_GetPrimarySelectionText() : SDL_GetClipboardText()};
  std::string result = text ? text.get() : "";
#ifdef _WIN32
  // SDL writes each line end as CR LF, as Windows programs expect, but does not convert it back.
  size_t length = 0;
  for (size_t i = 0; i < result.size(); ++i) {
    if (result[i] != '\r' || result[i + 1] != '\n') result[length++] = result[i];
  }
  result.resize(length);
#endif
  return result;
}

int set_clipboard(bool selection, const std::string& text) {
  return selection ? SDL_SetPrimarySelectionText(text.c_str()) : SDL_SetClipboardText(text.c_str());
}

void set_size(SDL_Window* window, int width, int height) {
  const GlContextGuard guard;
  SDL_SetWindowSize(window, width, height);
}

int gl_get_attribute(const std::string& call, SDL_GLattr attribute) {
  int value = 0;
  if (SDL_GL_GetAttribute(attribute, &value) < 0) throw SdlError{call};
  return value;
}

// The address as two 32-bit halves, the high one first.
std::array<uint32_t, 2> gl_get_proc_address(const std::string& name) {
  const uint64_t address = reinterpret_cast<uintptr_t>(SDL_GL_GetProcAddress(name.c_str()));
  return {static_cast<uint32_t>(address >> 32), static_cast<uint32_t>(address)};
}

void bind_opengl(Napi::Object exports) {
  expose<SDL_GL_ResetAttributes>(exports, "gl_reset_attributes");
  expose<SDL_GL_SetAttribute>(exports, "gl_set_attribute");
  expose<gl_get_attribute>(exports, "gl_get_attribute");
  expose<gl_get_proc_address>(exports, "gl_get_proc_address");
  expose<gl_set_viewport>(exports, "gl_set_viewport");
  expose<gl_swap>(exports, "gl_swap");
  expose<gl_read>(exports, "gl_read");
}

void bind_desktop(Napi::Object exports) {
  expose<init>(exports, "init");
  expose<quit>(exports, "quit");
  expose<is_headless>(exports, "is_headless");
  expose<SDL_GetCurrentVideoDriver>(exports, "get_driver");
  expose<SDL_GetNumVideoDisplays>(exports, "get_num_displays");
  expose<desktop_mode>(exports, "desktop_mode");
  expose<fullscreen_modes>(exports, "fullscreen_modes");
  expose<desktop_scale>(exports, "desktop_scale");
  expose<usable_bounds>(exports, "usable_bounds");
  expose<message_box>(exports, "message_box");
  expose<SDL_IsScreenSaverEnabled>(exports, "get_allow_screensaver");
  expose<SDL_EnableScreenSaver>(exports, "enable_screensaver");
  expose<SDL_DisableScreenSaver>(exports, "disable_screensaver");
  expose<get_clipboard>(exports, "get_clipboard");
  expose<set_clipboard>(exports, "set_clipboard");
  expose<SDL_StartTextInput>(exports, "start_text_input");
  expose<SDL_StopTextInput>(exports, "stop_text_input");
  expose<set_text_input_rect>(exports, "set_text_input_rect");
}

void bind_windows(Napi::Object exports) {
  expose<open_window>(exports, "open_window");
  expose<close_window>(exports, "close_window");
  expose<present>(exports, "present");
  expose<use_texture>(exports, "use_texture");
  expose<holds_frame>(exports, "holds_frame");
  expose<repaint>(exports, "repaint");
  expose<get_handles>(exports, "get_handles");
  expose<has_vsync>(exports, "has_vsync");
  expose<SDL_GetWindowFlags>(exports, "get_flags");
  expose<SDL_GetWindowDisplayIndex>(exports, "get_display");
  expose<get_pair<SDL_GetWindowSize>>(exports, "get_size");
  expose<get_pair<SDL_GetWindowSizeInPixels>>(exports, "get_size_in_pixels");
  expose<get_pair<SDL_GetWindowPosition>>(exports, "get_position");
  expose<set_size>(exports, "set_size");
  expose<SDL_SetWindowPosition>(exports, "set_position");
  expose<restore_position>(exports, "restore_position");
  expose<SDL_SetWindowMinimumSize>(exports, "set_minimum_size");
  expose<SDL_SetWindowMaximumSize>(exports, "set_maximum_size");
  expose<set_title>(exports, "set_title");
  expose<set_icon>(exports, "set_icon");
  expose<set_gamma_ramp>(exports, "set_gamma_ramp");
  expose<SDL_SetWindowResizable>(exports, "set_resizable");
  expose<SDL_SetWindowBordered>(exports, "set_bordered");
  expose<SDL_SetWindowAlwaysOnTop>(exports, "set_always_on_top");
  expose<SDL_SetWindowFullscreen>(exports, "set_fullscreen");
  expose<SDL_SetWindowOpacity>(exports, "set_opacity");
  expose<SDL_SetWindowModalFor>(exports, "set_modal_for");
  expose<SDL_SetWindowMouseGrab>(exports, "set_mouse_grab");
  expose<SDL_SetWindowKeyboardGrab>(exports, "set_keyboard_grab");
  expose<SDL_GetWindowMouseGrab>(exports, "get_mouse_grab");
  expose<SDL_GetWindowKeyboardGrab>(exports, "get_keyboard_grab");
  expose<set_mouse_rect>(exports, "set_mouse_rect");
  expose<SDL_ShowWindow>(exports, "show");
  expose<show_unfocused>(exports, "show_unfocused");
  expose<SDL_HideWindow>(exports, "hide");
  expose<SDL_RaiseWindow>(exports, "raise");
  expose<SDL_SetWindowInputFocus>(exports, "set_input_focus");
  expose<SDL_RestoreWindow>(exports, "restore");
  expose<SDL_MaximizeWindow>(exports, "maximize");
  expose<SDL_MinimizeWindow>(exports, "minimize");
  expose<SDL_FlashWindow>(exports, "flash");
}

void bind_mouse(Napi::Object exports) {
  expose<get_desktop_mouse>(exports, "get_desktop_mouse");
  expose<SDL_WarpMouseInWindow>(exports, "warp_mouse");
  expose<SDL_SetRelativeMouseMode>(exports, "set_relative_mode");
  expose<SDL_ShowCursor>(exports, "show_cursor");
  expose<set_system_cursor>(exports, "set_system_cursor");
  expose<set_bitmap_cursor>(exports, "set_bitmap_cursor");
  expose<set_color_cursor>(exports, "set_color_cursor");
}

void bind(Napi::Object exports) {
  bind_desktop(exports);
  bind_windows(exports);
  bind_mouse(exports);
  bind_opengl(exports);
}

const Module module{"display", bind};

}  // namespace
}  // namespace display
}  // namespace tsgame
