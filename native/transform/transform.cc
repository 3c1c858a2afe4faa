#include "transform/transform.h"

#include <stdexcept>

#include "surface/surface.h"

namespace tsgame {
namespace {

void expect_call(bool ok) {
  if (!ok) throw std::logic_error{"transform: the result does not suit the source"};
}

bool is_in_range(const std::array<int64_t, 4>& turn) {
  const auto is_within = [](int64_t value, int bits) { return value >> bits == 0 || value >> bits == -1; };
  return is_within(turn[0], 44) && is_within(turn[1], 44) && is_within(turn[2], 28) && is_within(turn[3], 28);
}

RowPainter prepare_unkey(const TransformCall& call) {
  return [source = call.source, key = call.key](const Strip& target) {
    convert_rows(target.rows, source.crop(target.box()), key);
  };
}

}  // namespace

RowPainter prepare_transform(const TransformCall& call) {
  const int width = call.source.width, height = call.source.height, bytes = call.source.format->bytes;
  const bool is_same_size = call.width == width && call.height == height;
  expect_call(call.transform == Transform::unkey || call.format->bytes == bytes);
  switch (call.transform) {
    case Transform::flip:
      expect_call(is_same_size);
      return prepare_flip(call);
    case Transform::chop:
      expect_call(call.width <= width && call.height <= height);
      return prepare_chop(call);
    case Transform::scale:
      return prepare_scale(call);
    case Transform::scale2x:
      expect_call(call.width == 2 * width && call.height == 2 * height);
      return prepare_scale2x(call);
    case Transform::smoothscale:
      expect_call(bytes == 4 && width <= call.width * MOST_SHRINK && height <= call.height * MOST_SHRINK);
      return prepare_smoothscale(call);
    case Transform::rotate:
      expect_call(is_in_range(call.numbers));
      return prepare_rotate(call);
    case Transform::rotozoom:
      expect_call(bytes == 4 && is_in_range(call.numbers));
      return prepare_rotozoom(call);
    case Transform::zoom:
      expect_call(bytes == 4);
      return prepare_zoom(call);
    default:
      expect_call(call.transform == Transform::unkey && is_same_size);
      return prepare_unkey(call);
  }
}

int64_t cost_of(const TransformCall& call) {
  const int64_t area = int64_t{call.width} * call.height;
  if (call.transform == Transform::smoothscale) return 2 * (area + call.source.box().area());
  if (call.transform == Transform::rotozoom || call.transform == Transform::zoom) return 8 * area;
  return call.transform == Transform::rotate || call.transform == Transform::scale2x ? 4 * area : area;
}

}  // namespace tsgame
