// Where shapes are traced.
//
// A shape becomes a list of patches, which the draw queue paints later. Coordinates are 64 bits wide and at most 2⁵²,
// and every tracer visits only the rows or columns within the clip, so a far or huge shape costs what shows of it.
#pragma once

#include <optional>

#include "blit/fill.h"

namespace tsgame {

using Coord = int64_t;
// Holds a product of coordinates.
using Wide = __int128;

struct Point {
  Coord x, y;
};

// The whole numbers from `first` to `last`.
struct Range {
  Coord first, last;

  static Range between(Coord a, Coord b) { return {std::min(a, b), std::max(a, b)}; }
  bool empty() const { return first > last; }
  bool holds(Coord value) const { return first <= value && value <= last; }
  Range operator&(Range other) const { return {std::max(first, other.first), std::min(last, other.last)}; }
};

// The smallest box around what was added; all 0 at first.
class Bounds {
 public:
  void add(int left, int top, int right, int bottom) {
    left_ = std::min(left_, left);
    top_ = std::min(top_, top);
    right_ = std::max(right_, right);
    bottom_ = std::max(bottom_, bottom);
  }
  Box box() const { return right_ < 0 ? Box{} : Box{left_, top_, right_ - left_ + 1, bottom_ - top_ + 1}; }

 private:
  int left_ = MAX_SIDE, top_ = MAX_SIDE, right_ = -1, bottom_ = -1;
};

// Thrown when the patches are full and there is no target to paint them on.
struct OutOfRoom : std::exception {};

class Canvas {
 public:
  // With a target, patches are painted whenever `room` is full.
  Canvas(Box clip, uint32_t pixel, std::span<Patch> room, const std::optional<PixelView>& target)
      : columns{clip.x, clip.right() - 1},
        rows{clip.y, clip.bottom() - 1},
        pixel_{pixel},
        room_{room},
        target_{target} {}

  void add(Range xs, Range ys) {
    xs = xs & columns;
    ys = ys & rows;
    if (xs.empty() || ys.empty()) return;
    if (count_ == room_.size()) make_room();
    room_[count_++] = {uint16_t(xs.first), uint16_t(ys.first), uint16_t(xs.last - xs.first + 1),
                       uint16_t(ys.last - ys.first + 1)};
    bounds_.add(xs.first, ys.first, xs.last, ys.last);
  }

  void add_row(Range xs, Coord y) { add(xs, {y, y}); }

  size_t count() const { return count_; }
  Box bounds() const { return bounds_.box(); }

  // The clip.
  const Range columns, rows;

 private:
  void make_room() {
    if (!target_ || room_.empty()) throw OutOfRoom{};
    fill_patches(*target_, target_->box(), room_, pixel_);
    count_ = 0;
  }

  uint32_t pixel_;
  std::span<Patch> room_;
  const std::optional<PixelView>& target_;
  size_t count_ = 0;
  Bounds bounds_;
};

}  // namespace tsgame
