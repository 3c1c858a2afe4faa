// Reads a whole file in one call. A game loads hundreds of small files before V8 has optimised anything, and going
// through Node's `fs` then takes as long as decoding them.
#include <SDL_rwops.h>

#include <filesystem>

#include "base/expose.h"
#include "base/owned.h"

namespace tsgame {
namespace {

// Returns a Buffer, or null for anything but a readable, regular file of 1 to `max_bytes` bytes.
Napi::Value read_regular_file(Napi::Value path_value, size_t max_bytes) {
  const Napi::Env env = path_value.Env();
  const auto path = from_js<std::string>(path_value);
  // This fails for a pipe, which it would be unsafe even to open.
  std::error_code failure;
  const auto size = std::filesystem::file_size(std::u8string{path.begin(), path.end()}, failure);
  if (failure || size == 0 || size > max_bytes) return env.Null();
  const Owned<SDL_RWops, SDL_RWclose> file{SDL_RWFromFile(path.c_str(), "rb")};
  if (!file) return env.Null();
  const auto content = Napi::Buffer<uint8_t>::New(env, size);
  if (SDL_RWread(file.get(), content.Data(), 1, size) != size) return env.Null();
  return content;
}

void bind(Napi::Object exports) { expose<read_regular_file>(exports, "read_regular_file"); }

const Module module{"files", bind};

}  // namespace
}  // namespace tsgame
