#include <cmath>

#include "graphics/draw/shapes.h"

namespace tsgame {
namespace {

Coord sign(Coord value) { return (value > 0) - (value < 0); }

// Walks a line along its major axis, a run at a time: the steps that share a minor coordinate.
class Walk {
 public:
  // Step 0 is at `start`; `delta` gives the slope.
  Walk(Canvas& canvas, Point start, Point delta)
      : canvas_{canvas},
        is_flat_{std::abs(delta.x) > std::abs(delta.y)},
        start_{oriented(start)},
        delta_{oriented(delta)},
        length_{std::abs(delta_.x)},
        rise_{std::abs(delta_.y)},
        forward_{delta_.x < 0 ? -1 : 1} {}

  // A point as (major, minor), or back.
  Point oriented(Point point) const { return is_flat_ ? point : Point{point.y, point.x}; }
  Range majors() const { return is_flat_ ? canvas_.columns : canvas_.rows; }
  Range minors() const { return is_flat_ ? canvas_.rows : canvas_.columns; }
  Coord steps_to(Coord major) const { return (major - start_.x) * forward_; }
  Coord rise_to(Coord minor) const { return (minor - start_.y) * sign(delta_.y); }
  Range visible_steps() const { return Range::between(steps_to(majors().first), steps_to(majors().last)); }

  // Calls `visit(steps, minor)` for each run within `steps`, until it returns false.
  template <class Visit>
  void for_each_run(Range steps, Visit visit) const {
    if (steps.empty()) return;
    if (rise_ == 0) return void(visit(steps, start_.y));
    // Step k has risen (k·rise + (length − 1)/2) / length. `error` is the remainder of that.
    Coord minor = start_.y, error = (length_ - 1) / 2;
    if (steps.first > 0) {
      const Wide total = Wide{steps.first} * rise_ + error;
      minor += sign(delta_.y) * Coord(total / length_);
      error = total % length_;
    }
    const Coord short_run = length_ / rise_, up = sign(delta_.y);
    Coord run = (length_ - error + rise_ - 1) / rise_;
    for (Coord step = steps.first; step <= steps.last; minor += up) {
      if (!visit(Range{step, std::min(step + run - 1, steps.last)}, minor)) return;
      step += run;
      error += run * rise_ - length_;
      run = short_run + (error + short_run * rise_ < length_);
    }
  }

  void add(Range steps, Range across) const {
    const Range along = Range::between(start_.x + steps.first * forward_, start_.x + steps.last * forward_);
    canvas_.add(is_flat_ ? along : across, is_flat_ ? across : along);
  }

 private:
  Canvas& canvas_;
  bool is_flat_;
  Point start_, delta_;
  Coord length_, rise_, forward_;
};

// pygame's trim of a line, to a box one larger than the clip on the right and below.
std::optional<std::pair<Point, Point>> trim(const Canvas& canvas, Point from, Point to) {
  const Range xs{canvas.columns.first, canvas.columns.last + 1}, ys{canvas.rows.first, canvas.rows.last + 1};
  if (xs.holds(from.x) && xs.holds(to.x) && ys.holds(from.y) && ys.holds(to.y)) return std::pair{from, to};
  double enters = 0, leaves = 1;
  const auto narrow = [&](Coord start, Coord delta, Range range) {
    if (delta == 0) return range.holds(start);
    const double a = double(range.first - start) / double(delta), b = double(range.last - start) / double(delta);
    enters = std::max(enters, std::min(a, b));
    leaves = std::min(leaves, std::max(a, b));
    return enters <= leaves;
  };
  const Point delta{to.x - from.x, to.y - from.y};
  if (!narrow(from.x, delta.x, xs) || !narrow(from.y, delta.y, ys)) return std::nullopt;
  const auto at = [&](double t) {
    return Point{from.x + std::llround(double(delta.x) * t), from.y + std::llround(double(delta.y) * t)};
  };
  return std::pair{at(enters), at(leaves)};
}

// Bars across the major axis, from `start` with the untrimmed slope. They run on past `end` while a tip shows.
void thick_line(Canvas& canvas, Point from, Point to, Point start, Point end, Coord width) {
  const Walk walk{canvas, start, {to.x - from.x, to.y - from.y}};
  const Point goal = walk.oriented(end);
  const Range minors = walk.minors(), visible = walk.visible_steps();
  const Coord goal_step = walk.steps_to(goal.x), goal_rise = walk.rise_to(goal.y);
  walk.for_each_run({0, std::min(walk.steps_to(walk.oriented(to).x), visible.last)}, [&](Range steps, Coord minor) {
    const Range bar{minor - (width - 1) / 2, minor + width / 2};
    bool goes_on = true;
    if (steps.last >= goal_step && walk.rise_to(minor) >= goal_rise) {
      const Coord step = std::max(steps.first, goal_step);
      goes_on = visible.holds(step) && (minors.holds(bar.first) || minors.holds(bar.last));
      if (!goes_on) steps.last = step;
    }
    walk.add(steps, bar);
    return goes_on;
  });
}

// A short line whose runs would be only a few pixels long is quicker to take a pixel at a time, with no branch that
// depends on its slope. This gives the same pixels as a Walk, and tells whether the line is such a one.
bool add_short_segment(Canvas& canvas, Point from, Point to) {
  const Coord dx = to.x - from.x, dy = to.y - from.y;
  const Coord longer = std::max(std::abs(dx), std::abs(dy)), shorter = std::min(std::abs(dx), std::abs(dy));
  if (longer >= Canvas::MAX_BULK_RUNS || longer > 6 * shorter ||
      std::max(std::abs(from.x), std::abs(from.y)) > 2 * MAX_SIDE)
    return false;
  const int length = int(longer), rise = int(shorter), step_x = int(sign(dx)), step_y = int(sign(dy));
  const bool is_flat = std::abs(dx) > std::abs(dy);
  const Point origin = canvas.origin();
  const int left = int(canvas.columns.first + origin.x), top = int(canvas.wanted_rows.first + origin.y);
  const auto columns = unsigned(canvas.columns.last - canvas.columns.first),
             rows = unsigned(canvas.wanted_rows.last - canvas.wanted_rows.first);
  canvas.add_bulk([&](Run* next) {
    int x = int(from.x + origin.x), y = int(from.y + origin.y);
    for (int step = 0, error = (length - 1) / 2; step <= length; ++step) {
      next->rect = {uint16_t(x), uint16_t(y), 1, 1};
      next += (unsigned(x - left) <= columns) & (unsigned(y - top) <= rows);
      error += rise;
      const int rises = -int(error >= length);
      error -= length & rises;
      x += step_x & (is_flat ? -1 : rises);
      y += step_y & (is_flat ? rises : -1);
    }
    return next;
  });
  return true;
}

}  // namespace

void segment(Canvas& canvas, Point from, Point to) {
  if (canvas.wanted_rows.empty() || add_short_segment(canvas, from, to)) return;
  const Walk walk{canvas, from, {to.x - from.x, to.y - from.y}};
  const Range steps{0, walk.steps_to(walk.oriented(to).x)};
  walk.for_each_run(steps & walk.visible_steps(), [&](Range run, Coord minor) {
    walk.add(run, {minor, minor});
    return true;
  });
}

void line(Canvas& canvas, Point from, Point to, Coord width) {
  const Range rows = Range::between(from.y, to.y);
  // Trimming can move a line by a pixel.
  if (width < 1 || (Range{rows.first - width, rows.last + width} & canvas.wanted_rows).empty()) return;
  const auto ends = trim(canvas, from, to);
  if (!ends) return;
  if (width == 1) return segment(canvas, ends->first, ends->second);
  thick_line(canvas, from, to, ends->first, ends->second, width);
}

void lines(Canvas& canvas, std::span<const Point> points, bool closed, Coord width) {
  for (size_t i = 1; i < points.size(); ++i) line(canvas, points[i - 1], points[i], width);
  if (closed && points.size() > 2) line(canvas, points.back(), points.front(), width);
}

}  // namespace tsgame
