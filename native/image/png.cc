#include "image/png.h"

#include <cstdlib>
#include <vector>

#include "base/errors.h"

namespace tsgame {
namespace {

enum Filter : uint8_t { NONE, SUB, UP, AVERAGE, PAETH };

// Calls `body` with the filter's guess of a byte from the bytes to its left, above it, and above that left one.
template <class Body>
void with_predictor(int filter, const Body& body) {
  switch (filter) {
    case NONE:
      return body([](int, int, int) { return 0; });
    case SUB:
      return body([](int left, int, int) { return left; });
    case UP:
      return body([](int, int above, int) { return above; });
    case AVERAGE:
      return body([](int left, int above, int) { return (left + above) / 2; });
    case PAETH:
      return body([](int left, int above, int corner) {
        const int to_left = std::abs(above - corner), to_above = std::abs(left - corner);
        const int to_corner = std::abs(left + above - 2 * corner);
        return to_left <= std::min(to_above, to_corner) ? left : to_above <= to_corner ? above : corner;
      });
    default:
      throw Error{"a row has an unknown filter"};
  }
}

// Sets `out` to `in` plus or minus the guesses, which are made from the unfiltered rows `plain` and `above`.
template <int sign>
void run_filter(int filter, uint8_t* out, const uint8_t* in, const uint8_t* plain, const uint8_t* above, size_t length,
                size_t step) {
  with_predictor(filter, [=](auto predict) {
    for (size_t i = 0; i < std::min(step, length); ++i) out[i] = in[i] + sign * predict(0, above[i], 0);
    for (size_t i = step; i < length; ++i) out[i] = in[i] + sign * predict(plain[i - step], above[i], above[i - step]);
  });
}

// The pixels from (x, y) on, at steps of (dx, dy).
struct Pass {
  int x, y, dx, dy;
};

constexpr Pass WHOLE[] = {{0, 0, 1, 1}};
constexpr Pass ADAM7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                          {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};

struct Samples {
  int depth, channels;
  Palette colors;
  PngKey key;

  int at(const uint8_t* row, int index) const {
    if (depth == 16) return row[2 * index] << 8 | row[2 * index + 1];
    return row[index * depth / 8] >> (8 - depth - index * depth % 8) & ((1 << depth) - 1);
  }

  uint8_t to_byte(int sample) const { return depth == 16 ? sample >> 8 : sample * (255 / ((1 << depth) - 1)); }

  Rgba color(const uint8_t* row, int x) const {
    const int first = x * channels, step = channels >= 3;
    const std::array rgb{at(row, first), at(row, first + step), at(row, first + 2 * step)};
    if (!colors.empty()) return rgb[0] < std::ssize(colors) ? colors[rgb[0]] : Rgba{255, 255, 255, 255};
    const uint8_t alpha = channels % 2 == 0 ? to_byte(at(row, first + channels - 1)) : rgb == key ? 0 : 255;
    return {to_byte(rgb[0]), to_byte(rgb[1]), to_byte(rgb[2]), alpha};
  }
};

void store_row(const PixelView& target, int y, Pass pass, const uint8_t* row, const Samples& samples) {
  const int bytes = target.format->bytes;
  if (pass.dx == 1 && samples.depth == 8 && samples.channels == bytes) {
    std::memcpy(target.row(y), row, target.row_bytes());
    return;
  }
  for (int x = pass.x, i = 0; x < target.width; x += pass.dx, ++i) {
    const Rgba color = samples.color(row, i);
    if (bytes == 1 && !samples.colors.empty()) {
      *target.at(x, y) = samples.at(row, i);
    } else {
      std::memcpy(target.at(x, y), &color, bytes);
    }
  }
}

}  // namespace

void unpack_png(const PixelView& target, std::span<uint8_t> rows, int depth, int channels, bool is_interlaced,
                Palette colors, PngKey key) {
  if (depth < 1 || depth > 16 || (depth & (depth - 1)) || channels < 1 || channels > 4) {
    throw Error{"it has an unknown kind of pixel"};
  }
  const int bits = depth * channels;
  const std::vector<uint8_t> blank((target.width * bits + 7) / 8);
  for (const Pass pass : is_interlaced ? std::span<const Pass>{ADAM7} : WHOLE) {
    const size_t length = ((target.width - pass.x + pass.dx - 1) / pass.dx * bits + 7) / 8;
    const uint8_t* above = blank.data();
    for (int y = pass.y; y < target.height && length > 0; y += pass.dy) {
      if (rows.size() <= length) throw Error{"its pixels end early"};
      uint8_t* row = &rows[1];
      run_filter<1>(rows[0], row, row, row, above, length, (bits + 7) / 8);
      store_row(target, y, pass, row, {depth, channels, colors, key});
      above = row;
      rows = rows.subspan(1 + length);
    }
  }
}

void filter_png(const PixelView& view, std::span<uint8_t> rows) {
  const size_t length = view.row_bytes();
  if (rows.size() != (1 + length) * view.height) throw ValueError{"the rows must have the view's size"};
  // Neighbouring indices say nothing about each other.
  const Filter filter = view.format->is_indexed() ? NONE : PAETH;
  const std::vector<uint8_t> blank(length);
  for (int y = 0; y < view.height; ++y) {
    uint8_t* out = &rows[(1 + length) * y];
    *out = filter;
    const uint8_t* above = y > 0 ? view.row(y - 1) : blank.data();
    run_filter<-1>(filter, out + 1, view.row(y), view.row(y), above, length, view.format->bytes);
  }
}

}  // namespace tsgame
