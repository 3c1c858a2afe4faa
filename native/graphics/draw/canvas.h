// Where shapes are traced.
//
// A shape becomes a list of runs of pixels, which the canvas passes on to be painted or kept. Coordinates are 64 bits
// wide and at most 2⁵², and every tracer visits only the rows or columns within the clip, so a far or huge shape costs
// what shows of it.
#pragma once

#include <optional>
#include <vector>

#include "graphics/surface/blit/runs.h"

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
  void add(Box box) {
    left_ = std::min(left_, box.x);
    top_ = std::min(top_, box.y);
    right_ = std::max(right_, box.right());
    bottom_ = std::max(bottom_, box.bottom());
  }
  Box box() const { return right_ < 0 ? Box{} : Box{left_, top_, right_ - left_, bottom_ - top_}; }

 private:
  int left_ = MAX_SIDE, top_ = MAX_SIDE, right_ = -1, bottom_ = -1;
};

// An empty list that lasts until this thread next asks for one of its type. Allocating would cost as much as tracing a
// small shape.
template <class Item>
std::vector<Item>& reused_list() {
  constexpr size_t MAX_KEPT = 4096;
  thread_local std::vector<Item> list;
  if (list.capacity() > MAX_KEPT) list = std::vector<Item>{};
  list.clear();
  return list;
}

// Receives the runs of a shape in order, some at a time.
class RunSink {
 public:
  virtual void take(RunKind kind, std::span<const Run> runs) = 0;

 protected:
  ~RunSink() = default;
};

class RunPainter final : public RunSink {
 public:
  RunPainter(const Region& target, uint32_t color) : target_{target}, color_{color} {}
  void take(RunKind kind, std::span<const Run> runs) override { paint_runs(target_, kind, runs, color_); }

 private:
  const Region& target_;
  uint32_t color_;
};

class Canvas {
 public:
  // The origin is added to the position of each run.
  Canvas(Box clip, Point origin, RunSink& sink)
      : columns{clip.x, clip.right() - 1},
        rows{clip.y, clip.bottom() - 1},
        wanted_rows{rows},
        origin_{origin},
        sink_{sink} {}

  // A shape is made of one kind of run, which is `rect` unless this is called first.
  void use(RunKind kind) { kind_ = kind; }

  void add(Range xs, Range ys) {
    xs = xs & columns;
    ys = ys & rows;
    if (xs.empty() || ys.empty()) return;
    push({.rect = {column(xs.first), row(ys.first), length(xs), length(ys)}});
  }
  void add_row(Range xs, Coord y) { add(xs, {y, y}); }

  bool reaches(Coord x, Coord y) const { return columns.holds(x) && rows.holds(y); }

  // These two take pixels within the clip.
  void add_coverage(int x, int y, float coverage) { push({.coverage = {column(x), row(y), std::min(coverage, 1.F)}}); }
  void add_covered_row(Range xs, Coord y) { push({.coverage = {column(xs.first), row(y), float(length(xs))}}); }

  void add_alpha_row(Range xs, Coord y, int alpha) {
    xs = xs & columns;
    if (xs.empty() || !rows.holds(y) || alpha == 0) return;
    push({.alpha = {column(xs.first), row(y), length(xs), uint16_t(alpha)}});
  }

  // Adds up to MAX_BULK_RUNS runs with no check for room: `add(next)` writes them from `next` on, and gives their end.
  // Their positions must include the origin.
  template <class Add>
  [[gnu::always_inline]] void add_bulk(const Add& add) {
    if (count_ > runs_.size() - MAX_BULK_RUNS) flush();
    count_ = add(&runs_[count_]) - runs_.data();
  }
  static constexpr int MAX_BULK_RUNS = 128;
  Point origin() const { return origin_; }

  // Passes on the runs that have gathered. Call it when the shape is complete.
  void flush() {
    sink_.take(kind_, {runs_.data(), count_});
    count_ = 0;
  }

  // The clip.
  const Range columns, rows;
  // A tracer may leave out what lies on other rows. Unlike the clip, this never changes the pixels of a shape.
  Range wanted_rows;

 private:
  uint16_t column(Coord x) const { return x + origin_.x; }
  uint16_t row(Coord y) const { return y + origin_.y; }
  static uint16_t length(Range range) { return range.last - range.first + 1; }

  void push(Run run) {
    if (count_ == runs_.size()) flush();
    runs_[count_++] = run;
  }

  Point origin_;
  RunSink& sink_;
  RunKind kind_ = RunKind::rect;
  size_t count_ = 0;
  std::array<Run, 384> runs_;
};

}  // namespace tsgame
