// The records of the command list, as lib/graphics/surface/list.ts writes them: 32-bit words.
//
// Pictures are numbered in the order in which the batch defines them. A pass, or the inside of a recipe, is a series
// of sources and commands, and numbers its sources from 0.
#pragma once

#include "graphics/surface/blit/fill.h"

namespace tsgame {

enum class Kind : int32_t {
  memory,
  recipe,
  pass,
  source,
  // The commands.
  blit,
  fill,
  transform,
  // Figures: shapes that just fit their box, and so need not be traced until they are painted.
  circle,
  ellipse,
  rounded_rect,
  segment,
  // Shapes that have been traced.
  patches,
  dabs,
  lone_dabs,
  washes,
};

// In place of a palette's picture.
constexpr int32_t NO_PICTURE = -1;

// Defines a picture in one of the batch's buffers. A palette is a picture of one row of bytes.
struct MemoryRecord {
  Kind kind;
  int32_t width, height, format, buffer, offset, pitch;
};

// Defines a picture that starts clear and has no memory. The numbers of its inputs follow, and then its own records,
// which name a picture by its place among those.
struct RecipeRecord {
  Kind kind;
  int32_t width, height, format;
  uint32_t input_count, words;
};

// The commands up to the next of these draw on a picture's memory.
struct PassRecord {
  Kind kind;
  int32_t picture, palette;
};

// A Surface as it was when it was drawn from.
struct SourceRecord {
  // In place of a BlendFlag: a transform reads it.
  static constexpr uint8_t TRANSFORMED = 255;

  Kind kind;
  int32_t picture, palette;
  Patch place;
  uint8_t alpha, blends, has_key, flag;
  uint32_t key;
};

// What follows the command of a transform.
struct TransformNumbers {
  uint32_t a_low;
  int32_t a_high;
  uint32_t b_low;
  int32_t b_high, c, d;
};

struct Command {
  Kind kind;
  // All that it paints in the target.
  Box box;
  // The source of a blit or a transform; otherwise what to paint.
  uint32_t paint;
  // A blit's corner in its source, as x + 65536·y; a fill's BlendFlag; a transform's Transform; the number of runs that
  // follow a shape; a figure's width + 65536·radius, or 1 if a segment runs leftward + 2 if upward.
  uint32_t detail;

  int source_x() const { return detail & 0xFFFF; }
  int source_y() const { return detail >> 16; }

  bool is_figure() const { return kind >= Kind::circle && kind <= Kind::segment; }

  // A shape is a list of Patches, Dabs or Washes. Each takes two words, and starts with its x and y.
  bool is_shape() const { return kind >= Kind::patches; }
  uint32_t run_count() const { return is_shape() ? detail : 0; }
  template <class Run>
  const Run* runs() const {
    static_assert(sizeof(Run) == sizeof(Patch));
    return reinterpret_cast<const Run*>(this + 1);
  }
};

}  // namespace tsgame
