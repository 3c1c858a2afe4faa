#include "probe.h"

static napi_value js_int64(napi_env env, int64_t number) {
  napi_value result = NULL;
  napi_create_bigint_int64(env, number, &result);
  return result;
}

static napi_value js_uint64(napi_env env, uint64_t number) {
  napi_value result = NULL;
  napi_create_bigint_uint64(env, number, &result);
  return result;
}

PROBE(get_class) { return tsgame->get_class(env, N(0)); }
PROBE(is_instance) { return js_bool(env, tsgame->is_instance(env, a[0], N(1))); }
PROBE(throw_error) { return tsgame->throw_error(env, N(0), "100% %s wrong"); }

// The entry is given the arguments listed, and `out` holds what it stores.
#define READER(name, type, result, ...)                      \
  PROBE(name) {                                              \
    type out[2];                                             \
    return tsgame->name(env, __VA_ARGS__) ? (result) : NULL; \
  }
#define PAIR LIST(NUMBER(out[0]), NUMBER(out[1]))
#define BOX LIST(NUMBER(out->x), NUMBER(out->y), NUMBER(out->w), NUMBER(out->h))

READER(to_double, double, NUMBER(*out), a[0], out)
READER(to_int32, int32_t, NUMBER(*out), a[0], out)
READER(to_uint32, uint32_t, NUMBER(*out), a[0], out)
READER(to_int64, int64_t, js_int64(env, *out), a[0], out)
READER(to_uint64, uint64_t, js_uint64(env, *out), a[0], out)
READER(double_at, double, NUMBER(*out), a[0], N(1), out)
READER(int32_at, int32_t, NUMBER(*out), a[0], N(1), out)
READER(uint32_at, uint32_t, NUMBER(*out), a[0], N(1), out)
READER(to_point, int32_t, PAIR, a[0], out, out + 1)
READER(to_fpoint, double, PAIR, a[0], out, out + 1)
READER(to_size, int32_t, PAIR, a[0], out, out + 1)
READER(to_fsize, double, PAIR, a[0], out, out + 1)
READER(to_color, tsgame_color, LIST(NUMBER(out->r), NUMBER(out->g), NUMBER(out->b), NUMBER(out->a)), a[0], out)
READER(to_color_number, uint32_t, NUMBER(*out), a[0], out)
READER(to_rect, tsgame_rect, BOX, a[0], out)
READER(to_frect, tsgame_frect, BOX, a[0], out)
READER(to_ascii, const char*, js_text(env, *out), a[0], out, NULL)

// The bytes, with the NUL that ends them.
PROBE(to_utf8) {
  const char* text;
  size_t length;
  return tsgame->to_utf8(env, a[0], &text, &length) ? js_bytes(env, text, length + 1) : NULL;
}

PROBE(new_color) { return tsgame->new_color(env, (tsgame_color){N(0), N(1), N(2), N(3)}); }
PROBE(new_color_from_number) { return tsgame->new_color_from_number(env, N(0)); }
PROBE(new_rect) { return tsgame->new_rect(env, (tsgame_rect){N(0), N(1), N(2), N(3)}); }
PROBE(new_frect) { return tsgame->new_frect(env, (tsgame_frect){N(0), N(1), N(2), N(3)}); }

// A macro of two BigInts, each of which is first wrapped to `type`.
#define LIMIT(name, type, make, result)                       \
  PROBE(name) {                                               \
    int64_t wide[2];                                          \
    bool exact;                                               \
    napi_get_value_bigint_int64(env, a[0], wide, &exact);     \
    napi_get_value_bigint_int64(env, a[1], wide + 1, &exact); \
    type x = (type)wide[0], y = (type)wide[1];                \
    return make(env, result);                                 \
  }
#define LIMITS(prefix, type, make)                                         \
  LIMIT(prefix##_ADD_LIMIT, type, make, TSGAME_##prefix##_ADD_LIMIT(x, y)) \
  LIMIT(prefix##_SUB_LIMIT, type, make, TSGAME_##prefix##_SUB_LIMIT(x, y))
#define MIXED_LIMIT(name) LIMIT(name, int, js_int64, (TSGAME_##name(x, y, x), x))

LIMITS(INT, int, js_int64)
LIMITS(INT16, int16_t, js_int64)
LIMITS(INT32, int32_t, js_int64)
LIMITS(LONG, long, js_int64)
LIMITS(UINT, unsigned, js_uint64)
LIMITS(UINT16, uint16_t, js_uint64)
LIMITS(UINT32, uint32_t, js_uint64)
LIMITS(ULONG, unsigned long, js_uint64)
MIXED_LIMIT(INT_ADD_UINT_LIMIT)
MIXED_LIMIT(INT_SUB_UINT_LIMIT)
MIXED_LIMIT(INT16_ADD_UINT16_LIMIT)
MIXED_LIMIT(INT16_SUB_UINT16_LIMIT)

#define MACRO(name, ...) \
  PROBE(name) { return NUMBER(TSGAME_##name(__VA_ARGS__)); }

TSGAME_PRAGMA(GCC diagnostic push)
MACRO(ADD_LIMIT, N(0), N(1), N(2), N(3))
MACRO(SUB_LIMIT, N(0), N(1), N(2), N(3))
MACRO(DBL_ADD_LIMIT, N(0), N(1))
MACRO(DBL_SUB_LIMIT, N(0), N(1))
MACRO(MIN, N(0), N(1))
MACRO(MAX, N(0), N(1))
MACRO(ABS, N(0))
MACRO(CLAMP, N(0), N(1), N(2))
MACRO(DEG2RAD, N(0))
MACRO(RAD2DEG, N(0))
MACRO(ARGB_TO_RGBA, N(0))
MACRO(RGBA_TO_ARGB, N(0))
TSGAME_PRAGMA(GCC diagnostic pop)
