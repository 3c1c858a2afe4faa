#include "probe.h"

const tsgame_api* tsgame;

static napi_property_descriptor probes[128];
static size_t probe_count;

void add_probe(const char* name, napi_callback callback) {
  probes[probe_count++] = (napi_property_descriptor){.utf8name = name, .method = callback};
}

double number_of(napi_env env, napi_value value) {
  double number = 0;
  napi_get_value_double(env, value, &number);
  return number;
}

uint8_t* bytes_of(napi_env env, napi_value value, size_t* length) {
  void* bytes = NULL;
  napi_get_typedarray_info(env, value, NULL, length, &bytes, NULL, NULL);
  return bytes;
}

#define MAKE(call, ...)            \
  napi_value result = NULL;        \
  call(env, __VA_ARGS__, &result); \
  return result

napi_value js_number(napi_env env, double number) { MAKE(napi_create_double, number); }
napi_value js_bool(napi_env env, bool flag) { MAKE(napi_get_boolean, flag); }
napi_value js_text(napi_env env, const char* text) { MAKE(napi_create_string_utf8, text, NAPI_AUTO_LENGTH); }
napi_value js_bytes(napi_env env, const void* bytes, size_t size) { MAKE(napi_create_buffer_copy, size, bytes, NULL); }

napi_value js_list(napi_env env, const napi_value* items, size_t count) {
  napi_value list = NULL;
  napi_create_array(env, &list);
  for (uint32_t i = 0; i < count; i++) napi_set_element(env, list, i, items[i]);
  return list;
}

PROBE(version) { return NUMBER(tsgame->version); }

NAPI_MODULE_INIT() {
  const tsgame_api* table = tsgame_import(env);
  if (!table) return NULL;
  tsgame = table;
  napi_define_properties(env, exports, probe_count, probes);
  return exports;
}
