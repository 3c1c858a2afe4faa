// The transforms in which each column and each row of the result is one of the source.
#include <vector>

#include "pixels/pool.h"
#include "transform/rows.h"
#include "transform/transform.h"

namespace tsgame {
namespace {

template <class ColumnOf, class RowOf>
void remap(const PixelView& target, const PixelView& source, bool is_dense, ColumnOf column_of, RowOf row_of) {
  std::vector<int32_t> columns(target.width);
  for (int x = 0; x < target.width; ++x) columns[x] = column_of(x);
  const auto pick = vector_rows().pick;
  for_each_band(target.height, target.width, [&](int top, int bottom) {
    for (int y = top, previous = -1; y < bottom; ++y) {
      const int row = row_of(y);
      if (row == previous) {
        std::memcpy(target.row(y), target.row(y - 1), target.row_bytes());
      } else if (target.format->bytes == 4) {
        pick({target.words(y), columns.size()}, source.words(row), {columns.data(), source.width, is_dense});
      } else {
        for (int x = 0; x < target.width; ++x) target.set(x, y, source.get(columns[x], row));
      }
      previous = row;
    }
  });
}

void expect_size(bool is_right) {
  if (!is_right) throw ValueError{"transform: the result has the wrong size"};
}

}  // namespace

void scale(const PixelView& target, const PixelView& source) {
  if (!has_work(target, source)) return;
  remap(
      target, source, target.width >= source.width, [&](int x) { return x * source.width / target.width; },
      [&](int y) { return y * source.height / target.height; });
}

void flip(const PixelView& target, const PixelView& source, bool flip_x, bool flip_y) {
  if (!has_work(target, source)) return;
  expect_size(target.width == source.width && target.height == source.height);
  remap(
      target, source, true, [&](int x) { return flip_x ? source.width - 1 - x : x; },
      [&](int y) { return flip_y ? source.height - 1 - y : y; });
}

void chop(const PixelView& target, const PixelView& source, int x, int y) {
  if (!has_work(target, source)) return;
  const int columns = source.width - target.width, rows = source.height - target.height;
  expect_size(columns >= 0 && rows >= 0);
  remap(
      target, source, columns == 0, [&](int u) { return u < x ? u : u + columns; },
      [&](int v) { return v < y ? v : v + rows; });
}

void scale2x(const PixelView& target, const PixelView& source) {
  if (!has_work(target, source)) return;
  expect_size(target.width == 2 * source.width && target.height == 2 * source.height);
  for_each_band(source.height, target.width * 4, [&](int top, int bottom) {
    for (int y = top; y < bottom; ++y) {
      for (int x = 0; x < source.width; ++x) {
        const uint32_t own = source.get(x, y);
        const uint32_t left = source.get(std::max(x - 1, 0), y),
                       right = source.get(std::min(x + 1, source.width - 1), y);
        const uint32_t up = source.get(x, std::max(y - 1, 0)), down = source.get(x, std::min(y + 1, source.height - 1));
        const auto corner = [=](uint32_t a, uint32_t b) { return left != right && up != down && a == b ? a : own; };
        target.set(2 * x, 2 * y, corner(left, up));
        target.set(2 * x + 1, 2 * y, corner(right, up));
        target.set(2 * x, 2 * y + 1, corner(left, down));
        target.set(2 * x + 1, 2 * y + 1, corner(right, down));
      }
    }
  });
}

}  // namespace tsgame
