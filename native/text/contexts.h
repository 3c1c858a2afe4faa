// Which neighbouring glyphs a font may treat as more than a kerned pair: by a ligature or a contextual rule.
#pragma once

#include <hb.h>

#include <vector>

#include "base/owned.h"

namespace tsgame::text {

// Text of the simple scripts is shaped by a font's default rules, as pygame shapes it.
constexpr hb_script_t SIMPLE_SCRIPT = HB_SCRIPT_UNKNOWN;

class Contexts {
 public:
  // Reads the rules that apply to SIMPLE_SCRIPT, from left to right.
  explicit Contexts(hb_face_t* face);

  // False if the font has rules whose reach cannot be told.
  bool is_known() const { return is_known_; }

  // True if a rule might span both glyphs. It errs only towards true.
  bool may_join(hb_codepoint_t first, hb_codepoint_t second) const;

 private:
  using Set = Owned<hb_set_t, hb_set_destroy>;

  // The glyphs that one lookup may need before those that it changes, among them, and after them.
  struct Reach {
    Set before{hb_set_create()}, input{hb_set_create()}, after{hb_set_create()};
  };

  void read(hb_face_t* face, hb_shape_plan_t* plan, hb_tag_t tag);

  std::vector<Reach> reaches_;
  bool is_known_ = true;
};

}  // namespace tsgame::text
