#include "text/line.h"

#include <algorithm>

#include "base/errors.h"
#include "text/characters.h"

namespace tsgame::text {
namespace {

// Shaping a cluster takes time that grows with the square of its length. No language needs over 30 marks on a letter.
constexpr size_t LONGEST_CLUSTER = 64;
constexpr size_t LONGEST_SEGMENT = 1 << 14;

// A tab is as wide as this many spaces, unless the font has a blank glyph for it.
constexpr int TAB_SPACES = 4;

bool can_draw_all(const Face& face, std::u16string_view cluster) {
  size_t at = 0;
  char32_t base = next_character(cluster, at);
  while (at < cluster.size()) {
    const char32_t mark = next_character(cluster, at);
    hb_codepoint_t composed = 0;
    if (hb_unicode_compose(hb_unicode_funcs_get_default(), base, mark, &composed) && face.shaper.has(composed)) {
      base = composed;
    } else if (!can_draw(face, mark)) {
      return false;
    }
  }
  return can_draw(face, base);
}

// The first face that has the whole cluster, or null. One of the right kind is preferred, since a font of emoji has
// digits for its keycaps, and a font of text may have the parts of a joined emoji.
Face* face_for(std::span<Face* const> faces, std::u16string_view cluster, bool wants_color) {
  Face* second_best = nullptr;
  for (Face* face : faces) {
    if (!can_draw_all(*face, cluster)) continue;
    const bool has_color = FT_HAS_COLOR(face->glyphs.typeface().outlines());
    if (wants_color ? has_color : !has_color || face == faces[0] || cluster[0] >= 0x80) return face;
    if (!second_best) second_best = face;
  }
  return second_best;
}

bool has_own_tab(Face& face) {
  const uint32_t id = face.shaper.glyph_of('\t');
  return id != 0 && face.glyphs.get(id).height == 0 && face.glyphs.get(id).advance > 0;
}

}  // namespace

std::array<int64_t, 5> metrics_of(Face& face, char32_t character) {
  const int border = 2 * face.glyphs.look().outline;
  const uint32_t own = face.shaper.glyph_of(character);
  if (own != 0 && (character != '\t' || has_own_tab(face))) {
    const Glyph& glyph = face.glyphs.get(own);
    if (glyph.is_damaged) throw Error{"glyph " + std::to_string(own) + " of the font is damaged"};
    return {glyph.left, glyph.left + glyph.width + border, glyph.top - glyph.height, glyph.top + border,
            ceil_pixels(glyph.advance) + face.glyphs.thickening()};
  }
  // The font makes this character of others.
  std::u16string text(character == '\t' ? TAB_SPACES : 1, character == '\t' ? ' ' : character);
  if (character > 0xFFFF)
    text = {static_cast<char16_t>(0xD7C0 + (character >> 10)), static_cast<char16_t>(0xDC00 | (character & 0x3FF))};
  const Run& run = face.shaper.shape_or_recall(text, SIMPLE_SCRIPT, HB_DIRECTION_LTR);
  std::optional<std::array<int64_t, 4>> box;
  for (const auto& [glyph, x, y] : run.items) {
    if (glyph->height == 0) continue;
    const int64_t left = floor_pixels(x) + glyph->left, top = glyph->top - floor_pixels(y);
    const std::array<int64_t, 4> part{left, left + glyph->width, top - glyph->height, top};
    const std::array<int64_t, 4> old = box.value_or(part);
    box = {std::min(old[0], part[0]), std::max(old[1], part[1]), std::min(old[2], part[2]), std::max(old[3], part[3])};
  }
  const auto [left, right, bottom, top] = box.value_or(std::array<int64_t, 4>{});
  return {left, right + border, bottom, top + border, ceil_pixels(run.end_x)};
}

bool can_draw(const Face& face, char32_t character) {
  if (face.shaper.has(character) || is_invisible(character) || character == '\t') return true;
  // HarfBuzz makes these from their plain kinds.
  const bool is_space = character == 0xA0 || (character >= 0x2000 && character <= 0x200A) || character == 0x202F ||
                        character == 0x205F || character == 0x3000;
  return is_space ? face.shaper.has(' ') : character == 0x2011 && face.shaper.has(0x2010);
}

const Line& LineBuilder::build(const Request& request) {
  // One huge text must not keep its memory for good.
  if (line_.items.capacity() > 4 * LONGEST_SEGMENT) *this = {};
  Face& first = *request.faces[0];
  const bool is_vertical = request.flow != Flow::across;
  line_.items.clear();
  line_.has_fallback = line_.has_missing = false;
  pen_x_ = pen_y_ = 0;

  const bool may_be_plain = request.levels.empty() && request.script == HB_SCRIPT_INVALID && !is_vertical;
  if (may_be_plain && first.pieces.shape(request.text, run_)) {
    place(first, run_);
  } else {
    split(request);
    reorder(request.flow == Flow::down);
    for (const Segment& segment : segments_) {
      const hb_direction_t across = segment.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
      const hb_direction_t direction = !is_vertical               ? across
                                       : request.flow == Flow::up ? HB_DIRECTION_TTB
                                                                  : HB_DIRECTION_BTT;
      // Digits within Arabic do not follow its rules, even where the game names that script.
      const bool is_named = request.script != HB_SCRIPT_INVALID &&
                            (is_vertical || (hb_script_get_horizontal_direction(request.script) == HB_DIRECTION_RTL) ==
                                                (across == HB_DIRECTION_RTL));
      const hb_script_t script = is_named ? request.script : segment.script.value_or(SIMPLE_SCRIPT);
      const std::u16string_view part = std::u16string_view{text_}.substr(segment.start, segment.end - segment.start);
      Face& face = *segment.face;
      const bool is_plain =
          !is_named && script == SIMPLE_SCRIPT && direction == HB_DIRECTION_LTR && face.pieces.shape(part, run_);
      place(face, is_plain ? run_ : face.shaper.shape_or_recall(part, script, direction));
      line_.has_fallback |= &face != &first;
    }
  }
  measure(first.glyphs, is_vertical);
  return line_;
}

void LineBuilder::split(const Request& request) {
  text_.clear();
  segments_.clear();
  for (size_t start = 0, end = 0; start < request.text.size(); start = end) {
    const Cluster found = cluster_at(request.text, start);
    end = found.end;
    std::u16string_view cluster = request.text.substr(start, std::min(end - start, LONGEST_CLUSTER));
    if (cluster.size() < end - start && cluster.back() >> 10 == 0xD800 >> 10) cluster.remove_suffix(1);

    size_t base_length = 0;
    const char32_t base = next_character(cluster, base_length);
    Face* face = face_for(request.faces, cluster, found.wants_color);
    line_.has_missing |= !face || (found.wants_color && !FT_HAS_COLOR(face->glyphs.typeface().outlines()));
    if (!face) face = face_for(request.faces, cluster.substr(0, base_length), false);
    if (!face) face = request.faces[0];

    const uint8_t level = start < request.levels.size() ? request.levels[start] : 0;
    const std::optional<hb_script_t> script = script_of(base);
    Segment* last = segments_.empty() ? nullptr : &segments_.back();
    if (!last || last->face != face || last->level != level || last->end - last->start > LONGEST_SEGMENT ||
        (script && last->script && script != last->script)) {
      last = &segments_.emplace_back(Segment{text_.size(), 0, face, script, level});
    }
    if (script) last->script = script;
    if (base == '\t' && !has_own_tab(*face)) {
      text_.append(TAB_SPACES, ' ');
      cluster.remove_prefix(1);
    }
    last->end = text_.append(cluster).size();
  }
}

// Rule L2 of the bidirectional algorithm: from the highest level down, reverse each stretch of that level or above.
void LineBuilder::reorder(bool is_reversed) {
  uint8_t highest = 0;
  for (const Segment& segment : segments_) highest = std::max(highest, segment.level);
  for (uint8_t level = highest; level > 0; --level) {
    const auto is_below = [level](const Segment& segment) { return segment.level < level; };
    for (auto end = segments_.begin(); end != segments_.end();) {
      const auto start = std::find_if_not(end, segments_.end(), is_below);
      end = std::find_if(start, segments_.end(), is_below);
      std::reverse(start, end);
    }
  }
  if (is_reversed) std::ranges::reverse(segments_);
}

void LineBuilder::place(Face& face, const Run& run) {
  for (const Run::Item& item : run.items) {
    line_.items.push_back({&face.glyphs, item.glyph, floor_pixels(pen_x_ + item.x), floor_pixels(pen_y_ + item.y)});
  }
  pen_x_ += run.end_x;
  pen_y_ += run.end_y;
}

void LineBuilder::measure(const Glyphs& first, bool is_vertical) {
  const Look& look = first.look();
  const int ascent = first.metrics().ascent, border = 2 * look.outline;
  int64_t left = 0, right = std::max<int64_t>(floor_pixels(pen_x_), 0);
  int64_t top = -ascent, bottom = first.metrics().height - ascent;
  line_.area = 0;
  line_.has_color = false;
  for (const auto& [owner, glyph, x, y] : line_.items) {
    left = std::min(left, x + glyph->left);
    right = std::max(right, x + glyph->left + glyph->width);
    top = std::min(top, y - glyph->top);
    bottom = std::max(bottom, y - glyph->top + glyph->height);
    line_.area += int64_t{glyph->width + border} * (glyph->height + border);
    line_.has_color |= glyph->is_colored;
  }
  line_.width = right > left ? right - left + border : 0;
  line_.height = bottom - top + border;
  line_.start_x = look.outline - left;
  line_.baseline = look.outline - top;
  line_.ruled = !is_vertical && (look.is_underlined || look.is_struck) ? &first : nullptr;
}

}  // namespace tsgame::text
