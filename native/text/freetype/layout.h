// Places glyphs as pygame.freetype does: one for each character, in one line, with no shaping.
#pragma once

#include <string_view>

#include "text/freetype/sized_face.h"

namespace tsgame::text::freetype {

// Lengths are in 64ths of a pixel from the pen's start, with y downward. It is valid until its face's cache is cleared.
struct Layout {
  struct Item {
    const Bitmap* bitmap;
    int64_t x, y;
  };

  Layout(SizedFace& face, const RenderSettings& settings, std::u16string_view text);

  // In pixels.
  int64_t width() const { return ceil_pixels(right) - floor_pixels(left); }
  int64_t height() const { return ceil_pixels(bottom) - floor_pixels(top); }

  std::vector<Item> items;
  int64_t left = INT64_MAX, top = INT64_MAX, right = INT64_MIN, bottom = INT64_MIN;
  // The thickness is 0 if there is no underline.
  int64_t underline_top = 0, underline_thickness = 0;
  // The total area of its glyphs' bounding boxes, which measures the cost of drawing it.
  int64_t area = 0;

 private:
  void include(int64_t x, int64_t y);
  void pad(const FT_Size_Metrics& metrics, bool is_vertical);
  void underline(const SizedFace& face, const RenderSettings& settings);
};

}  // namespace tsgame::text::freetype
