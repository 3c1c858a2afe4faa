#include "audio/mixer/device.h"

#include <SDL.h>
#include <SDL_mixer.h>

#include "base/errors.h"
#include "base/quiet_alsa.h"

namespace tsgame::mixer {
namespace {

// SDL_mixer exposes neither its device's id nor its lock. SDL assigns the lowest free id from 2 up, so it is
// predictable.
SDL_AudioDeviceID next_device_id() {
  SDL_AudioDeviceID id = 2;
  while (SDL_GetAudioDeviceStatus(id) != SDL_AUDIO_STOPPED) ++id;
  return id;
}

bool start_driver(bool dummy) {
  if (dummy) SDL_SetHintWithPriority(SDL_HINT_AUDIODRIVER, "dummy", SDL_HINT_OVERRIDE);
  const bool started = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
  if (dummy) SDL_ResetHint(SDL_HINT_AUDIODRIVER);
  return started;
}

Error no_device() {
  return Error{std::string{"no audio device could be opened ("} + SDL_GetError() +
               "). To run without sound, set SDL_AUDIODRIVER=dummy"};
}

}  // namespace

std::vector<std::string> get_device_names() {
  const QuietAlsa quiet;
  if (!start_driver(false)) return {};
  std::vector<std::string> names;
  for (int i = 0, count = SDL_GetNumAudioDevices(SDL_FALSE); i < count; ++i) {
    if (const char* name = SDL_GetAudioDeviceName(i, SDL_FALSE)) names.emplace_back(name);
  }
  SDL_QuitSubSystem(SDL_INIT_AUDIO);
  return names;
}

Device::Device(const DeviceRequest& request) {
  const QuietAlsa quiet;
  if (!start_driver(request.output == Output::none)) throw no_device();
  id_ = next_device_id();
  // If the hardware wants another sample format SDL converts to it, so a Sound always has the format that was
  // requested.
  const bool offline = request.output != Output::live;
  const int changes = offline ? 0 : request.allowed_changes & ~SDL_AUDIO_ALLOW_FORMAT_CHANGE;
  const char* name = offline || request.name.empty() ? nullptr : request.name.c_str();
  // sdl2-compat looks the name up in the most recent device list, which may be from a driver that has since closed.
  if (name) SDL_GetNumAudioDevices(SDL_FALSE);
  const Format wanted = request.format;
  if (Mix_OpenAudioDevice(wanted.rate, wanted.sample, wanted.channels, request.buffer_frames, name, changes) < 0) {
    const std::string reason = no_device().what();
    close();
    throw Error{reason};
  }
  Mix_QuerySpec(&format_.rate, &format_.sample, &format_.channels);
  if (request.output == Output::none) SDL_PauseAudioDevice(id_, SDL_TRUE);
}

void Device::close() {
  Mix_CloseAudio();
  Mix_Quit();
  SDL_QuitSubSystem(SDL_INIT_AUDIO);
}

}  // namespace tsgame::mixer
