// A glyph's bitmap, and operations on it.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include <cstdint>
#include <vector>

namespace tsgame::text {

struct Bitmap {
  // Rows of coverage are padded with zeros to a multiple of this, so that they can be painted in whole vectors.
  static constexpr int CHUNK = 16;

  Bitmap() = default;
  Bitmap(int left, int top, int width, int height, bool is_colored);

  const uint8_t* row(int y) const { return bytes.data() + static_cast<size_t>(y) * pitch; }
  uint8_t* row(int y) { return bytes.data() + static_cast<size_t>(y) * pitch; }

  // The offset of its top left pixel from the pen, with y upward.
  int left = 0, top = 0;
  int width = 0, height = 0, pitch = 0;
  // If set, a pixel is premultiplied BGRA. Otherwise it is one byte of coverage.
  bool is_colored = false;
  std::vector<uint8_t> bytes;
};

// Whether a glyph is so much larger than the font size that the font must be damaged.
constexpr bool is_implausibly_large(double width, double height, int size) {
  return width * height > 64.0 * (size + 32) * (size + 32);
}

// Copies a FreeType bitmap of any pixel mode.
Bitmap copy_of(const FT_Bitmap& source, int left, int top);

// Resamples a coloured bitmap to the size of `box`, and stores it there.
void scale_into(const Bitmap& source, Bitmap& box);

// Converts a coloured bitmap to coverage. Darker pixels cover more.
Bitmap without_color(const Bitmap& source);

// Synthesises bold, by smearing the coverage to the right.
Bitmap emboldened(const Bitmap& source, int pixels);

// Makes coverage 0 or 1.
void threshold(Bitmap& bitmap);

}  // namespace tsgame::text
