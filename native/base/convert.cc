#include "base/convert.h"

#include <algorithm>

namespace tsgame {
namespace {

size_t item_size(napi_typedarray_type type) {
  switch (type) {
    case napi_int16_array:
    case napi_uint16_array:
      return 2;
    case napi_int32_array:
    case napi_uint32_array:
    case napi_float32_array:
      return 4;
    case napi_float64_array:
    case napi_bigint64_array:
    case napi_biguint64_array:
      return 8;
    default:
      return 1;
  }
}

}  // namespace

void expect_argument(bool ok, const char* expected) {
  if (!ok) throw TypeError{std::string{"the addon expected "} + expected};
}

std::span<uint8_t> borrow_bytes(Napi::Value typed_array) {
  napi_typedarray_type type = napi_uint8_array;
  size_t length = 0;
  void* data = nullptr;
  const napi_status status =
      napi_get_typedarray_info(typed_array.Env(), typed_array, &type, &length, &data, nullptr, nullptr);
  expect_argument(status == napi_ok, "a typed array");
  return {static_cast<uint8_t*>(data), data ? length * item_size(type) : 0};
}

Napi::Value element_of(Napi::Value array, uint32_t index) { return array.As<Napi::Object>().Get(index); }

std::string Js<std::string>::from(Napi::Value value) {
  expect_argument(value.IsString(), "a string");
  return value.As<Napi::String>();
}

Napi::Value Js<Bytes>::to(Napi::Env env, std::span<const uint8_t> bytes) {
  Napi::Uint8Array array = Napi::Uint8Array::New(env, bytes.size());
  std::copy(bytes.begin(), bytes.end(), array.Data());
  return array;
}

}  // namespace tsgame
