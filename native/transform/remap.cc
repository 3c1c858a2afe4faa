// The transforms in which each column and each row of the result is one of the source.
#include <vector>

#include "pixels/pool.h"
#include "transform/rows.h"
#include "transform/transform.h"

namespace tsgame {
namespace {

template <int bytes>
void pick_narrow(PixelRow<bytes> out, PixelRow<bytes> source, std::span<const int32_t> columns) {
  for (size_t x = 0; x < columns.size(); ++x) out.set(x, source[columns[x]]);
}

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
        with_pixel_size(*target.format,
                        [&](auto size) { pick_narrow(target.row(y, size), source.row(row, size), columns); });
      }
      previous = row;
    }
  });
}

template <class Size>
void scale2x_row(const PixelView& target, const PixelView& source, int y, Size size) {
  const auto above = source.row(std::max(y - 1, 0), size), row = source.row(y, size),
             below = source.row(std::min(y + 1, source.height - 1), size);
  const auto upper = target.row(2 * y, size), lower = target.row(2 * y + 1, size);
  const auto expand = [=](int x, uint32_t left, uint32_t right) {
    const uint32_t own = row[x], up = above[x], down = below[x];
    const bool is_edge = (left != right) & (up != down);
    const auto corner = [=](uint32_t a, uint32_t b) { return is_edge & (a == b) ? a : own; };
    upper.set(2 * x, corner(left, up));
    upper.set(2 * x + 1, corner(right, up));
    lower.set(2 * x, corner(left, down));
    lower.set(2 * x + 1, corner(right, down));
  };
  // With its ends apart, the compiler makes a vector loop of the row.
  const int last = source.width - 1;
  expand(0, row[0], row[std::min(1, last)]);
  for (int x = 1; x < last; ++x) expand(x, row[x - 1], row[x + 1]);
  expand(last, row[std::max(last - 1, 0)], row[last]);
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
    with_pixel_size(*source.format, [&](auto size) {
      for (int y = top; y < bottom; ++y) scale2x_row(target, source, y, size);
    });
  });
}

}  // namespace tsgame
