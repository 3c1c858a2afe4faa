// Finds the adjacent glyphs that a font's ligatures or contextual rules may affect together, beyond simple kerning.
#pragma once

#include <hb.h>

#include <vector>

#include "base/owned.h"

namespace tsgame::text {

// Latin, Greek, Cyrillic, CJK and similar scripts are shaped with the font's default rules, as in pygame.
constexpr hb_script_t SIMPLE_SCRIPT = HB_SCRIPT_UNKNOWN;

class ContextualRules {
 public:
  // Reads the rules that apply to SIMPLE_SCRIPT, from left to right.
  explicit ContextualRules(hb_face_t* face);

  // False if the font has rules that cannot be analysed.
  bool is_known() const { return is_known_; }

  // True if a rule might span both glyphs. False positives are possible, but false negatives are not.
  bool may_join(hb_codepoint_t first, hb_codepoint_t second) const;

 private:
  using Set = Owned<hb_set_t, hb_set_destroy>;

  // The glyphs that one lookup can match in its backtrack, input and lookahead sequences.
  struct LookupGlyphs {
    Set before{hb_set_create()}, input{hb_set_create()}, after{hb_set_create()};
  };

  void read(hb_face_t* face, hb_shape_plan_t* plan, hb_tag_t tag);

  std::vector<LookupGlyphs> lookups_;
  bool is_known_ = true;
};

}  // namespace tsgame::text
