#include "text/font_info.h"

#include <hb-ot.h>

#include <algorithm>
#include <array>

#include "base/owned.h"

namespace tsgame::text {
namespace {

constexpr unsigned MAX_FACES = 256, MAX_NAMES = 256;

using Blob = Owned<hb_blob_t, hb_blob_destroy>;
using HbFace = Owned<hb_face_t, hb_face_destroy>;

Blob table_of(hb_face_t* face, const char* tag) {
  return Blob{hb_face_reference_table(face, hb_tag_from_string(tag, 4))};
}

bool has_table(hb_face_t* face, const char* tag) { return hb_blob_get_length(table_of(face, tag).get()) > 0; }

// A 16-bit field for which HarfBuzz has no getter.
int field_of(hb_face_t* face, const char* tag, unsigned offset, int fallback) {
  const Blob table = table_of(face, tag);
  unsigned length = 0;
  const auto* bytes = reinterpret_cast<const uint8_t*>(hb_blob_get_data(table.get(), &length));
  return offset + 2 <= length ? bytes[offset] << 8 | bytes[offset + 1] : fallback;
}

// The family name in every language, English first, under both the legacy and the typographic naming.
std::vector<std::string> families_of(hb_face_t* face) {
  std::vector<std::string> families;
  const auto add = [&](hb_ot_name_id_t id, hb_language_t language) {
    std::array<char, 512> name{};
    unsigned length = name.size();
    hb_ot_name_get_utf8(face, id, language, &length, name.data());
    if (length > 0 && std::ranges::find(families, name.data()) == families.end()) families.emplace_back(name.data());
  };
  add(HB_OT_NAME_ID_FONT_FAMILY, HB_LANGUAGE_INVALID);
  unsigned count = 0;
  const hb_ot_name_entry_t* entries = hb_ot_name_list_names(face, &count);
  for (unsigned i = 0; i < count && families.size() < MAX_NAMES; ++i) {
    const hb_ot_name_id_t id = entries[i].name_id;
    if (id == HB_OT_NAME_ID_FONT_FAMILY || id == HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY) add(id, entries[i].language);
  }
  return families;
}

}  // namespace

FaceStyle style_of(hb_face_t* face, unsigned instance) {
  constexpr unsigned MAC_STYLE = 44, WEIGHT_CLASS = 4, WIDTH_CLASS = 6;
  const int flags = field_of(face, "head", MAC_STYLE, 0);
  const bool is_bold = (flags & 1) != 0, is_italic = (flags & 2) != 0;
  if (instance == 0) {
    return {is_bold, is_italic, float(field_of(face, "OS/2", WEIGHT_CLASS, is_bold ? 700 : 400)),
            100 + 12.5F * (field_of(face, "OS/2", WIDTH_CLASS, 5) - 5)};
  }
  std::array<float, 64> coordinates{};
  unsigned count = coordinates.size();
  hb_ot_var_named_instance_get_design_coords(face, instance - 1, &count, coordinates.data());
  const auto axis = [&](hb_tag_t tag, float normal) {
    hb_ot_var_axis_info_t info;
    return hb_ot_var_find_axis_info(face, tag, &info) && info.axis_index < count ? coordinates[info.axis_index]
                                                                                 : normal;
  };
  const float weight = axis(HB_OT_TAG_VAR_AXIS_WEIGHT, 400);
  const bool slants = axis(HB_OT_TAG_VAR_AXIS_ITALIC, 0) != 0 || axis(HB_OT_TAG_VAR_AXIS_SLANT, 0) != 0;
  return {weight >= 600, is_italic || slants, weight, axis(HB_OT_TAG_VAR_AXIS_WIDTH, 100)};
}

std::vector<FaceRecord> read_face_records(const std::string& path) {
  const Blob file{hb_blob_create_from_file(path.c_str())};
  std::vector<FaceRecord> records;
  for (unsigned index = 0, count = std::min(hb_face_count(file.get()), MAX_FACES); index < count; ++index) {
    const HbFace owner{hb_face_create(file.get(), index)};
    hb_face_t* face = owner.get();
    if (!has_table(face, "name") || !has_table(face, "head")) continue;
    // FreeType draws the layers of COLR version 0, which this field counts, but not the gradients of version 1.
    const bool has_color = has_table(face, "CBDT") || has_table(face, "sbix") || field_of(face, "COLR", 2, 0) > 0;
    const bool has_outlines = has_table(face, "glyf") || has_table(face, "CFF ") || has_table(face, "CFF2");
    const bool is_scalable = has_color || (has_outlines && !has_table(face, "COLR"));
    const std::vector<std::string> families = families_of(face);
    for (unsigned instance = 0; instance <= std::min(hb_ot_var_get_named_instance_count(face), MAX_FACES); ++instance) {
      const auto [is_bold, is_italic, weight, width] = style_of(face, instance);
      records.emplace_back(instance << 16 | index, families, is_bold, is_italic, weight, width, has_color, is_scalable);
    }
  }
  return records;
}

std::vector<uint32_t> read_character_ranges(const std::string& path, int index) {
  const HbFace face{hb_face_create(Blob{hb_blob_create_from_file(path.c_str())}.get(), index)};
  const Owned<hb_set_t, hb_set_destroy> characters{hb_set_create()};
  hb_face_collect_unicodes(face.get(), characters.get());
  std::vector<uint32_t> ranges;
  for (hb_codepoint_t first = 0, last = HB_SET_VALUE_INVALID; hb_set_next_range(characters.get(), &first, &last);) {
    ranges.insert(ranges.end(), {first, last});
  }
  return ranges;
}

}  // namespace tsgame::text
