// Traces and paints the commands that draw shapes.
#pragma once

#include <bit>
#include <cmath>
#include <tuple>
#include <vector>

#include "graphics/draw/canvas.h"
#include "graphics/record_reader.h"

namespace tsgame {

// The length of a command of Op::shape that has no numbers.
constexpr int EMPTY_SHAPE_WORDS = int(ShapeWord::length) + int(TraceWord::length);

// Reads a shape's numbers in order, each limited to what the tracers can take.
class ShapeNumbers {
 public:
  ShapeNumbers(std::span<const int32_t> words, bool has_doubles) : words_{words}, has_doubles_{has_doubles} {}

  size_t size() const { return has_doubles_ ? words_.size() / 2 : words_.size(); }

  // A missing number is 0, and so is NaN.
  double real(double limit = 0x1p52) {
    if (next_ >= size()) return 0;
    const size_t at = next_++;
    if (!has_doubles_ && limit >= 0x1p31) return words_[at];
    const double value =
        has_doubles_ ? std::bit_cast<double>(std::array{words_[2 * at], words_[2 * at + 1]}) : words_[at];
    return std::isnan(value) ? 0 : std::clamp(value, -limit, limit);
  }
  double last() const {
    ShapeNumbers rest = *this;
    rest.next_ = size() - 1;
    return rest.real();
  }
  Coord coord() { return Coord(real()); }
  Coord extent() { return Coord(real(0x1p31)); }
  Coord count(Coord most = Coord{1} << 52) { return std::clamp<Coord>(coord(), 0, most); }
  Point point() { return {coord(), coord()}; }

  // The list lasts until this thread reads the next one.
  template <class P>
  std::span<const P> points() {
    std::vector<P>& list = reused_list<P>();
    list.resize(count(Coord(size() / 2)));
    for (P& point : list) point = {decltype(point.x)(real()), decltype(point.y)(real())};
    return list;
  }

 private:
  std::span<const int32_t> words_;
  bool has_doubles_;
  size_t next_ = 0;
};

// A command of Op::shape.
struct ShapeCommand {
  Record record;
  // In words. A shape that is not queued may be longer than its head can say.
  size_t length;

  Shape shape() const { return Shape(record[ShapeWord::shape]); }
  uint32_t color() const { return record[ShapeWord::color]; }
  Record trace_words() const { return {record.words + length - int(TraceWord::length)}; }
  ShapeNumbers numbers() const {
    return {{record.words + int(ShapeWord::length), length - EMPTY_SHAPE_WORDS}, record[ShapeWord::has_doubles] != 0};
  }

  // Whether tracing a few of its rows takes little more than their share of the time.
  bool is_traced_by_rows() const;

  // Passes on the runs of the shape, or at least those within `wanted`.
  void trace(RunSink& sink, Box wanted) const;

  void paint(const Region& target) const {
    RunPainter painter{target, color()};
    trace(painter, target.box());
  }
};

// Paints a command from Op::circle to Op::segment.
void paint_boxed_shape(Record command, const Region& target);

// The module `gfxdraw`, which a build may leave out, sets this.
inline void (*trace_gfx_shape)(Shape shape, ShapeNumbers& in, int alpha, Canvas& canvas) = nullptr;

}  // namespace tsgame
