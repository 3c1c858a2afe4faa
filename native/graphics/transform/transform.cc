#include "graphics/transform/transform.h"

#include <stdexcept>

#include "graphics/surface/surface.h"

namespace tsgame {
namespace {

bool is_in_range(const std::array<int64_t, 4>& turn) {
  const auto is_within = [](int64_t value, int bits) { return value >> bits == 0 || value >> bits == -1; };
  return is_within(turn[0], 44) && is_within(turn[1], 44) && is_within(turn[2], 28) && is_within(turn[3], 28);
}

bool is_possible(const TransformCall& call, const PixelFormat& format) {
  const int width = call.source.width, height = call.source.height, bytes = call.source.format->bytes;
  const bool is_same_size = call.width == width && call.height == height;
  if (call.transform == Transform::unkey) return is_same_size;
  if (format.bytes != bytes) return false;
  switch (call.transform) {
    case Transform::flip:
      return is_same_size;
    case Transform::chop:
      return call.width <= width && call.height <= height;
    case Transform::scale2x:
      return call.width == 2 * width && call.height == 2 * height;
    case Transform::smoothscale:
      return bytes == 4 && width <= call.width * MOST_SHRINK && height <= call.height * MOST_SHRINK;
    case Transform::rotate:
      return is_in_range(call.numbers);
    case Transform::rotozoom:
    case Transform::zoom:
      return bytes == 4 && is_in_range(call.numbers);
    default:
      return call.transform == Transform::scale;
  }
}

void unkey(const TransformCall& call, const Strip& target) {
  convert_rows(target.rows, call.source.crop(target.box()), call.key);
}

}  // namespace

void prepare_transform(TransformCall& call, const PixelFormat& format) {
  if (!is_possible(call, format)) throw std::logic_error{"transform: the result does not suit the source"};
  if (call.transform == Transform::smoothscale) call.plan = plan_smoothscale(call);
}

void paint_transform(const TransformCall& call, const Strip& target) {
  static constexpr std::array PAINTERS{flip, chop, scale, scale2x, smoothscale, rotate, rotozoom, zoom, unkey};
  PAINTERS[size_t(call.transform)](call, target);
}

int64_t cost_of(const TransformCall& call) {
  const int64_t area = int64_t{call.width} * call.height;
  if (call.transform == Transform::smoothscale) return 2 * (area + call.source.box().area());
  if (call.transform == Transform::rotozoom || call.transform == Transform::zoom) return 8 * area;
  return call.transform == Transform::rotate || call.transform == Transform::scale2x ? 4 * area : area;
}

}  // namespace tsgame
