// An addon that hands each entry of the table, and each macro, to the tests under its own name.
#include <tsgame.h>

extern const tsgame_api* tsgame;

void add_probe(const char* name, napi_callback callback);

// Defines and registers a function whose arguments are `a`.
#define PROBE(name)                                                                             \
  static napi_value name##_body(napi_env env, napi_value* a);                                   \
  static napi_value name##_probe(napi_env env, napi_callback_info info) {                       \
    size_t count = 6;                                                                           \
    napi_value a[6];                                                                            \
    napi_get_cb_info(env, info, &count, a, NULL, NULL);                                         \
    return name##_body(env, a);                                                                 \
  }                                                                                             \
  __attribute__((constructor)) static void name##_add(void) { add_probe(#name, name##_probe); } \
  static napi_value name##_body(napi_env env, napi_value* a)

// 0 for any other value than a number.
double number_of(napi_env env, napi_value value);
// NULL for any other value than a typed array.
uint8_t* bytes_of(napi_env env, napi_value value, size_t* length);

napi_value js_number(napi_env env, double number);
napi_value js_bool(napi_env env, bool flag);
napi_value js_text(napi_env env, const char* text);
napi_value js_bytes(napi_env env, const void* bytes, size_t length);
napi_value js_list(napi_env env, const napi_value* items, size_t count);

#define N(index) number_of(env, a[index])
#define NUMBER(number) js_number(env, (double)(number))
#define LIST(...) js_list(env, (napi_value[]){__VA_ARGS__}, sizeof((napi_value[]){__VA_ARGS__}) / sizeof(napi_value))
