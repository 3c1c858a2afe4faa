#include "display/window.h"

#include <map>

#include "base/errors.h"
#include "base/owned.h"
#include "display/presenter.h"
#include "display/video.h"

namespace tsgame::display {
namespace {

struct OpenWindow {
  Owned<SDL_Window, SDL_DestroyWindow> window;
  std::unique_ptr<Presenter> presenter;  // None where there is no screen.
  bool wants_vsync = false;
};

// Never destroyed: when statics are, the libraries behind a window may be gone.
std::map<uint32_t, OpenWindow>& windows() {
  static auto* const open = new std::map<uint32_t, OpenWindow>;
  return *open;
}

OpenWindow& find(uint32_t id) {
  const auto found = windows().find(id);
  if (found == windows().end()) throw Error{"the window is closed"};
  return found->second;
}

std::vector<SDL_Rect> boxes_within(PixelView picture, std::span<const int32_t> numbers) {
  std::vector<SDL_Rect> boxes;
  for (size_t i = 0; i + 4 <= numbers.size(); i += 4) {
    const Box box{numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]};
    if (picture.contains(box) && !box.empty()) boxes.push_back(to_sdl(box));
  }
  return boxes;
}

}  // namespace

uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, Route route) {
  OpenWindow open;
  open.window.reset(SDL_CreateWindow(title.c_str(), box.x, box.y, box.width, box.height, flags));
  SDL_Window* window = open.window.get();
  if (!window) throw SdlError{call};
  open.wants_vsync = route == Route::renderer_with_vsync;
  if (!is_headless()) {
    open.presenter = route == Route::framebuffer ? framebuffer_presenter(window)
                                                 : renderer_presenter(call, window, open.wants_vsync);
  }
  const uint32_t id = SDL_GetWindowID(window);
  windows().emplace(id, std::move(open));
  return id;
}

void close_window(uint32_t id) { windows().erase(id); }

void close_all_windows() { windows().clear(); }

SDL_Window* window_of(uint32_t id) { return find(id).window.get(); }

void present(uint32_t id, PixelView picture, Box viewport, std::optional<std::span<const int32_t>> dirty) {
  const auto& presenter = find(id).presenter;
  if (!presenter) return;
  const std::array whole{0, 0, picture.width, picture.height};
  const std::vector<SDL_Rect> boxes = boxes_within(picture, dirty.value_or(whole));
  if (!boxes.empty()) presenter->present(picture, to_sdl(viewport), boxes);
}

bool present_again(uint32_t id, Box viewport) {
  const auto& presenter = find(id).presenter;
  return !presenter || presenter->present_again(to_sdl(viewport));
}

void repaint(uint32_t id, Box viewport) {
  if (const auto& presenter = find(id).presenter) presenter->repaint(to_sdl(viewport));
}

bool has_vsync(uint32_t id) {
  const OpenWindow& open = find(id);
  return open.presenter ? open.presenter->has_vsync() : open.wants_vsync;
}

}  // namespace tsgame::display
