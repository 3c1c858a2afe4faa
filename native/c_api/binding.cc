#include "base/expose.h"
#include "c_api/bridge.h"

namespace tsgame::c_api {
namespace {

// Node frees the reference with the thread's environment.
thread_local napi_ref helpers = nullptr;

tsgame_api make_table() {
  tsgame_api api{};
  api.version = TSGAME_API_VERSION;
  add_value_entries(api);
  add_memory_entries(api);
  add_stream_entries(api);
  return api;
}

void bind(Napi::Object exports) {
  static tsgame_api table = make_table();
  exports.Set("table", Napi::External<tsgame_api>::New(exports.Env(), &table));
  exports.Set("version", table.version);
  expose<set_helpers>(exports, "set_helpers");
  expose<serve_streams>(exports, "serve_streams");
  expose<stop_streams>(exports, "stop_streams");
}

const Module module{"c_api", bind};

}  // namespace

void set_helpers(Napi::Value object) { check(napi_create_reference(object.Env(), object, 1, &helpers)); }

Napi::Value call_helper(napi_env env, const char* name, std::initializer_list<napi_value> arguments) {
  if (!helpers) throw Error{"this thread has not imported tsgame"};
  napi_value object = nullptr, function = nullptr, result = nullptr;
  check(napi_get_reference_value(env, helpers, &object));
  check(napi_get_named_property(env, object, name, &function));
  check(napi_call_function(env, object, function, arguments.size(), arguments.begin(), &result));
  return {env, result};
}

napi_value copy_to_js(napi_env env, const void* bytes, size_t size) {
  // The helper refuses a size that is too large, where Node-API would end the process.
  const Napi::Value copy = call_js(env, "new_bytes", size);
  std::copy_n(static_cast<const uint8_t*>(bytes), size, borrow_bytes(copy).data());
  return copy;
}

void ensure_pending(napi_env env) noexcept {
  // Each throw fails, harmlessly, if an exception is pending already.
  try {
    throw;
  } catch (const std::exception& failure) {
    napi_throw_error(env, nullptr, failure.what());
  } catch (...) {
    napi_throw_error(env, nullptr, "tsgame_api: Node-API refused an argument");
  }
}

}  // namespace tsgame::c_api
