// The entries for classes, numbers, text, colours and rects.
#include "c_api/bridge.h"

namespace tsgame::c_api {
namespace {

// Stores the numbers that a helper gives as an array.
template <class T, class... Args>
bool read_numbers(napi_env env, const char* name, std::initializer_list<T*> results, const Args&... arguments) {
  return guarded(env, [&] {
    const Napi::Value numbers = call_js(env, name, arguments...);
    uint32_t index = 0;
    for (T* result : results) *result = from_js<T>(element_of(numbers, index++));
    return true;
  });
}

template <class T, class... Args>
bool read_number(napi_env env, const char* name, T* result, const Args&... arguments) {
  return guarded(env, [&] {
    *result = call_js<T>(env, name, arguments...);
    return true;
  });
}

template <auto get, class T>
bool read_bigint(napi_env env, const char* name, T* result, napi_value value) {
  return guarded(env, [&] {
    bool lossless = false;
    check(get(env, call_js(env, name, value), result, &lossless));
    return true;
  });
}

bool read_text(napi_env env, const char* name, napi_value value, const char** text, size_t* length) {
  return guarded(env, [&] {
    const auto bytes = call_js<std::span<const char>>(env, name, value);
    *text = bytes.data();
    if (length) *length = bytes.size() - 1;
    return true;
  });
}

}  // namespace

void add_value_entries(tsgame_api& api) {
  api.get_class = [](auto env, auto type) { return make(env, "get_class", type); };
  api.is_instance = [](auto env, auto value, auto type) {
    return guarded(env, [&] { return call_js<bool>(env, "is_instance", value, type); });
  };
  api.throw_error = [](auto env, auto type, auto message) { return make(env, "throw_error", type, message); };

  api.to_double = [](auto env, auto value, auto result) { return read_number(env, "to_double", result, value); };
  api.to_int32 = [](auto env, auto value, auto result) { return read_number(env, "to_int32", result, value); };
  api.to_uint32 = [](auto env, auto value, auto result) { return read_number(env, "to_uint32", result, value); };
  api.to_int64 = [](auto env, auto value, auto result) {
    return read_bigint<napi_get_value_bigint_int64>(env, "to_int64", result, value);
  };
  api.to_uint64 = [](auto env, auto value, auto result) {
    return read_bigint<napi_get_value_bigint_uint64>(env, "to_uint64", result, value);
  };
  api.double_at = [](auto env, auto list, auto i, auto result) {
    return read_number(env, "double_at", result, list, i);
  };
  api.int32_at = [](auto env, auto list, auto i, auto result) { return read_number(env, "int32_at", result, list, i); };
  api.uint32_at = [](auto env, auto list, auto i, auto result) {
    return read_number(env, "uint32_at", result, list, i);
  };

  api.to_point = [](auto env, auto value, auto x, auto y) { return read_numbers(env, "to_point", {x, y}, value); };
  api.to_fpoint = [](auto env, auto value, auto x, auto y) { return read_numbers(env, "to_fpoint", {x, y}, value); };
  api.to_size = [](auto env, auto value, auto w, auto h) { return read_numbers(env, "to_size", {w, h}, value); };
  api.to_fsize = [](auto env, auto value, auto w, auto h) { return read_numbers(env, "to_fsize", {w, h}, value); };
  api.new_rect = [](auto env, auto r) { return make(env, "new_rect", r.x, r.y, r.w, r.h); };
  api.new_frect = [](auto env, auto r) { return make(env, "new_frect", r.x, r.y, r.w, r.h); };
  api.to_rect = [](auto env, auto value, auto r) {
    return read_numbers(env, "to_rect", {&r->x, &r->y, &r->w, &r->h}, value);
  };
  api.to_frect = [](auto env, auto value, auto r) {
    return read_numbers(env, "to_frect", {&r->x, &r->y, &r->w, &r->h}, value);
  };

  api.new_color = [](auto env, auto c) { return make(env, "new_color", c.r, c.g, c.b, c.a); };
  api.new_color_from_number = [](auto env, auto rgba) { return make(env, "new_color_from_number", rgba); };
  api.to_color = [](auto env, auto value, auto c) {
    return read_numbers(env, "to_color", {&c->r, &c->g, &c->b, &c->a}, value);
  };
  api.to_color_number = [](auto env, auto value, auto rgba) {
    return read_number(env, "to_color_number", rgba, value);
  };

  api.to_utf8 = [](auto env, auto value, auto text, auto size) { return read_text(env, "to_utf8", value, text, size); };
  api.to_ascii = [](auto env, auto value, auto text, auto size) {
    return read_text(env, "to_ascii", value, text, size);
  };
}

}  // namespace tsgame::c_api
