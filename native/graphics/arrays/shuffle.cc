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

// The scalar version, for one box of the target.
template <bool transposes>
void shuffle_scalar(const PixelView& target, const PixelView& source, ByteOrder order, Box box) {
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

// Shuffles four pixels at a time. Twelve bytes are moved as two overlapping 8-byte halves, so that no memory outside
// them is accessed.
template <int target_bytes, int source_bytes>
class Shuffler {
 public:
  explicit Shuffler(ByteOrder order) : forced_{hn::Set(WORDS, order.forced)} {
    uint8_t indices[16];
    for (int i = 0; i < 16; ++i) {
      const int from = order.sources >> 8 * (i % 4) & 0xFF, at = i / 4 * source_bytes + from;
      indices[i] = from >= source_bytes ? 0x80 : source_bytes == 3 && at >= 8 ? at + 4 : at;
    }
    indices_ = hn::LoadU(BYTES, indices);
  }

  HWY_INLINE Four load(const uint8_t* in) const {
    const auto bytes =
        source_bytes == 4 ? hn::LoadU(BYTES, in) : hn::Combine(BYTES, hn::LoadU(HALF, in + 4), hn::LoadU(HALF, in));
    return hn::Or(hn::BitCast(WORDS, hn::TableLookupBytesOr0(bytes, indices_)), forced_);
  }

  template <class Pixels>
  static HWY_INLINE void store(Pixels pixels, uint8_t* out) {
    if constexpr (target_bytes == 4) return hn::StoreU(hn::BitCast(BYTES, pixels), BYTES, out);
    static constexpr uint8_t PACKED[] = {0, 1, 2, 4, 5, 6, 8, 9, 5, 6, 8, 9, 10, 12, 13, 14};
    const auto bytes = hn::TableLookupBytes(hn::BitCast(BYTES, pixels), hn::LoadU(BYTES, PACKED));
    hn::StoreU(hn::LowerHalf(HALF, bytes), HALF, out);
    hn::StoreU(hn::UpperHalf(HALF, bytes), HALF, out + 4);
  }

  HWY_INLINE void shuffle_row(uint8_t* out, const uint8_t* in, int width) const {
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
  hn::Vec<decltype(BYTES)> indices_;
  Four forced_;
};

template <class Body>
HWY_INLINE void with_shuffler(const PixelView& target, const PixelView& source, ByteOrder order, const Body& body) {
  if (target.format->bytes == 4)
    return source.format->bytes == 4 ? body(Shuffler<4, 4>{order}) : body(Shuffler<4, 3>{order});
  return source.format->bytes == 4 ? body(Shuffler<3, 4>{order}) : body(Shuffler<3, 3>{order});
}

HWY_FLATTEN void shuffle_rows(PixelView target, PixelView source, ByteOrder order) {
  const int width = target.width & ~3;
  with_shuffler(target, source, order, [&](auto shuffler) HWY_ATTR {
    for (int y = 0; y < target.height; ++y) shuffler.shuffle_row(target.row(y), source.row(y), width);
  });
  shuffle_scalar<false>(target, source, order, {width, 0, target.width - width, target.height});
}

HWY_FLATTEN void shuffle_columns(PixelView target, PixelView source, ByteOrder order) {
  // A strip of this many target rows uses the whole of each cache line that it loads from the source.
  constexpr int STRIP = 16;
  const int width = target.width & ~3, height = target.height & ~3;
  const int target_bytes = target.format->bytes, source_bytes = source.format->bytes;
  with_shuffler(target, source, order, [&](auto shuffler) HWY_ATTR {
    for (int top = 0; top < height; top += STRIP) {
      for (int x = 0; x < width; x += 4) {
        for (int y = top; y < std::min(top + STRIP, height); y += 4) {
          shuffler.transpose_square(target.row(y) + x * target_bytes, target.pitch, source.row(x) + y * source_bytes,
                                    source.pitch);
        }
      }
    }
  });
  shuffle_scalar<true>(target, source, order, {width, 0, target.width - width, height});
  shuffle_scalar<true>(target, source, order, {0, height, target.width, target.height - height});
}

#else
void shuffle_rows(PixelView target, PixelView source, ByteOrder order) {
  shuffle_scalar<false>(target, source, order, target.box());
}

void shuffle_columns(PixelView target, PixelView source, ByteOrder order) {
  shuffle_scalar<true>(target, source, order, target.box());
}
#endif

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(shuffle_rows);
HWY_EXPORT(shuffle_columns);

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
    HWY_DYNAMIC_DISPATCH(shuffle_rows)(target.crop(band), source.crop(band), order);
  });
}

void shuffle_transposed(const PixelView& target, const PixelView& source, ByteOrder order) {
  // Each band starts at a multiple of the strip height, so only the last one has leftover rows.
  constexpr int ROWS = 16;
  for_each_band((target.height + ROWS - 1) / ROWS, int64_t{target.width} * ROWS, [&](int first, int end) {
    const int top = first * ROWS, height = std::min(end * ROWS, target.height) - top;
    HWY_DYNAMIC_DISPATCH(shuffle_columns)
    (target.crop({0, top, target.width, height}), source.crop({top, 0, height, target.width}), order);
  });
}

}  // namespace tsgame
#endif
