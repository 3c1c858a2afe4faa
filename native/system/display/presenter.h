// A presenter holds whatever draws on a window, and ends before the window does. Most copy a Surface to the screen:
// JavaScript owns those pixels, as a resize frees SDL's.
#pragma once

#include <SDL_video.h>

#include <memory>
#include <string>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame::display {

class Presenter {
 public:
  virtual ~Presenter() = default;

  // `dirty` is not empty, and its boxes lie within the picture.
  virtual void present(PixelView /*picture*/, SDL_Rect /*viewport*/, const std::vector<SDL_Rect>& /*dirty*/) {}
  virtual void repaint(SDL_Rect /*viewport*/) {}
  // Shows the last picture without copying it again; false if it is gone, or lay elsewhere.
  virtual bool present_again(SDL_Rect /*viewport*/) { return false; }
  virtual bool has_vsync() const { return false; }
};

// Through the window's own framebuffer: the cheaper way for a picture that fits the window.
std::unique_ptr<Presenter> framebuffer_presenter(SDL_Window* window);

// Through a texture: the graphics card scales the picture, and can wait for the display's refresh.
std::unique_ptr<Presenter> renderer_presenter(const std::string& call, SDL_Window* window, bool vsync);

}  // namespace tsgame::display
