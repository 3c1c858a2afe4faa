// One face of a font file, at no size. All its sizes share it, and it borrows the file's bytes.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_SIZES_H
#include <hb.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

#include "base/owned.h"
#include "text/contexts.h"

namespace tsgame::text {

// FreeType needs no lock while each thread of Node has its own.
std::shared_ptr<FT_LibraryRec_> library_of_thread();

// Throws FreeType's failure, if it is one, as `what` and a reason.
void check(FT_Error failure, const char* what);

// Lengths in FreeType and HarfBuzz are in 64ths of a pixel.
constexpr int64_t floor_pixels(int64_t length) { return length >> 6; }
constexpr int64_t ceil_pixels(int64_t length) { return (length + 63) >> 6; }

class Typeface {
 public:
  // The low half of `index` picks a face of a collection, and the high half an instance of a variable font.
  Typeface(std::span<const uint8_t> file, int index);

  // The one that this thread has open on the same bytes, or a new one.
  static std::shared_ptr<Typeface> shared(std::span<const uint8_t> file, int index);

  FT_Face outlines() const { return outlines_.get(); }
  FT_Library library() const { return library_.get(); }
  hb_face_t* tables() const { return tables_.get(); }

  // A size of its own for the caller, which is now the active one.
  Owned<FT_SizeRec, FT_Done_Size> new_size() const;

  // Those of FreeType's load flags that this file needs.
  FT_Int32 load_flags() const { return load_flags_; }

  // Whether its glyphs are coloured pictures, which must be scaled to the size wanted.
  bool has_pictures() const { return FT_HAS_COLOR(outlines_) && FT_HAS_FIXED_SIZES(outlines_); }

  const Contexts& contexts();

 private:
  std::shared_ptr<FT_LibraryRec_> library_;
  Owned<FT_FaceRec, FT_Done_Face> outlines_;
  Owned<hb_face_t, hb_face_destroy> tables_;
  FT_Int32 load_flags_ = FT_LOAD_DEFAULT;
  std::optional<Contexts> contexts_;
};

}  // namespace tsgame::text
