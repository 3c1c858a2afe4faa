#pragma once

#include <string>

#include "mixer/format.h"

namespace tsgame::mixer {

struct DeviceRequest {
  Format format;
  int buffer_frames;
  // Empty for the default device.
  std::string name;
  int allowed_changes;
  // An offline device needs no hardware and stays paused: it only gives SDL_mixer's decoders their format.
  bool offline;
};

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
