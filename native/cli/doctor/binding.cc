// What `tsgame doctor` wants to know of SDL and Highway, and no game does.
#include <SDL_audio.h>
#include <SDL_video.h>
#include <hwy/highway.h>

#include "base/expose.h"
#include "cli/doctor/names.h"

namespace tsgame {
namespace {

Names list_video_drivers() { return names_of(SDL_GetNumVideoDrivers(), SDL_GetVideoDriver); }

Names list_audio_drivers() { return names_of(SDL_GetNumAudioDrivers(), SDL_GetAudioDriver); }

Names list_audio_devices() {
  return names_of(SDL_GetNumAudioDevices(SDL_FALSE), [](int i) { return SDL_GetAudioDeviceName(i, SDL_FALSE); });
}

std::array<int, 3> get_highway_version() { return {HWY_MAJOR, HWY_MINOR, HWY_PATCH}; }

void bind(Napi::Object exports) {
  expose<list_video_drivers>(exports, "list_video_drivers");
  expose<list_audio_drivers>(exports, "list_audio_drivers");
  expose<list_audio_devices>(exports, "list_audio_devices");
  expose<get_highway_version>(exports, "get_highway_version");
}

const Module module{"doctor", bind};

}  // namespace
}  // namespace tsgame
