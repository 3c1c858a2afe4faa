// A font file opened at one size, on SDL_ttf.
#pragma once

#include <SDL_ttf.h>

#include <array>
#include <optional>
#include <tuple>

#include "sdl/surface.h"

namespace tsgame {

// How a line is rasterised: one bit or one byte of coverage for each pixel, or with the glyphs' own colours.
enum class Ink { solid, shaded, colored };

class Face {
 public:
  // Copies the file. `style` is of TTF_STYLE_ flags, and `script` an ISO 15924 code or empty.
  Face(std::span<const uint8_t> file, int size, int style, int outline, int direction, const std::string& script);
  ~Face();
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;

  // Family, style name, style flags, height, line size, ascent and descent.
  std::tuple<const char*, const char*, int, int, int, int, int> describe() const;

  std::array<int, 2> size(const std::string& text) const;

  // minx, maxx, miny, maxy and advance.
  std::optional<std::array<int, 5>> metrics(uint32_t code_point) const;

  // Draws a line and keeps it for `paint`, since its size is known only now and shaping it twice would cost as much
  // again. Gives that size.
  std::array<int, 2> rasterise(const std::string& text, Ink ink, Rgba color);

  // Moves the kept line to (x, y) of an 8-bit or ARGB target. If it `merges`, what is there shows through.
  void paint(const PixelView& target, int x, int y, Rgba color, bool merges);

 private:
  std::vector<uint8_t> file_;
  SdlStream stream_;
  Owned<TTF_Font, TTF_CloseFont> font_;
  size_t glyph_bytes_;
  SdlSurface line_;
};

std::array<int, 3> get_sdl_ttf_version(bool linked);

}  // namespace tsgame
