#include "text/bitmap.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace tsgame::text {
namespace {

// Resamples the rows of a coloured bitmap with a triangle filter, and writes them as columns.
Bitmap scaled_and_transposed(const Bitmap& source, int length) {
  Bitmap result{0, 0, source.height, length, true};
  const double step = static_cast<double>(source.width) / length, radius = std::max(step, 1.0);
  for (int x = 0; x < length; ++x) {
    const double centre = (x + 0.5) * step - 0.5;
    const int first = std::max(static_cast<int>(std::ceil(centre - radius)), 0);
    const int last = std::min(static_cast<int>(std::floor(centre + radius)), source.width - 1);
    for (int y = 0; y < source.height; ++y) {
      std::array<double, 4> sums{};
      double total = 0;
      for (int at = first; at <= last; ++at) {
        const double weight = radius - std::abs(at - centre);
        for (int channel = 0; channel < 4; ++channel) sums[channel] += weight * source.row(y)[4 * at + channel];
        total += weight;
      }
      for (int channel = 0; channel < 4; ++channel) result.row(x)[4 * y + channel] = std::lround(sums[channel] / total);
    }
  }
  return result;
}

}  // namespace

Bitmap::Bitmap(int left, int top, int width, int height, bool is_colored)
    : left{left},
      top{top},
      width{width},
      height{height},
      pitch{is_colored ? 4 * width : (width + CHUNK - 1) / CHUNK * CHUNK},
      is_colored{is_colored},
      bytes(static_cast<size_t>(pitch) * height) {}

Bitmap copy_of(const FT_Bitmap& source, int left, int top) {
  const int mode = source.pixel_mode;
  const int bits = mode == FT_PIXEL_MODE_MONO    ? 1
                   : mode == FT_PIXEL_MODE_GRAY2 ? 2
                   : mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                 : 8;
  if (!source.buffer || source.width == 0 || source.pitch < 0) return {};
  Bitmap result{left, top, static_cast<int>(source.width), static_cast<int>(source.rows), mode == FT_PIXEL_MODE_BGRA};
  for (int y = 0; y < result.height; ++y) {
    const uint8_t* in = source.buffer + ptrdiff_t{y} * source.pitch;
    if (bits == 8) {
      std::memcpy(result.row(y), in, result.is_colored ? result.pitch : result.width);
      continue;
    }
    const int most = (1 << bits) - 1;
    for (int x = 0; x < result.width; ++x) {
      result.row(y)[x] = (in[x * bits / 8] >> (8 - bits - x * bits % 8) & most) * 255 / most;
    }
  }
  return result;
}

void scale_into(const Bitmap& source, Bitmap& box) {
  if (source.bytes.empty() || box.bytes.empty()) return;
  box.bytes = scaled_and_transposed(scaled_and_transposed(source, box.width), box.height).bytes;
}

Bitmap without_color(const Bitmap& source) {
  Bitmap result{source.left, source.top, source.width, source.height, false};
  for (int y = 0; y < source.height; ++y) {
    const uint8_t* in = source.row(y);
    for (int x = 0; x < source.width; ++x, in += 4) {
      // White keeps half its coverage, so that a pale emoji does not vanish.
      result.row(y)[x] = std::max(in[3] - (18 * in[0] + 183 * in[1] + 54 * in[2]) / 512, 0);
    }
  }
  return result;
}

Bitmap emboldened(const Bitmap& source, int pixels) {
  if (source.width == 0 || source.height == 0) return source;
  const int width = source.width + pixels;
  Bitmap result{source.left, source.top, width, source.height, false};
  std::vector<uint8_t> before(width);
  for (int y = 0; y < source.height; ++y) {
    uint8_t* row = result.row(y);
    std::memcpy(row, source.row(y), source.width);
    for (int pass = 0; pass < pixels; ++pass) {
      std::memcpy(before.data(), row, width);
      const uint8_t* left = before.data();
      for (int x = 1; x < width; ++x) row[x] += std::min<uint8_t>(left[x - 1], ~row[x]);
    }
  }
  return result;
}

void threshold(Bitmap& bitmap) {
  for (uint8_t& coverage : bitmap.bytes) coverage >>= 7;
}

}  // namespace tsgame::text
