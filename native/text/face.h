// A typeface at one size and style, with its caches of glyphs and of shaped text.
#pragma once

#include "text/cluster_cache.h"

namespace tsgame::text {

struct Face {
  Face(std::shared_ptr<Typeface> typeface, FaceSpec spec) : glyphs{std::move(typeface), spec} {}
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;

  // The memory used by its caches.
  size_t bytes() const { return glyphs.bytes() + shaper.bytes() + clusters.bytes(); }

  void clear_cache() {
    clusters.clear_cache();
    shaper.clear_cache();
    glyphs.clear_cache();
  }

  GlyphCache glyphs;
  Shaper shaper{glyphs};
  ClusterCache clusters{glyphs, shaper};
};

}  // namespace tsgame::text
