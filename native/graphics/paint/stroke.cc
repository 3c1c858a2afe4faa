#include "graphics/paint/stroke.h"

namespace tsgame::painting {
namespace {

// How far a side of the stroke may stray from the true one, in pixels.
constexpr double TOLERANCE = 0.04;

// Gravesen's estimate, from the chord and the control polygon.
double curve_length(const Curve& curve, int splits_left) {
  const double chord = length(curve.end - curve.start);
  const double polygon = length(curve.control1 - curve.start) + length(curve.control2 - curve.control1) +
                         length(curve.end - curve.control2);
  if (splits_left == 0 || polygon - chord <= 1e-3 * chord) {
    return curve.weight > 0 ? (2 * chord + polygon) / 3 : (chord + polygon) / 2;
  }
  const auto [first, second] = curve.halves();
  return curve_length(first, splits_left - 1) + curve_length(second, splits_left - 1);
}

Segment reversed(const Segment& segment) {
  Segment result = segment;
  result.start = segment.end;
  result.end = segment.start;
  result.start_direction = -segment.end_direction;
  result.end_direction = -segment.start_direction;
  return result;
}

// Draws along the left side of the segments that it is given. The right side is the left of the reversed segments.
class Pen {
 public:
  Pen(const StrokeStyle& style, EdgeTable& edges) : style_{style}, edges_{edges} {}

  void move_to(Vec point) { position_ = point; }
  bool has_made_detour() const { return has_made_detour_; }

  void line_to(Vec point) {
    edges_.add_line(position_, point);
    position_ = point;
  }

  Vec side_of(Vec point, Vec direction) const { return point + left_of(direction) * style_.half_width; }

  // Draws the side of `before`, and the corner up to the start of the side of `after`.
  void join(const Segment& before, const Segment& after, bool is_within_curve) {
    const Vec corner = before.end, in = before.end_direction, out = after.start_direction;
    const double half_width = style_.half_width, cosine = dot(in, out), sine = cross(in, out);
    if (cosine > 0 && std::abs(sine) * half_width < 1e-3) return line_to(side_of(corner, in));
    // Where the two sides meet, if they are extended.
    const auto meeting_point = [&] { return side_of(corner, (in + out) * (1 / (1 + cosine))); };

    if (sine < 0) {
      // On the inside of the turn, the two sides cross. If both segments are long enough, the sides can stop there.
      // Otherwise only a detour through the corner keeps the area filled.
      const double room = before.is_curved || after.is_curved ? 0 : std::min(before.length, after.length);
      if (-sine * half_width < room * (1 + cosine) / 2) return line_to(meeting_point());
      line_to(side_of(corner, in));
      line_to(corner);
      has_made_detour_ = true;
      return line_to(side_of(corner, out));
    }
    const Join join = is_within_curve ? Join::round : style_.join;
    // At a slight turn, a miter is within the tolerance of a round join, and has fewer edges.
    const bool is_slight = join == Join::round && cosine > 0.9 && half_width * (1 - cosine) < 4 * TOLERANCE;
    if (is_slight || (join == Join::miter && (1 + cosine) * style_.miter_limit * style_.miter_limit >= 2)) {
      if (before.is_curved) line_to(side_of(corner, in));
      line_to(meeting_point());
      if (after.is_curved) line_to(side_of(corner, out));
      return;
    }
    line_to(side_of(corner, in));
    join == Join::round ? turn(corner, in, out) : line_to(side_of(corner, out));
  }

  // Draws the side of the last segment, and goes around its end.
  void cap(const Segment& last) {
    const Vec direction = last.end_direction;
    line_to(side_of(last.end, direction));
    if (style_.cap == Cap::round) return turn(last.end, direction, -direction);
    if (style_.cap == Cap::square) {
      const Vec tip = last.end + direction * style_.half_width;
      line_to(side_of(tip, direction));
      line_to(side_of(tip, -direction));
    }
    line_to(side_of(last.end, -direction));
  }

 private:
  // Follows a circle around a point, while the direction turns clockwise by up to half a turn.
  void turn(Vec center, Vec from, Vec to) {
    if (dot(from, to) >= 0) return arc(center, from, to);
    const Vec halfway = direction_of(left_of(to - from));
    arc(center, from, halfway);
    arc(center, halfway, to);
  }

  void arc(Vec center, Vec from, Vec to) {
    const double cosine = dot(from, to);
    const Vec control = side_of(center, (from + to) * (1 / (1 + cosine))), end = side_of(center, to);
    edges_.add_curve(Curve::conic(position_, control, end, std::sqrt((1 + cosine) / 2)));
    position_ = end;
  }

  const StrokeStyle& style_;
  EdgeTable& edges_;
  Vec position_{};
  bool has_made_detour_ = false;
};

}  // namespace

bool outline_contour(Contour contour, const StrokeStyle& style, EdgeTable& edges) {
  const std::span<const Segment> segments = contour.segments;
  const size_t count = segments.size();
  Pen pen{style, edges};
  for (const bool is_forward : {true, false}) {
    const auto at = [&](size_t i) { return is_forward ? segments[i] : reversed(segments[count - 1 - i]); };
    const Vec start = pen.side_of(at(0).start, at(0).start_direction);
    pen.move_to(start);
    for (size_t i = 1; i < count; ++i) pen.join(at(i - 1), at(i), segments[is_forward ? i : count - i].continues_curve);
    if (contour.is_closed) {
      pen.join(at(count - 1), at(0), false);
      pen.line_to(start);
    } else {
      pen.cap(at(count - 1));
    }
  }
  // A stroke that always advances in one direction cannot come back to itself.
  const Vec advance = segments.back().end - segments.front().start;
  const auto goes_back = [advance](const Segment& segment) { return dot(segment.end_direction, advance) <= 0; };
  return pen.has_made_detour() || std::any_of(segments.begin(), segments.end(), goes_back);
}

Stroker::Stroker(StrokeStyle style, EdgeTable& edges, size_t expected_segments)
    : style_{std::move(style)}, edges_{edges} {
  segments_.reserve(expected_segments);
}

void Stroker::add_line(Vec from, Vec to) {
  const Vec delta = to - from;
  const double size = length(delta);
  if (size <= TINY) return;
  const Vec direction{delta.x / size, delta.y / size};
  segments_.push_back({from, to, direction, direction, size, false, false, false});
}

void Stroker::add_curve(const Curve& curve) {
  const size_t first = segments_.size();
  flatten(curve, 0);
  if (first < segments_.size()) segments_[first].continues_curve = false;
}

void Stroker::flatten(const Curve& curve, int depth) {
  const auto [start, control1, control2, end, weight] = curve;
  const double half_width = style_.half_width, deviation = curve.deviation(), chord = length(end - start);
  if (chord + deviation <= TINY) return;
  const Vec along = direction_of(end - start);
  // A control point that lies on an end gives no tangent there.
  const Vec in = direction_of(control1 == start ? control2 - start : control1 - start, along);
  const Vec out = direction_of(control2 == end ? end - control1 : end - control2, along);
  const bool is_hidden = curve.misses(edges_.box(), 1.5 * half_width + 1);

  // The tolerance grows for enormous widths, which would otherwise need millions of pieces.
  const double tolerance = std::max(TOLERANCE, 1e-6 * half_width);
  const double error = deviation + half_width * (1 - std::min(dot(in, along), dot(out, along)));
  if (!is_hidden && error > tolerance && chord + deviation > TOLERANCE / 4 && depth < MAX_CURVE_DEPTH &&
      pieces_left_ > 0) {
    --pieces_left_;
    const auto [first, second] = curve.halves();
    flatten(first, depth + 1);
    return flatten(second, depth + 1);
  }

  const double size = style_.dashes.empty() ? chord : curve_length(curve, is_hidden ? 6 : 0);
  if (is_hidden || (half_width * std::abs(dot(left_of(out - in), along)) < chord && error <= tolerance)) {
    return segments_.push_back({start, end, in, out, size, true, true, is_hidden});
  }
  // The curve turns more tightly than the stroke is wide, so its inner side would run backward and cancel other parts.
  // A straight line between two round joins does not.
  segments_.push_back({start, start, in, in, 0, true, true, false});
  segments_.push_back({start, end, along, along, size, true, true, false});
  segments_.push_back({end, end, out, out, 0, true, true, false});
}

void Stroker::end_contour(Vec start, bool is_closed) {
  const bool is_dot = segments_.size() == (ends_.empty() ? 0 : ends_.back().first);
  if (is_dot) segments_.push_back({start, start, {1, 0}, {1, 0}, 0, false, false, false});
  ends_.emplace_back(segments_.size(), is_closed && !is_dot);
}

double Stroker::finish() {
  std::vector<Contour> contours;
  size_t first = 0;
  for (const auto& [end, is_closed] : ends_) {
    contours.push_back({std::span{segments_}.subspan(first, end - first), is_closed});
    first = end;
  }
  bool may_overlap = contours.size() > 1 || !style_.dashes.empty();
  double opacity = 1;
  if (style_.dashes.empty()) {
    for (const Contour contour : contours) may_overlap |= outline_contour(contour, style_, edges_);
  } else {
    opacity = outline_dashes(contours, style_, edges_);
  }
  if (may_overlap) edges_.remove_overlaps();
  return opacity;
}

}  // namespace tsgame::painting
