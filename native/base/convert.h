// Conversions between C++ types and JavaScript values. To add a type, specialise Js for it.
#pragma once

#include <napi.h>

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "base/errors.h"

namespace tsgame {

template <class T>
struct Js;

template <class T>
T from_js(Napi::Value value) {
  return Js<T>::from(value);
}

template <class T>
Napi::Value to_js(Napi::Env env, const T& value) {
  return Js<T>::to(env, value);
}

// Throws a TypeError unless `ok`. The TypeScript layer has checked already, so this is the last line of defence.
void expect_argument(bool ok, const char* expected);

// The bytes of any typed array; none if it is detached. They are valid until JavaScript next runs.
std::span<uint8_t> borrow_bytes(Napi::Value typed_array);

Napi::Value element_of(Napi::Value array, uint32_t index);

template <>
struct Js<Napi::Value> {
  static Napi::Value from(Napi::Value value) { return value; }
  static Napi::Value to(Napi::Env /*env*/, Napi::Value value) { return value; }
};

template <>
struct Js<bool> {
  static bool from(Napi::Value value) { return value.ToBoolean(); }
  static Napi::Value to(Napi::Env env, bool value) { return Napi::Boolean::New(env, value); }
};

// Integers and enums wrap to their size, as `| 0` does. So an enum may get a value that is not one of its constants.
template <class T>
requires std::is_arithmetic_v<T> || std::is_enum_v<T>
struct Js<T> {
  static T from(Napi::Value value) {
    std::conditional_t<std::is_floating_point_v<T>, double, int64_t> number = 0;
    if constexpr (std::is_floating_point_v<T>) {
      expect_argument(napi_get_value_double(value.Env(), value, &number) == napi_ok, "a number");
    } else {
      expect_argument(napi_get_value_int64(value.Env(), value, &number) == napi_ok, "a number");
    }
    return static_cast<T>(number);
  }
  static Napi::Value to(Napi::Env env, T value) { return Napi::Number::New(env, static_cast<double>(value)); }
};

template <>
struct Js<std::string> {
  static std::string from(Napi::Value value);
  static Napi::Value to(Napi::Env env, const std::string& text) { return Napi::String::New(env, text); }
};

// A C library's text, which may be null.
template <>
struct Js<const char*> {
  static Napi::Value to(Napi::Env env, const char* text) { return text ? Napi::String::New(env, text) : env.Null(); }
};

// A typed array, borrowed for the duration of the call.
template <class T>
struct Js<std::span<T>> {
  static std::span<T> from(Napi::Value value) {
    const std::span<uint8_t> bytes = borrow_bytes(value);
    expect_argument(reinterpret_cast<uintptr_t>(bytes.data()) % alignof(T) == 0, "an aligned array");
    return {reinterpret_cast<T*>(bytes.data()), bytes.size() / sizeof(T)};
  }
};

// A result that becomes a Uint8Array. V8 owns the copy, so no finalizer is needed to free it.
struct Bytes : std::vector<uint8_t> {
  using vector::vector;
};

template <>
struct Js<Bytes> {
  static Napi::Value to(Napi::Env env, std::span<const uint8_t> bytes);
};

// An empty optional becomes null. Both null and undefined become an empty optional.
template <class T>
struct Js<std::optional<T>> {
  static std::optional<T> from(Napi::Value value) {
    if (value.IsNull() || value.IsUndefined()) return std::nullopt;
    return from_js<T>(value);
  }
  static Napi::Value to(Napi::Env env, const std::optional<T>& value) {
    return value ? to_js(env, *value) : env.Null();
  }
};

template <class List>
Napi::Value list_to_js(Napi::Env env, const List& list) {
  Napi::Array array = Napi::Array::New(env, list.size());
  for (uint32_t i = 0; i < list.size(); ++i) array.Set(i, to_js<typename List::value_type>(env, list[i]));
  return array;
}

template <class T>
struct Js<std::vector<T>> {
  static std::vector<T> from(Napi::Value value) {
    uint32_t length = 0;
    expect_argument(napi_get_array_length(value.Env(), value, &length) == napi_ok, "an array");
    std::vector<T> list;
    for (uint32_t i = 0; i < length; ++i) list.push_back(from_js<T>(element_of(value, i)));
    return list;
  }
  static Napi::Value to(Napi::Env env, const std::vector<T>& list) { return list_to_js(env, list); }
};

// For a list that is fetched in every frame and is nearly always empty. Returning null saves allocating an array.
template <class T>
std::optional<std::vector<T>> unless_empty(std::vector<T> list) {
  if (list.empty()) return std::nullopt;
  return list;
}

template <class T, size_t N>
struct Js<std::array<T, N>> {
  static std::array<T, N> from(Napi::Value value) {
    std::array<T, N> list;
    for (uint32_t i = 0; i < N; ++i) list[i] = from_js<T>(element_of(value, i));
    return list;
  }
  static Napi::Value to(Napi::Env env, const std::array<T, N>& list) { return list_to_js(env, list); }
};

template <class... Ts>
struct Js<std::tuple<Ts...>> {
  static Napi::Value to(Napi::Env env, const std::tuple<Ts...>& tuple) {
    const auto convert = [env](const Ts&... items) { return std::array{to_js(env, items)...}; };
    return list_to_js(env, std::apply(convert, tuple));
  }
};

}  // namespace tsgame
