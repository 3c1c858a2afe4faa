// PortMidi's devices and our open streams, each known by its device's id. Only the main thread may call these.
#pragma once

#include <portmidi.h>

#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

namespace tsgame::midi {

// Interface, name, and whether it is an input, an output, and open.
using DeviceInfo = std::tuple<const char*, std::string, int, int, int>;

void init();
void quit();
// The time since the first call.
PmTimestamp time_ms();

std::optional<DeviceInfo> get_device_info(int id);
int get_default_id(bool input);

void open_input(int id, int buffer_size);
void open_output(int id, int buffer_size, int latency_ms);
void close(int id);
void abort(int id);

bool poll(int id);
// Events are pairs of a message and a timestamp.
std::vector<int32_t> read(int id, uint16_t count);
void write(int id, std::span<const int32_t> events);
void write_sys_ex(int id, PmTimestamp when, std::span<uint8_t> message);

}  // namespace tsgame::midi
