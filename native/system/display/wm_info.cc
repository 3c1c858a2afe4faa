#include "system/display/wm_info.h"

// SDL_syswm.h declares these, but needs the headers of every window system that SDL was built for.
struct SDL_SysWMinfo;
extern "C" SDL_bool SDLCALL SDL_GetWindowWMInfo(SDL_Window* window, SDL_SysWMinfo* info);

namespace tsgame::display {

std::array<uintptr_t, 3> get_wm_handles(SDL_Window* window) {
  // The layout of SDL_SysWMinfo, whose union is 64 bytes on every system.
  struct {
    SDL_version version;
    int subsystem;
    std::array<uintptr_t, 64 / sizeof(uintptr_t)> fields;
  } info{};
  SDL_VERSION(&info.version);
  if (!SDL_GetWindowWMInfo(window, reinterpret_cast<SDL_SysWMinfo*>(&info))) return {};
  return {info.fields[0], info.fields[1], info.fields[2]};
}

}  // namespace tsgame::display
