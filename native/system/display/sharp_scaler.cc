#include "system/display/sharp_scaler.h"

#include <algorithm>

namespace tsgame::display {
namespace {

bool has_fractional_density(SDL_Window* window) {
  int points = 0, pixels = 0;
  SDL_GetWindowSize(window, &points, nullptr);
  SDL_GetWindowSizeInPixels(window, &pixels, nullptr);
  return pixels % std::max(points, 1) != 0;
}

}  // namespace

bool SharpScaler::enlarge(SDL_Renderer* renderer, SDL_Texture* source, Pair size) {
  // An existing texture is refused as a target after the device has been lost.
  if (!enlarged || enlarged_size != size || SDL_SetRenderTarget(renderer, enlarged.get()) < 0) {
    enlarged_size = size;
    enlarged.reset(SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_TARGET, size[0], size[1]));
    if (!enlarged || SDL_SetRenderTarget(renderer, enlarged.get()) < 0) return false;
    SDL_SetTextureScaleMode(enlarged.get(), SDL_ScaleModeLinear);
  }
  SDL_RenderCopy(renderer, source, nullptr, nullptr);
  return SDL_SetRenderTarget(renderer, nullptr) == 0;
}

void SharpScaler::copy(SDL_Window* window, SDL_Texture* source, SDL_Rect viewport) {
  SDL_Renderer* renderer = SDL_GetRenderer(window);
  int width = 1, height = 1;
  SDL_QueryTexture(source, nullptr, nullptr, &width, &height);
  const int multiple = viewport.w / width + 1;
  const bool is_uneven = viewport.w % width != 0 && has_fractional_density(window);
  if (is_uneven && enlarge(renderer, source, {width * multiple, height * multiple})) source = enlarged.get();
  SDL_RenderCopy(renderer, source, nullptr, &viewport);
}

}  // namespace tsgame::display
