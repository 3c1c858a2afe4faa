// Paints a line that has been laid out.
#pragma once

#include "text/line.h"

namespace tsgame::text {

// Borrowed pixels: bytes of coverage, or ARGB words for `Ink::colored`.
struct Canvas {
  uint8_t* data;
  int width, height, pitch;

  uint8_t* row(int y) const { return data + ptrdiff_t{y} * pitch; }
};

class Painter {
 public:
  // Writes every pixel of a canvas of the line's size. `rgb` is 0xRRGGBB.
  void paint(const Line& line, PixelMode mode, uint32_t rgb, const Canvas& canvas);

  // Draws the line over a canvas's content, with its top left corner at (x, y).
  void add(const Line& line, PixelMode mode, uint32_t rgb, const Canvas& canvas, int x, int y);

 private:
  // The coverage of the line's top left `width` by `height` pixels, with no row padding.
  const uint8_t* render_coverage(const Line& line, PixelMode mode, int width, int height);

  std::vector<uint8_t> coverage_;
};

// Makes a canvas transparent. Transparent pixels get the text's colour, so that scaling leaves no dark fringe.
void clear(const Canvas& canvas, PixelMode mode, uint32_t rgb);

// Puts a colour behind ARGB pixels, which leaves them XRGB.
void flatten(const Canvas& canvas, uint32_t background);

}  // namespace tsgame::text
