// Shapes Latin, Greek and Cyrillic text that never repeats, such as a score, with no call to HarfBuzz.
//
// Such text falls into pieces that no rule of the font spans: mostly single characters, and short groups such as "ffi".
// All that passes between two pieces is kerning. So HarfBuzz shapes each piece once, and each pair of pieces once, and
// any text is then put together from those, with the very result that HarfBuzz would give.
#pragma once

#include "text/shaper.h"

namespace tsgame::text {

class Pieces {
 public:
  Pieces(Glyphs& glyphs, Shaper& shaper) : glyphs_{glyphs}, shaper_{shaper} {}

  // False if the text has any other character, or one that the font lacks, or does not fall into short pieces.
  bool shape(std::u16string_view text, Run& run);

  size_t bytes() const { return bytes_; }
  void forget();

 private:
  // The kerning between two pieces, or one of these.
  using Link = int32_t;
  static constexpr Link UNTRIED = INT32_MIN, JOINED = INT32_MIN + 1;

  struct Piece {
    std::u16string text;
    Run run;
    size_t number = 0;
    // By the number of the piece that follows.
    std::vector<Link> links;
  };

  Piece* single(char16_t character) {
    return character < singles_.size() && singles_[character] ? singles_[character] : find_single(character);
  }

  Link link(Piece& first, const Piece& second) {
    const bool is_known = second.number < first.links.size() && first.links[second.number] != UNTRIED;
    return is_known ? first.links[second.number] : find_link(first, second);
  }

  Piece& piece_of(std::u16string_view text);
  Piece* find_single(char16_t character);
  Link find_link(Piece& first, const Piece& second);
  Link shape_together(const Piece& first, const Piece& second);

  Glyphs& glyphs_;
  Shaper& shaper_;
  std::unordered_map<std::u16string, Piece> pieces_;
  // By character, up to the end of Cyrillic.
  std::vector<Piece*> singles_;
  size_t bytes_ = 0;
};

}  // namespace tsgame::text
