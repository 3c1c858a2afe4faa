#include "pixels/simd.h"

#include "blit/fill.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "blit/fill.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void fill_words(const PixelView& shared_target, Box clip, std::span<const Patch> patches, uint32_t pixel) {
  const PixelView target = shared_target;
  const hn::ScalableTag<uint32_t> lanes;
  const int count = hn::Lanes(lanes);
  const auto pixels = hn::Set(lanes, pixel);
  for (const Patch patch : patches) {
    const Box box = patch.box() & clip;
    if (box.empty()) continue;
    for (int y = box.y; y < box.bottom(); ++y) {
      uint32_t* row = target.words(y) + box.x;
      if (box.width < count) {
        hn::SafeFillN(box.width, pixel, lanes, row);
        continue;
      }
      // The two ends overlap the aligned vectors between them.
      hn::StoreU(pixels, lanes, row);
      const int first_aligned = count - reinterpret_cast<uintptr_t>(row) / 4 % count;
      for (int x = first_aligned; x < box.width - count; x += count) hn::Store(pixels, lanes, row + x);
      hn::StoreU(pixels, lanes, row + box.width - count);
    }
  }
}

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(fill_words);

void fill_patches(const PixelView& target, Box clip, std::span<const Patch> patches, uint32_t pixel) {
  if (target.format->bytes == 4) return HWY_DYNAMIC_DISPATCH(fill_words)(target, clip, patches, pixel);
  for (const Patch patch : patches) {
    const Box box = patch.box() & clip;
    if (box.empty()) continue;
    const PixelView area = target.crop(box);
    for (int x = 0; x < area.width; ++x) area.set(x, 0, pixel);
    for (int y = 1; y < area.height; ++y) std::memcpy(area.row(y), area.row(0), area.row_bytes());
  }
}

void fill(const PixelView& target, Box box, uint32_t pixel) {
  const Patch patch{uint16_t(box.x), uint16_t(box.y), uint16_t(box.width), uint16_t(box.height)};
  fill_patches(target, box, {&patch, 1}, pixel);
}

void blend_fill(const PixelView& target, bool target_blends, Box box, uint32_t pixel, BlendFlag flag) {
  // A pitch of 0 makes one row serve for all.
  std::array<uint32_t, 2048> row;
  const int width = std::min<int>(box.width, row.size());
  const PixelView source{reinterpret_cast<uint8_t*>(row.data()), width, box.height, 0, target.format, target.palette};
  fill(source, {0, 0, width, 1}, pixel);
  const Blend blend{target, target_blends, source, {.blends = true}, flag};
  for (int x = box.x; x < box.right(); x += width) blend.apply(Box{x, box.y, width, box.height} & box, 0, 0);
}

}  // namespace tsgame
#endif
