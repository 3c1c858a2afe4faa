#include "graphics/paint/gradient.h"

namespace tsgame::painting {

// The words are the number of stops, the start or centre, the end or radius, and each stop's offset and colour.
Gradient read_gradient(RecordReader& in, bool is_radial) {
  constexpr uint32_t MAX_STOPS = 256;
  constexpr double MIN_SIZE = 1e-4;
  const uint32_t count = in.word();
  require(count >= 1 && count <= MAX_STOPS);
  const Vec start = in.point(), extent = is_radial ? Vec{in.non_negative(), 0} : in.point() - start;
  const double size = std::max(length(extent), MIN_SIZE);
  const Vec scale = is_radial ? Vec{1 / size, 1 / size} : extent * (1 / (size * size));
  const Pixel anchor = anchor_near(start);
  const Vec origin = start - center_of(anchor);
  Gradient gradient{anchor, is_radial, true, float(origin.x), float(origin.y), float(scale.x), float(scale.y), {}};

  gradient.ramps.reserve(count);
  double previous = in.non_negative();
  uint32_t from = in.color(), common_bits = from;
  for (uint32_t i = 1; i < count; ++i) {
    const double offset = in.number();
    const uint32_t to = in.color();
    require(offset >= previous);
    const auto step = [=](int shift) { return ((to >> shift & 255) - (from >> shift & 255)) & 0xFFFF; };
    const double rate = Ramp::WHOLE / std::max(offset - previous, 1e-9);
    gradient.ramps.push_back({float(previous), float(rate), from, step(0) | step(16) << 16, step(8) | step(24) << 16});
    previous = offset;
    common_bits &= from = to;
  }
  // As in SVG, a gradient with no size has the colour of its last stop.
  if (count == 1 || size == MIN_SIZE) gradient.ramps = {{0, 0, from, 0, 0}};
  gradient.is_opaque = common_bits >> 24 == 255;
  return gradient;
}

}  // namespace tsgame::painting
