// Combining a source's pixels with a target's.
//
// pygame picks one of several formulas, which round differently, from the two formats, the source's state and the
// flags. A Blend makes that choice once, and then the fastest kernel that computes it. reference.cc is the definition,
// for any pair of formats; kernels.cc gives the same bytes on vectors for the common ones, and staged.cc brings most
// others to those.
#pragma once

#include <optional>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// pygame's BLEND_ constants.
enum class BlendFlag {
  none = 0,
  rgb_add,
  rgb_sub,
  rgb_mult,
  rgb_min,
  rgb_max,
  rgba_add,
  rgba_sub,
  rgba_mult,
  rgba_min,
  rgba_max = 16,
  premultiplied,
  alpha_sdl2,
};

// In each, s and d are a channel of the source and the target, and a is the opacity.
enum class Formula {
  copy,           // s
  over,           // d + ((s − d)·a + s) / 256: pygame's own
  fade,           // d + (s − d)·a / 256, and opaque
  lerp,           // d + (s − d)·a / 255
  lerp_256,       // d + (s − d)·a / 256
  weigh_255,      // s·a / 255 + d·(255 − a) / 255
  weigh_256,      // s·a / 256 + d·(255 − a) / 256
  premultiplied,  // s + d − (d + 1)·a / 256
  copy_rgb,       // s, but the target's alpha
  add,
  sub,
  mult,
  min,
  max,
};

// What a Surface contributes to a blit, besides its pixels.
struct SourceState {
  bool blends = false;
  uint8_t alpha = 255;
  std::optional<uint32_t> key;
};

// The memory of one rectangle in the target and one in the source, which do not overlap.
struct Rows {
  uint8_t* target;
  const uint8_t* source;
  int target_pitch, source_pitch, width, height;
};

struct Blend;
using BlendKernel = void (*)(const Blend&, const Rows&);

struct Blend {
  Blend(const PixelView& target, const PixelView& source, SourceState state, BlendFlag flag);

  // Combines a box of the target with the source's pixels from (x, y) on. Both must be inside.
  void apply(Box box, int x, int y) const {
    kernel(*this, {target.at(box.x, box.y), source.at(x, y), target.pitch, source.pitch, box.width, box.height});
  }

  PixelView target_of(const Rows& rows) const {
    return {rows.target, rows.width, rows.height, rows.target_pitch, target.format, target.palette};
  }
  PixelView source_of(const Rows& rows) const {
    return {
        const_cast<uint8_t*>(rows.source), rows.width, rows.height, rows.source_pitch, source.format, source.palette};
  }
  // Whether the target gets the source's pixels as they are stored.
  bool moves_pixels() const { return formula == Formula::copy && same_format; }

  BlendKernel kernel;
  PixelView target, source;
  Formula formula;
  // The source's alpha as a whole.
  uint8_t alpha = 255;
  // What the source's keyed pixels hold within the mask.
  std::optional<uint32_t> key;
  uint32_t key_mask;
  // Whether the source's alpha is used, and whether the formulas from `add` to `max` also change the target's alpha.
  bool reads_alpha = false, writes_alpha = false;
  // Whether a stored pixel means the same colour in both.
  bool same_format = false;
  Widening widening = Widening::stretch;
};

// Any formula between any formats.
void blend_by_reference(const Blend& blend, const Rows& rows);

// Each is null if it has no kernel for the blend.
BlendKernel find_vector_kernel(const Blend& blend);
BlendKernel find_staged_kernel(const Blend& blend);

// Whether the format has four bytes, with R, G and B in the lowest three.
inline bool is_common(const PixelFormat& format) { return format.bytes == 4 && format.rgb_mask() == 0xFFFFFF; }

}  // namespace tsgame
