// Empties SDL's event queue into flat records, which lib/system/sdl_events.ts names.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

namespace tsgame::input {

// SDL's event type, SDL's id of its window or joystick, its numbers and its text.
using Record = std::tuple<uint32_t, uint32_t, std::vector<double>, std::string>;

// Asks the system for news, then takes every waiting event.
std::vector<Record> pump();

// Takes only the waiting events of joysticks and controllers.
std::vector<Record> take_joystick_events();

}  // namespace tsgame::input
