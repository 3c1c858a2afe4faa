// Lets an exposed function return an SDL surface.
#pragma once

#include "base/convert.h"
#include "graphics/surface/sdl/surface.h"

namespace tsgame {

// As the `Decoded` tuple of lib/graphics/image/decoded.ts, with a copy of the pixels.
template <>
struct Js<SdlSurface> {
  static Napi::Value to(Napi::Env env, const SdlSurface& surface) {
    const auto copy = [env](const void* data, size_t size) {
      return Js<Bytes>::to(env, {static_cast<const uint8_t*>(data), size});
    };
    const SDL_Palette* palette = surface->format->palette;
    const Napi::Value colors = palette ? copy(palette->colors, sizeof(SDL_Color) * palette->ncolors) : env.Null();
    const Napi::Value pixels = copy(surface->pixels, size_t{1} * surface->pitch * surface->h);
    Uint32 key = 0;
    const double key_or_none = SDL_HasColorKey(surface.get()) && SDL_GetColorKey(surface.get(), &key) == 0 ? key : -1.0;
    return to_js(
        env, std::tuple{pixels, surface->w, surface->h, surface->pitch, surface->format->format, colors, key_or_none});
  }
};

}  // namespace tsgame
