// The records of the draw queue, as lib/graphics/queue.ts writes them: 32-bit words.
#pragma once

#include "blit/fill.h"

namespace tsgame {

// A Surface as it was when it joined the batch. The first is the target, and the rest are sources.
struct Entry {
  // `memory` and `palette` index the batch's buffers.
  int32_t memory, offset, width, height, pitch, format, palette;
  int32_t blends, alpha, has_key, key;
  BlendFlag flag;
};

struct Command {
  enum Kind : int32_t { blit, fill, shape };

  Kind kind;
  // All that it paints in the target.
  Box box;
  // A blit's source, counted from 0; otherwise the pixel to paint.
  uint32_t paint;
  // A blit's corner in its source, as x + 65536·y; a fill's BlendFlag; the number of Patches that follow a shape.
  uint32_t detail;

  int source_x() const { return detail & 0xFFFF; }
  int source_y() const { return detail >> 16; }
  std::span<const Patch> patches() const {
    return {reinterpret_cast<const Patch*>(this + 1), kind == shape ? detail : 0};
  }
  size_t words() const { return (sizeof(Command) + patches().size_bytes()) / 4; }
};

}  // namespace tsgame
