// Facts about the machine. These calls need no subsystem.
#include <SDL.h>

#include "base/expose.h"
#include "base/owned.h"

namespace tsgame {
namespace {

std::vector<std::tuple<const char*, bool>> get_cpu_instruction_sets() {
  return {{"ALTIVEC", SDL_HasAltiVec()}, {"MMX", SDL_HasMMX()},   {"SSE", SDL_HasSSE()},
          {"SSE2", SDL_HasSSE2()},       {"SSE3", SDL_HasSSE3()}, {"SSE41", SDL_HasSSE41()},
          {"SSE42", SDL_HasSSE42()},     {"AVX", SDL_HasAVX()},   {"AVX2", SDL_HasAVX2()},
          {"AVX512F", SDL_HasAVX512F()}, {"NEON", SDL_HasNEON()}, {"ARMSIMD", SDL_HasARMSIMD()},
          {"LSX", SDL_HasLSX()},         {"LASX", SDL_HasLASX()}};
}

std::string get_pref_path(const std::string& org, const std::string& app) {
  const Owned<char, SDL_free> path{SDL_GetPrefPath(org.c_str(), app.c_str())};
  if (!path) throw SdlError{"system.get_pref_path"};
  return path.get();
}

// Each is a language, and a country or "".
std::vector<std::array<std::string, 2>> get_pref_locales() {
  const Owned<SDL_Locale, SDL_free> list{SDL_GetPreferredLocales()};
  std::vector<std::array<std::string, 2>> locales;
  for (const SDL_Locale* locale = list.get(); locale && locale->language; ++locale) {
    locales.push_back({locale->language, locale->country ? locale->country : ""});
  }
  return locales;
}

// An SDL_PowerState, then the seconds and the percentage left, or -1.
std::array<int, 3> get_power_state() {
  std::array<int, 3> state{};
  state[0] = SDL_GetPowerInfo(&state[1], &state[2]);
  return state;
}

void bind(Napi::Object exports) {
  expose<get_cpu_instruction_sets>(exports, "get_cpu_instruction_sets");
  expose<SDL_GetSystemRAM>(exports, "get_total_ram");
  expose<SDL_GetPlatform>(exports, "get_platform");
  expose<get_pref_path>(exports, "get_pref_path");
  expose<get_pref_locales>(exports, "get_pref_locales");
  expose<get_power_state>(exports, "get_power_state");
}

const Module module{"system", bind};

}  // namespace
}  // namespace tsgame
