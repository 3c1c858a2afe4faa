#include "system/display/window.h"

#include <SDL_events.h>
#include <SDL_version.h>

#include <map>

#include "base/errors.h"
#include "base/owned.h"
#include "system/display/opengl.h"
#include "system/display/video.h"

namespace tsgame::display {
namespace {

struct OpenWindow {
  Owned<SDL_Window, SDL_DestroyWindow> window;
  std::unique_ptr<Presenter> presenter;
  Route route = Route::framebuffer;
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

// While one lives, the game is not told what becomes of a window on no screen.
class WindowEventsMuted {
 public:
  WindowEventsMuted() : waiting{SDL_PeepEvents(nullptr, 0, SDL_PEEKEVENT, SDL_WINDOWEVENT, SDL_WINDOWEVENT)} {}
  WindowEventsMuted(const WindowEventsMuted&) = delete;
  WindowEventsMuted& operator=(const WindowEventsMuted&) = delete;
  ~WindowEventsMuted() {
    if (is_headless()) SDL_FilterEvents(is_kept, &waiting);
  }

 private:
  static int SDLCALL is_kept(void* waiting, SDL_Event* event) {
    return event->type != SDL_WINDOWEVENT || (*static_cast<int*>(waiting))-- > 0;
  }

  // How many window events there were before.
  int waiting;
};

std::vector<SDL_Rect> boxes_within(PixelView picture, std::span<const int32_t> numbers) {
  std::vector<SDL_Rect> boxes;
  for (size_t i = 0; i + 4 <= numbers.size(); i += 4) {
    const Box box{numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]};
    if (picture.contains(box) && !box.empty()) boxes.push_back(to_sdl(box));
  }
  return boxes;
}

std::unique_ptr<Presenter> presenter_for_route(const std::string& call, const OpenWindow& open) {
  SDL_Window* window = open.window.get();
  if (open.route == Route::opengl) return opengl_presenter(call, window, open.wants_vsync);
  if (is_headless()) return nullptr;
  return open.route == Route::renderer ? renderer_presenter(call, window, open.wants_vsync)
                                       : framebuffer_presenter(window);
}

// The offscreen driver never resizes a window's OpenGL buffer, so the window is made with room to grow.
constexpr int UNSEEN_BUFFER_WIDTH = 1920, UNSEEN_BUFFER_HEIGHT = 1080;

SDL_Window* create_window(const std::string& title, Box box, uint32_t flags, Route route) {
  if (route == Route::opengl) flags |= SDL_WINDOW_OPENGL;
  if (route != Route::opengl || !is_headless()) {
    return SDL_CreateWindow(title.c_str(), box.x, box.y, box.width, box.height, flags);
  }
  SDL_Window* window = SDL_CreateWindow(title.c_str(), box.x, box.y, std::max(box.width, UNSEEN_BUFFER_WIDTH),
                                        std::max(box.height, UNSEEN_BUFFER_HEIGHT), flags);
  if (!window) return nullptr;
  const WindowEventsMuted muted;
  SDL_SetWindowSize(window, box.width, box.height);
  SDL_SetWindowPosition(window, box.x, box.y);
  return window;
}

}  // namespace

uint32_t open_window(const std::string& call, const std::string& title, Box box, uint32_t flags, Route route,
                     bool vsync) {
  const GameContextKept kept;
  OpenWindow open;
  open.window.reset(create_window(title, box, flags, route));
  if (!open.window) throw SdlError{route == Route::opengl ? call + ": no OpenGL window can be made" : call};
  open.route = route;
  open.wants_vsync = vsync;
  open.presenter = presenter_for_route(call, open);
  const uint32_t id = SDL_GetWindowID(open.window.get());
  windows().emplace(id, std::move(open));
  return id;
}

void close_window(uint32_t id) {
  const GameContextKept kept;
  windows().erase(id);
}

void close_all_windows() { windows().clear(); }

SDL_Window* window_of(uint32_t id) { return find(id).window.get(); }

void restore_position(SDL_Window* window, int x, int y) {
  // Under X11, SDL learns from an event how thick the frame is, and allows for it only then.
  SDL_PumpEvents();
  SDL_SetWindowPosition(window, x, y);
}

Presenter* presenter_of(uint32_t id) { return find(id).presenter.get(); }

void replace_presenter(const std::string& call, uint32_t id,
                       const std::function<std::unique_ptr<Presenter>(SDL_Window*)>& make) {
  const GameContextKept kept;
  // SDL makes the window anew for another kind of drawing.
  const WindowEventsMuted muted;
  OpenWindow& open = find(id);
  SDL_Window* window = open.window.get();
  int x = 0, y = 0;
  SDL_GetWindowPosition(window, &x, &y);
  const auto keep_place = [&] {
    constexpr uint32_t UNPLACED = SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MAXIMIZED | SDL_WINDOW_MINIMIZED;
    if (!(SDL_GetWindowFlags(window) & UNPLACED)) restore_position(window, x, y);
  };
  open.presenter.reset();
#if SDL_VERSION_ATLEAST(2, 28, 0)
  SDL_DestroyWindowSurface(window);
#endif
  try {
    open.presenter = make(window);
  } catch (const Error&) {
    open.presenter = presenter_for_route(call, open);
    keep_place();
    throw;
  }
  keep_place();
}

void present(uint32_t id, PixelView picture, Box viewport, std::optional<std::span<const int32_t>> dirty) {
  const auto& presenter = find(id).presenter;
  if (!presenter) return;
  const GameContextKept kept;
  const std::array whole{0, 0, picture.width, picture.height};
  const std::vector<SDL_Rect> boxes = boxes_within(picture, dirty.value_or(whole));
  if (!boxes.empty()) presenter->present(picture, to_sdl(viewport), boxes);
}

bool present_again(uint32_t id, Box viewport) {
  const auto& presenter = find(id).presenter;
  const GameContextKept kept;
  return !presenter || presenter->present_again(to_sdl(viewport));
}

void repaint(uint32_t id, Box viewport) {
  const GameContextKept kept;
  if (const auto& presenter = find(id).presenter) presenter->repaint(to_sdl(viewport));
}

bool has_vsync(uint32_t id) {
  const OpenWindow& open = find(id);
  return is_headless() ? open.wants_vsync : open.presenter && open.presenter->has_vsync();
}

}  // namespace tsgame::display
