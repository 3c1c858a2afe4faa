// SDL's hints, which are its run-time settings. hints.cc lists all that tsgame changes.
#pragma once

#include <cstdint>

namespace tsgame {

// Sets the hints, and then calls SDL_InitSubSystem. Returns false if that fails.
bool init_subsystem(uint32_t subsystem);

}  // namespace tsgame
