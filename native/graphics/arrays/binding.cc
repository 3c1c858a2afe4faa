#include "base/expose.h"
#include "graphics/arrays/strided_array.h"
#include "graphics/arrays/rows.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

Items items_of(Napi::Value array) {
  expect_argument(array.IsTypedArray(), "a typed array");
  switch (array.As<Napi::TypedArray>().TypedArrayType()) {
    case napi_int8_array:
      return from_js<std::span<int8_t>>(array);
    case napi_uint16_array:
      return from_js<std::span<uint16_t>>(array);
    case napi_int16_array:
      return from_js<std::span<int16_t>>(array);
    case napi_uint32_array:
      return from_js<std::span<uint32_t>>(array);
    case napi_int32_array:
      return from_js<std::span<int32_t>>(array);
    case napi_float32_array:
      return from_js<std::span<float>>(array);
    case napi_float64_array:
      return from_js<std::span<double>>(array);
    default:
      return from_js<std::span<uint8_t>>(array);
  }
}

}  // namespace

// As [data, offset, dx, dy, step].
template <>
struct Js<StridedArray> {
  static StridedArray from(Napi::Value value) {
    const auto number = [value](uint32_t index) { return from_js<int64_t>(element_of(value, index)); };
    return {items_of(element_of(value, 0)), number(1), number(2), number(3),
            from_js<std::optional<int64_t>>(element_of(value, 4))};
  }
};

namespace {

void bind(Napi::Object exports) {
  expose<copy_rows>(exports, "copy_rows");
  expose<array_to_surface>(exports, "array_to_surface");
  expose<surface_to_array>(exports, "surface_to_array");
}

const Module module{"arrays", bind};

}  // namespace
}  // namespace tsgame
