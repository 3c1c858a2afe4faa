#include "text/typeface.h"

#include FT_MODULE_H
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H
#include <hb-ft.h>

#include <cstdlib>
#include <map>

#include "base/errors.h"
#include "text/font_info.h"

namespace tsgame::text {
namespace {

// A damaged file can make FreeType request any amount of memory.
constexpr long MAX_ALLOC_BYTES = 1 << 28;

FT_MemoryRec_ limited_memory{
    nullptr,
    [](FT_Memory, long size) { return size > MAX_ALLOC_BYTES ? nullptr : std::malloc(size); },
    [](FT_Memory, void* block) { std::free(block); },
    [](FT_Memory, long, long size, void* block) {
      return size > MAX_ALLOC_BYTES ? nullptr : std::realloc(block, size);
    },
};

// Selects the full Unicode character map if there is one, or else the first 16-bit Unicode or symbol map.
void choose_character_map(FT_Face face) {
  FT_CharMap best = nullptr;
  for (FT_CharMap map : std::span{face->charmaps, static_cast<size_t>(face->num_charmaps)}) {
    const int platform = map->platform_id, encoding = map->encoding_id;
    const bool is_whole = platform == 3 && encoding == 10;
    const bool is_basic = platform == 0 || (platform == 2 && encoding == 1) || (platform == 3 && encoding <= 1);
    if (is_whole || (is_basic && !best)) best = map;
    if (is_whole) break;
  }
  const bool has_whole = face->charmap && face->charmap->platform_id == 0 && face->charmap->encoding_id == 4;
  if (best && !has_whole) FT_Set_Charmap(face, best);
}

FT_ULong table_length(FT_Face face, FT_ULong tag) {
  FT_ULong length = 0;
  return FT_Load_Sfnt_Table(face, tag, 0, nullptr, &length) == 0 ? length : 0;
}

// Most web fonts have no hints except a seven-byte program that turns on dropout control. Newer versions of FreeType
// detect this and use the auto-hinter, but older ones must be told to.
bool has_empty_hints(FT_Face face) {
  const auto* limits = static_cast<const TT_MaxProfile*>(FT_Get_Sfnt_Table(face, FT_SFNT_MAXP));
  return limits && limits->maxSizeOfInstructions == 0 && table_length(face, TTAG_glyf) > 0 &&
         table_length(face, TTAG_fpgm) == 0 && table_length(face, TTAG_prep) <= 7;
}

}  // namespace

std::shared_ptr<FT_LibraryRec_> library_of_thread() {
  thread_local std::shared_ptr<FT_LibraryRec_> library;
  if (library) return library;
  FT_Library made = nullptr;
  check(FT_New_Library(&limited_memory, &made), "FreeType cannot start");
  FT_Add_Default_Modules(made);
  library.reset(made, FT_Done_Library);
  return library;
}

void check(FT_Error failure, const char* what) {
  if (failure == 0) return;
  const char* reason = failure == FT_Err_Unknown_File_Format  ? "its format is unknown"
                       : failure == FT_Err_Out_Of_Memory      ? "it needs too much memory"
                       : failure == FT_Err_Invalid_Pixel_Size ? "it has no such size"
                       : failure == FT_Err_Invalid_Argument   ? "it is damaged, or has no face of that index"
                                                              : "it is damaged";
  throw Error{std::string{what} + ": " + reason + " (FreeType's error " + std::to_string(failure) + ")"};
}

Typeface::Typeface(std::span<const uint8_t> file, int index) : library_{library_of_thread()} {
  if (file.empty()) throw Error{"it is empty"};
  FT_Face face = nullptr;
  check(FT_New_Memory_Face(library(), file.data(), static_cast<FT_Long>(file.size()), index & INT32_MAX, &face),
        "FreeType cannot open it");
  ft_face_.reset(face);
  choose_character_map(face);
  hb_face_.reset(hb_ft_face_create(face, nullptr));
  // FreeType gives every named instance of a variable font the style of the default instance.
  if (const unsigned instance = face->face_index >> 16) {
    const FaceStyle style = style_of(hb_face(), instance);
    face->style_flags = style.is_bold * FT_STYLE_FLAG_BOLD | style.is_italic * FT_STYLE_FLAG_ITALIC;
  }
  if (has_empty_hints(face)) load_flags_ |= FT_LOAD_FORCE_AUTOHINT;
}

std::shared_ptr<Typeface> Typeface::shared(std::span<const uint8_t> file, int index) {
  thread_local std::map<std::pair<const uint8_t*, int>, std::weak_ptr<Typeface>> open;
  std::erase_if(open, [](const auto& entry) { return entry.second.expired(); });
  std::weak_ptr<Typeface>& known = open[{file.data(), index}];
  std::shared_ptr<Typeface> typeface = known.lock();
  if (!typeface) known = typeface = std::make_shared<Typeface>(file, index);
  return typeface;
}

Owned<FT_SizeRec, FT_Done_Size> Typeface::new_size() const {
  FT_Size size = nullptr;
  check(FT_New_Size(ft_face(), &size), "FreeType cannot set its size");
  FT_Activate_Size(size);
  return Owned<FT_SizeRec, FT_Done_Size>{size};
}

const ContextualRules& Typeface::contextual_rules() {
  if (!contextual_rules_) contextual_rules_.emplace(hb_face());
  return *contextual_rules_;
}

}  // namespace tsgame::text
