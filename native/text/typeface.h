// One face of a font file, shared by all of its sizes. It borrows the file's bytes.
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
#include "text/contextual_rules.h"

namespace tsgame::text {

// FreeType needs no lock while each thread of Node has its own.
std::shared_ptr<FT_LibraryRec_> library_of_thread();

// If `failure` is an error, throws it, with `what` before the reason.
void check(FT_Error failure, const char* what);

// Lengths in FreeType and HarfBuzz are in 64ths of a pixel.
constexpr int64_t floor_pixels(int64_t length) { return length >> 6; }
constexpr int64_t ceil_pixels(int64_t length) { return (length + 63) >> 6; }

class Typeface {
 public:
  // The low half of `index` picks a face of a collection, and the high half an instance of a variable font.
  Typeface(std::span<const uint8_t> file, int index);

  // Returns the Typeface that this thread already has for the same bytes and index, or a new one.
  static std::shared_ptr<Typeface> shared(std::span<const uint8_t> file, int index);

  FT_Face ft_face() const { return ft_face_.get(); }
  FT_Library library() const { return library_.get(); }
  hb_face_t* hb_face() const { return hb_face_.get(); }

  // Creates a size object for the caller, and makes it the active size.
  Owned<FT_SizeRec, FT_Done_Size> new_size() const;

  // The FreeType load flags that this file needs.
  FT_Int32 load_flags() const { return load_flags_; }

  // Whether its glyphs are colour bitmaps, which must be scaled to the requested size.
  bool has_color_bitmaps() const { return FT_HAS_COLOR(ft_face_) && FT_HAS_FIXED_SIZES(ft_face_); }

  const ContextualRules& contextual_rules();

 private:
  std::shared_ptr<FT_LibraryRec_> library_;
  Owned<FT_FaceRec, FT_Done_Face> ft_face_;
  Owned<hb_face_t, hb_face_destroy> hb_face_;
  FT_Int32 load_flags_ = FT_LOAD_DEFAULT;
  std::optional<ContextualRules> contextual_rules_;
};

}  // namespace tsgame::text
