#include "audio/mixer/device.h"

#include <SDL.h>
#include <SDL_mixer.h>

#include "base/errors.h"
#include "base/quiet_alsa.h"
#include "system/hints.h"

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
  const bool started = init_subsystem(SDL_INIT_AUDIO);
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

Device::Device(const DeviceRequest& request) : format_{request.format}, buffer_frames_{request.buffer_frames} {
  const QuietAlsa quiet;
  if (!start_driver(request.output == Output::none)) throw no_device();
  // If the hardware wants another sample format or buffer size, SDL converts. So a Sound always has the requested
  // format.
  constexpr int negotiable = SDL_AUDIO_ALLOW_FREQUENCY_CHANGE | SDL_AUDIO_ALLOW_CHANNELS_CHANGE;
  const bool offline = request.output != Output::live;
  const char* name = offline || request.name.empty() ? nullptr : request.name.c_str();
  // sdl2-compat looks the name up in the most recent device list, which may be from a driver that has since closed.
  if (name) SDL_GetNumAudioDevices(SDL_FALSE);
  if (!open(name, offline ? 0 : request.allowed_changes & negotiable)) {
    const std::string reason = no_device().what();
    close();
    throw Error{reason};
  }
  Mix_QuerySpec(&format_.rate, &format_.sample, &format_.channels);
  if (request.output == Output::none) SDL_PauseAudioDevice(id_, SDL_TRUE);
}

bool Device::open(const char* name, int allowed_changes) {
  id_ = next_device_id();
  return Mix_OpenAudioDevice(format_.rate, format_.sample, format_.channels, buffer_frames_, name, allowed_changes) ==
         0;
}

bool Device::replace_if_lost() {
  if (SDL_GetAudioDeviceStatus(id_) != SDL_AUDIO_STOPPED || SDL_GetTicks64() < next_retry_ms_) return false;
  next_retry_ms_ = SDL_GetTicks64() + 1000;
  // SDL keeps mixing for a lost device, so sounds still end on time. It is kept until another is known to open.
  const QuietAlsa quiet;
  SDL_AudioSpec wanted{};
  wanted.freq = format_.rate;
  wanted.format = format_.sample;
  wanted.channels = format_.channels;
  const SDL_AudioDeviceID trial = SDL_OpenAudioDevice(nullptr, SDL_FALSE, &wanted, nullptr, 0);
  if (trial == 0) return false;
  SDL_CloseAudioDevice(trial);

  // Closing forgets the SoundFonts, but keeps our mixing callback.
  const std::string soundfonts = Mix_GetSoundFonts() ? Mix_GetSoundFonts() : "";
  Mix_CloseAudio();
  if (!open(nullptr, 0)) {
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    if (!start_driver(true) || !open(nullptr, 0)) throw no_device();
  }
  Mix_SetSoundFonts(soundfonts.c_str());
  return true;
}

void Device::close() {
  Mix_CloseAudio();
  Mix_Quit();
  SDL_QuitSubSystem(SDL_INIT_AUDIO);
}

}  // namespace tsgame::mixer
