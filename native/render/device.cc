#include "render/device.h"

#include <SDL_version.h>

#include <cmath>
#include <string_view>

#include "render/commands.h"

namespace tsgame::render {
namespace {

// OpenGL allows a context to move between threads everywhere, but that has been tested only on Linux.
#ifdef __linux__
constexpr bool CAN_MOVE_CONTEXTS = true;
#else
constexpr bool CAN_MOVE_CONTEXTS = false;
#endif

bool is_sdl2_compat() {
  SDL_version version;
  SDL_GetVersion(&version);
  return version.patch >= 50;
}

// SDL multiplies a viewport by the scale as it is set, but sdl2-compat does so at each draw.
SDL_Rect viewport_for_sdl(const SDL_Rect& pixels, double scale_x, double scale_y) {
  if (!is_sdl2_compat()) return pixels;
  const auto units = [](int count, double scale) { return static_cast<int>(std::lround(count / scale)); };
  return {units(pixels.x, scale_x), units(pixels.y, scale_y), units(pixels.w, scale_x), units(pixels.h, scale_y)};
}

Box box_of(SDL_Texture* texture) {
  Box box{};
  SDL_QueryTexture(texture, nullptr, nullptr, &box.width, &box.height);
  return box;
}

// The rect that a view at (x, y) covers on a texture. Throws unless the whole view fits.
SDL_Rect part_of(SDL_Texture* texture, int x, int y, const PixelView& view) {
  const Box whole = box_of(texture);
  const bool fits = x >= 0 && y >= 0 && view.width <= whole.width - x && view.height <= whole.height - y;
  if (!fits || view.format->is_indexed()) throw std::logic_error{"the pixels do not fit the texture"};
  return {x, y, view.width, view.height};
}

}  // namespace

// Switches to the whole of another texture, or with null to the window, and restores the game's target afterwards.
class Device::TemporaryTarget {
 public:
  TemporaryTarget(Device& device, SDL_Texture* target) : device{device} {
    if (SDL_SetRenderTarget(device.sdl(), target) < 0) throw SdlError{"render"};
    SDL_RenderSetScale(device.sdl(), 1, 1);
    SDL_RenderSetViewport(device.sdl(), nullptr);
  }
  TemporaryTarget(const TemporaryTarget&) = delete;
  TemporaryTarget& operator=(const TemporaryTarget&) = delete;
  ~TemporaryTarget() { device.set_target(device.current_target); }

 private:
  Device& device;
};

Device::Device(const std::string& call, SDL_Window* window, int driver, uint32_t flags) : window{window} {
  SDL_AddEventWatch(on_event, this);
  // SDL tries the hinted driver whatever the flags are. The software driver is always the last.
  if (driver < 0 && flags & SDL_RENDERER_SOFTWARE) driver = SDL_GetNumRenderDrivers() - 1;
  renderer.reset(SDL_CreateRenderer(window, driver, flags | SDL_RENDERER_TARGETTEXTURE));
  if (!renderer || SDL_GetRendererInfo(sdl(), &renderer_info) < 0) throw SdlError{call};
  // sdl2-compat falls back on software even so.
  if (flags & ~renderer_info.flags & SDL_RENDERER_ACCELERATED) throw Error{call + ": no accelerated driver works here"};
  if (!SDL_RenderTargetSupported(sdl()))
    throw Error{call + ": " + renderer_info.name + " cannot draw on a texture here"};
  const std::string_view name = renderer_info.name;
  if (name == "opengl" || name == "opengles2") context = SDL_GL_GetCurrentContext();
  has_vsync = renderer_info.flags & SDL_RENDERER_PRESENTVSYNC;
  context_watch.emplace(window);
}

int Device::on_event(void* device, SDL_Event* event) {
  // The renderer ignores other events, which may come from any thread.
  const bool is_mouse = event->type >= SDL_MOUSEMOTION && event->type <= SDL_MOUSEWHEEL;
  const bool is_finger = event->type >= SDL_FINGERDOWN && event->type <= SDL_FINGERMOTION;
  if (event->type != SDL_WINDOWEVENT && !is_mouse && !is_finger) return 0;
  Device& self = *static_cast<Device*>(device);
  if (self.thread) self.thread->wait();
  if (!display::resets_renderer(*event, self.window)) return 0;
  self.make_current();
  self.save_targets();
  return 0;
}

// Direct3D 9 empties every target texture when it next draws after a resize. SDL has not yet seen that resize.
void Device::save_targets() {
  if (textures.empty() || !saved_targets.empty() || std::string_view{renderer_info.name} != "direct3d") return;
  for (const auto& [id, target] : textures) {
    uint32_t format = 0;
    int access = 0, width = 0, height = 0;
    SDL_QueryTexture(target, &format, &access, &width, &height);
    if (access != SDL_TEXTUREACCESS_TARGET || SDL_SetRenderTarget(sdl(), target) < 0) continue;
    std::vector<uint32_t>& pixels = saved_targets[target];
    pixels.resize(size_t{1} * width * height);
    SDL_RenderSetViewport(sdl(), nullptr);
    SDL_RenderReadPixels(sdl(), nullptr, format, pixels.data(), 4 * width);
  }
}

void Device::restore_targets() {
  if (saved_targets.empty()) return;
  const TemporaryTarget temporary{*this, nullptr};
  // This draw makes the reset happen now.
  SDL_RenderClear(sdl());
  SDL_RenderFlush(sdl());
  for (const auto& [target, pixels] : saved_targets) {
    SDL_UpdateTexture(target, nullptr, pixels.data(), 4 * box_of(target).width);
  }
  saved_targets.clear();
}

void Device::run(std::span<const double> batch) { run_commands(*this, batch); }

void Device::run_in_background(std::span<const double> batch) {
  const bool can_change_thread = renderer_info.flags & SDL_RENDERER_SOFTWARE || (context && CAN_MOVE_CONTEXTS);
  if (!can_change_thread) {
    acquire();
    return run(batch);
  }
  // A context is current on one thread at a time. Two threads must not change theirs at once, even for different
  // windows, because SDL then writes to its video device and, under X11, replaces the process's error handler.
  const auto release = [this] {
    if (context && SDL_GL_GetCurrentContext() == context) SDL_GL_MakeCurrent(window, nullptr);
  };
  const auto draw = [this](std::span<const double> numbers) { run(numbers); };
  if (!thread) thread.emplace([this] { make_current(); }, draw, release);
  release();
  thread->add(batch);
}

void Device::acquire() {
  if (thread) {
    thread->wait();
    thread->check();
  }
  make_current();
  restore_targets();
}

// Under GL ES, SDL does not do this itself before it changes the target.
bool Device::make_current() { return context && SDL_GL_MakeCurrent(window, context) == 0; }

void Device::finish() {
  if (make_current()) TSGAME_GL(glFinish)();
}

void Device::create_texture(const std::string& call, uint32_t id, uint32_t format, int access, int width, int height,
                            int scale_mode) {
  destroy_texture(id);
  SDL_Texture* created = SDL_CreateTexture(sdl(), format, access, width, height);
  if (!created) throw SdlError{call};
  if (scale_mode >= 0) SDL_SetTextureScaleMode(created, static_cast<SDL_ScaleMode>(std::min(scale_mode, 2)));
  // SDL_SetTextureScaleMode binds the texture without updating SDL's record of what is bound.
  if (context) SDL_GL_UnbindTexture(created);
  textures.emplace(id, created);
}

void Device::destroy_texture(uint32_t id) {
  const auto found = textures.find(id);
  if (found == textures.end()) return;
  SDL_DestroyTexture(found->second);
  textures.erase(found);
}

SDL_Texture* Device::texture(uint32_t id) const {
  const auto found = textures.find(id);
  if (found == textures.end()) throw std::logic_error{"the texture is not on this renderer"};
  return found->second;
}

void Device::write(const std::string& call, uint32_t id, int x, int y, PixelView source) {
  SDL_Texture* target = texture(id);
  const SDL_Rect part = part_of(target, x, y, source);
  uint32_t format = 0;
  SDL_QueryTexture(target, &format, nullptr, nullptr, nullptr);
  if (format != source.format->id) throw std::logic_error{"the pixels are not in the texture's format"};
  // Under GL ES, SDL uses an opaque texture's padding byte as alpha when the target has the same format.
  std::vector<uint32_t> opaque;
  if (std::string_view{renderer_info.name} == "opengles2" && source.format->bytes == 4 &&
      !SDL_ISPIXELFORMAT_ALPHA(format)) {
    opaque.reserve(size_t{1} * source.width * source.height);
    for (int row = 0; row < source.height; ++row) {
      for (int i = 0; i < source.width; ++i) opaque.push_back(PixelRow<4>{source.row(row)}[i] | 0xff000000);
    }
    source.data = reinterpret_cast<uint8_t*>(opaque.data());
    source.pitch = 4 * source.width;
  }
  // SDL flushes by itself if pending commands read this texture, but not if they draw on it.
  SDL_RenderFlush(sdl());
  if (SDL_UpdateTexture(target, &part, source.data, source.pitch) < 0) throw SdlError{call};
}

void Device::read(const std::string& call, uint32_t id, int x, int y, PixelView result) {
  const SDL_Rect part = part_of(texture(id), x, y, result);
  const TemporaryTarget temporary{*this, texture(id)};
  if (SDL_RenderReadPixels(sdl(), &part, result.format->id, result.data, result.pitch) < 0) throw SdlError{call};
}

void Device::set_target(const Target& next) {
  current_target = next;
  const auto found = textures.find(next.texture);
  if (found == textures.end() || SDL_SetRenderTarget(sdl(), found->second) < 0) return;
  const SDL_Rect viewport = viewport_for_sdl(next.viewport, next.scale_x, next.scale_y);
  SDL_RenderSetScale(sdl(), 1, 1);
  SDL_RenderSetViewport(sdl(), &viewport);
  SDL_RenderSetScale(sdl(), next.scale_x, next.scale_y);
}

void Device::copy(uint32_t source, uint32_t target) {
  const TemporaryTarget temporary{*this, texture(target)};
  SDL_SetTextureBlendMode(texture(source), SDL_BLENDMODE_NONE);
  SDL_RenderCopy(sdl(), texture(source), nullptr, nullptr);
}

void Device::show(uint32_t source, Box viewport) {
  const TemporaryTarget temporary{*this, nullptr};
  SDL_SetRenderDrawColor(sdl(), 0, 0, 0, 255);
  SDL_RenderClear(sdl());
  SDL_SetTextureBlendMode(texture(source), SDL_BLENDMODE_NONE);
  scaler.copy(window, texture(source), display::to_sdl(viewport));
  SDL_RenderPresent(sdl());
}

Programs& Device::programs() {
  if (!context) throw Error{std::string{"shaders need OpenGL, and this renderer is "} + renderer_info.name};
  if (!make_current()) throw SdlError{"Shader"};
  if (!shader_programs) shader_programs.emplace();
  return *shader_programs;
}

void Device::shade(uint32_t target, const Pass& pass) {
  const TemporaryTarget temporary{*this, texture(target)};
  SDL_RenderFlush(sdl());
  std::vector<SDL_Texture*> inputs;
  inputs.reserve(pass.samplers.size());
  for (const Sampler& sampler : pass.samplers) inputs.push_back(texture(sampler.texture));
  const Box whole = box_of(texture(target));
  programs().run(pass, inputs, whole.width, whole.height);
}

}  // namespace tsgame::render
