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
  void paint(const Line& line, Ink ink, uint32_t rgb, const Canvas& canvas);

  // Adds the line to what a canvas holds, with its top left corner at (x, y).
  void add(const Line& line, Ink ink, uint32_t rgb, const Canvas& canvas, int x, int y);

 private:
  // The coverage of the line's top left part, in rows with no gaps.
  const uint8_t* cover(const Line& line, Ink ink, int width, int height);

  std::vector<uint8_t> coverage_;
};

// Gives a canvas no ink. Clear pixels have the text's colour too, so that scaling leaves no dark fringe.
void clear(const Canvas& canvas, Ink ink, uint32_t rgb);

// Puts a colour behind ARGB pixels, which leaves them XRGB.
void flatten(const Canvas& canvas, uint32_t background);

}  // namespace tsgame::text
