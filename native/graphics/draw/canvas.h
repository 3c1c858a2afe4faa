// Where shapes are traced.
//
// A shape becomes a list of runs of pixels, which the command list paints later. Coordinates are 64 bits wide and at
// most 2⁵², and every tracer visits only the rows or columns within the clip, so a far or huge shape costs what shows
// of it.
#pragma once

#include <optional>

#include "graphics/queue/records.h"
#include "graphics/surface/blit/coverage.h"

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

// Thrown when the room is full and there is no target to paint on.
struct OutOfRoom : std::exception {};

// A shape's command, and the room after it.
template <size_t count>
struct RoomForRuns {
  Command command;
  Patch runs[count];
};

class Canvas {
 public:
  // The shape's runs follow `command`, and there is room for so many. The origin is added to each position. With a
  // target, the runs are painted on it whenever the room is full.
  Canvas(Command& command, size_t room, Box clip, Point origin, const Strip* target)
      : columns{clip.x, clip.right() - 1},
        rows{clip.y, clip.bottom() - 1},
        command_{command},
        first_{reinterpret_cast<Patch*>(&command + 1)},
        next_{first_},
        end_{first_ + room},
        origin_{origin},
        target_{target} {
    command.kind = Kind::patches;
  }

  // A shape is made of one kind of run: patches, unless this is called first.
  void use(Kind kind) { command_.kind = kind; }

  uint32_t paint() const { return command_.paint; }

  void add(Range xs, Range ys) {
    xs = xs & columns;
    ys = ys & rows;
    if (xs.empty() || ys.empty()) return;
    push(Patch{column(xs.first), row(ys.first), uint16_t(xs.last - xs.first + 1), uint16_t(ys.last - ys.first + 1)});
    bounds_.add(xs.first, ys.first, xs.last, ys.last);
  }
  void add_row(Range xs, Coord y) { add(xs, {y, y}); }

  bool reaches(Coord x, Coord y) const { return columns.holds(x) && rows.holds(y); }

  // These two take pixels within the clip.
  void add_dab(int x, int y, float coverage) {
    push(Dab{column(x), row(y), std::min(coverage, 1.F)});
    bounds_.add(x, y, x, y);
  }
  void add_whole_dabs(Range xs, Coord y) {
    push(Dab{column(xs.first), row(y), float(xs.last - xs.first + 1)});
    bounds_.add(xs.first, y, xs.last, y);
  }

  void add_wash(Range xs, Coord y, int alpha) {
    xs = xs & columns;
    if (xs.empty() || !rows.holds(y) || alpha == 0) return;
    push(Wash{column(xs.first), row(y), uint16_t(xs.last - xs.first + 1), uint16_t(alpha)});
    bounds_.add(xs.first, y, xs.last, y);
  }

  // Completes the command, and with a target paints it.
  void finish();

  // The clip.
  const Range columns, rows;

 private:
  uint16_t column(Coord x) const { return x + origin_.x; }
  uint16_t row(Coord y) const { return y + origin_.y; }

  template <class Run>
  void push(Run run) {
    if (next_ == end_) make_room();
    *reinterpret_cast<Run*>(next_++) = run;
  }
  void make_room();

  Command& command_;
  Patch *first_, *next_, *end_;
  Point origin_;
  const Strip* target_;
  Bounds bounds_;
};

}  // namespace tsgame
