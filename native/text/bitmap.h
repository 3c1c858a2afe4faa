// The pixels of one glyph, and what can be done to them.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include <cstdint>
#include <vector>

namespace tsgame::text {

struct Bitmap {
  // Rows of coverage end in zeros up to a multiple of this, so that they can be painted in whole vectors.
  static constexpr int CHUNK = 16;

  Bitmap() = default;
  Bitmap(int left, int top, int width, int height, bool is_colored);

  const uint8_t* row(int y) const { return bytes.data() + static_cast<size_t>(y) * pitch; }
  uint8_t* row(int y) { return bytes.data() + static_cast<size_t>(y) * pitch; }

  // Where its first pixel lies from the pen, with y upward.
  int left = 0, top = 0;
  int width = 0, height = 0, pitch = 0;
  // A pixel is then blue, green, red and alpha, premultiplied; otherwise one byte of coverage.
  bool is_colored = false;
  std::vector<uint8_t> bytes;
};

// Whether a glyph is so much larger than its size in pixels that its font must be damaged.
constexpr bool is_outsized(double width, double height, int size) {
  return width * height > 64.0 * (size + 32) * (size + 32);
}

// Copies any kind of FreeType's bitmaps.
Bitmap copy_of(const FT_Bitmap& source, int left, int top);

// A coloured bitmap, resampled to fill a box.
void scale_into(const Bitmap& source, Bitmap& box);

// The darkness of a coloured bitmap, as coverage.
Bitmap without_color(const Bitmap& source);

// Smears coverage some pixels to the right.
Bitmap thickened(const Bitmap& source, int pixels);

// Makes coverage 0 or 1.
void threshold(Bitmap& bitmap);

}  // namespace tsgame::text
