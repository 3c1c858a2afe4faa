// Joysticks and their controller mappings, by instance id. Calls on an unplugged device fail or do nothing.
#pragma once

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "graphics/surface/pixels/format.h"

namespace tsgame::input {

using Values = std::vector<int>;

void init_joysticks(const std::string& call);
void quit_joysticks();
void init_controllers(const std::string& call);
void quit_controllers();

// The instance ids of the devices that are plugged in.
Values list_joysticks();

// The name, the GUID, and the controller's name if the device has a mapping.
std::optional<std::tuple<std::string, std::string, std::optional<std::string>>> describe_joystick(int id);

// Returns the current axes, buttons and hats, and the number of balls. A device that is already open stays open.
std::optional<std::tuple<Values, Values, Values, int>> open_joystick(int id);
void close_joystick(int id);

// Returns the current axes and buttons.
std::optional<std::tuple<Values, Values>> open_controller(int id);
void close_controller(int id);

bool rumble(int id, uint16_t low, uint16_t high, uint32_t duration_ms);
bool set_led(int id, Rgba color);
int get_power_level(int id);

std::optional<std::string> get_mapping(int id);
// 1 if the mapping is new, 0 if it replaced one, and -1 if SDL refused it.
int add_mapping(const std::string& line);

// Returns the instance id.
int attach_virtual(const std::string& name, bool is_controller, int axes, int buttons, int hats);
void detach_virtual(int id);

enum class Control { axis, button, hat };
void set_virtual(int id, Control control, int index, int value);

}  // namespace tsgame::input
