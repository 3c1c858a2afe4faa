// How strings and font files are passed from JavaScript.
#pragma once

#include <string_view>
#include <unordered_map>

#include "base/convert.h"

namespace tsgame {

// A string as UTF-16, in a buffer that the next string reuses. So an exposed function may take only one such string.
template <>
struct Js<std::u16string_view> {
  static std::u16string_view from(Napi::Value value) {
    thread_local std::u16string units(256, 0);
    size_t length = 0;
    const auto read = [&](char16_t* into, size_t room) {
      expect_argument(napi_get_value_string_utf16(value.Env(), value, into, room, &length) == napi_ok, "a string");
    };
    read(units.data(), units.size());
    if (length + 1 == units.size()) {
      read(nullptr, 0);
      units.resize(length + 2);
      read(units.data(), units.size());
    }
    return {units.data(), length};
  }
};

// FreeType gives null for a name that a font lacks.
inline std::string name_or_empty(const char* name) { return name ? name : ""; }

// Keeps the bytes of font files alive while FreeType reads them. The game cannot reach them, so they are never
// detached. At the end of a thread Node frees the references itself.
class PinnedFiles {
 public:
  void pin(int id, Napi::Value file) { napi_create_reference(file.Env(), file, 1, &pins_[id]); }

  void unpin(int id, napi_env env) {
    const auto pin = pins_.extract(id);
    if (pin) napi_delete_reference(env, pin.mapped());
  }

 private:
  std::unordered_map<int, napi_ref> pins_;
};

}  // namespace tsgame
