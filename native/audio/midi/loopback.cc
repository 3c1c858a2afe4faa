// The loopback is a PortMidi driver, like the one for ALSA, so messages pass through all of PortMidi's checks, filters,
// queues and packing of system-exclusive bytes.
#include "audio/midi/loopback.h"

#include <map>
#include <memory>

#include "audio/midi/ports.h"
#include "base/errors.h"

// PortMidi installs no header for its driver interface. A stream is opaque to us, except that its first field is the
// device's id. A shared PortMidi may not export these functions, and the addon must still load.
#ifdef _WIN32
#define MAYBE_HIDDEN
#else
#define MAYBE_HIDDEN __attribute__((weak))
#endif
extern "C" {
MAYBE_HIDDEN void pm_add_device();
MAYBE_HIDDEN void pm_read_short(void* stream, PmEvent* event);
MAYBE_HIDDEN uint32_t pm_read_bytes(void* stream, const unsigned char* bytes, int length, PmTimestamp timestamp);
}

namespace tsgame::midi {
namespace {

constexpr size_t max_waiting_messages = 1 << 16;
constexpr size_t max_sys_ex_bytes = 1 << 20;

struct Message {
  PmMessage short_message;
  std::vector<uint8_t> sys_ex;
};

struct Cable {
  int output_id;
  int latency_ms = 0;
  void* open_input = nullptr;
  std::multimap<int64_t, Message> waiting;
  std::vector<uint8_t> sys_ex;
  PmTimestamp sys_ex_time = 0;

  void deliver() {
    while (!waiting.empty() && waiting.begin()->first <= time_ms()) {
      const auto due = waiting.extract(waiting.begin());
      if (!open_input) continue;
      PmEvent event{due.mapped().short_message, static_cast<PmTimestamp>(due.key())};
      const std::vector<uint8_t>& bytes = due.mapped().sys_ex;
      if (bytes.empty()) pm_read_short(open_input, &event);
      pm_read_bytes(open_input, bytes.data(), std::ssize(bytes), event.timestamp);
    }
  }

  PmError send(Message message, PmTimestamp timestamp) {
    if (waiting.size() >= max_waiting_messages) return pmBufferOverflow;
    const int64_t now = time_ms();
    // To PortMidi, a timestamp of 0 means now.
    const int64_t due = latency_ms == 0 ? now : (timestamp == 0 ? now : timestamp) + latency_ms;
    waiting.emplace(std::max(due, now), std::move(message));
    deliver();
    return pmNoError;
  }
};

// Both ends of a cable, by device id.
std::map<int, std::shared_ptr<Cable>> cables;

int id_of(void* stream) { return *static_cast<int*>(stream); }

Cable& cable_of(void* stream) { return *cables[id_of(stream)]; }

PmError write_short(void* stream, PmEvent* event) {
  return cable_of(stream).send({event->message, {}}, event->timestamp);
}

PmError begin_sys_ex(void* stream, PmTimestamp timestamp) {
  cable_of(stream).sys_ex.clear();
  cable_of(stream).sys_ex_time = timestamp;
  return pmNoError;
}

PmError write_byte(void* stream, unsigned char byte, PmTimestamp /*timestamp*/) {
  // An input's buffer is smaller than this, so it reports the loss as an overflow.
  if (cable_of(stream).sys_ex.size() < max_sys_ex_bytes) cable_of(stream).sys_ex.push_back(byte);
  return pmNoError;
}

PmError end_sys_ex(void* stream, PmTimestamp /*timestamp*/) {
  Cable& cable = cable_of(stream);
  // On a real cable, the next status byte ends a message that was cut short.
  if (cable.sys_ex.empty() || cable.sys_ex.back() != 0xf7) cable.sys_ex.push_back(0xf7);
  return cable.send({0, std::move(cable.sys_ex)}, cable.sys_ex_time);
}

PmError connect(void* stream, bool connected) {
  Cable& cable = cable_of(stream);
  cable.deliver();
  if (id_of(stream) != cable.output_id) cable.open_input = connected ? stream : nullptr;
  return pmNoError;
}

PmError poll_input(void* stream) {
  cable_of(stream).deliver();
  return pmNoError;
}

PmError drop_waiting(void* stream) {
  cable_of(stream).deliver();
  cable_of(stream).waiting.clear();
  return pmNoError;
}

// PortMidi's pm_fns_node, field for field.
struct Driver {
  PmError (*write_short)(void*, PmEvent*) = midi::write_short;
  PmError (*begin_sysex)(void*, PmTimestamp) = begin_sys_ex;
  PmError (*end_sysex)(void*, PmTimestamp) = end_sys_ex;
  PmError (*write_byte)(void*, unsigned char, PmTimestamp) = midi::write_byte;
  PmError (*write_realtime)(void*, PmEvent*) = midi::write_short;
  PmError (*write_flush)(void*, PmTimestamp) = [](void*, PmTimestamp) { return pmNoError; };
  PmTimestamp (*synchronize)(void*) = [](void*) { return time_ms(); };
  PmError (*open)(void*, void*) = [](void* stream, void*) { return connect(stream, true); };
  PmError (*abort)(void*) = drop_waiting;
  PmError (*close)(void*) = [](void* stream) { return connect(stream, false); };
  PmError (*poll)(void*) = poll_input;
  unsigned (*has_host_error)(void*) = [](void*) { return 0U; };
  void (*host_error)(void*, char*, unsigned) = [](void*, char*, unsigned) {};
};

constexpr Driver driver;

// PortMidi 2 has virtual devices, and a parameter for them here.
template <class Info = PmDeviceInfo>
int add_device(const char* name, int is_input) {
  const int id = Pm_CountDevices();
  const auto call = [](auto... args) { return reinterpret_cast<int (*)(decltype(args)...)>(pm_add_device)(args...); };
  void* const no_descriptor = nullptr;
  if constexpr (requires(Info info) { info.is_virtual; }) {
    call("tsgame", name, is_input, 0, no_descriptor, &driver);
  } else {
    call("tsgame", name, is_input, no_descriptor, &driver);
  }
  if (Pm_CountDevices() == id) throw Error{"PortMidi refused another device"};
  return id;
}

}  // namespace

std::array<int, 2> add_loopback() {
#ifndef _WIN32
  if (!pm_add_device || !pm_read_short || !pm_read_bytes) {
    throw Error{"this system's PortMidi takes no drivers, so it has no loopback. The prebuilt package has one"};
  }
#endif
  const int input_id = add_device("Loopback input", 1);
  const int output_id = add_device("Loopback output", 0);
  cables[input_id] = cables[output_id] = std::make_shared<Cable>(Cable{output_id});
  return {input_id, output_id};
}

void set_loopback_latency(int output_id, int latency_ms) {
  if (cables.contains(output_id)) cables[output_id]->latency_ms = latency_ms;
}

void forget_loopbacks() { cables.clear(); }

}  // namespace tsgame::midi
