// Reads a record's shape, and chooses between a formula for its coverage and the general rasterizer.
#include "graphics/paint/paint.h"
#include "graphics/paint/stroke.h"

namespace tsgame::painting {
namespace {

using Shape = decltype(Prepared::shape);

// A rectangle whose corners are quarters of ellipses. Every circle, ellipse and rect is one.
struct Frame {
  double left, top, right, bottom;
  std::array<Vec, 4> radii;

  bool is_empty() const { return left >= right || top >= bottom; }

  Frame inset(double distance) const {
    Frame inner{left + distance, top + distance, right - distance, bottom - distance, radii};
    for (Vec& radius : inner.radii) radius = {std::max(radius.x - distance, 0.0), std::max(radius.y - distance, 0.0)};
    return inner;
  }

  void add_to(EdgeTable& edges) const {
    const std::array<Vec, 4> corners{{{left, top}, {right, top}, {right, bottom}, {left, bottom}}};
    const std::array<Vec, 4> directions{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};
    const auto offset = [&](int corner, int side) {
      return Vec{directions[side % 4].x * radii[corner].x, directions[side % 4].y * radii[corner].y};
    };
    for (int i = 0; i < 4; ++i) {
      const Vec end = corners[i] + offset(i, i + 1);
      edges.add_curve(Curve::conic(corners[i] - offset(i, i), corners[i], end, QUARTER_WEIGHT));
      edges.add_line(end, corners[(i + 1) % 4] - offset((i + 1) % 4, i + 1));
    }
  }
};

// Each of these three gives nothing if its formula would be inaccurate.
std::optional<Circle> as_circle(const Frame& frame, Vec origin) {
  const double radius = frame.radii[0].x;
  if (radius > MAX_RADIUS) return std::nullopt;
  return Circle{float(frame.left + radius - origin.x), float(frame.top + radius - origin.y), float(radius)};
}

std::optional<Ellipse> as_ellipse(const Frame& frame, Vec origin) {
  const auto [x, y] = frame.radii[0];
  const double minor = std::min(x, y), major = std::max(x, y);
  // The tightest curve of an ellipse has the radius minor² / major.
  if (minor * minor < MIN_RADIUS * major || major > MAX_RADIUS) return std::nullopt;
  return Ellipse{float(frame.left + x - origin.x), float(frame.top + y - origin.y), float(x), float(y)};
}

std::optional<RoundedRect> as_rounded_rect(const Frame& frame, Vec origin) {
  RoundedRect rect{float(frame.left - origin.x),
                   float(frame.top - origin.y),
                   float(frame.right - origin.x),
                   float(frame.bottom - origin.y),
                   {}};
  // Each corner must keep to its own quarter, give or take the rounding of the record's numbers.
  const double largest = std::min(std::min(frame.right - frame.left, frame.bottom - frame.top) / 2 + 1e-4, MAX_RADIUS);
  for (int i = 0; i < 4; ++i) {
    const double radius = frame.radii[i].x;
    if ((radius > 0 && radius < MIN_RADIUS) || radius > largest) return std::nullopt;
    rect.radii[i] = float(radius);
  }
  return rect;
}

// A frame, filled or with an outline of some width inside it.
template <class Formula>
void set_frame(Shape& shape, const Frame& frame, double width, Box box,
               std::optional<Formula> (*as_formula)(const Frame&, Vec)) {
  if (frame.is_empty()) return;
  const Frame inner = frame.inset(width);
  const bool has_hole = width > 0 && !inner.is_empty();
  const Pixel anchor = anchor_near({frame.left, frame.top});
  const std::optional<Formula> outer = as_formula(frame, center_of(anchor));
  const std::optional<Formula> hole = has_hole ? as_formula(inner, center_of(anchor)) : std::nullopt;
  if (outer && (hole || !has_hole))
    return void(shape.emplace<Outlined<Formula>>(Outlined<Formula>{anchor, *outer, hole}));

  EdgeTable& edges = shape.emplace<EdgeTable>(box, true, 64);
  frame.add_to(edges);
  if (has_hole) {
    inner.add_to(edges);
    edges.remove_overlaps();
  }
}

void read_ellipse(RecordReader& in, bool is_circle, Box box, Shape& shape) {
  const Vec center = in.point();
  const double x = in.non_negative(), y = is_circle ? x : in.non_negative(), width = in.non_negative();
  if (x == y && x < MIN_RADIUS && (width == 0 || width >= x)) {
    // A dot this small looks the same as a square of its area, which needs no path.
    const double half = x * 0.88622692545275801;
    const Frame square{center.x - half, center.y - half, center.x + half, center.y + half, {}};
    return set_frame(shape, square, 0, box, as_rounded_rect);
  }
  const Frame frame{center.x - x, center.y - y, center.x + x, center.y + y, {{{x, y}, {x, y}, {x, y}, {x, y}}}};
  const double smallest = width > 0 && width < x ? x - width : x;
  x == y&& smallest >= MIN_CIRCLE_RADIUS ? set_frame(shape, frame, width, box, as_circle)
                                         : set_frame(shape, frame, width, box, as_ellipse);
}

void read_rect(RecordReader& in, bool is_rounded, Box box, Shape& shape) {
  Frame frame{in.number(), in.number(), in.number(), in.number(), {}};
  const double width = in.non_negative();
  if (is_rounded) {
    for (Vec& radius : frame.radii) radius.x = radius.y = in.non_negative();
  } else if (width == 0 && frame.left <= box.x && frame.top <= box.y && frame.right >= box.right() &&
             frame.bottom >= box.bottom()) {
    return void(shape.emplace<WholeBox>());
  }
  set_frame(shape, frame, width, box, as_rounded_rect);
}

void read_line(RecordReader& in, Cap cap, Box box, Shape& shape) {
  const Vec start = in.point(), end = in.point(), along = direction_of(end - start);
  const double half_width = in.non_negative() / 2, size = length(end - start);
  if (cap == Cap::round && (half_width < MIN_RADIUS / 2 || half_width > MAX_RADIUS)) {
    const Segment segment{start, end, along, along, size, false, false, false};
    outline_contour({{&segment, 1}, false}, {half_width, 1, cap, Join::round, {}, 0},
                    shape.emplace<EdgeTable>(box, false, 16));
    return;
  }
  // Below the radius at which a round cap's formula works, a square one of the same area is as good.
  const bool is_round = cap == Cap::round && half_width >= MIN_RADIUS;
  const double extension = cap == Cap::butt || is_round ? 0 : cap == Cap::square ? half_width : half_width * 0.7854;
  shape.emplace<RotatedRect>(start - along * extension, along, size + 2 * extension, half_width).cap_radius =
      is_round ? float(half_width) : 0;
}

// Reads the rest of the record: each Verb, followed by its points and a conic's weight. It calls
// `end_contour(start, end, is_closed)` after each contour that has more than a `move`.
template <class Sink, class EndContour>
void read_path(RecordReader& in, Sink& sink, const EndContour& end_contour) {
  constexpr int MAX_VERBS = 1 << 20;
  Vec start{}, at{};
  bool is_drawing = false;
  for (int count = 0; in.remaining() > 0; ++count) {
    const uint32_t word = in.word();
    require(word <= uint32_t(Verb::close) && count <= MAX_VERBS);
    const auto verb = Verb(word);
    if (verb == Verb::move || verb == Verb::close) {
      if (is_drawing || verb == Verb::close) end_contour(start, at, verb == Verb::close);
      at = start = verb == Verb::move ? in.point() : start;
    } else if (verb == Verb::line) {
      const Vec end = in.point();
      sink.add_line(std::exchange(at, end), end);
    } else {
      const Vec control1 = in.point(), control2 = verb == Verb::cubic ? in.point() : control1, end = in.point();
      const double weight = verb == Verb::conic ? in.number() : 0;
      require(verb == Verb::cubic || (weight > 0 && weight <= 1));
      sink.add_curve({std::exchange(at, end), control1, control2, end, weight});
    }
    is_drawing = verb != Verb::move && verb != Verb::close;
  }
  if (is_drawing) end_contour(start, at, false);
}

void read_fill(RecordReader& in, Header header, Box box, Shape& shape) {
  EdgeTable& edges = shape.emplace<EdgeTable>(box, header.has(PaintHeader::even_odd), in.remaining() / 2);
  int contours = 0;
  read_path(in, edges, [&](Vec start, Vec end, bool /*is_closed*/) {
    edges.add_line(end, start);
    ++contours;
  });
  // A single contour seldom does more than cross itself, which affects only the pixel at the crossing.
  if (contours > 1 || header.has(PaintHeader::even_odd)) edges.remove_overlaps();
}

// The words before the path are the width, the miter limit, the number of dashes and gaps, and if there are any, their
// lengths and offset. The result is the stroke's opacity.
double read_stroke(RecordReader& in, Header header, Box box, Shape& shape) {
  constexpr uint32_t MAX_DASH_LENGTHS = 64;
  constexpr double MAX_MITER_LIMIT = 1000;
  StrokeStyle style{
      in.non_negative() / 2, std::min(in.non_negative(), MAX_MITER_LIMIT), header.cap(), header.join(), {}, 0};
  const uint32_t count = in.word();
  require(count % 2 == 0 && count <= MAX_DASH_LENGTHS);
  for (uint32_t i = 0; i < count; ++i) style.dashes.push_back(in.non_negative());
  if (count > 0) style.dash_offset = in.number();

  EdgeTable& edges = shape.emplace<EdgeTable>(box, false, 2 * in.remaining());
  Stroker stroker{std::move(style), edges, in.remaining() / 3 + 1};
  read_path(in, stroker, [&](Vec start, Vec end, bool is_closed) {
    if (is_closed) stroker.add_line(end, start);
    stroker.end_contour(start, is_closed);
  });
  return stroker.finish();
}

void set_image_outline(Shape& shape, const Placement& placement, bool is_antialiased) {
  const auto [corner, across, down] = placement;
  // The box of an upright image is already rounded to the pixels whose centres it covers.
  if (!is_antialiased && across.x * across.y == 0 && down.x * down.y == 0) return void(shape.emplace<WholeBox>());
  // Rounding must not leave a pixel's centre between two tiles, so they overlap by a little.
  const double overlap = is_antialiased ? 0 : 0.001;
  // The longer side gives the more accurate direction.
  const bool is_wide = dot(across, across) >= dot(down, down);
  const Vec side = is_wide ? across : down, end = is_wide ? down : across, along = direction_of(side);
  shape
      .emplace<RotatedRect>(corner + end * 0.5 - along * overlap, along, length(side) + 2 * overlap,
                            length(end) / 2 + overlap)
      .is_antialiased = is_antialiased;
}

void read_record(RecordReader in, Box source, Prepared& out) {
  const Header header{in.word()};
  out.blend_mode = header.blend_mode();
  out.corner = in.pixel();
  const Box box{out.corner.x, out.corner.y, out.box.width, out.box.height};
  require(!box.empty() && box.width <= MAX_SIDE - box.x && box.height <= MAX_SIDE - box.y);

  const PaintShape kind = header.shape();
  if (kind == PaintShape::image) {
    const auto [image, placement] = read_image(in, header, source);
    out.shader.emplace<Image>(image);
    out.color = image.tint;
    return set_image_outline(out.shape, placement, header.has(PaintHeader::antialiased));
  }
  if (header.shader() == PaintShader::color) {
    out.color = in.color();
  } else {
    out.shader = read_gradient(in, header.shader() == PaintShader::radial_gradient);
  }

  if (kind == PaintShape::circle || kind == PaintShape::ellipse) {
    read_ellipse(in, kind == PaintShape::circle, box, out.shape);
  } else if (kind == PaintShape::rect || kind == PaintShape::rounded_rect) {
    read_rect(in, kind == PaintShape::rounded_rect, box, out.shape);
  } else if (kind == PaintShape::line) {
    read_line(in, header.cap(), box, out.shape);
  } else if (kind == PaintShape::filled_path) {
    read_fill(in, header, box, out.shape);
  } else {
    const double alpha = (out.color >> 24) * read_stroke(in, header, box, out.shape);
    out.color = (out.color & 0xFFFFFF) | uint32_t(std::floor(alpha + 0.5)) << 24;
  }
  if (auto* edges = std::get_if<EdgeTable>(&out.shape)) edges->sort_into_bands(box);
}

}  // namespace

Prepared prepare(std::span<const int32_t> record, Box box, Box source) noexcept {
  Prepared prepared;
  prepared.box = box;
  try {
    read_record(RecordReader{record}, source, prepared);
  } catch (const std::exception&) {
    prepared.shape = {};
  }
  return prepared;
}

}  // namespace tsgame::painting
