#include "graphics/paint/image.h"

namespace tsgame::painting {
namespace {

// Above this scale, bilinear sampling gives every pixel of the source a fair weight.
constexpr double MIN_DIRECT_SCALE = 2.0 / 3;

// A sample that falls exactly between two texels would go either way by rounding, so nearest sampling moves each
// sample this far right and down. lib/graphics/paint/quad.ts moves the edges of an image to match.
constexpr double TIE_BREAK = 0.0031;

// One side of the texture, for a side of the source that is drawn `drawn` pixels long. Mipmaps come in four sizes to an
// octave: with only powers of two, most scales would either blur or shimmer.
int texture_side(int side, double drawn) {
  constexpr double STEP = 0.84089641525371454, HALF_STEP = 0.91700404320467122;
  double size = side;
  if (drawn < side * MIN_DIRECT_SCALE) {
    while (size * HALF_STEP > drawn && size > 2) size *= STEP;
  }
  // Bilinear sampling needs two texels.
  return std::max(int(std::lround(size)), 2);
}

}  // namespace

// The words are the tint, the colorkey if there is one, and the Placement.
std::pair<Image, Placement> read_image(RecordReader& in, Header header, Box area) {
  Image image;
  image.tint = in.color();
  image.area = area;
  const Pixel size{area.width, area.height};
  image.uses_alpha = header.has(PaintHeader::source_alpha);
  if (header.has(PaintHeader::colorkey)) image.colorkey = in.word();
  const Placement placement{{in.number(), in.number()}, {in.number(), in.number()}, {in.number(), in.number()}};
  const auto [corner, across, down] = placement;
  const double drawn_width = length(across), drawn_height = length(down), determinant = cross(across, down);
  require(!image.area.empty() && std::min(drawn_width, drawn_height) > 1e-6);
  require(std::abs(determinant) > drawn_width * drawn_height / 4);

  // If every sample falls on a texel's centre, the faster kind of sampling gives the same result.
  const bool is_on_grid = drawn_width == size.x && drawn_height == size.y && across.x * across.y == 0 &&
                          corner == Vec{std::floor(corner.x), std::floor(corner.y)};
  image.is_smooth = header.has(PaintHeader::smooth) && !is_on_grid;
  image.width = image.is_smooth ? texture_side(size.x, drawn_width) : size.x;
  image.height = image.is_smooth ? texture_side(size.y, drawn_height) : size.y;

  image.anchor = anchor_near(corner);
  const Vec sample = center_of(image.anchor) - corner + (image.is_smooth ? Vec{} : Vec{TIE_BREAK, TIE_BREAK});
  const double unit = image.is_smooth ? 1 << TEXEL_FRACTION_BITS : 1;
  const auto axis = [&](Vec normal, int texels) {
    const Vec rate{normal.x * texels * unit / determinant, normal.y * texels * unit / determinant};
    double at_anchor = dot(sample, rate) - unit / 2;
    // Where each pixel is a step of one texel, sampling the centres keeps rounding from skipping one.
    if (!image.is_smooth && rate.x * rate.y == 0 && std::abs(rate.x + rate.y) == 1)
      at_anchor = std::floor(at_anchor + 0.5);
    return TextureAxis{float(at_anchor), float(rate.x), float(rate.y)};
  };
  image.u = axis(left_of(down), image.width);
  image.v = axis(-left_of(across), image.height);
  return {image, placement};
}

Box Image::texels_for(Box region) const {
  const double unit = is_smooth ? 1 << TEXEL_FRACTION_BITS : 1;
  const int taps = is_smooth ? 2 : 1;
  const auto range = [&](TextureAxis axis, int side) {
    // These are the kernels' own operations, whose results are largest and smallest at the corners.
    const auto at = [&](int x, int y) {
      return float(x - anchor.x) * axis.per_x + (float(y - anchor.y) * axis.per_y + axis.at_anchor);
    };
    const int right = region.right() - 1, bottom = region.bottom() - 1;
    const auto [low, high] =
        std::minmax({at(region.x, region.y), at(right, region.y), at(region.x, bottom), at(right, bottom)});
    const auto texel = [&](float value) {
      return int(std::clamp<double>(std::nearbyint(value) / unit, 0, side - taps));
    };
    return std::pair{texel(low), texel(high) + taps - texel(low)};
  };
  const auto [x, columns] = range(u, width);
  const auto [y, rows] = range(v, height);
  return {x, y, columns, rows};
}

Box Image::source_rect_of(Box texels) const {
  const int left = texels.x * area.width / width, right = (texels.right() * area.width + width - 1) / width;
  const int top = texels.y * area.height / height, bottom = (texels.bottom() * area.height + height - 1) / height;
  return {left, top, right - left, bottom - top};
}

}  // namespace tsgame::painting
