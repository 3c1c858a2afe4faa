#pragma once

#include <string>
#include <vector>

#include "audio/mixer/format.h"

namespace tsgame::mixer {

// What the device plays. In the order of OUTPUTS in lib/audio/device.ts.
enum class Output {
  // The mix, which it pulls.
  live,
  // Nothing: the mixer is offline, and needs no hardware.
  none,
  // What has been pulled from an offline mixer.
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

// The outputs that a request can name. No device need be open.
std::vector<std::string> get_device_names();

// SDL_mixer's device, open for as long as this exists. While it is locked, the device's thread mixes nothing.
class Device {
 public:
  explicit Device(const DeviceRequest& request);
  ~Device() { close(); }
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;

  Format format() const { return format_; }
  void lock() const { SDL_LockAudioDevice(id_); }
  void unlock() const { SDL_UnlockAudioDevice(id_); }

 private:
  static void close();

  SDL_AudioDeviceID id_ = 0;
  Format format_{};
};

}  // namespace tsgame::mixer
