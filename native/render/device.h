// One of SDL's renderers, on a window, with its textures. TypeScript names each texture by a number of its choosing.
//
// Nothing is drawn straight on the window. Every frame is drawn on a texture and then shown, so it can be shaded, read
// back, and shown again when the system loses it.
#pragma once

#include <SDL_events.h>
#include <SDL_render.h>

#include <optional>
#include <string>
#include <unordered_map>

#include "base/owned.h"
#include "render/drawing_thread.h"
#include "render/programs.h"
#include "system/display/opengl.h"
#include "system/display/presenter.h"

namespace tsgame::render {

// Where drawing goes: a texture, the part of it that is drawn on, and the size of a unit there. All is in pixels.
struct Aim {
  uint32_t texture = 0;
  SDL_Rect viewport{};
  float scale_x = 1, scale_y = 1;
};

class Device : public display::Presenter {
 public:
  // `driver` is an index among SDL's, or -1 for the best one that has `flags`.
  Device(const std::string& call, SDL_Window* window, int driver, uint32_t flags);

  // Has `draw` called with a batch: on a second thread if the driver is known to allow that, and else at once. `draw`
  // is the same every time. Until `catch_up`, nothing else here may be used.
  void draw_meanwhile(void (*draw)(Device&, std::span<const double>), std::span<const double> batch);
  void catch_up();
  // Waits for the driver too, which keeps every texture alive until the drawing that used it is done.
  void finish();

  SDL_Renderer* sdl() const { return renderer.get(); }
  const SDL_RendererInfo& info() const { return own_info; }
  bool has_vsync() const override { return own_info.flags & SDL_RENDERER_PRESENTVSYNC; }

  // A negative `scale_mode` leaves the choice to SDL_RENDER_SCALE_QUALITY.
  void create_texture(const std::string& call, uint32_t id, uint32_t format, int access, int width, int height,
                      int scale_mode);
  void destroy_texture(uint32_t id);
  // Throws if there is none.
  SDL_Texture* texture(uint32_t id) const;

  // Both copy a picture of the view's size, whose corner is at (x, y) on the texture. Only a target can be read.
  void write(const std::string& call, uint32_t id, int x, int y, PixelView source);
  void read(const std::string& call, uint32_t id, int x, int y, PixelView result);

  const Aim& aim() const { return own_aim; }
  void aim_at(const Aim& next);

  // Stretches one texture over the whole of another, or over `viewport` of the window, which is then shown.
  void copy(uint32_t source, uint32_t target);
  void show(uint32_t source, SDL_Rect viewport);

  // Throws unless the driver is one of OpenGL's.
  Programs& programs();
  // Runs a shader for every pixel of `target`.
  void shade(uint32_t target, const Pass& pass);

 private:
  class Detour;

  bool make_current();

  // SDL's renderer watches events, and works as they come. A watch that was added before its own is called first.
  static int SDLCALL wait_before_event(void* device, SDL_Event* event);
  static void end_watch(Device* device) { SDL_DelEventWatch(wait_before_event, device); }

  SDL_Window* window;
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer;
  SDL_RendererInfo own_info{};
  SDL_GLContext context = nullptr;
  // These end with the renderer.
  std::unordered_map<uint32_t, SDL_Texture*> textures;
  std::optional<Programs> own_programs;
  Aim own_aim;
  std::optional<display::GameContextWatch> context_watch;
  // These end first, the watch before the thread.
  std::optional<DrawingThread> thread;
  Owned<Device, end_watch> watch{this};
};

}  // namespace tsgame::render
