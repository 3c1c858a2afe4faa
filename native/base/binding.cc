#include <SDL_endian.h>
#include <SDL_stdinc.h>
#include <SDL_version.h>

#include "base/expose.h"

#ifdef TSGAME_COVERAGE
extern "C" void __gcov_dump();
#endif

namespace tsgame {
namespace {

std::array<int, 3> get_sdl_version(bool linked) {
  SDL_version version;
  SDL_VERSION(&version);
  if (linked) SDL_GetVersion(&version);
  return {version.major, version.minor, version.patch};
}

int get_sdl_byteorder() { return SDL_BYTEORDER; }

void set_error(const std::string& message) { SDL_SetError("%s", message.c_str()); }

void set_variable(const std::string& name, const std::string& value) { SDL_setenv(name.c_str(), value.c_str(), 1); }

void bind(Napi::Object exports) {
  expose<set_error_classes>(exports, "set_error_classes");
  expose<get_sdl_version>(exports, "get_sdl_version");
  expose<get_sdl_byteorder>(exports, "get_sdl_byteorder");
  expose<SDL_GetError>(exports, "get_error");
  expose<set_error>(exports, "set_error");
  expose<set_variable>(exports, "set_variable");
#ifdef TSGAME_COVERAGE
  expose<__gcov_dump>(exports, "save_coverage");
#endif
}

const Module module{"base", bind};

}  // namespace
}  // namespace tsgame
