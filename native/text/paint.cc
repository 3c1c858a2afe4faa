#include "text/paint.h"

#include "graphics/surface/pixels/simd.h"

#include <algorithm>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "text/paint.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::text::HWY_NAMESPACE {

// The compiler vectorises this loop for each Highway target.
void tint(const uint8_t* HWY_RESTRICT coverage, uint32_t* HWY_RESTRICT pixels, size_t count, uint32_t rgb) {
  for (size_t i = 0; i < count; ++i) pixels[i] = uint32_t{coverage[i]} << 24 | rgb;
}

}  // namespace tsgame::text::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame::text {
HWY_EXPORT(tint);

namespace {

constexpr size_t MAX_KEPT_BYTES = 1 << 20;

uint32_t* words(uint8_t* bytes) { return reinterpret_cast<uint32_t*>(bytes); }

// The part of a bitmap that lies within a box, when its first pixel is at (x, y).
struct Visible {
  Visible(const Bitmap& bitmap, int64_t x, int64_t y, int width, int height)
      : left(std::clamp<int64_t>(-x, 0, bitmap.width)),
        top(std::clamp<int64_t>(-y, 0, bitmap.height)),
        right(std::clamp<int64_t>(width - x, 0, bitmap.width)),
        bottom(std::clamp<int64_t>(height - y, 0, bitmap.height)) {}

  int left, top, right, bottom;
};

// Where glyphs overlap, pygame takes the bitwise OR of their coverage.
void add_coverage(const Bitmap& bitmap, int64_t x, int64_t y, uint8_t* coverage, int width, int height) {
  const Visible part{bitmap, x, y, width, height};
  if (part.left == 0 && part.right == bitmap.width) {
    // Each row's zero padding spills harmlessly into the next row, or into the spare chunk after the last row.
    const int pitch = bitmap.pitch;
    for (int at = 0; at < pitch; at += Bitmap::CHUNK) {
      const uint8_t* in = bitmap.row(part.top) + at;
      for (int row = part.top; row < part.bottom; ++row, in += pitch) {
        uint8_t* out = coverage + (y + row) * width + x + at;
        std::array<uint8_t, Bitmap::CHUNK> chunk;
        std::memcpy(chunk.data(), out, Bitmap::CHUNK);
        for (int i = 0; i < Bitmap::CHUNK; ++i) chunk[i] |= in[i];
        std::memcpy(out, chunk.data(), Bitmap::CHUNK);
      }
    }
    return;
  }
  for (int row = part.top; row < part.bottom; ++row) {
    for (int at = part.left; at < part.right; ++at) coverage[(y + row) * width + x + at] |= bitmap.row(row)[at];
  }
}

// Blends a premultiplied pixel over one with straight alpha.
uint32_t over(const uint8_t* source, uint32_t target) {
  const uint32_t kept = (target >> 24) * (255 - source[3]) / 255, alpha = source[3] + kept;
  if (source[3] == 0) return target;
  uint32_t result = alpha << 24;
  for (int channel = 0; channel < 3; ++channel) {
    const uint32_t sum = 255 * source[channel] + (target >> 8 * channel & 255) * kept;
    result |= std::min((sum + alpha / 2) / alpha, 255U) << 8 * channel;
  }
  return result;
}

void add_colored_glyphs(const Line& line, const Canvas& canvas, int line_x, int line_y) {
  for (const Line::Item& item : line.items) {
    if (!item.glyph->is_colored) continue;
    const Bitmap& bitmap = item.owner->bitmap(*item.glyph, PixelMode::colored);
    if (!bitmap.is_colored) continue;
    const int64_t x = line_x + line.start_x + item.x + bitmap.left, y = line_y + line.baseline + item.y - bitmap.top;
    const Visible part{bitmap, x, y, canvas.width, canvas.height};
    for (int row = part.top; row < part.bottom; ++row) {
      uint32_t* out = words(canvas.row(y + row));
      for (int at = part.left; at < part.right; ++at) out[x + at] = over(bitmap.row(row) + 4 * at, out[x + at]);
    }
  }
}

}  // namespace

const uint8_t* Painter::render_coverage(const Line& line, PixelMode mode, int width, int height) {
  if (coverage_.capacity() > MAX_KEPT_BYTES) coverage_ = std::vector<uint8_t>{};
  coverage_.assign(static_cast<size_t>(width) * height + Bitmap::CHUNK, 0);
  uint8_t* coverage = coverage_.data();
  for (const Line::Item& item : line.items) {
    const Bitmap& bitmap = item.owner->bitmap(*item.glyph, mode);
    if (bitmap.is_colored) continue;
    add_coverage(bitmap, line.start_x + item.x + bitmap.left, line.baseline + item.y - bitmap.top, coverage, width,
                 height);
  }
  if (!line.decorated) return coverage;
  const LineMetrics& metrics = line.decorated->metrics();
  const auto draw_rule = [&](int row) {
    const int64_t top = line.baseline - metrics.ascent + row;
    const auto start_of = [&](int64_t y) { return coverage + std::clamp<int64_t>(y, 0, height) * width; };
    std::fill(start_of(top), start_of(top + metrics.thickness), mode == PixelMode::solid ? 1 : 255);
  };
  if (line.decorated->spec().is_underlined) draw_rule(metrics.underline_row);
  if (line.decorated->spec().has_strikethrough) draw_rule(metrics.strikethrough_row);
  return coverage;
}

void Painter::paint(const Line& line, PixelMode mode, uint32_t rgb, const Canvas& canvas) {
  const uint8_t* coverage = render_coverage(line, mode, canvas.width, canvas.height);
  const bool has_gaps = canvas.pitch != canvas.width * (mode == PixelMode::colored ? 4 : 1);
  const size_t length = static_cast<size_t>(canvas.width) * (has_gaps ? 1 : canvas.height);
  for (int y = 0; y < (has_gaps ? canvas.height : 1); ++y, coverage += length) {
    if (mode == PixelMode::colored) {
      HWY_DYNAMIC_DISPATCH(tint)(coverage, words(canvas.row(y)), length, rgb);
    } else {
      std::memcpy(canvas.row(y), coverage, length);
    }
  }
  if (mode == PixelMode::colored && line.has_color) add_colored_glyphs(line, canvas, 0, 0);
}

void Painter::add(const Line& line, PixelMode mode, uint32_t rgb, const Canvas& canvas, int x, int y) {
  const int width = std::min<int64_t>(line.width, int64_t{canvas.width} - x);
  const int height = std::min<int64_t>(line.height, int64_t{canvas.height} - y);
  if (x < 0 || y < 0 || width <= 0 || height <= 0) return;
  const uint8_t* coverage = render_coverage(line, mode, width, height);
  for (int row = y; row < y + height; ++row, coverage += width) {
    if (mode == PixelMode::colored) {
      // Alpha is the highest byte, so the larger pixel covers more.
      uint32_t* out = words(canvas.row(row)) + x;
      for (int at = 0; at < width; ++at) out[at] = std::max(out[at], uint32_t{coverage[at]} << 24 | rgb);
    } else {
      uint8_t* out = canvas.row(row) + x;
      for (int at = 0; at < width; ++at) out[at] = std::max(out[at], coverage[at]);
    }
  }
  if (mode == PixelMode::colored && line.has_color) add_colored_glyphs(line, canvas, x, y);
}

void clear(const Canvas& canvas, PixelMode mode, uint32_t rgb) {
  for (int y = 0; y < canvas.height; ++y) {
    if (mode == PixelMode::colored) {
      std::fill_n(words(canvas.row(y)), canvas.width, rgb);
    } else {
      std::fill_n(canvas.row(y), canvas.width, 0);
    }
  }
}

void flatten(const Canvas& canvas, uint32_t background) {
  for (int y = 0; y < canvas.height; ++y) {
    for (uint32_t& pixel : std::span{words(canvas.row(y)), static_cast<size_t>(canvas.width)}) {
      const int alpha = pixel >> 24;
      uint32_t result = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        const int from = background >> shift & 255, to = pixel >> shift & 255;
        result |= (from + alpha * (to - from) / 255) << shift;
      }
      pixel = result;
    }
  }
}

}  // namespace tsgame::text
#endif
