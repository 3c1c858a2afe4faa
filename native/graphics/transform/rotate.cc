// rotate and rotozoom. Each row of the result is a straight path through the source, so the columns that fall inside
// are found once, and the loop over them tests nothing.
#include "graphics/surface/blit/fill.h"
#include "graphics/transform/rows.h"
#include "graphics/transform/transform.h"

namespace tsgame {
namespace {

constexpr int64_t ONE = 65536;

struct Columns {
  int first, end;
};

// One coordinate along a row: start + step·x.
struct Path {
  int64_t start, step;

  int64_t at(int x) const { return start + step * x; }

  // Those of the columns at which it is in the source's pixels from `low` up to `high`.
  Columns within(Columns columns, int low, int high) const {
    // How many columns from 0 on stay below a distance, going forward.
    const auto count_below = [&](int64_t distance) {
      const int64_t speed = std::abs(step);
      // Doubles hold these exactly, and divide much faster.
      const int64_t count = distance <= 0 ? 0
                            : speed == 0  ? columns.end
                                          : int64_t(double(distance + speed - 1) / double(speed));
      return int(std::clamp<int64_t>(count, columns.first, columns.end));
    };
    const int first = count_below(step >= 0 ? low * ONE - start : start - high * ONE + 1);
    return {first, std::max(first, count_below(step >= 0 ? high * ONE - start : start - low * ONE + 1))};
  }
};

struct RowPath {
  Path u, v;

  Position from(int x) const { return {uint32_t(u.at(x)), uint32_t(v.at(x)), uint32_t(u.step), uint32_t(v.step)}; }
  Columns within(Columns columns, int low, int width, int height) const {
    return v.within(u.within(columns, low, width), low, height);
  }
};

// The path of a region's row, whose columns count from the region's left edge.
RowPath path_of(const TransformCall& call, const Region& target, int row) {
  const auto [u, v, cos, sin] = call.numbers;
  const int x = target.left, y = target.top + row;
  return {{u + cos * x - sin * y, cos}, {v + sin * x + cos * y, sin}};
}

// Copies a pixel, or a Pair, from each of the indices. Most processors' own gather is no faster, and some are far
// slower. What limits this is the number of stores, so each one takes 16 bytes.
template <class Word>
void gather(void* out, const uint32_t* source, const Indices& indices, int count) {
  typedef Word Group __attribute__((vector_size(16)));  // NOLINT(modernize-use-using): GCC ignores it on an alias.
  constexpr int SIZE = sizeof(Group) / sizeof(Word);
  const auto load = [&](int i) {
    Word word;
    std::memcpy(&word, source + indices[i], sizeof word);
    return word;
  };
  const auto store = [out](int i, auto value) {
    std::memcpy(static_cast<uint8_t*>(out) + i * sizeof(Word), &value, sizeof value);
  };
  const auto copy_group = [&](int i) {
    if constexpr (SIZE == 4) {
      store(i, Group{load(i), load(i + 1), load(i + 2), load(i + 3)});
    } else {
      store(i, Group{load(i), load(i + 1)});
    }
  };
  if (count < SIZE) {
    for (int i = 0; i < count; ++i) store(i, load(i));
    return;
  }
  for (int i = 0; i < count - SIZE; i += SIZE) copy_group(i);
  copy_group(count - SIZE);
}

// The four pixels around a position on the source's rim. On three sides pygame takes one of them from elsewhere.
void rim_pairs(const PixelView& source, int i, int j, Pair& upper, Pair& lower) {
  const int last_x = source.width - 1, last_y = source.height - 1;
  const auto pair = [&](int y) {
    return Pair{source.words(y)[std::max(i, 0)], source.words(y)[std::min(i + 1, last_x)]};
  };
  upper = pair(std::max(j, 0));
  lower = pair(std::min(j + 1, last_y));
  const bool is_between_columns = i >= 0 && i < last_x;
  if (i == -1 && j >= 0 && j < last_y) lower.left = upper.left;
  if (j == -1 && is_between_columns) upper.right = upper.left;
  if (j == last_y && is_between_columns) lower.left = upper.right;
}

// `rim(i, j, upper, lower)` gives the pixels around a position that lacks a neighbour.
template <class Rim>
void interpolate_row(uint32_t* out, Columns columns, const PixelView& source, RowPath path, Rim rim) {
  Pair upper[CHUNK], lower[CHUNK];
  const RowKernels& kernels = vector_rows();
  const ptrdiff_t pitch = source.pitch / 4;
  const uint32_t* words = source.words(0);
  Indices corners;
  for (int first = columns.first; first < columns.end; first += CHUNK) {
    const int end = std::min(first + CHUNK, columns.end);
    const Columns inner = path.within({first, end}, 0, source.width - 1, source.height - 1);
    const auto fetch_rim = [&](int x) {
      rim(int(path.u.at(x) >> 16), int(path.v.at(x) >> 16), upper[x - first], lower[x - first]);
    };
    for (int x = first; x < inner.first; ++x) fetch_rim(x);
    for (int x = inner.end; x < end; ++x) fetch_rim(x);
    if (const int count = inner.end - inner.first; count > 0) {
      kernels.locate(corners, count, pitch, path.from(inner.first));
      gather<uint64_t>(&upper[inner.first - first], words, corners, count);
      gather<uint64_t>(&lower[inner.first - first], words + pitch, corners, count);
    }
    kernels.interpolate({out + first, out + end}, upper, lower, path.from(first));
  }
}

void rotate_row(const PixelView& target, int y, const PixelView& source, RowPath path, const RowKernels& kernels) {
  const Columns inside = path.within({0, target.width}, 0, source.width, source.height);
  if (source.format->bytes != 4) {
    return with_pixel_size(*source.format, [=](auto size) {
      const auto row = target.row(y, size);
      for (int x = inside.first; x < inside.end; ++x)
        row.set(x, source.row(path.v.at(x) >> 16, size)[path.u.at(x) >> 16]);
    });
  }
  const uint32_t* words = source.words(0);
  Indices indices;
  for (int first = inside.first; first < inside.end; first += CHUNK) {
    const int count = std::min(CHUNK, inside.end - first);
    kernels.locate(indices, count, source.pitch / 4, path.from(first));
    gather<uint32_t>(target.words(y) + first, words, indices, count);
  }
}

}  // namespace

void rotate(const TransformCall& call, const Region& target) {
  // Finding where a row this short lies inside the source takes longer than testing each of its pixels.
  constexpr int SHORT_ROW = 64;
  const PixelView& source = call.source;
  const uint32_t padding = call.key ? *call.key : source.get(0, 0) & ~source.format->a.mask;
  const RowKernels& kernels = vector_rows();
  if (source.format->bytes == 4 && call.width <= SHORT_ROW && call.height <= MAX_SIDE / 4)
    return kernels.turn(target.pixels, source, path_of(call, target, 0).from(0), padding);
  fill(target, target.box(), padding);
  for (int y = 0; y < target.pixels.height; ++y)
    rotate_row(target.pixels, y, source, path_of(call, target, y), kernels);
}

void rotozoom(const TransformCall& call, const Region& target) {
  const PixelView& source = call.source;
  const auto rim = [&](int i, int j, Pair& upper, Pair& lower) { rim_pairs(source, i, j, upper, lower); };
  fill(target, target.box(), 0);
  for (int y = 0; y < target.pixels.height; ++y) {
    const RowPath path = path_of(call, target, y);
    interpolate_row(target.pixels.words(y), path.within({0, target.pixels.width}, -1, source.width, source.height),
                    source, path, rim);
  }
}

void zoom(const TransformCall& call, const Region& target) {
  const PixelView& source = call.source;
  const int last_x = source.width - 1, last_y = source.height - 1;
  // Only a source one pixel wide or high has a rim here.
  const auto rim = [&](int i, int j, Pair& upper, Pair& lower) {
    const auto pair = [&](int y) { return Pair{source.words(y)[i], source.words(y)[std::min(i + 1, last_x)]}; };
    upper = pair(j);
    lower = pair(std::min(j + 1, last_y));
  };
  const int64_t du = ONE * last_x / call.width, dv = ONE * last_y / call.height;
  for (int y = 0; y < target.pixels.height; ++y)
    interpolate_row(target.pixels.words(y), {0, target.pixels.width}, source,
                    {{du * target.left, du}, {dv * (target.top + y), 0}}, rim);
}

}  // namespace tsgame
