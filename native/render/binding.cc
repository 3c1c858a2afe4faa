#include <SDL_render.h>

#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "render/commands.h"
#include "render/device.h"
#include "system/display/opengl.h"
#include "system/display/window.h"

namespace tsgame {
namespace render {
namespace {

Device& device_of(uint32_t window) {
  auto* device = dynamic_cast<Device*>(display::presenter_of(window));
  if (!device) throw std::logic_error{"the window has no renderer"};
  return *device;
}

// The device of a window, on this thread for the length of one call.
struct InUse {
  explicit InUse(uint32_t window) : device{&device_of(window)} { device->catch_up(); }
  Device* operator->() const { return device; }

  Device* device;
  display::GameContextKept kept;
};

}  // namespace
}  // namespace render

template <>
struct Js<render::InUse> {
  static render::InUse from(Napi::Value window) { return render::InUse{from_js<uint32_t>(window)}; }
};

// These three come as arrays of their fields.
template <>
struct Js<render::Uniform> {
  static render::Uniform from(Napi::Value fields) {
    return {from_js<std::string>(element_of(fields, 0)), from_js<render::Shape>(element_of(fields, 1)),
            from_js<int>(element_of(fields, 2)), from_js<std::span<const double>>(element_of(fields, 3))};
  }
};

template <>
struct Js<render::Sampler> {
  static render::Sampler from(Napi::Value fields) {
    return {from_js<std::string>(element_of(fields, 0)), from_js<uint32_t>(element_of(fields, 1))};
  }
};

template <>
struct Js<render::Pass> {
  static render::Pass from(Napi::Value fields) {
    return {from_js<uint32_t>(element_of(fields, 0)), from_js<bool>(element_of(fields, 1)),
            from_js<std::vector<render::Uniform>>(element_of(fields, 2)),
            from_js<std::vector<render::Sampler>>(element_of(fields, 3))};
  }
};

namespace render {
namespace {

// Name, flags, the number of texture formats, and the largest texture's width and height.
using Driver = std::tuple<const char*, uint32_t, uint32_t, int, int>;

Driver describe(const SDL_RendererInfo& info) {
  return {info.name, info.flags, info.num_texture_formats, info.max_texture_width, info.max_texture_height};
}

std::vector<Driver> get_drivers() {
  std::vector<Driver> drivers;
  for (SDL_RendererInfo info; SDL_GetRenderDriverInfo(static_cast<int>(drivers.size()), &info) == 0;) {
    drivers.push_back(describe(info));
  }
  return drivers;
}

Driver open(const std::string& call, uint32_t window, int driver, uint32_t flags) {
  display::replace_presenter(call, window,
                             [&](SDL_Window* sdl) { return std::make_unique<Device>(call, sdl, driver, flags); });
  return describe(InUse { window } -> info());
}

bool can_blend(const InUse& device, uint32_t mode) {
  return SDL_SetRenderDrawBlendMode(device->sdl(), static_cast<SDL_BlendMode>(mode)) == 0;
}

void create_texture(const std::string& call, const InUse& device, uint32_t id, uint32_t format, int access, int width,
                    int height, int scale_mode) {
  device->create_texture(call, id, format, access, width, height, scale_mode);
}

void destroy_texture(const InUse& device, uint32_t id) { device->destroy_texture(id); }

void write(const std::string& call, const InUse& device, uint32_t id, int x, int y, PixelView source) {
  device->write(call, id, x, y, source);
}

void read(const std::string& call, const InUse& device, uint32_t id, int x, int y, PixelView result) {
  device->read(call, id, x, y, result);
}

void run(const InUse& device, std::span<const double> numbers, size_t count) {
  run_commands(*device.device, numbers.first(std::min(count, numbers.size())));
}

void run_meanwhile(uint32_t window, std::span<const double> numbers, size_t count) {
  const display::GameContextKept kept;
  device_of(window).draw_meanwhile(run_commands, numbers.first(std::min(count, numbers.size())));
}

void finish(const InUse& device) { device->finish(); }

void copy(const InUse& device, uint32_t source, uint32_t target) { device->copy(source, target); }

void show(const InUse& device, uint32_t source, Box viewport) { device->show(source, display::to_sdl(viewport)); }

std::optional<std::string> compile(const InUse& device, uint32_t id, const std::string& vertex_source,
                                   const std::string& fragment_source) {
  return device->programs().compile(id, vertex_source, fragment_source);
}

void destroy_program(const InUse& device, uint32_t id) { device->programs().destroy(id); }

void shade(const InUse& device, uint32_t target, const Pass& pass) { device->shade(target, pass); }

void bind(Napi::Object exports) {
  expose<get_drivers>(exports, "get_drivers");
  expose<SDL_ComposeCustomBlendMode>(exports, "compose_custom_blend_mode");
  expose<open>(exports, "open");
  expose<can_blend>(exports, "can_blend");
  expose<create_texture>(exports, "create_texture");
  expose<destroy_texture>(exports, "destroy_texture");
  expose<write>(exports, "write");
  expose<read>(exports, "read");
  expose<run>(exports, "run");
  expose<run_meanwhile>(exports, "run_meanwhile");
  expose<finish>(exports, "finish");
  expose<copy>(exports, "copy");
  expose<show>(exports, "show");
  expose<compile>(exports, "compile");
  expose<destroy_program>(exports, "destroy_program");
  expose<shade>(exports, "shade");
}

const Module module{"render", bind};

}  // namespace
}  // namespace render
}  // namespace tsgame
