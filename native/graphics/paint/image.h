// Images as shaders: where each pixel of the target samples the source.
//
// Bilinear sampling skips pixels when an image is much reduced, which makes it shimmer. So such an image is first
// averaged down to a mipmap of about the size at which it is drawn. A mipmap is made from the image's area alone, so
// its neighbours in a sheet never bleed in.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "graphics/paint/record.h"

namespace tsgame::painting {

// The pixels that an image is drawn from.
struct Source {
  PixelView view{};
  // Identifies them, so that their mipmaps can be cached.
  uint64_t version = 0;
};

// The parallelogram that an image is drawn in: the place of its top left corner, and its top and left sides.
struct Placement {
  Vec corner, across, down;
};

// One coordinate in the texture, as a function of a pixel's distance from the anchor.
struct TextureAxis {
  float at_anchor, per_x, per_y;
};

// Smooth sampling places each sample to 1/256 of a texel.
constexpr int TEXEL_FRACTION_BITS = 8;

struct Image {
  // All of the source, and which of its pixels are transparent.
  Box area;
  bool uses_alpha;
  std::optional<uint32_t> colorkey;
  // Multiplies every channel. It is 0xAARRGGBB.
  uint32_t tint;

  bool is_smooth;
  // The size of the texture, which is either the area itself or a mipmap of it.
  int width, height;
  Pixel anchor;
  // From the centre of the first texel: in texels, or if the sampling is smooth, in their fractions.
  TextureAxis u, v;

  bool needs_mipmap() const { return width != area.width || height != area.height; }
  // Whether each texel lands on one pixel, in the same order.
  bool is_only_moved() const { return !is_smooth && u.per_x == 1 && u.per_y == 0 && v.per_x == 0 && v.per_y == 1; }
  // The texels that the pixels of a region sample.
  Box texels_for(Box region) const;
  // The rectangle of the source that those texels are made from.
  Box source_rect_of(Box texels) const;
};

std::pair<Image, Placement> read_image(RecordReader& in, Header header, Box area);

// Writes texels as 0xAARRGGBB, row after row.
void make_texels(const Image& image, const Source& source, Box texels, uint32_t* out);

// All of the image's texels, from a bounded cache.
std::shared_ptr<const std::vector<uint32_t>> cached_mipmap(const Image& image, const Source& source);

// The largest mipmap that may be cached.
constexpr int MAX_CACHED_TEXELS = 1 << 21;

}  // namespace tsgame::painting
