#pragma once

#include <string>
#include <vector>

#include "audio/mixer/format.h"

namespace tsgame::mixer {

// What the device plays. In the order of OUTPUTS in lib/audio/device.ts.
enum class Output {
  // The mix, in real time.
  live,
  // Nothing: the mixer is offline, and needs no hardware.
  none,
  // The samples that an offline mixer has already mixed.
  monitor,
};

struct DeviceRequest {
  Format format;
  int buffer_frames;
  // Empty for the default device.
  std::string name;
  int allowed_changes;
  Output output;
};

// The names that DeviceRequest accepts. It works whether or not a device is open.
std::vector<std::string> get_device_names();

// Owns SDL_mixer's open device. While it is locked, the audio thread does not mix.
class Device {
 public:
  explicit Device(const DeviceRequest& request);
  ~Device() { close(); }
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;

  Format format() const { return format_; }
  // If the device has been unplugged, opens the default one in the same format, and returns true.
  bool replace_if_lost();
  void lock() const { SDL_LockAudioDevice(id_); }
  void unlock() const { SDL_UnlockAudioDevice(id_); }

 private:
  bool open(const char* name, int allowed_changes);
  static void close();

  SDL_AudioDeviceID id_ = 0;
  Format format_;
  int buffer_frames_;
  uint64_t next_retry_ms_ = 0;
};

}  // namespace tsgame::mixer
