#include "text/cluster_cache.h"

#include <hb-ot.h>

#include "text/characters.h"

namespace tsgame::text {
namespace {

constexpr size_t MAX_CLUSTER_LENGTH = 8;
constexpr size_t MAX_CLUSTERS = 1024;
constexpr char16_t END_OF_CYRILLIC = 0x530;

bool is_cacheable(char16_t character) {
  const bool is_punctuation = character >= 0x2010 && character <= 0x2027, is_currency = character >> 4 == 0x20A;
  return character >= ' ' && (character < END_OF_CYRILLIC || is_punctuation || is_currency) &&
         !extends_grapheme(character) && script_of(character).value_or(SIMPLE_SCRIPT) == SIMPLE_SCRIPT;
}

}  // namespace

bool ClusterCache::shape(std::u16string_view text, Run& run) {
  run.items.clear();
  run.end_x = run.end_y = 0;
  if (clusters_.size() > MAX_CLUSTERS) clear_cache();
  Cluster* previous = nullptr;
  Cluster* next = text.empty() ? nullptr : cluster_of_character(text[0]);
  for (size_t start = 0, end = 1; start < text.size(); start = end++) {
    Cluster* cluster = next;
    if (!cluster) return false;
    for (Cluster* last = cluster; end < text.size(); last = next, ++end) {
      next = cluster_of_character(text[end]);
      if (!next || end - start > MAX_CLUSTER_LENGTH) return false;
      if (kerning_between(*last, *next) != INSEPARABLE) break;
    }
    if (end - start > 1) {
      if (clusters_.size() > MAX_CLUSTERS) return false;
      cluster = &cluster_of(text.substr(start, end - start));
    }
    const Kerning kerning = previous ? kerning_between(*previous, *cluster) : 0;
    if (kerning == INSEPARABLE) return false;
    run.end_x += kerning;
    for (const Run::Item& item : cluster->run.items) run.items.push_back({item.glyph, run.end_x + item.x, item.y});
    run.end_x += cluster->run.end_x;
    previous = cluster;
  }
  return true;
}

ClusterCache::Cluster& ClusterCache::cluster_of(std::u16string_view text) {
  std::u16string key{text};
  if (const auto known = clusters_.find(key); known != clusters_.end()) return known->second;
  Cluster cluster{key, {}, clusters_.size(), {}};
  shaper_.shape(text, SIMPLE_SCRIPT, HB_DIRECTION_LTR, cluster.run);
  bytes_ += 2 * sizeof(Cluster);
  return clusters_.emplace(std::move(key), std::move(cluster)).first->second;
}

ClusterCache::Cluster* ClusterCache::add_character(char16_t character) {
  if (!is_cacheable(character) || !glyphs_.typeface().contextual_rules().is_known() || !shaper_.glyph_of(character)) {
    return nullptr;
  }
  Cluster& cluster = cluster_of({&character, 1});
  // Marks cannot be clusters, because kerning skips over them.
  hb_face_t* hb_face = glyphs_.typeface().hb_face();
  if (cluster.run.items.size() != 1 || cluster.run.end_x == 0 ||
      hb_ot_layout_get_glyph_class(hb_face, cluster.run.items[0].glyph->id) == HB_OT_LAYOUT_GLYPH_CLASS_MARK) {
    return nullptr;
  }
  if (character < END_OF_CYRILLIC) {
    if (character >= by_character_.size()) by_character_.resize(character + 1);
    by_character_[character] = &cluster;
  }
  return &cluster;
}

ClusterCache::Kerning ClusterCache::find_kerning(Cluster& first, const Cluster& second) {
  if (second.id >= first.kernings.size()) {
    bytes_ += (clusters_.size() - first.kernings.size()) * sizeof(Kerning);
    first.kernings.resize(clusters_.size(), UNKNOWN);
  }
  return first.kernings[second.id] = shape_together(first, second);
}

ClusterCache::Kerning ClusterCache::shape_together(const Cluster& first, const Cluster& second) {
  const std::vector<Run::Item>&before = first.run.items, &after = second.run.items;
  if (before.empty() || after.empty()) return INSEPARABLE;
  // A rule may match a glyph either before or after another rule has replaced it, so check both forms.
  for (const uint32_t left : {shaper_.glyph_of(first.text.back()), before.back().glyph->id}) {
    for (const uint32_t right : {shaper_.glyph_of(second.text.front()), after.front().glyph->id}) {
      if (glyphs_.typeface().contextual_rules().may_join(left, right)) return INSEPARABLE;
    }
  }
  Run both;
  shaper_.shape(first.text + second.text, SIMPLE_SCRIPT, HB_DIRECTION_LTR, both);
  const int64_t shift = both.end_x - second.run.end_x, kerning = shift - first.run.end_x;
  if (both.items.size() != before.size() + after.size() || both.end_y != 0 || std::abs(kerning) > INT32_MAX / 2) {
    return INSEPARABLE;
  }
  for (size_t i = 0; i < both.items.size(); ++i) {
    const bool is_first = i < before.size();
    const Run::Item &alone = is_first ? before[i] : after[i - before.size()], &paired = both.items[i];
    if (paired.glyph != alone.glyph || paired.x != alone.x + (is_first ? 0 : shift) || paired.y != alone.y)
      return INSEPARABLE;
  }
  return static_cast<Kerning>(kerning);
}

void ClusterCache::clear_cache() {
  clusters_.clear();
  by_character_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text
