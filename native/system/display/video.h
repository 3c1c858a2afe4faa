// The video subsystem, and the displays that it finds.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame::display {

// Width, height and refresh rate in Hz.
using Mode = std::array<int, 3>;

void init(const std::string& call);
void quit();

// Whether the driver has no screen.
bool is_headless();

Mode desktop_mode(const std::string& call, int display);
std::vector<Mode> fullscreen_modes(const std::string& call, int display);

// The size of a display's mode divided by its size in points. Only Windows gives the mode in pixels, so elsewhere it
// is 1.
double desktop_scale(const std::string& call, int display);

// The display without its task bars and docks.
Box usable_bounds(const std::string& call, int display);

// Blocks, and returns the index of the chosen button, or -1 if the box was closed. `parent` may be 0.
int message_box(const std::string& title, const std::string& message, uint32_t kind, uint32_t parent,
                const std::vector<std::string>& labels, int return_button, int escape_button);

}  // namespace tsgame::display
