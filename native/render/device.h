// An SDL renderer on a window, and its textures. TypeScript chooses the id of each texture and shader program.
//
// Every frame is drawn on a texture and then copied to the window, so that it can be passed through shaders, read back,
// and shown again when the window is uncovered.
#pragma once

#include <SDL_events.h>
#include <SDL_render.h>

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/owned.h"
#include "render/drawing_thread.h"
#include "render/programs.h"
#include "system/display/opengl.h"
#include "system/display/sharp_scaler.h"

namespace tsgame::render {

// Where drawing goes: a texture, the viewport on it in pixels, and the pixels per drawing unit.
struct Target {
  uint32_t texture = 0;
  SDL_Rect viewport{};
  float scale_x = 1, scale_y = 1;
};

class Device : public display::GraphicsContext {
 public:
  // `driver` is the index of one of SDL's drivers, or -1 for the best one that has `flags`.
  Device(const std::string& call, SDL_Window* window, int driver, uint32_t flags);

  // Runs a batch of the commands in commands.h.
  void run(std::span<const double> batch);
  // The same on a second thread, if the driver allows that. No other method may be called until `acquire`.
  void run_in_background(std::span<const double> batch);
  // Waits for the second thread, and makes the renderer usable on this one.
  void acquire();
  // Waits for the graphics card. A driver frees a texture only when the drawing that used it is done.
  void finish();

  SDL_Renderer* sdl() const { return renderer.get(); }
  const SDL_RendererInfo& info() const { return renderer_info; }
  bool can_blend(uint32_t mode) { return SDL_SetRenderDrawBlendMode(sdl(), static_cast<SDL_BlendMode>(mode)) == 0; }

  // A negative `scale_mode` leaves the choice to SDL_RENDER_SCALE_QUALITY.
  void create_texture(const std::string& call, uint32_t id, uint32_t format, int access, int width, int height,
                      int scale_mode);
  void destroy_texture(uint32_t id);
  // Throws if there is no such texture.
  SDL_Texture* texture(uint32_t id) const;

  // Both copy an area of the view's size, at (x, y) on the texture. Only a target texture can be read.
  void write(const std::string& call, uint32_t id, int x, int y, PixelView source);
  void read(const std::string& call, uint32_t id, int x, int y, PixelView result);

  const Target& target() const { return current_target; }
  void set_target(const Target& next);

  // Stretches one texture over the whole of another.
  void copy(uint32_t source, uint32_t target);
  // Stretches a texture over `viewport` of the window, and presents the window.
  void show(uint32_t source, Box viewport);

  // These three throw unless the driver is OpenGL or GL ES. See programs.h.
  std::optional<std::string> compile(uint32_t id, const std::string& vertex, const std::string& fragment) {
    return programs().compile(id, vertex, fragment);
  }
  void destroy_program(uint32_t id) { programs().destroy(id); }
  void shade(uint32_t target, const Pass& pass);

 private:
  class TemporaryTarget;

  Programs& programs();
  bool make_current();
  void save_targets();
  void restore_targets();

  // SDL's renderer reacts to events from inside an event watch. Ours is added first, so it can stop the thread in time.
  static int SDLCALL on_event(void* device, SDL_Event* event);
  static void end_watch(Device* device) { SDL_DelEventWatch(on_event, device); }

  SDL_Window* window;
  Owned<SDL_Renderer, SDL_DestroyRenderer> renderer;
  SDL_RendererInfo renderer_info{};
  SDL_GLContext context = nullptr;
  // The renderer frees the textures and the programs.
  std::unordered_map<uint32_t, SDL_Texture*> textures;
  std::optional<Programs> shader_programs;
  display::SharpScaler scaler;
  Target current_target;
  // The pixels of each target texture, from `save_targets` until `restore_targets`.
  std::unordered_map<SDL_Texture*, std::vector<uint32_t>> saved_targets;
  std::optional<display::GlContextWatch> context_watch;
  // Declared last, so that the watch is removed first, and then the thread stops.
  std::optional<DrawingThread> thread;
  Owned<Device, end_watch> watch{this};
};

}  // namespace tsgame::render
