#include "system/display/presenter.h"

#include <SDL_render.h>

#include "graphics/surface/sdl/surface.h"
#include "graphics/surface/surface.h"
#include "system/display/opengl.h"

namespace tsgame::display {
namespace {

constexpr const char* CALL = "display.flip";

class FramebufferPresenter : public Presenter {
 public:
  explicit FramebufferPresenter(SDL_Window* window) : window{window} {}

  void present(PixelView picture, SDL_Rect viewport, const std::vector<SDL_Rect>& dirty) override {
    SDL_Surface* target = SDL_GetWindowSurface(window);
    if (!target) throw SdlError{CALL};
    last_viewport = viewport;
    const auto source = borrow_surface(CALL, picture);
    const SDL_Rect whole{0, 0, target->w, target->h};
    const bool is_stretched = viewport.w != picture.width || viewport.h != picture.height;
    if (is_stretched || !SDL_RectEquals(&viewport, &whole)) {
      SDL_FillRect(target, nullptr, 0);
      SDL_BlitScaled(source.get(), nullptr, target, &viewport);
      SDL_UpdateWindowSurface(window);
      return;
    }
    if (target->format->format == picture.format->id) {
      // SDL's own copy takes one thread, and writes past the cache, from which the window system is about to read.
      PixelView frame = picture;
      frame.data = static_cast<uint8_t*>(target->pixels);
      frame.pitch = target->pitch;
      for (const auto [x, y, width, height] : dirty) {
        const Box box{x, y, width, height};
        convert(frame.crop(box), picture.crop(box), std::nullopt);
      }
    } else {
      for (SDL_Rect box : dirty) SDL_BlitSurface(source.get(), &box, target, &box);
    }
    SDL_UpdateWindowSurfaceRects(window, dirty.data(), static_cast<int>(dirty.size()));
  }

  // It fails, harmlessly, if there is no framebuffer yet or a resize has made it stale.
  void repaint(SDL_Rect /*viewport*/) override { SDL_UpdateWindowSurface(window); }

  bool present_again(SDL_Rect viewport) override {
    return SDL_RectEquals(&viewport, &last_viewport) && SDL_UpdateWindowSurface(window) == 0;
  }

 private:
  SDL_Window* window;
  SDL_Rect last_viewport{};
};

class RendererPresenter : public Presenter {
 public:
  RendererPresenter(const std::string& call, SDL_Window* window, bool vsync)
      : renderer{SDL_CreateRenderer(window, -1, vsync ? SDL_RENDERER_PRESENTVSYNC : 0)}, context_watch{window} {
    if (!renderer) throw SdlError{call};
  }

  void present(PixelView picture, SDL_Rect viewport, const std::vector<SDL_Rect>& /*dirty*/) override {
    if (!texture || picture.width != width || picture.height != height || picture.format->id != format) {
      width = picture.width;
      height = picture.height;
      format = picture.format->id;
      texture.reset(SDL_CreateTexture(renderer.get(), format, SDL_TEXTUREACCESS_STREAMING, width, height));
      if (!texture) throw SdlError{CALL};
    }
    if (SDL_UpdateTexture(texture.get(), nullptr, picture.data, picture.pitch) < 0) throw SdlError{CALL};
    repaint(viewport);
  }

  void repaint(SDL_Rect viewport) override {
    SDL_RenderClear(renderer.get());
    if (texture) SDL_RenderCopy(renderer.get(), texture.get(), nullptr, &viewport);
    SDL_RenderPresent(renderer.get());
  }

  bool has_vsync() const override {
    SDL_RendererInfo info;
    return SDL_GetRendererInfo(renderer.get(), &info) == 0 && (info.flags & SDL_RENDERER_PRESENTVSYNC);
  }

 private:
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer;
  GameContextWatch context_watch;
  Owned<SDL_Texture, SDL_DestroyTexture> texture;
  int width = 0, height = 0;
  uint32_t format = 0;
};

}  // namespace

std::unique_ptr<Presenter> framebuffer_presenter(SDL_Window* window) {
  return std::make_unique<FramebufferPresenter>(window);
}

std::unique_ptr<Presenter> renderer_presenter(const std::string& call, SDL_Window* window, bool vsync) {
  return std::make_unique<RendererPresenter>(call, window, vsync);
}

}  // namespace tsgame::display
