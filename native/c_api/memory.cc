// The entries for surfaces, masks, buffers and the abstract classes.
#include "c_api/bridge.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame::c_api {
namespace {

bool borrow_pixels(napi_env env, napi_value surface, tsgame_access access, tsgame_pixels* result) {
  return guarded(env, [&] {
    const Napi::Value layout = call_js(env, "borrow_pixels", surface, access);
    const auto view = from_js<PixelView>(layout);
    const PixelFormat& f = *view.format;
    napi_ref hold = nullptr;
    if (access == TSGAME_HOLD) check(napi_create_reference(env, layout, 1, &hold));
    *result = {view.data,
               view.width,
               view.height,
               view.pitch,
               f.bytes,
               f.id,
               {f.r.mask, f.g.mask, f.b.mask, f.a.mask},
               {f.r.shift, f.g.shift, f.b.shift, f.a.shift},
               reinterpret_cast<const tsgame_color*>(view.palette.data()),
               static_cast<int32_t>(view.palette.size()),
               hold};
    return true;
  });
}

void release_pixels(napi_env env, tsgame_pixels* pixels) {
  if (pixels->hold) napi_delete_reference(env, pixels->hold);
  *pixels = {};
}

napi_value new_mask(napi_env env, int32_t width, int32_t height, const uint8_t* bits) {
  return guarded(env, [&]() -> napi_value {
    // Creating the Mask checks the size, before any of the bits is read.
    const Napi::Value mask = call_js(env, "new_mask", width, height);
    if (bits) call_js(env, "write_mask", mask, copy_to_js(env, bits, size_t{1} * width * height));
    return mask;
  });
}

bool read_mask(napi_env env, napi_value mask, int32_t* width, int32_t* height, const uint8_t** bits) {
  return guarded(env, [&] {
    const auto [w, h, bytes] = call_js<std::array<Napi::Value, 3>>(env, "read_mask", mask);
    *width = from_js<int32_t>(w);
    *height = from_js<int32_t>(h);
    *bits = borrow_bytes(bytes).data();
    return true;
  });
}

napi_value new_buffer_proxy(napi_env env, napi_value parent, void* data, size_t length, napi_finalize unlock,
                            void* hint) {
  return guarded(env, [&]() -> napi_value {
    napi_value memory = nullptr;
    call_js(env, "check_length", length);
    if (data) check(napi_create_external_arraybuffer(env, data, length, unlock, hint, &memory));
    return call_js(env, "new_buffer_proxy", parent, memory, length);
  });
}

bool borrow_buffer(napi_env env, napi_value proxy, uint8_t** data, size_t* length) {
  return guarded(env, [&] {
    const auto bytes = call_js<std::span<uint8_t>>(env, "borrow_buffer", proxy);
    *data = bytes.data();
    *length = bytes.size();
    return true;
  });
}

using Methods = std::initializer_list<std::pair<const char*, napi_callback>>;

napi_value implement(napi_env env, const char* helper, Methods methods, void* data) {
  return guarded(env, [&]() -> napi_value {
    napi_value functions = nullptr, function = nullptr;
    check(napi_create_object(env, &functions));
    for (const auto& [name, callback] : methods) {
      if (!callback) continue;
      check(napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, data, &function));
      check(napi_set_named_property(env, functions, name, function));
    }
    return call_js(env, helper, functions);
  });
}

napi_value new_abstract_surface(napi_env env, const tsgame_surface_methods* m, void* data) {
  const Methods methods = {{"get_width", m->get_width}, {"get_height", m->get_height}, {"get_pixels", m->get_pixels},
                           {"get_size", m->get_size},   {"blit_to", m->blit_to},       {"copy", m->copy}};
  return implement(env, "new_abstract_surface", methods, data);
}

napi_value new_abstract_font(napi_env env, const tsgame_font_methods* m, void* data) {
  const Methods methods = {{"get_height", m->get_height},
                           {"get_name", m->get_name},
                           {"get_style", m->get_style},
                           {"set_style", m->set_style},
                           {"size", m->size},
                           {"render", m->render},
                           {"copy", m->copy}};
  return implement(env, "new_abstract_font", methods, data);
}

}  // namespace

void add_memory_entries(tsgame_api& api) {
  api.new_surface = [](auto env, auto w, auto h, auto has_alpha) { return make(env, "new_surface", w, h, has_alpha); };
  api.borrow_pixels = borrow_pixels;
  api.release_pixels = release_pixels;
  api.new_mask = new_mask;
  api.read_mask = read_mask;
  api.new_buffer_proxy = new_buffer_proxy;
  api.borrow_buffer = borrow_buffer;
  api.new_abstract_surface = new_abstract_surface;
  api.new_abstract_font = new_abstract_font;
}

}  // namespace tsgame::c_api
