// The transforms in which each column and each row of the result is one of the source.
#include <vector>

#include "transform/rows.h"
#include "transform/transform.h"

namespace tsgame {
namespace {

// Rows this short cost more in calls and copies than in picking each pixel.
constexpr int NARROW = 8;

template <class ColumnOf, class RowOf>
RowPainter remap(const TransformCall& call, bool is_dense, ColumnOf column_of, RowOf row_of) {
  if (call.width < NARROW) {
    return [source = call.source, column_of, row_of](const Strip& shared_target) {
      with_pixel_size(*source.format, [target = shared_target, source, column_of, row_of](auto size) {
        for (int x = 0; x < target.rows.width; ++x) {
          const int column = column_of(x);
          for (int y = target.top; y < target.bottom(); ++y)
            target.row(y, size).set(x, source.row(row_of(y), size)[column]);
        }
      });
    };
  }
  std::vector<int32_t> columns(call.width);
  for (int x = 0; x < call.width; ++x) columns[x] = column_of(x);
  return [source = call.source, columns = std::move(columns), is_dense, row_of](const Strip& target) {
    const auto pick = vector_rows().pick;
    for (int y = target.top, previous = -1; y < target.bottom(); ++y) {
      const int row = row_of(y);
      if (row == previous) {
        std::memcpy(target.at(0, y), target.at(0, y - 1), target.rows.row_bytes());
      } else if (source.format->bytes == 4) {
        pick({target.words(y), columns.size()}, source.words(row), {columns.data(), source.width, is_dense});
      } else {
        with_pixel_size(*source.format, [&](auto size) {
          const auto out = target.row(y, size), in = source.row(row, size);
          for (size_t x = 0; x < columns.size(); ++x) out.set(x, in[columns[x]]);
        });
      }
      previous = row;
    }
  };
}

// i·from / to, by a multiplication. It is exact for sides of up to 2¹⁵.
auto scaling(int from, int to) {
  return [step = ((uint64_t(from) << 32) + to - 1) / to](int i) { return int(i * step >> 32); };
}

auto mirroring(int size, bool mirrors) {
  return [size, mirrors](int i) { return mirrors ? size - 1 - i : i; };
}

auto skipping(int64_t first, int count) {
  return [first, count](int i) { return i < first ? i : i + count; };
}

// Row y of the result. Its corners lie toward the source's row above if y is even, and otherwise toward that below.
template <int bytes>
void scale2x_row(PixelRow<bytes> out, const PixelView& source, int y, PixelSize<bytes> size) {
  const auto row_at = [&](int step) { return source.row(std::clamp(y / 2 + step, 0, source.height - 1), size); };
  const auto row = row_at(0), nearer = row_at(y % 2 ? 1 : -1), farther = row_at(y % 2 ? -1 : 1);
  const auto expand = [=](int x, uint32_t left, uint32_t right) {
    const uint32_t own = row[x], beside = nearer[x];
    const bool is_edge = (left != right) & (beside != farther[x]);
    out.set(2 * x, is_edge & (left == beside) ? left : own);
    out.set(2 * x + 1, is_edge & (right == beside) ? right : own);
  };
  // With its ends apart, the compiler makes a vector loop of the row.
  const int last = source.width - 1;
  expand(0, row[0], row[std::min(1, last)]);
  for (int x = 1; x < last; ++x) expand(x, row[x - 1], row[x + 1]);
  expand(last, row[std::max(last - 1, 0)], row[last]);
}

}  // namespace

RowPainter prepare_scale(const TransformCall& call) {
  const PixelView& source = call.source;
  return remap(call, call.width >= source.width, scaling(source.width, call.width),
               scaling(source.height, call.height));
}

RowPainter prepare_flip(const TransformCall& call) {
  return remap(call, true, mirroring(call.width, call.numbers[0]), mirroring(call.height, call.numbers[1]));
}

RowPainter prepare_chop(const TransformCall& call) {
  const int columns = call.source.width - call.width, rows = call.source.height - call.height;
  return remap(call, columns == 0, skipping(call.numbers[0], columns), skipping(call.numbers[1], rows));
}

RowPainter prepare_scale2x(const TransformCall& call) {
  return [source = call.source](const Strip& target) {
    with_pixel_size(*source.format, [&](auto size) {
      for (int y = target.top; y < target.bottom(); ++y) scale2x_row(target.row(y, size), source, y, size);
    });
  };
}

}  // namespace tsgame
