#include "system/input/joystick.h"

#include <SDL.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/errors.h"
#include "base/owned.h"
#include "system/hints.h"

namespace tsgame::input {
namespace {

struct OpenDevices {
  std::map<int, Owned<SDL_Joystick, SDL_JoystickClose>> joysticks;
  std::map<int, Owned<SDL_GameController, SDL_GameControllerClose>> controllers;
};

// Leaked on purpose: by the time static destructors run, SDL may have quit.
OpenDevices& open_devices() {
  static auto* const devices = new OpenDevices;
  return *devices;
}

// -1 if the device has gone.
int index_of(int id) {
  for (int index = SDL_NumJoysticks() - 1; index >= 0; --index) {
    if (SDL_JoystickGetDeviceInstanceID(index) == id) return index;
  }
  return -1;
}

template <class Read>
Values read_all(int count, Read read) {
  Values values;
  for (int i = 0; i < count; ++i) values.push_back(read(i));
  return values;
}

// Null if the device cannot be opened.
template <auto open, class Handles>
auto* open_once(Handles& handles, int id) {
  auto& handle = handles[id];
  if (!handle) handle.reset(open(index_of(id)));
  auto* device = handle.get();
  if (!device) handles.erase(id);
  return device;
}

std::string text_of(const char* text) { return text ? text : ""; }

}  // namespace

void init_joysticks(const std::string& call) {
  if (!init_subsystem(SDL_INIT_JOYSTICK)) throw SdlError{call};
}

void quit_joysticks() {
  open_devices().joysticks.clear();
  SDL_QuitSubSystem(SDL_INIT_JOYSTICK);
  SDL_FlushEvents(SDL_JOYAXISMOTION, SDL_FINGERDOWN - 1);
}

void init_controllers(const std::string& call) {
  if (!init_subsystem(SDL_INIT_GAMECONTROLLER)) throw SdlError{call};
}

void quit_controllers() {
  open_devices().controllers.clear();
  SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER);
}

Values list_joysticks() { return read_all(SDL_NumJoysticks(), SDL_JoystickGetDeviceInstanceID); }

std::optional<std::tuple<std::string, std::string, std::optional<std::string>>> describe_joystick(int id) {
  const int index = index_of(id);
  if (index < 0) return std::nullopt;
  std::array<char, 33> guid{};
  SDL_JoystickGetGUIDString(SDL_JoystickGetDeviceGUID(index), guid.data(), guid.size());
  std::optional<std::string> controller_name;
  if (SDL_WasInit(SDL_INIT_GAMECONTROLLER) && SDL_IsGameController(index)) {
    controller_name = text_of(SDL_GameControllerNameForIndex(index));
  }
  return std::tuple{text_of(SDL_JoystickNameForIndex(index)), std::string{guid.data()}, controller_name};
}

std::optional<std::tuple<Values, Values, Values, int>> open_joystick(int id) {
  SDL_Joystick* joystick = open_once<SDL_JoystickOpen>(open_devices().joysticks, id);
  if (!joystick) return std::nullopt;
  return std::tuple{
      read_all(SDL_JoystickNumAxes(joystick), [=](int i) { return SDL_JoystickGetAxis(joystick, i); }),
      read_all(SDL_JoystickNumButtons(joystick), [=](int i) { return SDL_JoystickGetButton(joystick, i); }),
      read_all(SDL_JoystickNumHats(joystick), [=](int i) { return SDL_JoystickGetHat(joystick, i); }),
      SDL_JoystickNumBalls(joystick)};
}

void close_joystick(int id) { open_devices().joysticks.erase(id); }

std::optional<std::tuple<Values, Values>> open_controller(int id) {
  SDL_GameController* controller = open_once<SDL_GameControllerOpen>(open_devices().controllers, id);
  if (!controller) return std::nullopt;
  const auto axis = [=](int i) {
    return SDL_GameControllerGetAxis(controller, static_cast<SDL_GameControllerAxis>(i));
  };
  const auto button = [=](int i) {
    return SDL_GameControllerGetButton(controller, static_cast<SDL_GameControllerButton>(i));
  };
  return std::tuple{read_all(SDL_CONTROLLER_AXIS_MAX, axis), read_all(SDL_CONTROLLER_BUTTON_MAX, button)};
}

void close_controller(int id) { open_devices().controllers.erase(id); }

// A closed or unplugged joystick gives a null pointer, which SDL rejects safely.
bool rumble(int id, uint16_t low, uint16_t high, uint32_t duration_ms) {
  return SDL_JoystickRumble(SDL_JoystickFromInstanceID(id), low, high, duration_ms) == 0;
}

bool set_led(int id, Rgba color) {
  return SDL_JoystickSetLED(SDL_JoystickFromInstanceID(id), color.r, color.g, color.b) == 0;
}

int get_power_level(int id) { return SDL_JoystickCurrentPowerLevel(SDL_JoystickFromInstanceID(id)); }

std::optional<std::string> get_mapping(int id) {
  const Owned<char, SDL_free> line{SDL_GameControllerMappingForDeviceIndex(index_of(id))};
  if (!line) return std::nullopt;
  return line.get();
}

int add_mapping(const std::string& line) { return SDL_GameControllerAddMapping(line.c_str()); }

int attach_virtual(const std::string& name, bool is_controller, int axes, int buttons, int hats) {
  SDL_VirtualJoystickDesc description{};
  description.version = SDL_VIRTUAL_JOYSTICK_DESC_VERSION;
  description.type = is_controller ? SDL_JOYSTICK_TYPE_GAMECONTROLLER : SDL_JOYSTICK_TYPE_UNKNOWN;
  description.name = name.c_str();
  description.naxes = axes;
  description.nbuttons = buttons;
  description.nhats = hats;
  if (SDL_JoystickAttachVirtualEx(&description) < 0) throw SdlError{"add_joystick"};
  // Instance ids count up.
  int id = -1;
  for (const int other : list_joysticks()) id = std::max(id, other);
  return id;
}

void detach_virtual(int id) { SDL_JoystickDetachVirtual(index_of(id)); }

void set_virtual(int id, Control control, int index, int value) {
  // SDL needs the device to be open, but keeps the value after it is closed.
  const Owned<SDL_Joystick, SDL_JoystickClose> joystick{SDL_JoystickOpen(index_of(id))};
  if (control == Control::axis) SDL_JoystickSetVirtualAxis(joystick.get(), index, static_cast<Sint16>(value));
  if (control == Control::button) SDL_JoystickSetVirtualButton(joystick.get(), index, value);
  if (control == Control::hat) SDL_JoystickSetVirtualHat(joystick.get(), index, value);
}

}  // namespace tsgame::input
