// Calls OpenGL functions at the addresses that tsgame gives, as an FFI package would.
#include <node_api.h>
#include <stdint.h>

// call(address, numbers, are_floats) for a function of up to four integers, or of four floats. Gives its integer
// result.
static napi_value call(napi_env env, napi_callback_info info) {
  size_t count = 3;
  napi_value given[3], result;
  uint64_t address;
  bool is_lossless, are_floats = false;
  double n[4] = {0};
  napi_get_cb_info(env, info, &count, given, NULL, NULL);
  napi_get_value_bigint_uint64(env, given[0], &address, &is_lossless);
  napi_get_value_bool(env, given[2], &are_floats);
  for (uint32_t i = 0; i < 4; ++i) {
    napi_value item;
    napi_get_element(env, given[1], i, &item);
    napi_get_value_double(env, item, &n[i]);
  }
  int answer = 0;
  if (are_floats)
    ((void (*)(float, float, float, float))(uintptr_t)address)(n[0], n[1], n[2], n[3]);
  else
    answer = ((int (*)(int, int, int, int))(uintptr_t)address)(n[0], n[1], n[2], n[3]);
  napi_create_int32(env, answer, &result);
  return result;
}

NAPI_MODULE_INIT() {
  napi_create_function(env, "call", NAPI_AUTO_LENGTH, call, NULL, &exports);
  return exports;
}
