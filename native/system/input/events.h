// Empties SDL's event queue into flat records, which lib/system/sdl_events.ts turns into device events.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace tsgame::input {

// SDL's event type, SDL's id of its window or joystick, its numbers and its text.
using Record = std::tuple<uint32_t, uint32_t, std::vector<double>, std::string>;

// Polls the system, then removes and returns every queued event.
std::vector<Record> pump();

// Call it when the display stops.
void reset_events();

// Removes and returns only the events of joysticks and controllers.
std::vector<Record> take_joystick_events();

}  // namespace tsgame::input
