// An addon that works on tsgame's objects: a pixel effect, and a reader that uses a stream from another thread.
#include <stdatomic.h>
#include <stdlib.h>
#include <tsgame.h>

// Atomic, since each worker thread that loads the addon stores it again.
static const tsgame_api* _Atomic tsgame;

// sepia(surface, area): tints that part of a 32-bit Surface like an old photograph, and returns the Rect changed.
static napi_value sepia(napi_env env, napi_callback_info info) {
  size_t count = 2;
  napi_value args[2];
  napi_get_cb_info(env, info, &count, args, NULL, NULL);

  // Reading an argument may run the game's code, so the pixels are borrowed last.
  tsgame_rect area;
  tsgame_pixels pixels;
  if (!tsgame->to_rect(env, args[1], &area)) return NULL;
  if (!tsgame->borrow_pixels(env, args[0], TSGAME_WRITE, &pixels)) return NULL;
  if (pixels.bytes_per_pixel != 4) return tsgame->throw_error(env, TSGAME_VALUE_ERROR, "sepia: needs 32-bit pixels");

  const int left = TSGAME_CLAMP(area.x, 0, pixels.width), top = TSGAME_CLAMP(area.y, 0, pixels.height);
  const int right = (int)TSGAME_ADD_LIMIT(area.x, area.w, left, pixels.width);
  const int bottom = (int)TSGAME_ADD_LIMIT(area.y, area.h, top, pixels.height);
  const int r = pixels.shifts[0] / 8, g = pixels.shifts[1] / 8, b = pixels.shifts[2] / 8;
  for (int y = top; y < bottom; y++) {
    for (int x = left; x < right; x++) {
      uint8_t* pixel = pixels.data + (size_t)y * pixels.pitch + 4 * x;
      const int grey = (77 * pixel[r] + 150 * pixel[g] + 29 * pixel[b]) >> 8;
      pixel[r] = (uint8_t)TSGAME_MIN(grey + 40, 255);
      pixel[g] = (uint8_t)TSGAME_MIN(grey + 20, 255);
      pixel[b] = (uint8_t)TSGAME_MAX(grey - 20, 0);
    }
  }
  return tsgame->new_rect(env, (tsgame_rect){left, top, right - left, bottom - top});
}

// The places in a reader's progress, an Int32Array over a SharedArrayBuffer. A blocking game loop can poll that,
// where a callback or a promise would have to wait for the event loop.
enum { STATE, BYTES, CHECKSUM, PLACES };
enum { READING, DONE, FAILED };

typedef struct {
  tsgame_stream* stream;
  atomic_int* progress;
  napi_ref progress_ref;
  napi_async_work work;
} Reader;

// On a thread of Node's pool: reads to the end, and works out the Adler-32 checksum.
static void read_all(napi_env env, void* data) {
  Reader* reader = data;
  uint8_t chunk[16384];
  uint32_t a = 1, b = 0;
  size_t count = 0;
  bool ok;
  while ((ok = tsgame->stream_read(reader->stream, TSGAME_HERE, chunk, sizeof chunk, &count)) && count > 0) {
    for (size_t i = 0; i < count; i++) {
      a = (a + chunk[i]) % 65521;
      b = (b + a) % 65521;
    }
    reader->progress[BYTES] += (int)count;
  }
  reader->progress[CHECKSUM] = (int)(b << 16 | a);
  reader->progress[STATE] = ok ? DONE : FAILED;
}

static void free_reader(napi_env env, napi_status status, void* data) {
  Reader* reader = data;
  tsgame->stream_free(reader->stream);
  napi_delete_reference(env, reader->progress_ref);
  napi_delete_async_work(env, reader->work);
  free(reader);
}

// start_reading(file, progress): returns at once.
static napi_value start_reading(napi_env env, napi_callback_info info) {
  size_t count = 2, places = 0;
  napi_value args[2], name;
  napi_typedarray_type type;
  void* progress;
  napi_get_cb_info(env, info, &count, args, NULL, NULL);
  if (!tsgame->is_stream(env, args[0], TSGAME_CAN_READ) ||
      napi_get_typedarray_info(env, args[1], &type, &places, &progress, NULL, NULL) != napi_ok ||
      type != napi_int32_array || places < PLACES) {
    napi_throw_type_error(env, NULL, "start_reading: needs an object with read(), and an Int32Array");
    return NULL;
  }
  Reader* reader = malloc(sizeof *reader);
  if (!reader) return tsgame->throw_error(env, TSGAME_ERROR, "start_reading: out of memory");
  *reader = (Reader){.stream = tsgame->new_stream(env, args[0]), .progress = progress};
  if (!reader->stream) {
    free(reader);
    return NULL;
  }
  napi_create_reference(env, args[1], 1, &reader->progress_ref);
  napi_create_string_utf8(env, "read_all", NAPI_AUTO_LENGTH, &name);
  napi_create_async_work(env, NULL, name, read_all, free_reader, reader, &reader->work);
  napi_queue_async_work(env, reader->work);
  return NULL;
}

NAPI_MODULE_INIT() {
  const tsgame_api* table = tsgame_import(env);
  if (!table) return NULL;
  tsgame = table;
  const napi_property_descriptor functions[] = {
      {.utf8name = "sepia", .method = sepia},
      {.utf8name = "start_reading", .method = start_reading},
  };
  napi_define_properties(env, exports, 2, functions);
  return exports;
}
