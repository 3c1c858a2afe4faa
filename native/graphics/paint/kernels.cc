// The vector kernels. A region is painted a chunk at a time, in three stages:
//
//   1. The shape lists the runs of pixels that it fills, and the groups that it covers in part (coverage-inl.h,
//      scan-inl.h).
//   2. A gradient or an image computes the colours of those pixels (gradient-inl.h, sample-inl.h).
//   3. The colours are blended onto the target (blend-inl.h).
//
// Each stage is a flat loop over a batch of groups. So any shape works with any shader and blend mode, and the short
// rows of a small shape cause few mispredicted branches.
#include "graphics/surface/pixels/simd.h"

#include "graphics/paint/kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/paint/kernels.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/paint/coverage-inl.h"
#include "graphics/paint/scan-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {
namespace {

void paint_chunk(const Prepared& prepared, const Painter& painter) {
  const auto* shape = &prepared.shape;
  if (const auto* circle = std::get_if<Outlined<Circle>>(shape)) {
    paint_outlined<CircleCoverage>(painter, *circle);
  } else if (const auto* ellipse = std::get_if<Outlined<Ellipse>>(shape)) {
    paint_outlined<EllipseCoverage>(painter, *ellipse);
  } else if (const auto* rect = std::get_if<Outlined<RoundedRect>>(shape)) {
    paint_outlined<RoundedRectCoverage>(painter, *rect);
  } else if (const auto* rotated = std::get_if<RotatedRect>(shape)) {
    paint_by_formula(painter, rotated->anchor, RotatedRectCoverage{*rotated, painter.chunk(), rotated->anchor});
  } else if (const auto* edges = std::get_if<EdgeTable>(shape)) {
    paint_edge_table(painter, *edges);
  } else {
    const Box chunk = painter.chunk();
    Run runs[CHUNK_ROWS];
    for (int y = 0; y < chunk.height; ++y) runs[y] = {0, uint32_t(chunk.width), uint32_t(y)};
    painter.paint_runs({runs, size_t(chunk.height)});
  }
}

void paint_chunks(const Prepared& prepared, const Target& target, const Texture* texture) {
  const Box region = target.region;
  for (int y = 0; y < region.height; y += CHUNK_ROWS) {
    for (int x = 0; x < region.width; x += CHUNK_WIDTH) {
      const Target chunk{target.pixels + ptrdiff_t{y} * target.stride + x, target.stride,
                         Box{region.x + x, region.y + y, CHUNK_WIDTH, CHUNK_ROWS} & region, target.has_alpha};
      if (const auto* image = std::get_if<Image>(&prepared.shader)) {
        const Sampler sampler{*image, *texture, chunk.region};
        paint_chunk(prepared, Painter{prepared, chunk, nullptr, &sampler});
      } else if (const auto* gradient = std::get_if<Gradient>(&prepared.shader)) {
        const GradientShader shader{*gradient, chunk.region};
        paint_chunk(prepared, Painter{prepared, chunk, &shader, nullptr});
      } else {
        paint_chunk(prepared, Painter{prepared, chunk, nullptr, nullptr});
      }
    }
  }
}

}  // namespace
}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame::painting {

HWY_EXPORT(paint_chunks);

void paint_pixels(const Prepared& prepared, const Target& target, const Texture* texture) {
  HWY_DYNAMIC_DISPATCH(paint_chunks)(prepared, target, texture);
}

}  // namespace tsgame::painting
#endif
