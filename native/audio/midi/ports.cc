#include "audio/midi/ports.h"

#ifdef _WIN32
#include <windows.h>
#endif

#include <array>
#include <chrono>
#include <map>

#include "audio/midi/loopback.h"
#include "base/errors.h"
#include "base/owned.h"
#include "base/quiet_alsa.h"

namespace tsgame::midi {
namespace {

std::map<int, Owned<PortMidiStream, Pm_Close>> streams;

// On Windows, PortMidi's text is in the system's ANSI code page.
std::string to_utf8(const char* text) {
#ifdef _WIN32
  std::array<wchar_t, PM_HOST_ERROR_MSG_LEN> wide{};
  std::array<char, 3 * PM_HOST_ERROR_MSG_LEN> utf8{};
  MultiByteToWideChar(CP_ACP, 0, text, -1, wide.data(), wide.size() - 1);
  WideCharToMultiByte(CP_UTF8, 0, wide.data(), -1, utf8.data(), utf8.size(), nullptr, nullptr);
  return utf8.data();
#else
  return text;
#endif
}

int checked(int result) {
  if (result >= 0) return result;
  if (result != pmHostError) throw Error{Pm_GetErrorText(static_cast<PmError>(result))};
  std::array<char, PM_HOST_ERROR_MSG_LEN> reason{};
  Pm_GetHostErrorText(reason.data(), reason.size());
  throw Error{to_utf8(reason.data())};
}

PortMidiStream* stream_of(int id) {
  const auto found = streams.find(id);
  if (found == streams.end()) throw Error{"the device is not open"};
  return found->second.get();
}

PmTimestamp time_proc(void* /*info*/) { return time_ms(); }

}  // namespace

void init() {
  const QuietAlsa quiet;
  time_ms();
  checked(Pm_Initialize());
}

void quit() {
  streams.clear();
  Pm_Terminate();
  forget_loopbacks();
}

PmTimestamp time_ms() {
  using std::chrono::steady_clock;
  static const steady_clock::time_point origin = steady_clock::now();
  return std::chrono::duration_cast<std::chrono::milliseconds>(steady_clock::now() - origin).count();
}

std::optional<DeviceInfo> get_device_info(int id) {
  const PmDeviceInfo* info = Pm_GetDeviceInfo(id);
  if (!info) return std::nullopt;
  return DeviceInfo{info->interf, to_utf8(info->name), info->input, info->output, info->opened};
}

int get_default_id(bool input) {
  const auto fits = [&](int id) {
    const PmDeviceInfo* info = Pm_GetDeviceInfo(id);
    return info && (input ? info->input : info->output);
  };
  // PortMidi's default may come from an earlier scan, and ignores devices that were added since.
  const int preferred = input ? Pm_GetDefaultInputDeviceID() : Pm_GetDefaultOutputDeviceID();
  if (fits(preferred)) return preferred;
  for (int id = 0; id < Pm_CountDevices(); ++id) {
    if (fits(id)) return id;
  }
  return pmNoDevice;
}

void open_input(int id, int buffer_size) {
  PortMidiStream* stream = nullptr;
  checked(Pm_OpenInput(&stream, id, nullptr, buffer_size, time_proc, nullptr));
  streams[id].reset(stream);
}

void open_output(int id, int buffer_size, int latency_ms) {
  PortMidiStream* stream = nullptr;
  checked(Pm_OpenOutput(&stream, id, nullptr, buffer_size, time_proc, nullptr, latency_ms));
  streams[id].reset(stream);
  set_loopback_latency(id, latency_ms);
}

void close(int id) { streams.erase(id); }

void abort(int id) { checked(Pm_Abort(stream_of(id))); }

bool poll(int id) { return checked(Pm_Poll(stream_of(id))) > 0; }

std::vector<int32_t> read(int id, uint16_t count) {
  std::vector<PmEvent> events(count);
  events.resize(checked(Pm_Read(stream_of(id), events.data(), count)));
  std::vector<int32_t> pairs;
  for (const PmEvent& event : events) pairs.insert(pairs.end(), {static_cast<int32_t>(event.message), event.timestamp});
  return pairs;
}

void write(int id, std::span<const int32_t> events) {
  std::vector<PmEvent> unpacked;
  for (size_t i = 0; i + 1 < events.size(); i += 2)
    unpacked.push_back({static_cast<PmMessage>(events[i]), events[i + 1]});
  checked(Pm_Write(stream_of(id), unpacked.data(), std::ssize(unpacked)));
}

void write_sys_ex(int id, PmTimestamp when, std::span<uint8_t> message) {
  // PortMidi keeps reading until it finds this byte.
  if (message.empty() || message.back() != 0xf7) throw ValueError{"a system-exclusive message must end with 0xF7"};
  checked(Pm_WriteSysEx(stream_of(id), when, message.data()));
}

}  // namespace tsgame::midi
