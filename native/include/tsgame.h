/*
 * tsgame's C API, for other Node-API addons. Plain C99; there is nothing to link. docs/c-api.md is its manual.
 *
 *   const tsgame_api* tsgame = tsgame_import(env);
 *   if (!tsgame) return NULL;
 *
 * A function that takes an `env` must be called on that env's thread. If it fails, it returns false or NULL and leaves
 * an exception pending, so the caller need only return. Memory that it hands out belongs to JavaScript: do not free
 * it, and do not use it after returning to JavaScript or calling the game's code.
 */
#ifndef TSGAME_H
#define TSGAME_H

#include <float.h>
#include <limits.h>
#include <node_api.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The table only grows, at its end, so an addon works with its own version and with every later one. */
#define TSGAME_API_VERSION 1

typedef enum tsgame_class {
  TSGAME_ERROR,
  TSGAME_VALUE_ERROR,
  TSGAME_INDEX_ERROR,
  TSGAME_COLOR,
  TSGAME_RECT,
  TSGAME_FRECT,
  TSGAME_SURFACE,
  TSGAME_MASK,
  TSGAME_BUFFER_PROXY,
  TSGAME_ABSTRACT_SURFACE,
  TSGAME_ABSTRACT_FONT
} tsgame_class;

typedef struct tsgame_color {
  uint8_t r, g, b, a;
} tsgame_color;

typedef struct tsgame_rect {
  int32_t x, y, w, h;
} tsgame_rect;

typedef struct tsgame_frect {
  double x, y, w, h;
} tsgame_frect;

typedef enum tsgame_access {
  TSGAME_READ,
  TSGAME_WRITE,
  /* Read and write, from any thread, until release_pixels. Drawing to or from the Surface is never queued again. */
  TSGAME_HOLD
} tsgame_access;

/* Row y starts at data + y * pitch. Pixels are little-endian, and those of four bytes are aligned. */
typedef struct tsgame_pixels {
  uint8_t* data;
  int32_t width, height, pitch, bytes_per_pixel;
  uint32_t format;   /* An SDL_PixelFormatEnum. */
  uint32_t masks[4]; /* R, G, B and A; 0 for a channel that is absent. */
  int32_t shifts[4];
  const tsgame_color* palette; /* NULL unless the pixels are indices. */
  int32_t palette_size;
  napi_ref hold; /* Private. */
} tsgame_pixels;

/* The methods of pygame.AbstractSurface. The last three have defaults, and may be NULL. */
typedef struct tsgame_surface_methods {
  napi_callback get_width, get_height, get_pixels, get_size, blit_to, copy;
} tsgame_surface_methods;

/* The methods of pygame.AbstractFont. One that is NULL throws when called. */
typedef struct tsgame_font_methods {
  napi_callback get_height, get_name, get_style, set_style, size, render, copy;
} tsgame_font_methods;

/* A file-like object, for C. One thread at a time may use a wrapper: give another thread a clone. */
typedef struct tsgame_stream tsgame_stream;

/* The methods that a file-like object may have, as bits. */
enum {
  TSGAME_CAN_READ = 1,
  TSGAME_CAN_WRITE = 2,
  TSGAME_CAN_SEEK = 4,
  TSGAME_CAN_TELL = 8,
  TSGAME_CAN_CLOSE = 16,
  TSGAME_READABLE = TSGAME_CAN_READ | TSGAME_CAN_SEEK | TSGAME_CAN_TELL,
  TSGAME_WRITABLE = TSGAME_CAN_WRITE | TSGAME_CAN_SEEK | TSGAME_CAN_TELL
};

/* The offset that makes stream_read start where the stream is. */
#define TSGAME_HERE (-1)

typedef struct tsgame_api {
  uint32_t version;

  napi_value (*get_class)(napi_env env, tsgame_class type);
  /* Subclasses count. */
  bool (*is_instance)(napi_env env, napi_value value, tsgame_class type);
  /* Throws one of the three error classes, and returns NULL. */
  napi_value (*throw_error)(napi_env env, tsgame_class type, const char* message);

  /* An integer drops its fraction, and must fit. Those of 64 bits may be BigInts. */
  bool (*to_double)(napi_env env, napi_value value, double* result);
  bool (*to_int32)(napi_env env, napi_value value, int32_t* result);
  bool (*to_uint32)(napi_env env, napi_value value, uint32_t* result);
  bool (*to_int64)(napi_env env, napi_value value, int64_t* result);
  bool (*to_uint64)(napi_env env, napi_value value, uint64_t* result);

  /* An item of an array, a typed array, a vector, a Rect or a Color. */
  bool (*double_at)(napi_env env, napi_value sequence, size_t index, double* result);
  bool (*int32_at)(napi_env env, napi_value sequence, size_t index, int32_t* result);
  bool (*uint32_at)(napi_env env, napi_value sequence, size_t index, uint32_t* result);

  /* A Rect or FRect gives its top left as a point, and its size as a size; another sequence, its first two items. */
  bool (*to_point)(napi_env env, napi_value value, int32_t* x, int32_t* y);
  bool (*to_fpoint)(napi_env env, napi_value value, double* x, double* y);
  bool (*to_size)(napi_env env, napi_value value, int32_t* w, int32_t* h);
  bool (*to_fsize)(napi_env env, napi_value value, double* w, double* h);

  /* From a string or bytes. The text ends in a NUL, which `length` does not count; `length` may be NULL. */
  bool (*to_utf8)(napi_env env, napi_value value, const char** text, size_t* length);
  bool (*to_ascii)(napi_env env, napi_value value, const char** text, size_t* length);

  /* A colour's number is 0xRRGGBBAA. The readers take whatever tsgame's own calls take, such as 'gold'. */
  napi_value (*new_color)(napi_env env, tsgame_color color);
  napi_value (*new_color_from_number)(napi_env env, uint32_t rgba);
  bool (*to_color)(napi_env env, napi_value value, tsgame_color* result);
  bool (*to_color_number)(napi_env env, napi_value value, uint32_t* rgba);

  napi_value (*new_rect)(napi_env env, tsgame_rect rect);
  napi_value (*new_frect)(napi_env env, tsgame_frect rect);
  bool (*to_rect)(napi_env env, napi_value value, tsgame_rect* result);
  bool (*to_frect)(napi_env env, napi_value value, tsgame_frect* result);

  /* Zeroed 32-bit pixels: 0xAARRGGBB, or 0x00RRGGBB without alpha. */
  napi_value (*new_surface)(napi_env env, int32_t width, int32_t height, bool has_alpha);
  /* Finishes any queued drawing that matters. Borrow after reading other arguments, which may run the game's code.
     TSGAME_READ also takes an abstract surface. */
  bool (*borrow_pixels)(napi_env env, napi_value surface, tsgame_access access, tsgame_pixels* result);
  /* Needed only after TSGAME_HOLD. It works while an exception is pending. */
  void (*release_pixels)(napi_env env, tsgame_pixels* pixels);

  /* A Mask's bits are copied: one byte each, row by row, nonzero if set. NULL makes an empty Mask. */
  napi_value (*new_mask)(napi_env env, int32_t width, int32_t height, const uint8_t* bits);
  bool (*read_mask)(napi_env env, napi_value mask, int32_t* width, int32_t* height, const uint8_t** bits);

  /* Shares the addon's memory, until `unlock` is called with it and `hint`. That happens only while the event loop
     runs. With NULL for `data`, the proxy has zeroed memory of its own. `parent` and `unlock` may be NULL. */
  napi_value (*new_buffer_proxy)(napi_env env, napi_value parent, void* data, size_t length, napi_finalize unlock,
                                 void* hint);
  bool (*borrow_buffer)(napi_env env, napi_value proxy, uint8_t** data, size_t* length);

  /* An instance whose methods are the addon's. Each gets `data` from napi_get_cb_info. */
  napi_value (*new_abstract_surface)(napi_env env, const tsgame_surface_methods* methods, void* data);
  napi_value (*new_abstract_font)(napi_env env, const tsgame_font_methods* methods, void* data);

  /* Whether a value has all of those methods: TSGAME_READABLE, say. */
  bool (*is_stream)(napi_env env, napi_value value, uint32_t abilities);
  tsgame_stream* (*new_stream)(napi_env env, napi_value file);
  /* Runs the stream calls of other threads, first waiting up to `wait_ms` for some. Call it while the JavaScript
     thread waits for a thread that uses a stream. */
  bool (*serve_streams)(napi_env env, uint32_t wait_ms);

  /* These work on any thread. On any thread but the stream's own, they wait until that thread runs them, which it does
     in its event loop and when the game pumps events, flips the display or ticks a clock. On those other threads a
     failure throws nothing. */
  tsgame_stream* (*stream_clone)(const tsgame_stream* stream);
  /* Does not close the file, and never waits. */
  void (*stream_free)(tsgame_stream* stream);
  uint32_t (*stream_abilities)(const tsgame_stream* stream);
  /* Reads up to `size` bytes from `offset`, or TSGAME_HERE. A count of 0 is the end. */
  bool (*stream_read)(tsgame_stream* stream, int64_t offset, void* buffer, size_t size, size_t* count);
  /* Writes all of the bytes. */
  bool (*stream_write)(tsgame_stream* stream, const void* buffer, size_t size);
  /* `whence` is SEEK_SET, SEEK_CUR or SEEK_END. */
  bool (*stream_seek)(tsgame_stream* stream, int64_t offset, int whence);
  /* -1 on failure. */
  int64_t (*stream_tell)(tsgame_stream* stream);
  bool (*stream_close)(tsgame_stream* stream);
  /* Why the wrapper's latest call failed, or "". */
  const char* (*stream_error)(const tsgame_stream* stream);
} tsgame_api;

/* The table, which lasts as long as tsgame is loaded. Call it on each thread of Node that loads the addon. */
static inline const tsgame_api* tsgame_import(napi_env env) {
  napi_value global, import_table, version, table;
  napi_valuetype type = napi_undefined;
  /* NOLINTBEGIN(modernize-use-nullptr): this header is C. */
  void* api = NULL;
  if (napi_get_global(env, &global) != napi_ok ||
      napi_get_named_property(env, global, "__tsgame_import__", &import_table) != napi_ok ||
      napi_typeof(env, import_table, &type) != napi_ok || type != napi_function) {
    napi_throw_error(env, NULL, "tsgame_import: this addon needs tsgame. Import 'tsgame' before loading it.");
    /* NOLINTEND(modernize-use-nullptr) */
  } else if (napi_create_uint32(env, TSGAME_API_VERSION, &version) == napi_ok &&
             napi_call_function(env, global, import_table, 1, &version, &table) == napi_ok) {
    napi_get_value_external(env, table, &api);
  }
  return (const tsgame_api*)api;
}

/* These may evaluate an argument more than once. */
#define TSGAME_MIN(a, b) ((a) < (b) ? (a) : (b))
#define TSGAME_MAX(a, b) ((a) > (b) ? (a) : (b))
#define TSGAME_ABS(a) ((a) < 0 ? -(a) : (a))
#define TSGAME_CLAMP(a, low, high) ((a) < (low) ? (low) : (a) > (high) ? (high) : (a))
#define TSGAME_ARGB_TO_RGBA(argb) ((uint32_t)(argb) << 8 | (uint32_t)(argb) >> 24)
#define TSGAME_RGBA_TO_ARGB(rgba) ((uint32_t)(rgba) >> 8 | (uint32_t)(rgba) << 24)

#define TSGAME_PI 3.141592653589793238462643383279
#define TSGAME_DEG2RAD(degrees) ((degrees) * (TSGAME_PI / 180))
#define TSGAME_RAD2DEG(radians) ((radians) * (180 / TSGAME_PI))

#ifdef _MSC_VER
#define TSGAME_PRAGMA(text) __pragma(text)
#else
#define TSGAME_PRAGMA(text) _Pragma(#text)
#endif

/* The exact sum or difference, clamped. No step overflows. */
static inline int64_t tsgame_add_limit(int64_t a, int64_t b, int64_t low, int64_t high) {
  if (b > 0 ? a > INT64_MAX - b : a < INT64_MIN - b) return b > 0 ? high : low;
  return TSGAME_CLAMP(a + b, low, high);
}

static inline int64_t tsgame_sub_limit(int64_t a, int64_t b, int64_t low, int64_t high) {
  if (b < 0 ? a > INT64_MAX + b : a < INT64_MIN + b) return b < 0 ? high : low;
  return TSGAME_CLAMP(a - b, low, high);
}

static inline uint64_t tsgame_unsigned_add_limit(uint64_t a, uint64_t b, uint64_t high) {
  return a > UINT64_MAX - b ? high : TSGAME_MIN(a + b, high);
}

static inline uint64_t tsgame_unsigned_sub_limit(uint64_t a, uint64_t b, uint64_t high) {
  return a < b ? 0 : TSGAME_MIN(a - b, high);
}

static inline double tsgame_finite(double a) { return TSGAME_CLAMP(a, -DBL_MAX, DBL_MAX); }

/* Saturating arithmetic. Each evaluates its arguments once. */
#define TSGAME_ADD_LIMIT(a, b, low, high) tsgame_add_limit(a, b, low, high)
#define TSGAME_SUB_LIMIT(a, b, low, high) tsgame_sub_limit(a, b, low, high)
#define TSGAME_INT_ADD_LIMIT(a, b) ((int)tsgame_add_limit(a, b, INT_MIN, INT_MAX))
#define TSGAME_INT_SUB_LIMIT(a, b) ((int)tsgame_sub_limit(a, b, INT_MIN, INT_MAX))
#define TSGAME_INT16_ADD_LIMIT(a, b) ((int16_t)tsgame_add_limit(a, b, INT16_MIN, INT16_MAX))
#define TSGAME_INT16_SUB_LIMIT(a, b) ((int16_t)tsgame_sub_limit(a, b, INT16_MIN, INT16_MAX))
#define TSGAME_INT32_ADD_LIMIT(a, b) ((int32_t)tsgame_add_limit(a, b, INT32_MIN, INT32_MAX))
#define TSGAME_INT32_SUB_LIMIT(a, b) ((int32_t)tsgame_sub_limit(a, b, INT32_MIN, INT32_MAX))
#define TSGAME_LONG_ADD_LIMIT(a, b) ((long)tsgame_add_limit(a, b, LONG_MIN, LONG_MAX))
#define TSGAME_LONG_SUB_LIMIT(a, b) ((long)tsgame_sub_limit(a, b, LONG_MIN, LONG_MAX))
#define TSGAME_UINT_ADD_LIMIT(a, b) ((unsigned)tsgame_unsigned_add_limit(a, b, UINT_MAX))
#define TSGAME_UINT_SUB_LIMIT(a, b) ((unsigned)tsgame_unsigned_sub_limit(a, b, UINT_MAX))
#define TSGAME_UINT16_ADD_LIMIT(a, b) ((uint16_t)tsgame_unsigned_add_limit(a, b, UINT16_MAX))
#define TSGAME_UINT16_SUB_LIMIT(a, b) ((uint16_t)tsgame_unsigned_sub_limit(a, b, UINT16_MAX))
#define TSGAME_UINT32_ADD_LIMIT(a, b) ((uint32_t)tsgame_unsigned_add_limit(a, b, UINT32_MAX))
#define TSGAME_UINT32_SUB_LIMIT(a, b) ((uint32_t)tsgame_unsigned_sub_limit(a, b, UINT32_MAX))
#define TSGAME_ULONG_ADD_LIMIT(a, b) ((unsigned long)tsgame_unsigned_add_limit(a, b, ULONG_MAX))
#define TSGAME_ULONG_SUB_LIMIT(a, b) ((unsigned long)tsgame_unsigned_sub_limit(a, b, ULONG_MAX))
#define TSGAME_DBL_ADD_LIMIT(a, b) tsgame_finite((double)(a) + (b))
#define TSGAME_DBL_SUB_LIMIT(a, b) tsgame_finite((double)(a) - (b))
#define TSGAME_INT_ADD_UINT_LIMIT(a, b, result) ((result) = TSGAME_INT_ADD_LIMIT(a, (unsigned)(b)))
#define TSGAME_INT_SUB_UINT_LIMIT(a, b, result) ((result) = TSGAME_INT_SUB_LIMIT(a, (unsigned)(b)))
#define TSGAME_INT16_ADD_UINT16_LIMIT(a, b, result) ((result) = TSGAME_INT16_ADD_LIMIT(a, (uint16_t)(b)))
#define TSGAME_INT16_SUB_UINT16_LIMIT(a, b, result) ((result) = TSGAME_INT16_SUB_LIMIT(a, (uint16_t)(b)))

#ifdef __cplusplus
}
#endif

#endif
