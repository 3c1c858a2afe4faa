#include "graphics/transform/transform.h"

#include "graphics/surface/surface.h"

namespace tsgame {
namespace {

bool is_in_range(const std::array<int64_t, 4>& turn) {
  const auto is_within = [](int64_t value, int bits) { return value >> bits == 0 || value >> bits == -1; };
  return is_within(turn[0], 44) && is_within(turn[1], 44) && is_within(turn[2], 28) && is_within(turn[3], 28);
}

void key_to_alpha(const TransformCall& call, const Region& target) {
  convert_rows(target.pixels, call.source.crop(target.box()), call.key);
}

// The source positions, as a start and an end, that those from `first` up to `end` of a resized axis can read.
std::pair<int, int> resized_span(int first, int end, int from, int to, int margin) {
  return {std::max(first * from / to - margin, 0), std::min((end * from + to - 1) / to + margin, from)};
}

}  // namespace

bool is_valid(const TransformCall& call, const PixelFormat& format) {
  const int width = call.source.width, height = call.source.height, bytes = call.source.format->bytes;
  const bool is_same_size = call.width == width && call.height == height;
  if (call.transform == Transform::key_to_alpha) return is_same_size;
  if (format.bytes != bytes) return false;
  switch (call.transform) {
    case Transform::flip:
    case Transform::grayscale:
    case Transform::invert:
      return is_same_size;
    case Transform::chop:
      return call.width <= width && call.height <= height;
    case Transform::scale2x:
      return call.width == 2 * width && call.height == 2 * height;
    case Transform::smoothscale:
      return bytes == 4 && width <= call.width * MAX_SHRINK && height <= call.height * MAX_SHRINK;
    case Transform::rotate:
      return is_in_range(call.numbers);
    case Transform::rotozoom:
    case Transform::zoom:
      return bytes == 4 && is_in_range(call.numbers);
    default:
      return call.transform == Transform::scale;
  }
}

void prepare_transform(TransformCall& call) {
  if (call.transform == Transform::smoothscale) call.plan = plan_smoothscale(call);
}

void paint_transform(const TransformCall& call, const Region& target) {
  static constexpr std::array PAINTERS{flip,     chop, scale,        scale2x,   smoothscale, rotate,
                                       rotozoom, zoom, key_to_alpha, grayscale, invert};
  PAINTERS[size_t(call.transform)](call, target);
}

Box source_area(const TransformCall& call, Box box) {
  const Transform transform = call.transform;
  if (transform == Transform::chop || transform == Transform::rotate || transform == Transform::rotozoom)
    return call.source.box();
  if (transform == Transform::flip) {
    return {call.numbers[0] ? call.width - box.right() : box.x, call.numbers[1] ? call.height - box.bottom() : box.y,
            box.width, box.height};
  }
  const bool reads_neighbours =
      transform == Transform::scale2x || transform == Transform::smoothscale || transform == Transform::zoom;
  const int margin = reads_neighbours ? 2 : 0;
  const auto [left, right] = resized_span(box.x, box.right(), call.source.width, call.width, margin);
  const auto [top, bottom] = resized_span(box.y, box.bottom(), call.source.height, call.height, margin);
  return {left, top, right - left, bottom - top};
}

int64_t cost_per_pixel(const TransformCall& call) {
  if (call.transform == Transform::smoothscale)
    return 2 + 2 * int64_t{call.source.box().area()} / (call.width * call.height);
  if (call.transform == Transform::rotozoom || call.transform == Transform::zoom) return 8;
  return call.transform == Transform::flip || call.transform == Transform::scale ? 1 : 4;
}

}  // namespace tsgame
