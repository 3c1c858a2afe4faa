#include "graphics/surface/pixels/simd.h"

#include <bit>

#include "graphics/surface/pixels/blocks.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "graphics/surface/pixels/blocks.cc"
#include <hwy/foreach_target.h>  // Must precede highway.h.
#include <hwy/highway.h>

#include "graphics/surface/pixels/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::HWY_NAMESPACE {
namespace {

// For one, two and four bytes a pixel, the compiler makes vector loops of these two.
template <int bytes>
HWY_INLINE void load_row(PixelRow<bytes> row, uint32_t* HWY_RESTRICT out, int first, int end) {
  for (int x = first; x < end; ++x) out[x] = row[x];
}

template <int bytes>
HWY_INLINE void store_row(PixelRow<bytes> row, const uint32_t* HWY_RESTRICT in, int first, int end) {
  for (int x = first; x < end; ++x) row.set(x, in[x]);
}

void encode_each(const PixelView& view, Block& block) {
  for (int i = 0, count = view.box().area(); i < count; ++i) block[i] = view.encode(to_color(block[i]));
}

#if TSGAME_HAS_VECTORS

// Four pixels of three bytes move as one vector, which reaches into the two after them. These return how many pixels
// of the row they moved.
constexpr hn::Full128<uint8_t> SIXTEEN;
constexpr int REACH = 6;

HWY_INLINE int read_fours(const uint8_t* row, uint32_t* out, int width) {
  constexpr uint8_t ORDER[] = {0, 1, 2, 0x80, 3, 4, 5, 0x80, 6, 7, 8, 0x80, 9, 10, 11, 0x80};
  int x = 0;
  for (; x + REACH <= width; x += 4) {
    const auto words = hn::TableLookupBytesOr0(hn::LoadU(SIXTEEN, row + ptrdiff_t{3} * x), hn::LoadU(SIXTEEN, ORDER));
    hn::StoreU(words, SIXTEEN, reinterpret_cast<uint8_t*>(out + x));
  }
  return x;
}

HWY_INLINE int write_fours(uint8_t* row, const uint32_t* in, int width) {
  constexpr uint8_t ORDER[] = {0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0};
  int x = 0;
  for (; x + REACH <= width; x += 4) {
    const auto words = hn::LoadU(SIXTEEN, reinterpret_cast<const uint8_t*>(in + x));
    hn::StoreU(hn::TableLookupBytes(words, hn::LoadU(SIXTEEN, ORDER)), SIXTEEN, row + ptrdiff_t{3} * x);
  }
  return x;
}

// Replaces the view's share of the block, a whole vector at a time.
template <class Change>
HWY_INLINE void change_block(const PixelView& view, Block& block, const Change& change) {
  const Pixels lanes;
  for (int i = 0, count = view.box().area(); i < count; i += hn::MaxLanes(lanes)) {
    hn::Store(change(hn::Load(lanes, &block[i])), lanes, &block[i]);
  }
}

// `order` is as for byte_order, with 0x80 for a byte that becomes 0. The bits of `forced` are then set.
HWY_INLINE void reorder(const PixelView& view, Block& block, uint32_t order, uint32_t forced) {
  if (order == 0x03020100) return;
  change_block(view, block, [=](auto words) HWY_ATTR {
    return hn::Or(hn::TableLookupBytesOr0(words, byte_order(words, order)), splat(words, forced));
  });
}

// A format's channels, in the order of a colour's bytes.
std::array<Channel, 4> channels_of(const PixelFormat& format) { return {format.b, format.g, format.r, format.a}; }

void look_up(const PixelView& view, Block& block) {
  const Palette palette = view.palette;
  for (int i = 0, count = view.box().area(); i < count; ++i) {
    block[i] = block[i] < palette.size() ? std::bit_cast<uint32_t>(palette[block[i]]) : 0xFF000000;
  }
  reorder(view, block, 0x03000102, 0);
}

HWY_FLATTEN void decode(const PixelView& view, Block& block, Widening widening) {
  if (view.format->is_indexed()) return look_up(view, block);
  const std::array<Channel, 4> channels = channels_of(*view.format);
  const uint32_t opaque = view.format->has_alpha() ? 0 : 0xFF000000;
  if (view.format->bytes >= 3) {
    uint32_t order = 0;
    for (int i = 0; i < 4; ++i) order |= uint32_t(channels[i].mask ? channels[i].shift / 8 : 0x80) << 8 * i;
    return reorder(view, block, order, opaque);
  }

  // Multiplied by its factor, a field's widened value stands in the top byte. Rounding the factor up adds under 1/256.
  const auto factor_of = [widening](Channel channel) -> uint32_t {
    if (!channel.mask) return 0;
    return widening == Widening::shift ? 1U << (24 + channel.loss - channel.shift)
                                       : (0xFF000000 - 1) / channel.mask + 1;
  };
  const auto [b, g, r, a] = channels;
  const uint32_t low_green = widening == Widening::split_green ? SPLIT_GREEN_BITS : 0;
  const std::array masks{b.mask, g.mask & ~low_green, low_green, r.mask, a.mask};
  const std::array factors{factor_of(b), factor_of(g), factor_of(g), factor_of(r), factor_of(a)};
  change_block(view, block, [=](auto pixels) HWY_ATTR {
    const auto field = [&](int i) HWY_ATTR {
      return hn::ShiftRight<24>(hn::Mul(hn::And(pixels, splat(pixels, masks[i])), splat(pixels, factors[i])));
    };
    const auto low = hn::Or(field(0), hn::ShiftLeft<8>(hn::Add(field(1), field(2))));
    return hn::Or(hn::Or(low, splat(pixels, opaque)), hn::Or(hn::ShiftLeft<16>(field(3)), hn::ShiftLeft<24>(field(4))));
  });
}

HWY_FLATTEN void encode(const PixelView& view, Block& block) {
  if (view.format->is_indexed()) return encode_each(view, block);
  const std::array<Channel, 4> channels = channels_of(*view.format);
  if (view.format->bytes >= 3) {
    uint32_t order = 0x80808080;
    for (uint32_t i = 0; i < 4; ++i) order ^= (0x80 | i) << channels[i].shift & channels[i].mask;
    return reorder(view, block, order, 0);
  }
  change_block(view, block, [=](auto colors) HWY_ATTR {
    auto pixels = splat(colors, 0);
    for (int i = 0; i < 4; ++i) {
      // From the top byte, every field's place lies to the right.
      const int distance = std::min(24 + channels[i].loss - channels[i].shift, 31);
      const auto field = hn::ShiftRightSame(hn::ShiftLeftSame(colors, 24 - 8 * i), distance);
      pixels = hn::OrAnd(pixels, field, splat(colors, channels[i].mask));
    }
    return pixels;
  });
}

#else
int read_fours(const uint8_t* /*row*/, uint32_t* /*out*/, int /*width*/) { return 0; }
int write_fours(uint8_t* /*row*/, const uint32_t* /*in*/, int /*width*/) { return 0; }

void decode(const PixelView& view, Block& block, Widening widening) {
  for (int i = 0, count = view.box().area(); i < count; ++i) block[i] = to_word(view.decode(block[i], widening));
}

void encode(const PixelView& view, Block& block) { encode_each(view, block); }
#endif

HWY_FLATTEN void read(PixelView view, uint32_t* out) {
  with_pixel_size(*view.format, [&](auto bytes) HWY_ATTR {
    for (int y = 0; y < view.height; ++y, out += view.width) {
      load_row(view.row(y, bytes), out, bytes == 3 ? read_fours(view.row(y), out, view.width) : 0, view.width);
    }
  });
}

HWY_FLATTEN void write(PixelView view, const uint32_t* in) {
  with_pixel_size(*view.format, [&](auto bytes) HWY_ATTR {
    for (int y = 0; y < view.height; ++y, in += view.width) {
      store_row(view.row(y, bytes), in, bytes == 3 ? write_fours(view.row(y), in, view.width) : 0, view.width);
    }
  });
}

}  // namespace
}  // namespace tsgame::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tsgame {

HWY_EXPORT(read);
HWY_EXPORT(write);
HWY_EXPORT(decode);
HWY_EXPORT(encode);

void read_pixels(const PixelView& view, Block& pixels) { HWY_DYNAMIC_DISPATCH(read)(view, pixels.data()); }
void write_pixels(const PixelView& view, const Block& pixels) { HWY_DYNAMIC_DISPATCH(write)(view, pixels.data()); }

void read_colors(const PixelView& view, Block& colors, Widening widening) {
  read_pixels(view, colors);
  HWY_DYNAMIC_DISPATCH(decode)(view, colors, widening);
}

void write_colors(const PixelView& view, Block& colors) {
  HWY_DYNAMIC_DISPATCH(encode)(view, colors);
  write_pixels(view, colors);
}

}  // namespace tsgame
#endif
