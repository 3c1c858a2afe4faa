#include <SDL_render.h>

#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "render/device.h"
#include "system/display/opengl.h"
#include "system/display/window.h"

namespace tsgame {
namespace render {
namespace {

Device& device_of(uint32_t window) {
  auto* device = dynamic_cast<Device*>(display::context_of(window));
  if (!device) throw std::logic_error{"the window has no renderer"};
  return *device;
}

// Turns a method of Device into a function whose first argument is the window's id.
template <auto method, class Result, class... Args>
Result call_method(uint32_t window, Args... args) {
  const display::GlContextGuard guard;
  Device& device = device_of(window);
  device.acquire();
  return (device.*method)(args...);
}

template <auto method, class Result, class... Args>
consteval auto as_function(Result (Device::* /*signature*/)(Args...)) {
  return &call_method<method, Result, Args...>;
}

template <auto method>
constexpr auto METHOD = as_function<method>(method);

}  // namespace
}  // namespace render

// These three come as arrays of their fields.
template <>
struct Js<render::Uniform> {
  static render::Uniform from(Napi::Value fields) {
    return {from_js<std::string>(element_of(fields, 0)), from_js<render::UniformKind>(element_of(fields, 1)),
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
  display::replace_context(window, [&](SDL_Window* sdl) { return std::make_unique<Device>(call, sdl, driver, flags); });
  return describe(device_of(window).info());
}

void run_in_background(uint32_t window, std::span<const double> numbers) {
  const display::GlContextGuard guard;
  device_of(window).run_in_background(numbers);
}

void bind(Napi::Object exports) {
  expose<get_drivers>(exports, "get_drivers");
  expose<SDL_ComposeCustomBlendMode>(exports, "compose_custom_blend_mode");
  expose<open>(exports, "open");
  expose<METHOD<&Device::can_blend>>(exports, "can_blend");
  expose<METHOD<&Device::create_texture>>(exports, "create_texture");
  expose<METHOD<&Device::destroy_texture>>(exports, "destroy_texture");
  expose<METHOD<&Device::write>>(exports, "write");
  expose<METHOD<&Device::read>>(exports, "read");
  expose<METHOD<&Device::run>>(exports, "run");
  expose<run_in_background>(exports, "run_in_background");
  expose<METHOD<&Device::finish>>(exports, "finish");
  expose<METHOD<&Device::copy>>(exports, "copy");
  expose<METHOD<&Device::show>>(exports, "show");
  expose<METHOD<&Device::compile>>(exports, "compile");
  expose<METHOD<&Device::destroy_program>>(exports, "destroy_program");
  expose<METHOD<&Device::shade>>(exports, "shade");
}

const Module module{"render", bind};

}  // namespace
}  // namespace render
}  // namespace tsgame
