// Cuts contours into dashes. Whole periods of the pattern are skipped where they cannot be seen.
#include <numeric>

#include "graphics/paint/stroke.h"

namespace tsgame::painting {
namespace {

// Dashes that repeat more often than this, in pixels, look like a fainter solid line.
constexpr double MIN_DASH_SPACING = 0.5;
// About how many narrow dashes one stroke may have.
constexpr double MAX_DASHES = 1 << 20;

// The distances along a segment between which its stroke may reach the box. `first` is greater if there are none.
std::pair<double, double> visible_part(const Segment& segment, const StrokeStyle& style, Box box) {
  const Vec along = direction_of(segment.end - segment.start), half_size{box.width / 2.0, box.height / 2.0};
  const Vec center = Vec{double(box.x), double(box.y)} + half_size - segment.start;
  const auto extent = [half_size](Vec axis) { return dot({std::abs(axis.x), std::abs(axis.y)}, half_size) + 1; };
  const double overhang = segment.is_curved || style.cap != Cap::butt ? 1.5 * style.half_width : 0;
  const bool is_beside = std::abs(cross(along, center)) > extent(left_of(along)) + std::max(overhang, style.half_width);
  if (segment.is_hidden || is_beside) return {segment.length, -1};
  const double middle = dot(center, along), reach = extent(along) + overhang;
  return {std::clamp(middle - reach, 0.0, segment.length), std::min(middle + reach, segment.length)};
}

Segment part_of(const Segment& segment, double from, double to) {
  Segment part = segment;
  part.length = to - from;
  const auto move = [&](Vec& point, Vec& direction, double distance) {
    const double t = distance / segment.length;
    point = segment.start + (segment.end - segment.start) * t;
    if (segment.is_curved) direction = direction_of(segment.start_direction * (1 - t) + segment.end_direction * t);
  };
  if (from > 0) move(part.start, part.start_direction, from);
  if (to < segment.length) move(part.end, part.end_direction, to);
  return part;
}

void dash_contour(Contour contour, const StrokeStyle& style, double period, EdgeTable& edges) {
  const std::vector<double>& pattern = style.dashes;
  // The current item of the pattern, which is a dash if its index is even, and how much of it is left.
  size_t index = 0;
  double left = std::fmod(style.dash_offset, period);
  left = pattern[0] - (left < 0 ? left + period : left);
  while (left < 0 || (left == 0 && pattern[index] > 0)) left += pattern[index = (index + 1) % pattern.size()];

  // In a closed contour, the last dash may continue into the first. So the first is drawn last.
  bool is_in_first = contour.is_closed && index % 2 == 0;
  std::vector<Segment> dash, first_dash;
  for (const Segment& segment : contour.segments) {
    const auto [first_visible, last_visible] = visible_part(segment, style, edges.box());
    double at = 0;
    while (left < segment.length - at) {
      if (index % 2 == 0) {
        dash.push_back(part_of(segment, at, at + left));
        is_in_first ? first_dash.swap(dash) : void(outline_contour({dash, false}, style, edges));
        is_in_first = false;
        dash.clear();
      }
      at += left;
      left = pattern[index = (index + 1) % pattern.size()];
      // The dash that reaches the segment's end is never skipped, since its join may be visible.
      const double hidden = (at > last_visible ? segment.length : first_visible) - at;
      if (hidden > 2 * period) at += (std::floor(hidden / period) - 1) * period;
    }
    if (index % 2 == 0) dash.push_back(part_of(segment, at, segment.length));
    left -= segment.length - at;
  }
  dash.insert(dash.end(), first_dash.begin(), first_dash.end());
  if (!dash.empty()) outline_contour({dash, is_in_first}, style, edges);
}

// The fraction of a solid stroke that the dashes and their caps cover.
double covered_fraction(const StrokeStyle& style, double period) {
  const double caps = style.cap == Cap::butt ? 0 : 2 * style.half_width;
  double covered = 0;
  for (size_t i = 0; i < style.dashes.size(); i += 2) covered += style.dashes[i] + std::min(style.dashes[i + 1], caps);
  return period > 0 ? std::min(covered / period, 1.0) : 1;
}

bool is_too_fine(std::span<const Contour> contours, const StrokeStyle& style, double period, Box box) {
  const double spacing = period / (double(style.dashes.size()) / 2);
  if (spacing < MIN_DASH_SPACING) return true;
  // A wide dash has long edges, and so counts as several.
  const double weight = 1 + std::min<double>(style.half_width, box.width + box.height) / 8;
  double count = 0;
  for (const Contour contour : contours) {
    for (const Segment& segment : contour.segments) {
      const auto [first, last] = visible_part(segment, style, box);
      count += (std::max(last - first, 0.0) * weight + std::min(segment.length, 4 * period) / 8) / spacing;
    }
  }
  return count > MAX_DASHES;
}

}  // namespace

double outline_dashes(std::span<const Contour> contours, const StrokeStyle& style, EdgeTable& edges) {
  const double period = std::accumulate(style.dashes.begin(), style.dashes.end(), 0.0);
  const bool is_solid = is_too_fine(contours, style, period, edges.box());
  for (const Contour contour : contours) {
    is_solid ? void(outline_contour(contour, style, edges)) : dash_contour(contour, style, period, edges);
  }
  return is_solid ? covered_fraction(style, period) : 1;
}

}  // namespace tsgame::painting
