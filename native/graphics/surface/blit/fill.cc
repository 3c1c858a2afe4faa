#include "graphics/surface/pixels/simd.h"

#include "graphics/surface/blit/fill.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/surface/blit/fill.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/surface/pixels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

#if TSGAME_HAS_VECTORS

// Stores overlap rather than leave a remainder, so a short row needs no loop.
template <class D>
HWY_INLINE void fill_row(D lanes, uint32_t* row, int width, uint32_t pixel) {
  constexpr int count = hn::MaxLanes(D());
  const auto pixels = hn::Set(lanes, pixel);
  hn::StoreU(pixels, lanes, row);
  if constexpr (count == 1) row[width / 2] = pixel;
  if constexpr (count == hn::MaxLanes(Pixels())) {
    const int first_aligned = count - reinterpret_cast<uintptr_t>(row) / 4 % count;
    for (int x = first_aligned; x < width - count; x += count) hn::Store(pixels, lanes, row + x);
  }
  hn::StoreU(pixels, lanes, row + width - count);
}

HWY_FLATTEN void fill_words(const Region& shared_target, std::span<const Run> runs, uint32_t pixel) {
  const Region target = shared_target;
  for (const Run& run : runs) {
    if (run.rect.width == 1 && run.rect.height == 1) {
      const unsigned x = run.rect.x - target.left, y = run.rect.y - target.top;
      if (x < unsigned(target.pixels.width) && y < unsigned(target.pixels.height)) target.pixels.words(y)[x] = pixel;
      continue;
    }
    const Box box = run.rect.box() & target.box();
    if (box.empty()) continue;
    with_lanes_for(box.width, [&](auto lanes) HWY_ATTR {
      for (int y = box.y; y < box.bottom(); ++y) fill_row(lanes, target.word_at(box.x, y), box.width, pixel);
    });
  }
}

HWY_FLATTEN void mask_words(const PixelView& shared_target, uint32_t mask) {
  const PixelView target = shared_target;
  with_lanes_for(target.width, [&](auto lanes) HWY_ATTR {
    for (int y = 0; y < target.height; ++y) {
      uint32_t* row = target.words(y);
      write_row(lanes, row, target.width,
                [&](int x) HWY_ATTR { return hn::And(hn::LoadU(lanes, row + x), hn::Set(lanes, mask)); });
    }
  });
}

#else
void mask_words(const PixelView& target, uint32_t mask) {
  for (int y = 0; y < target.height; ++y) {
    for (uint32_t& word : std::span{target.words(y), size_t(target.width)}) word &= mask;
  }
}

void fill_words(const Region& target, std::span<const Run> runs, uint32_t pixel) { fill_by_rows(target, runs, pixel); }
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(fill_words);
HWY_EXPORT(mask_words);

void fill_rects(const Region& target, std::span<const Run> runs, uint32_t pixel) {
  if (target.pixels.format->bytes == 4) return HWY_DYNAMIC_DISPATCH(fill_words)(target, runs, pixel);
  fill_by_rows(target, runs, pixel);
}

void fill_by_rows(const Region& target, std::span<const Run> runs, uint32_t pixel) {
  with_pixel_size(*target.pixels.format, [&](auto size) {
    for (const Run& run : runs) {
      const Box box = run.rect.box() & target.box();
      if (box.empty()) continue;
      const auto first = target.crop(box).row(0, size);
      for (int x = 0; x < box.width; ++x) first.set(x, pixel);
      for (int y = box.y + 1; y < box.bottom(); ++y)
        std::memcpy(target.at(box.x, y), first.data, size_t{size} * box.width);
    }
  });
}

void replace(const PixelView& shared_target, uint32_t old_pixel, uint32_t new_pixel) {
  const PixelView target = shared_target;
  with_pixel_size(*target.format, [=](auto size) {
    for (int y = 0; y < target.height; ++y) {
      const auto row = target.row(y, size);
      for (int x = 0; x < target.width; ++x) row.set(x, row[x] == old_pixel ? new_pixel : row[x]);
    }
  });
}

void clear_spare_byte(const PixelView& target) { HWY_DYNAMIC_DISPATCH(mask_words)(target, 0xFFFFFF); }

void blend_fill(const PixelView& target, uint32_t pixel, BlendFlag flag) {
  const Box box = target.box();
  // A pitch of 0 makes one row serve for all.
  std::array<uint32_t, 2048> row;
  const int width = std::min<int>(box.width, row.size());
  const PixelView source{reinterpret_cast<uint8_t*>(row.data()), width, box.height, 0, target.format, target.palette};
  fill(source, {0, 0, width, 1}, pixel);
  const Blend blend{target, source, {.blends = true}, flag};
  for (int x = box.x; x < box.right(); x += width) blend.apply(Box{x, box.y, width, box.height} & box, 0, 0);
}

}  // namespace tsgame
#endif
