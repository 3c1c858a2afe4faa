// The table's entries are thin: each calls a function of lib/c_api/, where tsgame's own readers and classes do the
// work. They run with another addon's napi_env, so they cannot use this addon's instance data, and a failure is left
// pending in JavaScript rather than thrown through C.
#pragma once

#include "base/convert.h"
#include "include/tsgame.h"

namespace tsgame::c_api {

// JavaScript has an exception pending, or can no longer run.
struct Pending {};

inline void check(napi_status status) {
  if (status != napi_ok) throw Pending{};
}

// Gives the object of functions that this thread's entries call.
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
Result ask(napi_env env, const char* name, const Args&... arguments) {
  return from_js<Result>(call_helper(env, name, {argument_of(env, arguments)...}));
}

// Inside a catch block: makes sure that JavaScript has an exception pending.
void leave_pending(napi_env env) noexcept;

// The work's result or, if it throws, false or null.
template <class Work>
auto attempt(napi_env env, Work work) noexcept -> decltype(work()) {
  try {
    return work();
  } catch (...) {
    leave_pending(env);
    return {};
  }
}

// An entry that gives a helper's result as it is.
template <class... Args>
napi_value make(napi_env env, const char* name, const Args&... arguments) {
  return attempt(env, [&]() -> napi_value { return ask(env, name, arguments...); });
}

void add_value_entries(tsgame_api& api);
void add_memory_entries(tsgame_api& api);
void add_stream_entries(tsgame_api& api);

// Does the work that other threads' streams are waiting for.
void serve_streams(uint32_t wait_ms);
// Fails that work from now on, so that no thread keeps the process from ending.
void stop_streams();

}  // namespace tsgame::c_api
