#include "audio/mixer/synthesizer.h"

#include <SDL.h>
#include <SDL_mixer.h>

#include <array>
#include <string_view>

#include "base/errors.h"
#include "base/owned.h"

namespace tsgame::mixer {
namespace {

// Where Debian and Ubuntu, and then Fedora and Arch, put theirs.
constexpr const char* default_soundfonts[] = {
    "/usr/share/sounds/sf3/default-GM.sf3", "/usr/share/sounds/sf2/default-GM.sf2",
    "/usr/share/sounds/sf2/TimGM6mb.sf2",   "/usr/share/soundfonts/default.sf2",
    "/usr/share/soundfonts/FluidR3_GM.sf2",
};

// FluidSynth also reads DLS files.
int SDLCALL is_soundfont(const char* path, void* /*unused*/ = nullptr) {
  const Owned<SDL_RWops, SDL_RWclose> file{SDL_RWFromFile(path, "rb")};
  std::array<char, 12> start{};
  if (file) SDL_RWread(file.get(), start.data(), 1, start.size());
  const std::string_view form{&start[8], 4};
  return form == "sfbk" || form == "DLS ";
}

// Keeps FluidSynth's warnings, such as those about its own unused audio drivers, off stderr. The handle is never
// closed, because SDL_mixer would unload the library on each `quit`, and the GLib that it uses cannot be unloaded
// safely.
void preload_fluidsynth() {
#ifdef __linux__
  static void* library = nullptr;
  for (const char* name : {"libfluidsynth.so.3", "libfluidsynth.so.2"}) {
    if (!library) library = SDL_LoadObject(name);
  }
  constexpr int warning_level = 2;
  void* const setter = library ? SDL_LoadFunction(library, "fluid_set_log_function") : nullptr;
  if (setter) reinterpret_cast<void* (*)(int, void*, void*)>(setter)(warning_level, nullptr, nullptr);
#endif
}

}  // namespace

const char* get_soundfont() {
  for (const char* path : default_soundfonts) {
    if (!Mix_GetSoundFonts() && is_soundfont(path)) Mix_SetSoundFonts(path);
  }
  return Mix_GetSoundFonts();
}

Synthesizer open_synthesizer() {
  preload_fluidsynth();
  const char* soundfont = get_soundfont();
  const bool is_installed = Mix_Init(MIX_INIT_MID) & MIX_INIT_MID;
  // SDL_mixer tries them in this order. With a file that is no SoundFont, FluidSynth would play silence.
  if (Mix_HasMusicDecoder("FLUIDSYNTH")) {
    if (Mix_EachSoundFont(is_soundfont, nullptr)) return Synthesizer::software;
  } else if (Mix_HasMusicDecoder("TIMIDITY")) {
    return Synthesizer::software;
  } else if (Mix_HasMusicDecoder("NATIVEMIDI")) {
    return Synthesizer::system;
  }
  if (is_installed && soundfont && *soundfont && !Mix_EachSoundFont(is_soundfont, nullptr)) {
    throw Error{"'" + std::string{soundfont} + "' is not a SoundFont that can be read"};
  }
  throw Error{
      "MIDI files need the FluidSynth synthesizer and a SoundFont. Install libfluidsynth3 and timgm6mb-soundfont on "
      "Debian or Ubuntu, fluidsynth-libs and fluid-soundfont-gm on Fedora, or fluidsynth and soundfont-fluid on Arch"};
}

}  // namespace tsgame::mixer
