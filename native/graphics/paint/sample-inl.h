// Samples the texels of an image.
//
// Bilinear sampling is a long chain of instructions that each wait for the one before. It is split into short loops,
// since the processor can then work on several groups at once.
#if defined(TSGAME_PAINT_SAMPLE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_SAMPLE_INL_H
#undef TSGAME_PAINT_SAMPLE_INL_H
#else
#define TSGAME_PAINT_SAMPLE_INL_H
#endif

#include "graphics/paint/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// Reads the texel at each offset. Separate loads are faster than the gather instructions of most processors.
template <class D>
HWY_INLINE hn::Vec<D> gather(D lanes, const uint32_t* texels, const uint32_t* offsets) {
#if TSGAME_HAS_VECTORS
  if constexpr (hn::MaxLanes(D()) > 1) {
    const hn::Half<D> half;
    return hn::Combine(lanes, gather(half, texels, offsets + hn::MaxLanes(half)), gather(half, texels, offsets));
  }
#endif
  return hn::Set(lanes, texels[offsets[0]]);
}

// Reads the texel at each offset, and the one to its right.
HWY_INLINE void gather_pairs(const uint32_t* texels, const uint32_t* offsets, Words& left, Words& right) {
#if TSGAME_HAS_VECTORS
  // The texels of lane i and of the next, as left, left, right, right.
  const auto two_lanes = [&](int i) HWY_ATTR {
    const hn::Full128<uint32_t> four;
    const auto load = [&](int lane) HWY_ATTR { return hn::LoadU(hn::Full64<uint32_t>(), texels + offsets[lane]); };
    return hn::InterleaveLower(four, hn::ZeroExtendVector(four, load(i)), hn::ZeroExtendVector(four, load(i + 1)));
  };
  const hn::Repartition<uint64_t, decltype(WORDS)> doubles;
#if HWY_MAX_BYTES > 16
  const auto first = hn::BitCast(doubles, hn::Combine(WORDS, two_lanes(4), two_lanes(0)));
  const auto second = hn::BitCast(doubles, hn::Combine(WORDS, two_lanes(6), two_lanes(2)));
#else
  const auto first = hn::BitCast(doubles, two_lanes(0)), second = hn::BitCast(doubles, two_lanes(2));
#endif
  left = as_pixels(hn::InterleaveLower(doubles, first, second));
  right = as_pixels(hn::InterleaveUpper(doubles, first, second));
#else
  left = words(texels[offsets[0]]);
  right = words(texels[offsets[0] + 1]);
#endif
}

// What bilinear sampling reads for one group.
struct Square {
  // Top left, top right, bottom left and bottom right.
  Words texels[4];
  // The sample's place among them, from 0 to 256.
  Words across, down;

  // They add up to 256.
  HWY_INLINE std::array<Words, 4> weights() const {
    const Words both = hn::ShiftRight<8>(across * down + words(128));
    return {words(256) - across - down + both, across - both, down - both, both};
  }

  HWY_INLINE Words weighted_sum(const std::array<Words, 4>& weights) const {
    Words low = words(PAIR_HALF), high = low;
    for (int i = 0; i < 4; ++i) {
      low = low + multiply_pairs(blue_red(texels[i]), paired(weights[i]));
      high = high + multiply_pairs(green_alpha(texels[i]), paired(weights[i]));
    }
    return green_alpha(low) | hn::AndNot(words(PAIR_MASK), high);
  }

  HWY_INLINE Words interpolate_opaque() const { return weighted_sum(weights()); }

  // This is faster, but rounds differently. So it is only for a texture in which every texel is opaque.
  HWY_INLINE Words interpolate_rgb() const {
    const auto weight = [](Words fraction)
                            HWY_ATTR { return paired(hn::ShiftLeft<7>(fraction) - hn::ShiftRight<8>(fraction)); };
    const Words x = weight(across), y = weight(down);
    const auto interpolate_pairs = [&](const auto& pair_of) HWY_ATTR {
      return mix_pairs(mix_pairs(pair_of(texels[0]), pair_of(texels[1]), x),
                       mix_pairs(pair_of(texels[2]), pair_of(texels[3]), x), y);
    };
    return from_pairs(interpolate_pairs([](Words texel) HWY_ATTR { return blue_red(texel); }),
                      interpolate_pairs([](Words texel) HWY_ATTR { return green_alpha(texel); })) |
           words(ALPHA_MASK);
  }

  // Each texel's colour also counts in proportion to its alpha, so a transparent one adds no fringe. Where all four are
  // opaque, the result is that of `interpolate_opaque`.
  HWY_INLINE Words interpolate() const {
    std::array<Words, 4> shares = weights();
    Words sums[4];
    for (int i = 0; i < 4; ++i)
      sums[i] = multiply_pairs(alpha_of(texels[i]), shares[i]) + (i > 0 ? sums[i - 1] : words(0));
    // Rounding the running sums keeps the total at 256, and a share of 0 at 0.
    const Floats scale = floats(256) / hn::Max(to_floats(sums[3]), floats(1));
    Words before = words(0);
    for (int i = 0; i < 4; ++i) {
      const Words up_to = i < 3 ? rounded_low_bits(to_floats(sums[i]) * scale) : words(ROUNDING_BITS + 256);
      shares[i] = up_to - before;
      before = up_to;
    }
    return (weighted_sum(shares) & words(RGB_MASK)) | (hn::ShiftLeft<16>(sums[3] + words(128)) & words(ALPHA_MASK));
  }
};

// Samples an image for the groups of one chunk.
class Sampler {
 public:
  HWY_INLINE Sampler(const Image& image, const Texture& texture, Box chunk)
      : image_{image},
        texture_{texture},
        u_{chunk, image.anchor, image.u.per_x, image.u.per_y, image.u.at_anchor},
        v_{chunk, image.anchor, image.v.per_x, image.v.per_y, image.v.at_anchor} {
    has_tables_ = image.is_smooth ? make_tables<true>(chunk) : make_tables<false>(chunk);
  }

  bool is_opaque() const { return texture_.is_opaque && !texture_.colorkey; }

  bool has_tables() const { return has_tables_; }

  // Writes a vector of colours, as 0xAARRGGBB, for each group. The tint's alpha is left to the Painter.
  HWY_NOINLINE HWY_FLATTEN void shade(Groups groups, uint32_t* HWY_RESTRICT colors) const {
    for (size_t i = 0; i < groups.size(); i += STEP) {
      const Groups some = groups.subspan(i, std::min(STEP, groups.size() - i));
      image_.is_smooth ? shade_smooth(some, colors + i * LANES) : shade_nearest(some, colors + i * LANES);
    }
    if ((image_.tint & RGB_MASK) == RGB_MASK) return;
    const Words tint = words(image_.tint | ALPHA_MASK);
    for (size_t i = 0; i < groups.size() * LANES; i += LANES) {
      hn::Store(multiply_channels(hn::Load(WORDS, colors + i), tint), WORDS, colors + i);
    }
  }

 private:
  // How many groups are sampled at a time.
  static constexpr size_t STEP = 32;

  // A column or row, counted from the corner of the texture's window, and how far the sample is beyond it.
  struct Place {
    Words texel, fraction;
  };

  template <bool is_smooth>
  static HWY_INLINE Place locate(Floats exact, int first, int count) {
    constexpr int BITS = is_smooth ? TEXEL_FRACTION_BITS : 0;
    const Words place = rounded_low_bits(clamp(exact, first << BITS, (first + count - 1) << BITS)) -
                        words(ROUNDING_BITS + (first << BITS));
    if constexpr (!is_smooth) return {place, words(0)};
    const Words texel = hn::Min(hn::ShiftRight<BITS>(place), words(count - 2));
    return {texel, place - hn::ShiftLeft<BITS>(texel)};
  }

  // In an upright image, every row reads the same columns. Unless the image is reduced, those of a group also lie
  // within one vector, which is much faster to load than separate texels. This tells whether both are so.
  template <bool is_smooth>
  HWY_INLINE bool make_tables(Box chunk) {
    const Box window = texture_.window;
    const int last_start = window.width - LANES - is_smooth;
    if (image_.u.per_y != 0 || image_.v.per_x != 0 || last_start < 0) return false;
    for (int x = 0, i = 0; x < chunk.width; x += LANES, ++i) {
      const auto [column, fraction] = locate<is_smooth>(u_.at(Group::at(x, 0)), window.x, window.width);
      // The columns are in rising or falling order.
      starts_[i] = std::min<int>(hn::GetLane(hn::Min(column, hn::Reverse(WORDS, column))), last_start);
      columns_[i] = {column - words(starts_[i]), fraction};
      if (!hn::AllTrue(INTS, hn::BitCast(INTS, columns_[i].texel) < ints(LANES))) return false;
    }
    for (int y = 0; y < chunk.height; y += LANES) {
      const auto [row, fraction] = locate<is_smooth>(v_.of_rows(y), window.y, window.height);
      hn::Store(row * words(texture_.stride), WORDS, row_offsets_ + y);
      hn::Store(fraction, WORDS, row_fractions_ + y);
    }
    return true;
  }

  // With tables: the vector that holds a group's texels, and a function that picks them from it.
  HWY_INLINE const uint32_t* row_of(Group group) const {
    return texture_.texels + row_offsets_[group.y()] + starts_[group.x() / LANES];
  }
  static HWY_INLINE Words pick(const uint32_t* row, Words columns) {
    return hn::TableLookupLanes(hn::LoadU(WORDS, row), hn::IndicesFromVec(WORDS, columns));
  }

  // Without tables: writes the offset of each pixel's texel, and calls `keep(i, across, down)` for each group.
  template <bool is_smooth, class Keep>
  HWY_INLINE void find_offsets(Groups groups, uint32_t* HWY_RESTRICT offsets, const Keep& keep) const {
    const Box window = texture_.window;
    const Words stride = words(texture_.stride);
    for (size_t i = 0; i < groups.size(); ++i) {
      const Place u = locate<is_smooth>(u_.at(groups[i]), window.x, window.width);
      const Place v = locate<is_smooth>(v_.at(groups[i]), window.y, window.height);
      hn::Store(v.texel * stride + u.texel, WORDS, offsets + i * LANES);
      keep(i, u.fraction, v.fraction);
    }
  }

  HWY_INLINE Words with_true_alpha(Words texels) const {
    if (texture_.is_opaque) texels = texels | words(ALPHA_MASK);
    if (!texture_.colorkey) return texels;
    return hn::IfThenZeroElse((texels & words(RGB_MASK)) == words(*texture_.colorkey & RGB_MASK), texels);
  }

  HWY_INLINE void shade_nearest(Groups groups, uint32_t* HWY_RESTRICT colors) const {
    HWY_ALIGN uint32_t offsets[STEP * LANES];
    if (!has_tables_)
      find_offsets<false>(groups, offsets, [](size_t /*i*/, Words /*across*/, Words /*down*/) HWY_ATTR {});
    for (size_t i = 0; i < groups.size(); ++i) {
      const Words texels = has_tables_ ? pick(row_of(groups[i]), columns_[groups[i].x() / LANES].texel)
                                       : gather(WORDS, texture_.texels, offsets + i * LANES);
      hn::Store(with_true_alpha(texels), WORDS, colors + i * LANES);
    }
  }

  // Calls `use(i, square)` for each group.
  template <class Use>
  HWY_INLINE void read_squares(Groups groups, const Use& use) const {
    const uint32_t* texels = texture_.texels;
    const ptrdiff_t stride = texture_.stride;
    if (has_tables_) {
      for (size_t i = 0; i < groups.size(); ++i) {
        const uint32_t* row = row_of(groups[i]);
        const auto& [columns, across] = columns_[groups[i].x() / LANES];
        use(i, Square{{pick(row, columns), pick(row + 1, columns), pick(row + stride, columns),
                       pick(row + stride + 1, columns)},
                      across,
                      words(row_fractions_[groups[i].y()])});
      }
      return;
    }
    HWY_ALIGN uint32_t offsets[STEP * LANES];
    Words across[STEP], down[STEP];
    find_offsets<true>(groups, offsets, [&](size_t i, Words x, Words y) HWY_ATTR {
      across[i] = x;
      down[i] = y;
    });
    for (size_t i = 0; i < groups.size(); ++i) {
      Words top_left, top_right, bottom_left, bottom_right;
      gather_pairs(texels, offsets + i * LANES, top_left, top_right);
      gather_pairs(texels + stride, offsets + i * LANES, bottom_left, bottom_right);
      use(i, Square{{top_left, top_right, bottom_left, bottom_right}, across[i], down[i]});
    }
  }

  HWY_INLINE void shade_smooth(Groups groups, uint32_t* HWY_RESTRICT colors) const {
    const auto store = [colors](size_t i, Words color) HWY_ATTR { hn::Store(color, WORDS, colors + i * LANES); };
    if (is_opaque()) {
      return read_squares(groups, [&](size_t i, const Square& square) HWY_ATTR { store(i, square.interpolate_rgb()); });
    }
    // Most groups of a sprite are all transparent or all opaque. Noting which, in a bit for each, needs no branch.
    Square squares[STEP];
    uint32_t opaque = 0, visible = 0;
    read_squares(groups, [&, has_colorkey = texture_.colorkey.has_value()](size_t i, const Square& square) HWY_ATTR {
      Words every = words(ALPHA_MASK), any = words(0);
      for (int k = 0; k < 4; ++k) {
        const Words texel = squares[i].texels[k] = has_colorkey ? with_true_alpha(square.texels[k]) : square.texels[k];
        every = every & texel;
        any = any | texel;
      }
      squares[i].across = square.across;
      squares[i].down = square.down;
      opaque |= uint32_t{hn::AllTrue(WORDS, every == words(ALPHA_MASK))} << i;
      visible |= uint32_t{!hn::AllTrue(WORDS, alpha_of(any) == words(0))} << i;
      store(i, words(0));
    });
    for (uint32_t mixed = visible & ~opaque; mixed != 0; mixed &= mixed - 1) {
      store(std::countr_zero(mixed), squares[std::countr_zero(mixed)].interpolate());
    }
    for (; opaque != 0; opaque &= opaque - 1) {
      store(std::countr_zero(opaque), squares[std::countr_zero(opaque)].interpolate_opaque());
    }
  }

  const Image& image_;
  const Texture texture_;
  const Separable u_, v_;
  bool has_tables_;
  // For each group of a row: the first column of the vector to load, and each pixel's place within that vector.
  int starts_[CHUNK_GROUPS];
  Place columns_[CHUNK_GROUPS];
  HWY_ALIGN uint32_t row_offsets_[CHUNK_ROWS];
  HWY_ALIGN uint32_t row_fractions_[CHUNK_ROWS];
};

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
