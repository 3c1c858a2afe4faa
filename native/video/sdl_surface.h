#pragma once

#include <SDL_surface.h>

#include "base/errors.h"
#include "base/owned.h"
#include "pixels/view.h"

namespace tsgame::video {

// A view of a format without a palette, as SDL's surface over the same memory.
inline Owned<SDL_Surface, SDL_FreeSurface> alias(const std::string& call, PixelView view) {
  Owned<SDL_Surface, SDL_FreeSurface> surface{SDL_CreateRGBSurfaceWithFormatFrom(
      view.data, view.width, view.height, view.format->depth, view.pitch, view.format->id)};
  if (!surface) throw SdlError{call};
  return surface;
}

}  // namespace tsgame::video
