// The transforms in which each column and each row of the result is one of the source.
#include "graphics/transform/rows.h"
#include "graphics/transform/transform.h"

namespace tsgame {
namespace {

// Rows this short cost more in calls and copies than in picking each pixel.
constexpr int NARROW = 8;

template <class ColumnOf, class RowOf>
void remap(const Region& target, const PixelView source, bool is_dense, ColumnOf column_of, RowOf row_of) {
  const auto pick = vector_rows().pick;
  const PixelView result = target.pixels;
  const int left = target.left, top = target.top;
  std::array<int32_t, 2048> columns;
  with_pixel_size(*source.format, [&](auto size) {
    if (result.width < NARROW) {
      for (int x = 0; x < result.width; ++x) {
        const int column = column_of(left + x);
        for (int y = 0; y < result.height; ++y) result.row(y, size).set(x, source.row(row_of(top + y), size)[column]);
      }
      return;
    }
    for (int first = 0; first < result.width; first += columns.size()) {
      const int count = std::min<int>(columns.size(), result.width - first);
      for (int x = 0; x < count; ++x) columns[x] = column_of(left + first + x);
      for (int y = 0, previous = -1; y < result.height; ++y) {
        const int row = row_of(top + y);
        const PixelRow<size> out{result.at(first, y)}, in = source.row(row, size);
        if (row == previous) {
          std::memcpy(out.data, out.data - result.pitch, size_t{size} * count);
        } else if (size == 4) {
          pick({result.words(y) + first, size_t(count)}, source.words(row), {columns.data(), source.width, is_dense});
        } else {
          for (int x = 0; x < count; ++x) out.set(x, in[columns[x]]);
        }
        previous = row;
      }
    }
  });
}

// i·from / to, by a multiplication. It is exact for sides of up to 2¹⁵.
auto scaling(int from, int to) {
  return [step = ((uint64_t(from) << 32) + to - 1) / to](int i) { return int(i * step >> 32); };
}

auto skipping(int64_t first, int count) {
  return [first, count](int i) { return i < first ? i : i + count; };
}

template <int bytes>
void reverse_row(PixelRow<bytes> out, PixelRow<bytes> in, int width) {
  int x = 0;
  // The compiler makes one shuffle of each four.
  for (; x + 4 <= width; x += 4) {
    const std::array four{in[width - 1 - x], in[width - 2 - x], in[width - 3 - x], in[width - 4 - x]};
    for (int i = 0; i < 4; ++i) out.set(x + i, four[i]);
  }
  for (; x < width; ++x) out.set(x, in[width - 1 - x]);
}

// The columns from `left` up to `right` of row y of the result. Its corners lie toward the source's row above if y is
// even, and otherwise toward the row below.
template <int bytes>
void scale2x_row(PixelRow<bytes> out, const PixelView& source, int y, int left, int right, PixelSize<bytes> size) {
  const auto row_at = [&](int step) { return source.row(std::clamp(y / 2 + step, 0, source.height - 1), size); };
  const auto row = row_at(0), nearer = row_at(y % 2 ? 1 : -1), farther = row_at(y % 2 ? -1 : 1);
  const auto expand = [=](int x, uint32_t before, uint32_t after) {
    const uint32_t own = row[x], beside = nearer[x];
    const bool is_edge = (before != after) & (beside != farther[x]);
    return std::array{is_edge & (before == beside) ? before : own, is_edge & (after == beside) ? after : own};
  };
  const int last = source.width - 1;
  const auto paint_carefully = [&](int first, int end) {
    for (int x = first; x < end; ++x)
      out.set(x - left, expand(x / 2, row[std::max(x / 2 - 1, 0)], row[std::min(x / 2 + 1, last)])[x % 2]);
  };
  // With its ends apart, the compiler makes a vector loop of the row.
  const int first = std::max((left + 1) / 2, 1), end = std::max(std::min(right / 2, last), first);
  paint_carefully(left, std::min(2 * first, right));
  for (int x = first; x < end; ++x) {
    const auto [even, odd] = expand(x, row[x - 1], row[x + 1]);
    out.set(2 * x - left, even);
    out.set(2 * x + 1 - left, odd);
  }
  paint_carefully(2 * end, right);
}

}  // namespace

void scale(const TransformCall& call, const Region& target) {
  const PixelView& source = call.source;
  remap(target, source, call.width >= source.width, scaling(source.width, call.width),
        scaling(source.height, call.height));
}

void chop(const TransformCall& call, const Region& target) {
  const int columns = call.source.width - call.width, rows = call.source.height - call.height;
  remap(target, call.source, columns == 0, skipping(call.numbers[0], columns), skipping(call.numbers[1], rows));
}

void flip(const TransformCall& call, const Region& target) {
  const bool across = call.numbers[0], down = call.numbers[1];
  const PixelView result = target.pixels, source = call.source.crop(source_area(call, target.box()));
  with_pixel_size(*source.format, [=](auto size) {
    for (int y = 0; y < result.height; ++y) {
      const auto out = result.row(y, size), in = source.row(down ? source.height - 1 - y : y, size);
      across ? reverse_row(out, in, source.width) : void(std::memcpy(out.data, in.data, size_t{size} * source.width));
    }
  });
}

void scale2x(const TransformCall& call, const Region& target) {
  with_pixel_size(*call.source.format, [&](auto size) {
    for (int y = 0; y < target.pixels.height; ++y)
      scale2x_row(target.pixels.row(y, size), call.source, target.top + y, target.left, target.right(), size);
  });
}

}  // namespace tsgame
