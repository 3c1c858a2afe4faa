// Turns plain C++ functions into JavaScript ones. A module's binding.cc is a list of names:
//
//   void bind(Napi::Object exports) { expose<set_icon>(exports, "set_icon"); }
//   const Module module{"display", bind};
#pragma once

#include <utility>

#include "base/convert.h"

namespace tsgame {

// Defining a Module adds an object of that name to the addon, so a build can leave any module out.
struct Module {
  Module(const char* name, void (*bind)(Napi::Object exports)) noexcept;

  const char* name;
  void (*bind)(Napi::Object exports);
  const Module* next;
};

// Sets the JavaScript classes that the exceptions of errors.h become. Each thread of Node has its own.
void set_error_classes(Napi::Value error, Napi::Value value_error, Napi::Value index_error);

// Inside a catch block: raises the current C++ exception in JavaScript.
void raise_in_js(Napi::Env env) noexcept;

template <class Result, class... Args, size_t... I>
napi_value call_with(Napi::Env env, napi_callback_info info, Result (*function)(Args...),
                     std::index_sequence<I...> /*positions*/) {
  size_t count = sizeof...(Args);
  std::array<napi_value, sizeof...(Args) + 1> given;
  napi_get_cb_info(env, info, &count, given.data(), nullptr, nullptr);
  if constexpr (std::is_void_v<Result>) {
    function(from_js<std::decay_t<Args>>({env, given[I]})...);
    return nullptr;
  } else {
    return to_js(env, function(from_js<std::decay_t<Args>>({env, given[I]})...));
  }
}

template <class Result, class... Args>
constexpr auto positions_of(Result (*)(Args...)) {
  return std::index_sequence_for<Args...>{};
}

void expose_callback(Napi::Object exports, const char* name, napi_callback callback);

template <auto function>
void expose(Napi::Object exports, const char* name) {
  expose_callback(exports, name, [](napi_env env, napi_callback_info info) -> napi_value {
    try {
      return call_with(env, info, function, positions_of(function));
    } catch (...) {
      raise_in_js(env);
      return nullptr;
    }
  });
}

}  // namespace tsgame
