// A pair of devices inside PortMidi, of which the output feeds the input: a MIDI cable for tests.
#pragma once

#include <array>

namespace tsgame::midi {

// Returns the ids of the input and the output.
std::array<int, 2> add_loopback();

// Does nothing for any other device.
void set_loopback_latency(int output_id, int latency_ms);

// Call it after Pm_Terminate, which removes the devices.
void forget_loopbacks();

}  // namespace tsgame::midi
