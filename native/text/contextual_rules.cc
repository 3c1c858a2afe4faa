#include "text/contextual_rules.h"

#include <hb-aat.h>
#include <hb-ot.h>

#include <algorithm>
#include <array>

namespace tsgame::text {
namespace {

constexpr size_t MAX_LOOKUPS = 256;

// A GSUB or GPOS table. HarfBuzz can list a lookup's glyphs, but has no call for its type.
class LookupTable {
 public:
  LookupTable(hb_face_t* face, hb_tag_t tag)
      : blob_{hb_face_reference_table(face, tag)}, is_positioning_{tag == HB_OT_TAG_GPOS} {
    bytes_ = reinterpret_cast<const uint8_t*>(hb_blob_get_data(blob_.get(), &length_));
  }

  enum class Kind { local, contextual, unbounded };

  // A local lookup affects one glyph, positions marks, or kerns a pair by moving only the first glyph.
  Kind kind_of(size_t index) const {
    const size_t list = word(8), lookup = list + word(list + 2 + 2 * index);
    const bool skips_letters = (word(lookup + 2) & 6) != 0;
    Kind kind = Kind::local;
    for (size_t i = 0; i < word(lookup + 4); ++i) {
      size_t type = word(lookup), subtable = lookup + word(lookup + 6 + 2 * i);
      if (type == (is_positioning_ ? 9 : 7)) {
        type = word(subtable + 2);
        subtable += word(subtable + 4) << 16 | word(subtable + 6);
      }
      const bool is_single_glyph = is_positioning_ ? type == 1 || (type >= 4 && type <= 6) : type <= 2;
      if (is_single_glyph) continue;
      const bool is_random = !is_positioning_ && type == 3;
      if (skips_letters || is_random) return Kind::unbounded;
      if (!is_positioning_ || type != 2 || word(subtable + 6) != 0) kind = Kind::contextual;
    }
    return kind;
  }

 private:
  size_t word(size_t at) const { return at + 2 <= length_ ? bytes_[at] << 8 | bytes_[at + 1] : 0; }

  Owned<hb_blob_t, hb_blob_destroy> blob_;
  bool is_positioning_;
  const uint8_t* bytes_;
  unsigned length_ = 0;
};

}  // namespace

ContextualRules::ContextualRules(hb_face_t* face) {
  is_known_ = !hb_aat_layout_has_substitution(face) && !hb_aat_layout_has_positioning(face) &&
              !hb_aat_layout_has_tracking(face);
  hb_segment_properties_t properties = HB_SEGMENT_PROPERTIES_DEFAULT;
  properties.direction = HB_DIRECTION_LTR;
  properties.script = SIMPLE_SCRIPT;
  const Owned<hb_shape_plan_t, hb_shape_plan_destroy> plan{
      hb_shape_plan_create_cached(face, &properties, nullptr, 0, nullptr)};
  for (const hb_tag_t tag : {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS}) read(face, plan.get(), tag);
}

void ContextualRules::read(hb_face_t* face, hb_shape_plan_t* plan, hb_tag_t tag) {
  const Set lookups{hb_set_create()}, fractions{hb_set_create()};
  hb_ot_shape_plan_collect_lookups(plan, tag, lookups.get());
  // These features apply only around the fraction slash, U+2044, which the ClusterCache never handles.
  const std::array<hb_tag_t, 4> features{HB_TAG('f', 'r', 'a', 'c'), HB_TAG('n', 'u', 'm', 'r'),
                                         HB_TAG('d', 'n', 'o', 'm'), HB_TAG_NONE};
  hb_ot_layout_collect_lookups(face, tag, nullptr, nullptr, features.data(), fractions.get());
  hb_set_subtract(lookups.get(), fractions.get());
  is_known_ &= hb_set_get_population(lookups.get()) <= MAX_LOOKUPS;

  const LookupTable table{face, tag};
  for (hb_codepoint_t index = HB_SET_VALUE_INVALID; is_known_ && hb_set_next(lookups.get(), &index);) {
    const LookupTable::Kind kind = table.kind_of(index);
    is_known_ = kind != LookupTable::Kind::unbounded;
    if (kind != LookupTable::Kind::contextual) continue;
    const LookupGlyphs& lookup = lookups_.emplace_back();
    hb_ot_layout_lookup_collect_glyphs(face, tag, index, lookup.before.get(), lookup.input.get(), lookup.after.get(),
                                       nullptr);
  }
}

bool ContextualRules::may_join(hb_codepoint_t first, hb_codepoint_t second) const {
  return std::ranges::any_of(lookups_, [&](const LookupGlyphs& lookup) {
    const auto roles = [&](hb_codepoint_t glyph) {
      return std::array<bool, 3>{hb_set_has(lookup.before.get(), glyph) != 0,
                                 hb_set_has(lookup.input.get(), glyph) != 0,
                                 hb_set_has(lookup.after.get(), glyph) != 0};
    };
    const auto a = roles(first), b = roles(second);
    return (a[0] && (b[0] || b[1])) || (a[1] && (b[1] || b[2])) || (a[2] && b[2]);
  });
}

}  // namespace tsgame::text
