#include "system/input/events.h"

#include <SDL_events.h>
#include <SDL_timer.h>

#include <array>
#include <optional>
#include <utility>

#include "base/owned.h"
#include "system/display/opengl.h"
#include "system/display/video.h"
#include "system/input/interrupt.h"

namespace tsgame::input {
namespace {

// Our own types of record: the modifier keys changed with no key event, and the system blocked the pump.
constexpr uint32_t MODS_CHANGED = SDL_LASTEVENT, PUMP_BLOCKED = SDL_LASTEVENT - 1;
int reported_mods = 0;

// Windows and macOS do not return from the pump while the player drags the window's frame or has its menu open.
#ifdef __linux__
constexpr bool PUMP_CAN_BLOCK = false;
#else
constexpr bool PUMP_CAN_BLOCK = true;
#endif
constexpr uint64_t MIN_BLOCKED_MS = 50;

template <class... Numbers>
std::vector<double> numbers(Numbers... values) {
  return {static_cast<double>(values)...};
}

// A joystick's index changes as others come and go, so only its instance id leaves this file.
std::optional<Record> added_record(uint32_t type, int index) {
  const SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(index);
  if (id < 0) return std::nullopt;
  return Record{type, static_cast<uint32_t>(id), {}, {}};
}

std::optional<Record> record_of(const SDL_Event& event) {
  const auto record = [&](uint32_t source, std::vector<double> values, const char* text = nullptr) {
    return Record{event.type, source, std::move(values), text ? text : ""};
  };
  switch (event.type) {
    case SDL_WINDOWEVENT:
      return record(event.window.windowID, numbers(event.window.event, event.window.data1, event.window.data2));
    case SDL_KEYDOWN:
    case SDL_KEYUP:
      if (event.key.repeat) return std::nullopt;
      reported_mods = event.key.keysym.mod;
      return record(event.key.windowID, numbers(event.key.keysym.sym, event.key.keysym.scancode, event.key.keysym.mod));
    case SDL_TEXTINPUT:
      return record(event.text.windowID, {}, event.text.text);
    case SDL_TEXTEDITING:
      return record(event.edit.windowID, numbers(event.edit.start, event.edit.length), event.edit.text);
    case SDL_TEXTEDITING_EXT: {
      const auto& e = event.editExt;
      const Owned<char, SDL_free> text{e.text};
      return Record{SDL_TEXTEDITING, e.windowID, numbers(e.start, e.length), text ? text.get() : ""};
    }
    case SDL_MOUSEMOTION: {
      const auto& e = event.motion;
      return record(e.windowID, numbers(e.which == SDL_TOUCH_MOUSEID, e.x, e.y, e.xrel, e.yrel));
    }
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: {
      const auto& e = event.button;
      return record(e.windowID, numbers(e.which == SDL_TOUCH_MOUSEID, e.x, e.y, e.button, e.clicks));
    }
    case SDL_MOUSEWHEEL: {
      const auto& e = event.wheel;
      return record(e.windowID, numbers(e.which == SDL_TOUCH_MOUSEID, e.x, e.y, e.preciseX, e.preciseY, e.direction));
    }
    case SDL_JOYAXISMOTION:
      return record(event.jaxis.which, numbers(event.jaxis.axis, event.jaxis.value));
    case SDL_JOYBALLMOTION:
      return record(event.jball.which, numbers(event.jball.ball, event.jball.xrel, event.jball.yrel));
    case SDL_JOYHATMOTION:
      return record(event.jhat.which, numbers(event.jhat.hat, event.jhat.value));
    case SDL_JOYBUTTONDOWN:
    case SDL_JOYBUTTONUP:
      return record(event.jbutton.which, numbers(event.jbutton.button, event.jbutton.state));
    case SDL_JOYDEVICEADDED:
    case SDL_CONTROLLERDEVICEADDED:
      return added_record(event.type, event.jdevice.which);
    case SDL_JOYDEVICEREMOVED:
    case SDL_CONTROLLERDEVICEREMOVED:
    case SDL_CONTROLLERDEVICEREMAPPED:
      return record(event.jdevice.which, {});
    case SDL_CONTROLLERAXISMOTION:
      return record(event.caxis.which, numbers(event.caxis.axis, event.caxis.value));
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
      return record(event.cbutton.which, numbers(event.cbutton.button, event.cbutton.state));
    case SDL_CONTROLLERTOUCHPADDOWN:
    case SDL_CONTROLLERTOUCHPADMOTION:
    case SDL_CONTROLLERTOUCHPADUP: {
      const auto& e = event.ctouchpad;
      return record(0, numbers(e.which, e.touchpad, e.finger, e.x, e.y, e.pressure));
    }
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP: {
      const auto& e = event.tfinger;
      return record(e.windowID, numbers(e.touchId, e.fingerId, e.x, e.y, e.dx, e.dy, e.pressure));
    }
    case SDL_MULTIGESTURE: {
      const auto& e = event.mgesture;
      return record(0, numbers(e.touchId, e.x, e.y, e.dTheta, e.dDist, e.numFingers));
    }
    case SDL_DROPFILE:
    case SDL_DROPTEXT:
    case SDL_DROPBEGIN:
    case SDL_DROPCOMPLETE:
      return record(event.drop.windowID, {}, Owned<char, SDL_free>{event.drop.file}.get());
    case SDL_AUDIODEVICEADDED:
    case SDL_AUDIODEVICEREMOVED:
      return record(0, numbers(event.adevice.which, event.adevice.iscapture));
    default:
      return record(0, {});
  }
}

std::vector<Record> take(uint32_t first_type, uint32_t last_type) {
  std::vector<Record> records;
  std::array<SDL_Event, 32> events;
  for (int count; (count = SDL_PeepEvents(events.data(), events.size(), SDL_GETEVENT, first_type, last_type)) > 0;) {
    for (int i = 0; i < count; ++i) {
      if (auto record = record_of(events[i])) records.push_back(std::move(*record));
    }
  }
  return records;
}

}  // namespace

std::vector<Record> pump() {
  // Under sdl2-compat, a renderer handles a resize after our event watch, so the context is restored here too.
  const display::GlContextGuard guard;
  const uint64_t start_ms = PUMP_CAN_BLOCK ? SDL_GetTicks64() : 0;
  SDL_PumpEvents();
  const uint64_t blocked_ms = PUMP_CAN_BLOCK ? SDL_GetTicks64() - start_ms : 0;
  std::vector<Record> records = take(SDL_FIRSTEVENT, SDL_LASTEVENT);
  if (blocked_ms >= MIN_BLOCKED_MS && !display::is_headless())
    records.push_back({PUMP_BLOCKED, 0, numbers(blocked_ms), {}});
  const int mods = SDL_GetModState();
  if (std::exchange(reported_mods, mods) != mods) records.push_back({MODS_CHANGED, 0, numbers(mods), {}});
  if (take_interrupt()) records.push_back({SDL_QUIT, 0, {}, {}});
  return records;
}

void reset_events() { reported_mods = 0; }

std::vector<Record> take_joystick_events() { return take(SDL_JOYAXISMOTION, SDL_FINGERDOWN - 1); }

}  // namespace tsgame::input
