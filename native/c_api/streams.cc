// The entries for streams. A file-like object can be touched only on its JavaScript thread, so a call from another
// thread goes through that thread's mailbox. It is run by the event loop, or by the game's next pump, flip or tick.
#include <cstdio>
#include <memory>

#include "c_api/bridge.h"
#include "c_api/mailbox.h"

namespace tsgame::c_api {
namespace {

// A file-like object, shared by a wrapper and its clones.
struct File {
  napi_env env;
  napi_ref object;
  uint32_t abilities;
  std::shared_ptr<Mailbox> mailbox;

  ~File() {
    const auto release = [env = env, object = object] { napi_delete_reference(env, object); };
    if (mailbox->is_owner() && mailbox->is_open()) {
      release();
    } else {
      mailbox->post(release);
    }
  }
};

}  // namespace
}  // namespace tsgame::c_api

struct tsgame_stream {
  std::shared_ptr<const tsgame::c_api::File> file;
  std::string error;
};

namespace tsgame::c_api {
namespace {

static_assert(SEEK_SET == 0 && SEEK_CUR == 1 && SEEK_END == 2, "whence goes to seek() as it is");

constexpr const char* ENDED = "the stream's JavaScript thread has ended";

thread_local std::shared_ptr<Mailbox> own_mailbox;

std::shared_ptr<Mailbox> open_mailbox(napi_env env) {
  if (own_mailbox) return own_mailbox;
  const auto on_wake = [](napi_env env, napi_value /*function*/, void* /*context*/, void* /*data*/) {
    if (env) serve_streams(0);
  };
  const auto on_end = [](void* /*argument*/) { stop_streams(); };
  napi_threadsafe_function waker = nullptr;
  // A queue of one cannot grow while a blocking loop keeps the event loop from emptying it.
  check(napi_create_threadsafe_function(env, nullptr, nullptr, Napi::String::New(env, "tsgame_stream"), 1, 1, nullptr,
                                        nullptr, nullptr, on_wake, &waker));
  check(napi_unref_threadsafe_function(env, waker));
  // Hooks run in reverse, so this one closes the mailbox before Node frees the waker.
  check(napi_add_env_cleanup_hook(env, on_end, nullptr));
  const auto wake = [waker] { napi_call_threadsafe_function(waker, nullptr, napi_tsfn_nonblocking); };
  return own_mailbox = std::make_shared<Mailbox>(wake);
}

tsgame_stream* new_stream(napi_env env, napi_value value) {
  return guarded(env, [&] {
    const Napi::Value object = call_js(env, "new_stream", value);
    const auto abilities = call_js<uint32_t>(env, "abilities_of", object);
    std::shared_ptr<Mailbox> mailbox = open_mailbox(env);
    napi_ref reference = nullptr;
    check(napi_create_reference(env, object, 1, &reference));
    return new tsgame_stream{std::shared_ptr<const File>{new File{env, reference, abilities, std::move(mailbox)}}, {}};
  });
}

// Clears the pending exception and returns its message. With `rethrow`, it is left pending.
std::string describe_failure(napi_env env, bool rethrow) {
  napi_value failure = nullptr, ignored = nullptr;
  napi_get_and_clear_last_exception(env, &failure);
  const std::string message = guarded(env, [&] { return call_js<std::string>(env, "describe_failure", failure); });
  napi_get_and_clear_last_exception(env, &ignored);
  if (rethrow) napi_throw(env, failure);
  return message.empty() ? ENDED : message;
}

// Does `work` with the file-like object, on its own thread.
bool with_file(tsgame_stream* stream, const std::function<void(napi_env, napi_value)>& work) {
  const File& file = *stream->file;
  const bool is_direct = file.mailbox->is_owner();
  const auto job = [&] {
    napi_handle_scope scope = nullptr;
    napi_open_handle_scope(file.env, &scope);
    const bool ok = guarded(file.env, [&] {
      napi_value object = nullptr;
      check(napi_get_reference_value(file.env, file.object, &object));
      work(file.env, object);
      return true;
    });
    stream->error = ok ? "" : describe_failure(file.env, is_direct);
    napi_close_handle_scope(file.env, scope);
  };
  if (is_direct) {
    job();
  } else if (!file.mailbox->send(job)) {
    stream->error = ENDED;
  }
  return stream->error.empty();
}

bool stream_read(tsgame_stream* stream, int64_t offset, void* buffer, size_t size, size_t* count) {
  *count = 0;
  return with_file(stream, [&](napi_env env, napi_value file) {
    const auto bytes = call_js<std::span<const uint8_t>>(env, "stream_read", file, offset, size);
    *count = std::min(bytes.size(), size);
    std::copy_n(bytes.data(), *count, static_cast<uint8_t*>(buffer));
  });
}

bool stream_write(tsgame_stream* stream, const void* buffer, size_t size) {
  return with_file(stream,
                   [&](auto env, auto file) { call_js(env, "stream_write", file, copy_to_js(env, buffer, size)); });
}

int64_t stream_tell(tsgame_stream* stream) {
  int64_t position = -1;
  with_file(stream, [&](auto env, auto file) { position = call_js<int64_t>(env, "stream_tell", file); });
  return position;
}

}  // namespace

void serve_streams(uint32_t wait_ms) {
  if (own_mailbox) own_mailbox->serve(std::chrono::milliseconds{wait_ms});
}

void stop_streams() {
  if (own_mailbox) own_mailbox->close();
}

void add_stream_entries(tsgame_api& api) {
  api.is_stream = [](auto env, auto value, auto abilities) {
    return guarded(env, [&] { return (call_js<uint32_t>(env, "abilities_of", value) & abilities) == abilities; });
  };
  api.new_stream = new_stream;
  api.serve_streams = [](auto env, auto wait_ms) {
    // A job would mistake an exception that is already pending for its own failure.
    bool is_pending = true;
    napi_is_exception_pending(env, &is_pending);
    if (!is_pending) serve_streams(wait_ms);
    return !is_pending;
  };
  api.stream_clone = [](auto stream) { return new (std::nothrow) tsgame_stream{stream->file, {}}; };
  api.stream_free = [](auto stream) { delete stream; };
  api.stream_abilities = [](auto stream) { return stream->file->abilities; };
  api.stream_read = stream_read;
  api.stream_write = stream_write;
  api.stream_seek = [](auto stream, auto offset, auto whence) {
    return with_file(stream, [&](auto env, auto file) { call_js(env, "stream_seek", file, offset, whence); });
  };
  api.stream_tell = stream_tell;
  api.stream_close = [](auto stream) {
    return with_file(stream, [](auto env, auto file) { call_js(env, "stream_close", file); });
  };
  api.stream_error = [](auto stream) { return stream->error.c_str(); };
}

}  // namespace tsgame::c_api
