// A typeface in one look: its glyphs, and the two ways to shape text in them.
#pragma once

#include "text/pieces.h"

namespace tsgame::text {

struct Face {
  Face(std::shared_ptr<Typeface> typeface, Look look) : glyphs{std::move(typeface), look} {}
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;

  // What its caches hold.
  size_t bytes() const { return glyphs.bytes() + shaper.bytes() + pieces.bytes(); }

  void forget() {
    pieces.forget();
    shaper.forget();
    glyphs.forget();
  }

  Glyphs glyphs;
  Shaper shaper{glyphs};
  Pieces pieces{glyphs, shaper};
};

}  // namespace tsgame::text
