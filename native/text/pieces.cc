#include "text/pieces.h"

#include <hb-ot.h>

#include "text/characters.h"

namespace tsgame::text {
namespace {

constexpr size_t LONGEST_PIECE = 8;
constexpr size_t MOST_PIECES = 1024;
constexpr char16_t END_OF_CYRILLIC = 0x530;

bool may_be_piece(char16_t character) {
  const bool is_punctuation = character >= 0x2010 && character <= 0x2027, is_currency = character >> 4 == 0x20A;
  return character >= ' ' && (character < END_OF_CYRILLIC || is_punctuation || is_currency) &&
         !is_extender(character) && script_of(character).value_or(SIMPLE_SCRIPT) == SIMPLE_SCRIPT;
}

}  // namespace

bool Pieces::shape(std::u16string_view text, Run& run) {
  run.items.clear();
  run.end_x = run.end_y = 0;
  if (pieces_.size() > MOST_PIECES) forget();
  Piece* previous = nullptr;
  Piece* next = text.empty() ? nullptr : single(text[0]);
  for (size_t start = 0, end = 1; start < text.size(); start = end++) {
    Piece* piece = next;
    if (!piece) return false;
    for (Piece* last = piece; end < text.size(); last = next, ++end) {
      next = single(text[end]);
      if (!next || end - start > LONGEST_PIECE) return false;
      if (link(*last, *next) != JOINED) break;
    }
    if (end - start > 1) {
      if (pieces_.size() > MOST_PIECES) return false;
      piece = &piece_of(text.substr(start, end - start));
    }
    const Link kerning = previous ? link(*previous, *piece) : 0;
    if (kerning == JOINED) return false;
    run.end_x += kerning;
    for (const Run::Item& item : piece->run.items) run.items.push_back({item.glyph, run.end_x + item.x, item.y});
    run.end_x += piece->run.end_x;
    previous = piece;
  }
  return true;
}

Pieces::Piece& Pieces::piece_of(std::u16string_view text) {
  std::u16string key{text};
  if (const auto known = pieces_.find(key); known != pieces_.end()) return known->second;
  Piece piece{key, {}, pieces_.size(), {}};
  shaper_.shape(text, SIMPLE_SCRIPT, HB_DIRECTION_LTR, piece.run);
  bytes_ += 2 * sizeof(Piece);
  return pieces_.emplace(std::move(key), std::move(piece)).first->second;
}

Pieces::Piece* Pieces::find_single(char16_t character) {
  if (!may_be_piece(character) || !glyphs_.typeface().contexts().is_known() || !shaper_.glyph_of(character)) {
    return nullptr;
  }
  Piece& piece = piece_of({&character, 1});
  // Kerning looks past a mark.
  hb_face_t* tables = glyphs_.typeface().tables();
  if (piece.run.items.size() != 1 || piece.run.end_x == 0 ||
      hb_ot_layout_get_glyph_class(tables, piece.run.items[0].glyph->id) == HB_OT_LAYOUT_GLYPH_CLASS_MARK) {
    return nullptr;
  }
  if (character < END_OF_CYRILLIC) {
    if (character >= singles_.size()) singles_.resize(character + 1);
    singles_[character] = &piece;
  }
  return &piece;
}

Pieces::Link Pieces::find_link(Piece& first, const Piece& second) {
  if (second.number >= first.links.size()) {
    bytes_ += (pieces_.size() - first.links.size()) * sizeof(Link);
    first.links.resize(pieces_.size(), UNTRIED);
  }
  return first.links[second.number] = shape_together(first, second);
}

Pieces::Link Pieces::shape_together(const Piece& first, const Piece& second) {
  const std::vector<Run::Item>&before = first.run.items, &after = second.run.items;
  if (before.empty() || after.empty()) return JOINED;
  // A rule may meet a glyph before or after another rule has replaced it.
  for (const uint32_t left : {shaper_.glyph_of(first.text.back()), before.back().glyph->id}) {
    for (const uint32_t right : {shaper_.glyph_of(second.text.front()), after.front().glyph->id}) {
      if (glyphs_.typeface().contexts().may_join(left, right)) return JOINED;
    }
  }
  Run both;
  shaper_.shape(first.text + second.text, SIMPLE_SCRIPT, HB_DIRECTION_LTR, both);
  const int64_t shift = both.end_x - second.run.end_x, kerning = shift - first.run.end_x;
  if (both.items.size() != before.size() + after.size() || both.end_y != 0 || std::abs(kerning) > INT32_MAX / 2) {
    return JOINED;
  }
  for (size_t i = 0; i < both.items.size(); ++i) {
    const bool is_first = i < before.size();
    const Run::Item &alone = is_first ? before[i] : after[i - before.size()], &paired = both.items[i];
    if (paired.glyph != alone.glyph || paired.x != alone.x + (is_first ? 0 : shift) || paired.y != alone.y)
      return JOINED;
  }
  return static_cast<Link>(kerning);
}

void Pieces::forget() {
  pieces_.clear();
  singles_.clear();
  bytes_ = 0;
}

}  // namespace tsgame::text
