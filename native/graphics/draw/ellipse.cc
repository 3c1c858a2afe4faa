#include <cmath>
#include <utility>
#include <vector>

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

// The last number from `first` to `limit` that passes, where `first` counts as passing and no pass follows a failure.
template <class Passes>
Coord last_passing(Coord first, Coord limit, Passes passes) {
  Coord stride = 1;
  for (; first + stride <= limit && passes(first + stride); stride *= 2) first += stride;
  for (stride /= 2; stride > 0; stride /= 2) {
    if (first + stride <= limit && passes(first + stride)) first += stride;
  }
  return first;
}

// The midpoint algorithm on one quarter of an ellipse, from (0, b) down to row 0. While the curve is flat, the point
// slides along each row; after that it moves at most one column a row.
template <class Product>
class Walker {
 public:
  // An eager walker that is flat on reaching a row counts as flat until it has left it.
  Walker(Coord a, Coord b, bool is_eager)
      : a_{a},
        b_{b},
        x_weight_{a == b ? 1 : Product{b} * b},
        y_weight_{a == b ? 1 : Product{a} * a},
        is_eager_{is_eager},
        y_{b} {}

  // The column at which it reaches a row. Rows must be asked for from the top down.
  Coord entry(Coord row) {
    if (y_ - row > NEAR) skip_toward(row);
    while (y_ > row) drop();
    return x_;
  }

  // The column that it slides to on a row.
  Coord extent(Coord row) {
    entry(row);
    return slid();
  }

 private:
  static constexpr Coord NEAR = 32;

  bool is_flat(Coord x) const { return x_weight_ * x < y_weight_ * y_; }

  // Negative inside the ellipse. The point is given in half pixels.
  Product level(Coord x2, Coord y2) const {
    return x_weight_ * (Product{x2} * x2 - 4 * Product{a_} * a_) + y_weight_ * y2 * y2;
  }

  Coord slid() const {
    if (!is_flat(x_)) return x_;
    return last_passing(x_, a_ + 1,
                        [this](Coord x) { return (is_eager_ || is_flat(x - 1)) && level(2 * x, 2 * y_ - 1) < 0; });
  }

  void drop() {
    const bool was_flat = is_flat(x_);
    x_ = slid();
    x_ += (is_eager_ ? was_flat : is_flat(x_)) || level(2 * x_ + 1, 2 * y_ - 2) <= 0;
    --y_;
  }

  // Passes over hidden rows. Only where the curve turns steep does the path matter, so those few rows are walked.
  void skip_toward(Coord row) {
    const auto turn = Coord(double(b_) * (double(b_) / std::hypot(a_, b_)));
    y_ = std::min(y_, std::max(row, turn) + NEAR);
    while (y_ > row && is_flat(x_)) drop();
    if (y_ == row) return;
    x_ = last_passing(x_, x_ + y_ - row, [this, row](Coord x) { return level(2 * x - 1, 2 * row) <= 0; });
    y_ = row;
  }

  Coord a_, b_;
  Product x_weight_, y_weight_;
  bool is_eager_;
  Coord x_ = 0, y_;
};

template <class Product>
void trace_with(Canvas& canvas, Frame frame, Coord width, bool is_eager) {
  const Coord a = frame.width / 2, b = frame.height / 2;
  // Of an even size, the middle is two columns or rows, and their roles cross over.
  const Coord left = frame.x + a, right = frame.right() - a, above = frame.y + b, below = frame.bottom() - b;
  const bool is_hollow = width > 0 && 2 * width < std::min(frame.width, frame.height);
  const Coord hole_rows = is_hollow ? b - width + 1 : 0;
  Walker<Product> outer{a, b, is_eager}, inner{is_hollow ? a - width + 1 : 0, hole_rows, true};

  const Range visible = visible_distances(canvas, above, below) & Range{0, b};
  for (Coord y = visible.last; y >= visible.first; --y) {
    const Coord extent = outer.extent(y);
    const auto add = [&](Range columns) {
      canvas.add_row(columns, above - y);
      canvas.add_row(columns, below + y);
    };
    if (y >= hole_rows) {
      add(Range::between(left - extent, right + extent));
    } else {
      const Range side = Range::between(inner.entry(y), extent);
      add({left - side.last, left - side.first});
      add({right + side.first, right + side.last});
    }
  }
}

void trace(Canvas& canvas, Frame frame, Coord width, bool is_eager) {
  // Up to this size, the products of four lengths fit in 64 bits, which are much faster than 128.
  constexpr Coord MAX_NARROW_SIDE = 1 << 14;
  const bool is_narrow = std::max(frame.width, frame.height) <= MAX_NARROW_SIDE;
  (is_narrow ? trace_with<Coord> : trace_with<Wide>)(canvas, frame, width, is_eager);
}

}  // namespace

void ellipse(Canvas& canvas, Frame frame, Coord width) {
  if (frame.width <= 0 || frame.height <= 0) return;
  if (frame.width == 1 || frame.height == 1) return canvas.add({frame.x, frame.right()}, {frame.y, frame.bottom()});
  trace(canvas, frame, width, false);
}

void thick_circle(Canvas& canvas, Point center, Coord radius, Coord width) {
  trace(canvas, {center.x - radius, center.y - radius, 2 * radius, 2 * radius}, width, true);
}

}  // namespace tsgame
