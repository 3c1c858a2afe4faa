#include <SDL_keyboard.h>
#include <SDL_joystick.h>
#include <SDL_touch.h>

#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "system/input/events.h"
#include "system/input/interrupt.h"
#include "system/input/joystick.h"

namespace tsgame::input {
namespace {

int key_from_name(const std::string& name) { return SDL_GetKeyFromName(name.c_str()); }

auto pump_unless_idle() { return unless_empty(pump()); }

std::vector<SDL_TouchID> list_touch_devices() {
  std::vector<SDL_TouchID> ids(SDL_GetNumTouchDevices());
  for (int i = 0; i < std::ssize(ids); ++i) ids[i] = SDL_GetTouchDevice(i);
  return ids;
}

void bind_keyboard(Napi::Object exports) {
  expose<SDL_GetKeyName>(exports, "key_name");
  expose<key_from_name>(exports, "key_from_name");
  expose<SDL_GetScancodeFromKey>(exports, "scancode_from_key");
  expose<SDL_GetModState>(exports, "get_mods");
  expose<SDL_SetModState>(exports, "set_mods");
}

void bind_joysticks(Napi::Object exports) {
  expose<init_joysticks>(exports, "init_joysticks");
  expose<quit_joysticks>(exports, "quit_joysticks");
  expose<init_controllers>(exports, "init_controllers");
  expose<quit_controllers>(exports, "quit_controllers");
  expose<SDL_JoystickUpdate>(exports, "update_joysticks");
  expose<list_joysticks>(exports, "list_joysticks");
  expose<describe_joystick>(exports, "describe_joystick");
  expose<open_joystick>(exports, "open_joystick");
  expose<close_joystick>(exports, "close_joystick");
  expose<open_controller>(exports, "open_controller");
  expose<close_controller>(exports, "close_controller");
  expose<rumble>(exports, "rumble");
  expose<set_led>(exports, "set_led");
  expose<get_power_level>(exports, "get_power_level");
  expose<get_mapping>(exports, "get_mapping");
  expose<add_mapping>(exports, "add_mapping");
  expose<attach_virtual>(exports, "attach_virtual");
  expose<detach_virtual>(exports, "detach_virtual");
  expose<set_virtual>(exports, "set_virtual");
}

void bind(Napi::Object exports) {
  expose<pump_unless_idle>(exports, "pump");
  expose<reset_events>(exports, "reset_events");
  expose<take_joystick_events>(exports, "take_joystick_events");
  expose<catch_interrupts>(exports, "catch_interrupts");
  expose<release_interrupts>(exports, "release_interrupts");
  expose<list_touch_devices>(exports, "list_touch_devices");
  bind_keyboard(exports);
  bind_joysticks(exports);
}

const Module module{"input", bind};

}  // namespace
}  // namespace tsgame::input
