#include "graphics/surface/pixels/view_js.h"

namespace tsgame {

PixelView checked_view(std::span<uint8_t> bytes, int offset, int width, int height, int pitch, uint32_t format_id) {
  const PixelFormat* format = find_format(format_id);
  expect_argument(format, "a pixel format");
  expect_argument((offset | width | height | pitch) >= 0 && width <= MAX_SIDE && height <= MAX_SIDE, "a size");
  if (width == 0 || height == 0) return {bytes.data(), width, height, 0, format, {}};

  const int64_t row_bytes = int64_t{width} * format->bytes;
  const int64_t end = offset + int64_t{pitch} * (height - 1) + row_bytes;
  if (pitch < row_bytes || end > std::ssize(bytes)) throw Error{"the Surface's buffer was detached or shrunk"};
  uint8_t* data = bytes.data() + offset;
  expect_argument(format->bytes != 4 || (reinterpret_cast<uintptr_t>(data) | pitch) % 4 == 0, "aligned pixels");
  return {data, width, height, pitch, format, {}};
}

PixelView Js<PixelView>::from(Napi::Value value) {
  const auto number = [value](uint32_t index) { return from_js<int>(element_of(value, index)); };
  PixelView view =
      checked_view(borrow_bytes(element_of(value, 0)), number(1), number(2), number(3), number(4), number(5));
  if (view.format->is_indexed()) {
    view.palette = from_js<Palette>(element_of(value, 6));
    expect_argument(view.palette.size() <= 256, "a palette");
  }
  return view;
}

}  // namespace tsgame
