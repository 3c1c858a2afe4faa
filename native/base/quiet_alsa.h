#pragma once

#include <SDL_loadso.h>

namespace tsgame {

// While one exists, ALSA does not print warnings about missing devices. It does nothing where there is no ALSA.
class QuietAlsa {
 public:
  QuietAlsa() { set_handler(ignore); }
  ~QuietAlsa() { set_handler(nullptr); }
  QuietAlsa(const QuietAlsa&) = delete;
  QuietAlsa& operator=(const QuietAlsa&) = delete;

 private:
  using Handler = void (*)(const char* file, int line, const char* function, int code, const char* format, ...);

  static void ignore(const char* /*file*/, int /*line*/, const char* /*function*/, int /*code*/, const char* /*format*/,
                     ...) {}

  static void set_handler([[maybe_unused]] Handler handler) {
#ifdef __linux__
    static void* const library = SDL_LoadObject("libasound.so.2");
    void* const setter = library ? SDL_LoadFunction(library, "snd_lib_error_set_handler") : nullptr;
    if (setter) reinterpret_cast<int (*)(Handler)>(setter)(handler);
#endif
  }
};

}  // namespace tsgame
