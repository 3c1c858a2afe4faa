// Enlarges a frame for a screen with a fractional density, such as 150%. There, taking the nearest pixel would make
// some strokes of a letter twice as thick as others, and a linear filter would blur them all. So the frame is enlarged
// to the next whole multiple by the nearest pixel, and only the remaining shrink is filtered.
#pragma once

#include <SDL_render.h>

#include "base/owned.h"
#include "system/display/window.h"

namespace tsgame::display {

// It must be destroyed before the window's renderer.
class SharpScaler {
 public:
  // Copies a texture to `viewport` of the window, which must be its renderer's target.
  void copy(SDL_Window* window, SDL_Texture* source, SDL_Rect viewport);

 private:
  bool enlarge(SDL_Renderer* renderer, SDL_Texture* source, Pair size);

  Owned<SDL_Texture, SDL_DestroyTexture> enlarged;
  Pair enlarged_size{};
};

}  // namespace tsgame::display
