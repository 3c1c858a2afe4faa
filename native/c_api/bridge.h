// Each entry of the table calls a helper in lib/c_api/, where tsgame's own argument checks and classes do the work. The
// entries run with another addon's napi_env, so they cannot use this addon's instance data. A failure is left pending
// in JavaScript, and is never thrown through C.
#pragma once

#include "base/convert.h"
#include "include/tsgame.h"

namespace tsgame::c_api {

// JavaScript has an exception pending, or can no longer run.
struct Pending {};

inline void check(napi_status status) {
  if (status != napi_ok) throw Pending{};
}

// Sets the object of helper functions that this thread's entries call.
void set_helpers(Napi::Value helpers);

Napi::Value call_helper(napi_env env, const char* name, std::initializer_list<napi_value> arguments);

// A copy that JavaScript owns.
napi_value copy_to_js(napi_env env, const void* bytes, size_t size);

template <class T>
napi_value argument_of(Napi::Env env, const T& value) {
  if constexpr (std::is_convertible_v<T, napi_value>) {
    const napi_value given = value;
    return given ? given : env.Undefined();
  } else {
    return to_js<std::decay_t<const T>>(env, value);
  }
}

template <class Result = Napi::Value, class... Args>
Result call_js(napi_env env, const char* name, const Args&... arguments) {
  return from_js<Result>(call_helper(env, name, {argument_of(env, arguments)...}));
}

// Inside a catch block: makes sure that JavaScript has an exception pending.
void ensure_pending(napi_env env) noexcept;

// Returns the result of `work`. If that throws, it leaves a JavaScript exception pending and returns false or null.
template <class Work>
auto guarded(napi_env env, Work work) noexcept -> decltype(work()) {
  try {
    return work();
  } catch (...) {
    ensure_pending(env);
    return {};
  }
}

// For an entry that returns a helper's result unconverted.
template <class... Args>
napi_value make(napi_env env, const char* name, const Args&... arguments) {
  return guarded(env, [&]() -> napi_value { return call_js(env, name, arguments...); });
}

void add_value_entries(tsgame_api& api);
void add_memory_entries(tsgame_api& api);
void add_stream_entries(tsgame_api& api);

// Runs the stream calls that other threads are waiting for.
void serve_streams(uint32_t wait_ms);
// Makes those calls fail from now on, so that no thread keeps the process from ending.
void stop_streams();

}  // namespace tsgame::c_api
