// Turns a path into the outline of its stroke, with SVG's caps, joins and dashes.
#pragma once

#include <span>
#include <vector>

#include "graphics/paint/edges.h"
#include "graphics/paint/record.h"

namespace tsgame::painting {

struct StrokeStyle {
  double half_width, miter_limit;
  Cap cap;
  Join join;
  // The lengths of a dash and a gap, in turn. A solid stroke has none.
  std::vector<double> dashes;
  double dash_offset;
};

// A straight line of the path, or a piece of a curve that is nearly straight.
struct Segment {
  Vec start, end;
  // Unit vectors. Those of a curve are its true tangents, so that its sides meet the next piece's without a join.
  Vec start_direction, end_direction;
  // Measured along the curve.
  double length;
  bool is_curved;
  // Whether it follows another piece of the same curve.
  bool continues_curve;
  // Whether it stands for a part of a curve that cannot be seen, and so was not flattened.
  bool is_hidden;
};

// The segments from one `move` up to the next.
struct Contour {
  std::span<const Segment> segments;
  bool is_closed;
};

// Adds the outline of one solid contour, and tells whether it may overlap itself.
bool outline_contour(Contour contour, const StrokeStyle& style, EdgeTable& edges);

// Adds the outlines of the contours' dashes. Dashes that are too fine to see are drawn as one solid stroke, and the
// result is then the fraction of it that they would cover. Otherwise it is 1.
double outline_dashes(std::span<const Contour> contours, const StrokeStyle& style, EdgeTable& edges);

// Collects a path, and flattens its curves.
class Stroker {
 public:
  Stroker(StrokeStyle style, EdgeTable& edges, size_t expected_segments);

  void add_line(Vec from, Vec to);
  void add_curve(const Curve& curve);
  // The contour began at `start`, and has at least one line or curve, perhaps of no length.
  void end_contour(Vec start, bool is_closed);
  // Adds the outline to the edges. The result is as for `outline_dashes`.
  double finish();

 private:
  void flatten(const Curve& curve, int depth);

  StrokeStyle style_;
  EdgeTable& edges_;
  int pieces_left_ = MAX_CURVE_PIECES;
  std::vector<Segment> segments_;
  // For each contour: the index after its last segment, and whether it is closed.
  std::vector<std::pair<size_t, bool>> ends_;
};

}  // namespace tsgame::painting
