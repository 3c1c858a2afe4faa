// Shapes Latin, Greek and Cyrillic text that changes in every frame, such as a score, without calling HarfBuzz.
//
// The text is split into clusters that no rule of the font crosses: mostly single characters, and short groups such as
// "ffi". Only kerning acts between two clusters. So HarfBuzz shapes each cluster once and each pair of clusters once,
// and any text is then assembled from the cached results, exactly as HarfBuzz would shape it.
#pragma once

#include "text/shaper.h"

namespace tsgame::text {

class ClusterCache {
 public:
  ClusterCache(GlyphCache& glyphs, Shaper& shaper) : glyphs_{glyphs}, shaper_{shaper} {}

  // Returns false if the text has a character of another script or one that the font lacks, or if a cluster is too
  // long.
  bool shape(std::u16string_view text, Run& run);

  size_t bytes() const { return bytes_; }
  void clear_cache();

 private:
  // The kerning between two clusters, or one of the two values below.
  using Kerning = int32_t;
  static constexpr Kerning UNKNOWN = INT32_MIN, INSEPARABLE = INT32_MIN + 1;

  struct Cluster {
    std::u16string text;
    Run run;
    size_t id = 0;
    // Indexed by the id of the following cluster.
    std::vector<Kerning> kernings;
  };

  Cluster* cluster_of_character(char16_t character) {
    return character < by_character_.size() && by_character_[character] ? by_character_[character]
                                                                        : add_character(character);
  }

  Kerning kerning_between(Cluster& first, const Cluster& second) {
    const bool is_known = second.id < first.kernings.size() && first.kernings[second.id] != UNKNOWN;
    return is_known ? first.kernings[second.id] : find_kerning(first, second);
  }

  Cluster& cluster_of(std::u16string_view text);
  Cluster* add_character(char16_t character);
  Kerning find_kerning(Cluster& first, const Cluster& second);
  Kerning shape_together(const Cluster& first, const Cluster& second);

  GlyphCache& glyphs_;
  Shaper& shaper_;
  std::unordered_map<std::u16string, Cluster> clusters_;
  // The clusters of single characters, up to the end of the Cyrillic block.
  std::vector<Cluster*> by_character_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text
