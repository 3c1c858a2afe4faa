#include "system/display/present.h"

#include <SDL_render.h>

#include <algorithm>
#include <vector>

#include "graphics/surface/sdl/surface.h"
#include "graphics/surface/surface.h"
#include "system/display/opengl.h"
#include "system/display/sharp_scaler.h"

namespace tsgame::display {
namespace {

constexpr const char* CALL = "display.flip";

std::vector<SDL_Rect> rects_within(PixelView frame, std::span<const int32_t> numbers) {
  std::vector<SDL_Rect> rects;
  for (size_t i = 0; i + 4 <= numbers.size(); i += 4) {
    const Box box{numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]};
    if (frame.contains(box) && !box.empty()) rects.push_back(to_sdl(box));
  }
  return rects;
}

void copy_to_framebuffer(SDL_Window* window, PixelView frame, SDL_Rect viewport, const std::vector<SDL_Rect>& dirty) {
  SDL_Surface* target = SDL_GetWindowSurface(window);
  if (!target) throw SdlError{CALL};
  // Wayland shows a window, and its new state, only with a frame. So even one with no change sends a pixel.
  const SDL_Rect one_pixel{0, 0, 1, 1};
  if (dirty.empty()) return void(SDL_UpdateWindowSurfaceRects(window, &one_pixel, 1));
  // A new framebuffer has no user data, so this marks the ones that have been filled.
  if (dirty[0].w == frame.width && dirty[0].h == frame.height) target->userdata = window;
  const auto source = borrow_surface(CALL, frame);
  const SDL_Rect whole{0, 0, target->w, target->h};
  if (viewport.w != frame.width || viewport.h != frame.height || !SDL_RectEquals(&viewport, &whole)) {
    SDL_FillRect(target, nullptr, 0);
    SDL_BlitScaled(source.get(), nullptr, target, &viewport);
    SDL_UpdateWindowSurface(window);
    return;
  }
  PixelView framebuffer = frame;
  framebuffer.data = static_cast<uint8_t*>(target->pixels);
  framebuffer.pitch = target->pitch;
  for (SDL_Rect rect : dirty) {
    const Box box{rect.x, rect.y, rect.w, rect.h};
    // SDL's blit is slower: it uses one thread, and bypasses the cache that the window system is about to read from.
    if (target->format->format == frame.format->id)
      convert(framebuffer.crop(box), frame.crop(box), std::nullopt);
    else
      SDL_BlitSurface(source.get(), &rect, target, &rect);
  }
  SDL_UpdateWindowSurfaceRects(window, dirty.data(), static_cast<int>(dirty.size()));
}

// An SDL renderer with one texture, which holds the frame.
class FrameTexture : public GraphicsContext {
 public:
  FrameTexture(const std::string& call, SDL_Window* window, bool vsync)
      : window{window},
        renderer{SDL_CreateRenderer(window, -1, vsync ? SDL_RENDERER_PRESENTVSYNC : 0)},
        context_watch{window} {
    SDL_RendererInfo info;
    if (!renderer || SDL_GetRendererInfo(renderer.get(), &info) < 0) throw SdlError{call};
    has_vsync = info.flags & SDL_RENDERER_PRESENTVSYNC;
  }

  void upload(PixelView frame, const std::vector<SDL_Rect>& dirty) {
    const auto update = [&](const SDL_Rect& rect) {
      return texture && SDL_UpdateTexture(texture.get(), &rect, frame.at(rect.x, rect.y), frame.pitch) == 0;
    };
    // Updating an existing texture fails after Direct3D 11 has lost its device.
    if (size == Pair{frame.width, frame.height} && std::ranges::all_of(dirty, update)) return;
    size = {frame.width, frame.height};
    texture.reset(SDL_CreateTexture(renderer.get(), frame.format->id, SDL_TEXTUREACCESS_STREAMING, size[0], size[1]));
    if (!update(to_sdl(frame.box()))) throw SdlError{CALL};
  }

  void show(SDL_Rect viewport) {
    SDL_RenderClear(renderer.get());
    if (texture) scaler.copy(window, texture.get(), viewport);
    SDL_RenderPresent(renderer.get());
  }

 private:
  SDL_Window* window;
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer;
  GlContextWatch context_watch;
  Owned<SDL_Texture, SDL_DestroyTexture> texture;
  Pair size{};
  SharpScaler scaler;
};

}  // namespace

void use_texture(const std::string& call, uint32_t id, bool vsync) {
  replace_context(id, [&](SDL_Window* window) { return std::make_unique<FrameTexture>(call, window, vsync); });
}

void present(uint32_t id, PixelView frame, Box viewport, std::optional<std::span<const int32_t>> dirty) {
  if (frame.format->id != SDL_PIXELFORMAT_RGB888) throw std::logic_error{"a window's Surface must be XRGB"};
  const GlContextGuard guard;
  const std::array whole{0, 0, frame.width, frame.height};
  const std::vector<SDL_Rect> rects = rects_within(frame, dirty.value_or(whole));
  auto* texture = dynamic_cast<FrameTexture*>(context_of(id));
  if (!texture) return copy_to_framebuffer(window_of(id), frame, to_sdl(viewport), rects);
  texture->upload(frame, rects);
  texture->show(to_sdl(viewport));
}

bool holds_frame(uint32_t id) {
  if (context_of(id)) return true;
  const GlContextGuard guard;
  const SDL_Surface* framebuffer = SDL_GetWindowSurface(window_of(id));
  return framebuffer && framebuffer->userdata;
}

void repaint(uint32_t id, Box viewport) {
  const GlContextGuard guard;
  auto* texture = dynamic_cast<FrameTexture*>(context_of(id));
  // The update fails harmlessly if there is no framebuffer yet, or if a resize has invalidated it.
  texture ? texture->show(to_sdl(viewport)) : void(SDL_UpdateWindowSurface(window_of(id)));
}

}  // namespace tsgame::display
