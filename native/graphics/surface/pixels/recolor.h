#pragma once

#include <type_traits>

#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame {

// Stores `change(color)` for each pixel of the source, or `change(color, old)`, where `old` is the target's colour.
// The two views have one size, and may be the same.
template <class Change>
void recolor_on_this_thread(const PixelView& target, const PixelView& source, const Change& change) {
  for_each_block(source.box(), [&](Box box) {
    // The compiler knows that stores to a block cannot change a copy.
    const Change own = change;
    Block colors;
    read_colors(source.crop(box), colors);
    if constexpr (std::is_invocable_v<Change, Rgba>) {
      for (int i = 0; i < box.area(); ++i) colors[i] = to_word(own(to_color(colors[i])));
    } else {
      Block old;
      read_colors(target.crop(box), old);
      for (int i = 0; i < box.area(); ++i) colors[i] = to_word(own(to_color(colors[i]), to_color(old[i])));
    }
    write_colors(target.crop(box), colors);
  });
}

template <class Change>
void recolor(const PixelView& target, const PixelView& source, const Change& change) {
  require_same_size(target, source);
  for_each_band(source.height, source.width, [&](int top, int bottom) {
    const Box band{0, top, source.width, bottom - top};
    recolor_on_this_thread(target.crop(band), source.crop(band), change);
  });
}

}  // namespace tsgame
