#include "text/line.h"

#include <algorithm>
#include <cmath>

#include "base/errors.h"
#include "text/characters.h"

namespace tsgame::text {
namespace {

// Shaping a grapheme takes time quadratic in its length. No language needs more than 30 marks on a letter.
constexpr size_t MAX_GRAPHEME_LENGTH = 64;
constexpr size_t MAX_SEGMENT_LENGTH = 1 << 14;

// A tab is as wide as this many spaces, unless the font has a blank glyph for it.
constexpr int TAB_SPACES = 4;

bool can_draw_all(const Face& face, std::u16string_view grapheme) {
  size_t at = 0;
  char32_t base = next_character(grapheme, at);
  while (at < grapheme.size()) {
    const char32_t mark = next_character(grapheme, at);
    hb_codepoint_t composed = 0;
    if (hb_unicode_compose(hb_unicode_funcs_get_default(), base, mark, &composed) && face.shaper.has(composed)) {
      base = composed;
    } else if (!can_draw(face, mark)) {
      return false;
    }
  }
  return can_draw(face, base);
}

// The first face that has the whole grapheme, or null. Colour fonts are preferred for emoji and text fonts for ASCII,
// because an emoji font has digits for its keycaps, and a text font may have the parts of an emoji sequence.
Face* face_for(std::span<Face* const> faces, std::u16string_view grapheme, bool wants_color) {
  Face* second_best = nullptr;
  for (Face* face : faces) {
    if (!can_draw_all(*face, grapheme)) continue;
    const bool has_color = FT_HAS_COLOR(face->glyphs.typeface().ft_face());
    if (wants_color ? has_color : !has_color || face == faces[0] || grapheme[0] >= 0x80) return face;
    if (!second_best) second_best = face;
  }
  return second_best;
}

bool has_own_tab(Face& face) {
  const uint32_t id = face.shaper.glyph_of('\t');
  return id != 0 && face.glyphs.get(id).height == 0 && face.glyphs.get(id).advance > 0;
}

// The game's script applies only to segments in that script's direction, and so not to digits within Arabic.
bool takes_named_script(const LineRequest& request, hb_direction_t horizontal) {
  return request.script != HB_SCRIPT_INVALID &&
         (request.orientation != Orientation::horizontal ||
          (hb_script_get_horizontal_direction(request.script) == HB_DIRECTION_RTL) == (horizontal == HB_DIRECTION_RTL));
}

}  // namespace

std::array<int64_t, 5> metrics_of(Face& face, char32_t character) {
  const int border = 2 * face.glyphs.spec().outline;
  const uint32_t glyph_id = face.shaper.glyph_of(character);
  if (glyph_id != 0 && (character != '\t' || has_own_tab(face))) {
    const Glyph& glyph = face.glyphs.get(glyph_id);
    if (glyph.is_damaged) throw Error{"glyph " + std::to_string(glyph_id) + " of the font is damaged"};
    return {glyph.left, glyph.left + glyph.width + border, glyph.top - glyph.height, glyph.top + border,
            ceil_pixels(glyph.advance) + face.glyphs.bold_width()};
  }
  // The font has no glyph for this character, so measure the glyphs that it is composed from.
  std::u16string text(character == '\t' ? TAB_SPACES : 1, character == '\t' ? ' ' : character);
  if (character > 0xFFFF)
    text = {static_cast<char16_t>(0xD7C0 + (character >> 10)), static_cast<char16_t>(0xDC00 | (character & 0x3FF))};
  const Run& run = face.shaper.shape_cached(text, SIMPLE_SCRIPT, HB_DIRECTION_LTR);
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
  // HarfBuzz substitutes a plain space or hyphen for these.
  const bool is_space = character == 0xA0 || (character >= 0x2000 && character <= 0x200A) || character == 0x202F ||
                        character == 0x205F || character == 0x3000;
  return is_space ? face.shaper.has(' ') : character == 0x2011 && face.shaper.has(0x2010);
}

const Line& LineBuilder::build(const LineRequest& request) {
  // Release the memory that an earlier, very long text needed.
  if (line_.items.capacity() > 4 * MAX_SEGMENT_LENGTH) *this = {};
  Face& first = *request.faces[0];
  const bool is_vertical = request.orientation != Orientation::horizontal;
  line_.items.clear();
  line_.has_fallback = line_.has_missing = false;
  pen_x_ = pen_y_ = 0;

  const bool is_simple_line = request.levels.empty() && request.script == HB_SCRIPT_INVALID && !is_vertical;
  if (is_simple_line && first.clusters.shape(request.text, run_)) {
    place(first, run_);
  } else {
    split(request);
    reorder(request.orientation == Orientation::downward);
    for (const Segment& segment : segments_) {
      const hb_direction_t horizontal = segment.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
      const hb_direction_t direction = !is_vertical                                 ? horizontal
                                       : request.orientation == Orientation::upward ? HB_DIRECTION_TTB
                                                                                    : HB_DIRECTION_BTT;
      const bool uses_named_script = takes_named_script(request, horizontal);
      const hb_script_t script = uses_named_script ? request.script : segment.script.value_or(SIMPLE_SCRIPT);
      const std::u16string_view part = std::u16string_view{text_}.substr(segment.start, segment.end - segment.start);
      Face& face = *segment.face;
      const bool used_clusters = !uses_named_script && script == SIMPLE_SCRIPT && direction == HB_DIRECTION_LTR &&
                                 face.clusters.shape(part, run_);
      place(face, used_clusters ? run_ : face.shaper.shape_cached(part, script, direction));
      line_.has_fallback |= &face != &first;
    }
  }
  measure(first.glyphs, is_vertical);
  return line_;
}

void LineBuilder::locate(const LineRequest& request, std::span<double> edges) {
  int64_t pen = 64 * build(request).start_x;
  // The caches that `build` uses do not keep clusters, so the segments are shaped again.
  split(request);
  reorder(false);
  std::ranges::fill(edges, NAN);
  for (const Segment& segment : segments_) {
    const hb_direction_t direction = segment.level % 2 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
    const hb_script_t script =
        takes_named_script(request, direction) ? request.script : segment.script.value_or(SIMPLE_SCRIPT);
    const std::u16string_view part = std::u16string_view{text_}.substr(segment.start, segment.end - segment.start);
    for (const auto& [cluster, advance] : segment.face->shaper.advances(part, script, direction)) {
      const size_t left = size_t{2} * origins_.at(segment.start + cluster);
      if (std::isnan(edges[left])) edges[left] = static_cast<double>(floor_pixels(pen));
      pen += advance;
      edges[left + 1] = static_cast<double>(floor_pixels(pen));
    }
  }
}

void LineBuilder::split(const LineRequest& request) {
  text_.clear();
  origins_.clear();
  segments_.clear();
  for (size_t start = 0, end = 0; start < request.text.size(); start = end) {
    const Grapheme found = grapheme_at(request.text, start);
    end = found.end;
    std::u16string_view grapheme = request.text.substr(start, std::min(end - start, MAX_GRAPHEME_LENGTH));
    if (grapheme.size() < end - start && grapheme.back() >> 10 == 0xD800 >> 10) grapheme.remove_suffix(1);

    size_t base_length = 0;
    const char32_t base = next_character(grapheme, base_length);
    Face* face = face_for(request.faces, grapheme, found.wants_color);
    line_.has_missing |= !face || (found.wants_color && !FT_HAS_COLOR(face->glyphs.typeface().ft_face()));
    if (!face) face = face_for(request.faces, grapheme.substr(0, base_length), false);
    if (!face) face = request.faces[0];

    const uint8_t level = start < request.levels.size() ? request.levels[start] : 0;
    const std::optional<hb_script_t> script = script_of(base);
    Segment* last = segments_.empty() ? nullptr : &segments_.back();
    if (!last || last->face != face || last->level != level || last->end - last->start > MAX_SEGMENT_LENGTH ||
        (script && last->script && script != last->script)) {
      last = &segments_.emplace_back(Segment{text_.size(), 0, face, script, level});
    }
    if (script) last->script = script;
    if (base == '\t' && !has_own_tab(*face)) {
      text_.append(TAB_SPACES, ' ');
      grapheme.remove_prefix(1);
    }
    last->end = text_.append(grapheme).size();
    origins_.resize(text_.size(), start);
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

void LineBuilder::measure(const GlyphCache& first, bool is_vertical) {
  const FaceSpec& spec = first.spec();
  const int ascent = first.metrics().ascent, border = 2 * spec.outline;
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
  line_.start_x = spec.outline - left;
  line_.baseline = spec.outline - top;
  line_.decorated = !is_vertical && (spec.is_underlined || spec.has_strikethrough) ? &first : nullptr;
}

}  // namespace tsgame::text
