#include <pthread.h>
#include <stdatomic.h>

#include "probe.h"

static tsgame_stream* stream_of(napi_env env, napi_value handle) {
  void* stream = NULL;
  napi_get_value_external(env, handle, &stream);
  return stream;
}

static napi_value js_stream(napi_env env, tsgame_stream* stream) {
  napi_value handle = NULL;
  if (stream) napi_create_external(env, stream, NULL, NULL, &handle);
  return handle;
}

PROBE(is_stream) { return js_bool(env, tsgame->is_stream(env, a[0], N(1))); }
PROBE(new_stream) { return js_stream(env, tsgame->new_stream(env, a[0])); }
PROBE(stream_clone) { return js_stream(env, tsgame->stream_clone(stream_of(env, a[0]))); }
PROBE(stream_abilities) { return NUMBER(tsgame->stream_abilities(stream_of(env, a[0]))); }
PROBE(stream_error) { return js_text(env, tsgame->stream_error(stream_of(env, a[0]))); }
PROBE(serve_streams) { return js_bool(env, tsgame->serve_streams(env, N(0))); }

typedef struct {
  enum { READ, WRITE, SEEK, TELL, CLOSE, FREE } kind;
  tsgame_stream* stream;
  int64_t offset;
  int whence;
  uint8_t* bytes;
  size_t size;
  int64_t result;
  atomic_bool is_done;
} Call;

// The result is a count, a position or 0; or -1 on failure.
static void* perform(void* data) {
  Call* call = data;
  tsgame_stream* stream = call->stream;
  size_t count = 0;
  bool ok = true;
  if (call->kind == READ) ok = tsgame->stream_read(stream, call->offset, call->bytes, call->size, &count);
  if (call->kind == WRITE) ok = tsgame->stream_write(stream, call->bytes, call->size);
  if (call->kind == SEEK) ok = tsgame->stream_seek(stream, call->offset, call->whence);
  if (call->kind == CLOSE) ok = tsgame->stream_close(stream);
  if (call->kind == FREE) tsgame->stream_free(stream);
  call->result = call->kind == TELL ? tsgame->stream_tell(stream) : ok ? (int64_t)count : -1;
  call->is_done = true;
  return NULL;
}

// Each takes the stream, whether to use another thread, and then bytes, or an offset and bytes or whence.
static napi_value run(napi_env env, napi_value* a, int kind) {
  Call call = {.kind = kind, .stream = stream_of(env, a[0]), .offset = N(2), .whence = N(3)};
  call.bytes = bytes_of(env, a[kind == WRITE ? 2 : 3], &call.size);
  if (N(1)) {
    pthread_t thread;
    pthread_create(&thread, NULL, perform, &call);
    while (!call.is_done) tsgame->serve_streams(env, 1);
    pthread_join(thread, NULL);
  } else {
    perform(&call);
  }
  return NUMBER(call.result);
}

PROBE(stream_read) { return run(env, a, READ); }
PROBE(stream_write) { return run(env, a, WRITE); }
PROBE(stream_seek) { return run(env, a, SEEK); }
PROBE(stream_tell) { return run(env, a, TELL); }
PROBE(stream_close) { return run(env, a, CLOSE); }
PROBE(stream_free) { return run(env, a, FREE); }
