#include "graphics/surface/pixels/simd.h"

#include "graphics/arrays/shuffle.h"
#include "graphics/surface/pixels/pool.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/arrays/shuffle.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

// The plain way, for a box of the target.
template <bool transposes>
void shuffle_each(const PixelView& target, const PixelView& source, ByteOrder order, Box box) {
  for (int y = box.y; y < box.bottom(); ++y) {
    for (int x = box.x; x < box.right(); ++x) {
      const uint8_t* in = transposes ? source.at(y, x) : source.at(x, y);
      for (int i = 0; i < target.format->bytes; ++i) {
        const uint8_t from = order.sources >> 8 * i;
        target.at(x, y)[i] = (from < 4 ? in[from] : 0) | order.forced >> 8 * i;
      }
    }
  }
}

#if TSGAME_HAS_VECTORS

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::Full128<uint8_t> BYTES;
constexpr hn::Full128<uint32_t> WORDS;
constexpr hn::Full128<uint64_t> PAIRS;
constexpr hn::Full64<uint8_t> HALF;
using Four = hn::Vec<decltype(WORDS)>;

// Moves four pixels at a time. Twelve bytes travel as two halves that overlap, so that nothing beside them is touched.
template <int target_bytes, int source_bytes>
class Mover {
 public:
  explicit Mover(ByteOrder order) : forced_{hn::Set(WORDS, order.forced)} {
    uint8_t places[16];
    for (int i = 0; i < 16; ++i) {
      const int from = order.sources >> 8 * (i % 4) & 0xFF, at = i / 4 * source_bytes + from;
      places[i] = from >= source_bytes ? 0x80 : source_bytes == 3 && at >= 8 ? at + 4 : at;
    }
    places_ = hn::LoadU(BYTES, places);
  }

  HWY_INLINE Four load(const uint8_t* in) const {
    const auto bytes =
        source_bytes == 4 ? hn::LoadU(BYTES, in) : hn::Combine(BYTES, hn::LoadU(HALF, in + 4), hn::LoadU(HALF, in));
    return hn::Or(hn::BitCast(WORDS, hn::TableLookupBytesOr0(bytes, places_)), forced_);
  }

  template <class Pixels>
  static HWY_INLINE void store(Pixels pixels, uint8_t* out) {
    if constexpr (target_bytes == 4) return hn::StoreU(hn::BitCast(BYTES, pixels), BYTES, out);
    static constexpr uint8_t PACKED[] = {0, 1, 2, 4, 5, 6, 8, 9, 5, 6, 8, 9, 10, 12, 13, 14};
    const auto bytes = hn::TableLookupBytes(hn::BitCast(BYTES, pixels), hn::LoadU(BYTES, PACKED));
    hn::StoreU(hn::LowerHalf(HALF, bytes), HALF, out);
    hn::StoreU(hn::UpperHalf(HALF, bytes), HALF, out + 4);
  }

  HWY_INLINE void move_row(uint8_t* out, const uint8_t* in, int width) const {
    for (int x = 0; x < width; x += 4) store(load(in + x * source_bytes), out + x * target_bytes);
  }

  HWY_INLINE void transpose_square(uint8_t* out, ptrdiff_t out_pitch, const uint8_t* in, ptrdiff_t in_pitch) const {
    const Four a = load(in), b = load(in + in_pitch), c = load(in + 2 * in_pitch), d = load(in + 3 * in_pitch);
    const auto store_two = [out_pitch](Four ab, Four cd, uint8_t* row) HWY_ATTR {
      store(hn::InterleaveLower(PAIRS, hn::BitCast(PAIRS, ab), hn::BitCast(PAIRS, cd)), row);
      store(hn::InterleaveUpper(PAIRS, hn::BitCast(PAIRS, ab), hn::BitCast(PAIRS, cd)), row + out_pitch);
    };
    store_two(hn::InterleaveLower(WORDS, a, b), hn::InterleaveLower(WORDS, c, d), out);
    store_two(hn::InterleaveUpper(WORDS, a, b), hn::InterleaveUpper(WORDS, c, d), out + 2 * out_pitch);
  }

 private:
  hn::Vec<decltype(BYTES)> places_;
  Four forced_;
};

template <class Body>
HWY_INLINE void with_mover(const PixelView& target, const PixelView& source, ByteOrder order, const Body& body) {
  if (target.format->bytes == 4) return source.format->bytes == 4 ? body(Mover<4, 4>{order}) : body(Mover<4, 3>{order});
  return source.format->bytes == 4 ? body(Mover<3, 4>{order}) : body(Mover<3, 3>{order});
}

HWY_FLATTEN void straight(PixelView target, PixelView source, ByteOrder order) {
  const int width = target.width & ~3;
  with_mover(target, source, order, [&](auto mover) HWY_ATTR {
    for (int y = 0; y < target.height; ++y) mover.move_row(target.row(y), source.row(y), width);
  });
  shuffle_each<false>(target, source, order, {width, 0, target.width - width, target.height});
}

HWY_FLATTEN void transposed(PixelView target, PixelView source, ByteOrder order) {
  // A strip of the target this tall uses up each line of the source that it brings into the cache.
  constexpr int STRIP = 16;
  const int width = target.width & ~3, height = target.height & ~3;
  const int target_bytes = target.format->bytes, source_bytes = source.format->bytes;
  with_mover(target, source, order, [&](auto mover) HWY_ATTR {
    for (int top = 0; top < height; top += STRIP) {
      for (int x = 0; x < width; x += 4) {
        for (int y = top; y < std::min(top + STRIP, height); y += 4) {
          mover.transpose_square(target.row(y) + x * target_bytes, target.pitch, source.row(x) + y * source_bytes,
                                 source.pitch);
        }
      }
    }
  });
  shuffle_each<true>(target, source, order, {width, 0, target.width - width, height});
  shuffle_each<true>(target, source, order, {0, height, target.width, target.height - height});
}

#else
void straight(PixelView target, PixelView source, ByteOrder order) {
  shuffle_each<false>(target, source, order, target.box());
}

void transposed(PixelView target, PixelView source, ByteOrder order) {
  shuffle_each<true>(target, source, order, target.box());
}
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(straight);
HWY_EXPORT(transposed);

ByteOrder order_between(const PixelFormat& target, const PixelFormat& source) {
  ByteOrder order{0x80808080, source.has_alpha() ? 0 : target.a.mask};
  for (const auto channel : {&PixelFormat::r, &PixelFormat::g, &PixelFormat::b, &PixelFormat::a}) {
    const Channel to = target.*channel, from = source.*channel;
    if (to.mask && from.mask) order.sources ^= uint32_t(0x80 | from.shift / 8) << to.shift;
  }
  return order;
}

void shuffle(const PixelView& target, const PixelView& source, ByteOrder order) {
  for_each_band(target.height, target.width, [&](int top, int bottom) {
    const Box band{0, top, target.width, bottom - top};
    HWY_DYNAMIC_DISPATCH(straight)(target.crop(band), source.crop(band), order);
  });
}

void shuffle_transposed(const PixelView& target, const PixelView& source, ByteOrder order) {
  // Bands begin at whole strips, which leaves rows over only at the end.
  constexpr int ROWS = 16;
  for_each_band((target.height + ROWS - 1) / ROWS, int64_t{target.width} * ROWS, [&](int first, int end) {
    const int top = first * ROWS, height = std::min(end * ROWS, target.height) - top;
    HWY_DYNAMIC_DISPATCH(transposed)
    (target.crop({0, top, target.width, height}), source.crop({top, 0, height, target.width}), order);
  });
}

}  // namespace tsgame
#endif
