// A call to draw a shape, as lib/graphics/surface/shape.ts packs it: one array of numbers crosses much faster than as
// many arguments.
//
// The numbers are: where in the command list the shape goes, and where it must end; the target's corner in its picture;
// the clip; what to paint; and then which shape it is and its own numbers, which a Tracer reads.
#pragma once

#include <cmath>
#include <stdexcept>
#include <tuple>
#include <vector>

#include "graphics/draw/canvas.h"

namespace tsgame {

// Reads the numbers in order, each limited to what the tracers can take.
class Request {
 public:
  explicit Request(std::span<const double> numbers) : numbers_{numbers} {}

  double real(double limit = 0x1p52) {
    if (next_ < numbers_.size() && std::abs(numbers_[next_]) <= limit) return numbers_[next_++];
    if (next_ == numbers_.size() || std::isnan(numbers_[next_])) throw std::logic_error{"draw: the request is broken"};
    return std::copysign(limit, numbers_[next_++]);
  }
  Coord coord() { return Coord(real()); }
  Coord extent() { return Coord(real(0x1p31)); }
  Coord count(Coord most = Coord{1} << 52) { return std::clamp<Coord>(coord(), 0, most); }
  Point point() { return {coord(), coord()}; }

  // Their number, and then each.
  template <class P>
  std::vector<P> points() {
    std::vector<P> list(count(std::ssize(numbers_) / 2));
    for (P& point : list) point = {decltype(point.x)(real()), decltype(point.y)(real())};
    return list;
  }

 private:
  std::span<const double> numbers_;
  size_t next_ = 0;
};

// Takes the arguments in braces, where they are read in order; in a plain call they need not be.
template <class... Args>
void call_shape(void (*shape)(Canvas&, Args...), Canvas& canvas, std::type_identity_t<std::tuple<Args...>> arguments) {
  std::apply([&](Args... values) { shape(canvas, values...); }, arguments);
}

using Tracer = void (*)(Request& in, Canvas& canvas);

// Appends the shape of the request at the end of `words` to the command list before it. Gives where the shape ends, or
// -1 if it does not fit. The command's box is the shape's bounds.
int trace_request(Tracer tracer, std::span<int32_t> words);

// Paints a shape at once, and gives its bounds.
Box paint_request(Tracer tracer, std::span<const double> numbers, const PixelView& target);

}  // namespace tsgame
