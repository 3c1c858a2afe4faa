// The colours of gradients and images, for a batch of groups. They are 0xAARRGGBB, and not premultiplied.
#if defined(TSGAME_PAINT_SHADE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_SHADE_INL_H
#undef TSGAME_PAINT_SHADE_INL_H
#else
#define TSGAME_PAINT_SHADE_INL_H
#endif

#include "graphics/paint/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

using Groups = std::span<const Group>;

HWY_INLINE Words color_at(std::span<const Ramp> ramps, Floats offset) {
  // Each lane takes the last ramp that starts at or before its offset.
  const Ramp* ramp = ramps.data();
  const Ramp* const end = ramp + ramps.size();
  if (ramps.size() > 8) {
    const float lowest = hn::GetLane(hn::MinOfLanes(FLOATS, offset));
    ramp = std::partition_point(ramp + 1, end, [lowest](const Ramp& next) { return next.offset <= lowest; }) - 1;
  }
  Floats start = floats(ramp->offset), rate = floats(ramp->rate);
  Words from = words(ramp->from), to = words(ramp->to);
  while (++ramp < end) {
    const auto has_started = offset >= floats(ramp->offset);
    if (ramps.size() > 8 && hn::AllFalse(FLOATS, has_started)) break;
    start = hn::IfThenElse(has_started, floats(ramp->offset), start);
    rate = hn::IfThenElse(has_started, floats(ramp->rate), rate);
    from = hn::IfThenElse(hn::RebindMask(WORDS, has_started), words(ramp->from), from);
    to = hn::IfThenElse(hn::RebindMask(WORDS, has_started), words(ramp->to), to);
  }
  return mix(from, to, rounded(clamp((offset - start) * rate, 0, 255)));
}

HWY_NOINLINE HWY_FLATTEN void shade(const Gradient& gradient, Box chunk, Groups groups, uint32_t* HWY_RESTRICT colors) {
  const Positions positions{chunk, gradient.anchor};
  const std::span<const Ramp> ramps = gradient.ramps;
  const auto shade_each = [&](const auto& color_of) HWY_ATTR {
    for (const Group group : groups) {
      const Floats x = (positions.x(group) - floats(gradient.origin_x)) * floats(gradient.scale_x);
      const Floats y = (positions.y(group) - floats(gradient.origin_y)) * floats(gradient.scale_y);
      hn::Store(color_of(gradient.is_radial ? hn::Sqrt(x * x + y * y) : x + y), WORDS, colors);
      colors += LANES;
    }
  };
  if (ramps.size() > 1) return shade_each([ramps](Floats offset) HWY_ATTR { return color_at(ramps, offset); });
  // Most gradients have two stops. With a local copy, the compiler keeps the colours in registers.
  shade_each([ramp = ramps[0]](Floats offset) HWY_ATTR { return color_at({&ramp, 1}, offset); });
}

// Two texels that are side by side, for each lane.
struct Neighbors {
  Words left, right;
};

// Reads texels at columns and rows that count from the corner of a texture's window.
class TexelReader {
 public:
  // `taps` is how many texels a sample reads in each direction.
  TexelReader(const Texture& texture, bool is_upright, int taps)
      : texels_{texture.texels},
        stride_{texture.stride},
        last_start_{is_upright && LANES > 1 ? texture.window.width - LANES - (taps - 1) : -1} {}

  HWY_INLINE Words nearest(Ints x, Ints y) const {
    if (const uint32_t* row = find_row(x, y)) return pick(row, x);
    HWY_ALIGN int32_t offsets[LANES];
    hn::Store(y * ints(stride_) + x, INTS, offsets);
    return gather(WORDS, offsets);
  }

  HWY_INLINE void square(Ints x, Ints y, Neighbors& upper, Neighbors& lower) const {
    if (const uint32_t* row = find_row(x, y)) {
      upper = {pick(row, x), pick(row + 1, x)};
      lower = {pick(row + stride_, x), pick(row + stride_ + 1, x)};
      return;
    }
    HWY_ALIGN int32_t offsets[LANES];
    hn::Store(y * ints(stride_) + x, INTS, offsets);
    upper = gather_neighbors(texels_, offsets);
    lower = gather_neighbors(texels_ + stride_, offsets);
  }

 private:
  // An upright image that is not reduced has all of a group's texels within one vector of one row, which is much faster
  // to load. If so, this gives that vector's address, and makes `x` count from there.
  HWY_INLINE const uint32_t* find_row(Ints& x, Ints y) const {
    if (last_start_ < 0) return nullptr;
    const Ints start = hn::Min(lowest_end(x), ints(last_start_));
    if (!hn::AllTrue(INTS, x - start < ints(LANES))) return nullptr;
    x = x - start;
    return texels_ + ptrdiff_t{hn::GetLane(y)} * stride_ + hn::GetLane(start);
  }

  // The lanes are in rising or falling order.
  static HWY_INLINE Ints lowest_end(Ints x) { return ints(hn::GetLane(hn::Min(x, hn::Reverse(INTS, x)))); }

  static HWY_INLINE Words pick(const uint32_t* row, Ints x) {
    return hn::TableLookupLanes(hn::LoadU(WORDS, row), hn::IndicesFromVec(WORDS, x));
  }

  // Separate loads are faster than the gather instructions of most processors.
  template <class D>
  HWY_INLINE hn::Vec<D> gather(D lanes, const int32_t* offsets) const {
    if constexpr (hn::MaxLanes(D()) == 1) {
      return hn::Set(lanes, texels_[offsets[0]]);
    } else {
      const hn::Half<D> half;
      return Combine(lanes, gather(half, offsets + hn::MaxLanes(half)), gather(half, offsets));
    }
  }

  static HWY_INLINE Neighbors gather_neighbors(const uint32_t* texels, const int32_t* offsets) {
#if TSGAME_HAS_VECTORS
    // The texels of lane i and of the next, as left, left, right, right.
    const auto two_lanes = [&](int i) HWY_ATTR {
      const hn::Full128<uint32_t> four;
      const auto load = [&](int lane) HWY_ATTR {
        return hn::ZeroExtendVector(four, hn::LoadU(hn::Full64<uint32_t>(), texels + offsets[lane]));
      };
      return hn::InterleaveLower(four, load(i), load(i + 1));
    };
    const hn::Repartition<uint64_t, decltype(WORDS)> doubles;
#if HWY_MAX_BYTES > 16
    const auto first = hn::BitCast(doubles, hn::Combine(WORDS, two_lanes(4), two_lanes(0)));
    const auto second = hn::BitCast(doubles, hn::Combine(WORDS, two_lanes(6), two_lanes(2)));
#else
    const auto first = hn::BitCast(doubles, two_lanes(0)), second = hn::BitCast(doubles, two_lanes(2));
#endif
    return {as_pixels(hn::InterleaveLower(doubles, first, second)),
            as_pixels(hn::InterleaveUpper(doubles, first, second))};
#else
    return {words(texels[offsets[0]]), words(texels[offsets[0] + 1])};
#endif
  }

  const uint32_t* texels_;
  int stride_;
  // The last column from which a whole vector can be loaded, or a negative number if none should be.
  int last_start_;
};

// Mixes four texels by weights that add up to 256.
HWY_INLINE Words weighted_sum(const Words (&texels)[4], const Words (&weights)[4]) {
  Words low = words(PAIR_HALF), high = low;
  for (int i = 0; i < 4; ++i) {
    low = low + multiply_pairs(blue_red(texels[i]), paired(weights[i]));
    high = high + multiply_pairs(green_alpha(texels[i]), paired(weights[i]));
  }
  return green_alpha(low) | hn::AndNot(words(PAIR_MASK), high);
}

// Bilinear interpolation, at fractions from 0 to 256. Each texel's colour also counts in proportion to its alpha, so a
// transparent one adds no fringe.
HWY_INLINE Words interpolate(const Words (&texels)[4], Words across, Words down) {
  const Words both = hn::ShiftRight<8>(across * down + words(128));
  Words weights[4] = {words(256) - across - down + both, across - both, down - both, both};
  if (hn::AllTrue(WORDS, alpha_of(texels[0] & texels[1] & texels[2] & texels[3]) == words(255))) {
    return weighted_sum(texels, weights);
  }
  Words sums[4];
  for (int i = 0; i < 4; ++i) {
    sums[i] = multiply_pairs(alpha_of(texels[i]), weights[i]) + (i > 0 ? sums[i - 1] : words(0));
  }
  // Rounding the running sums keeps the total at 256, and a weight of 0 at 0.
  const Floats scale = floats(256) / hn::Max(to_floats(sums[3]), floats(1));
  Words before = words(0);
  for (int i = 0; i < 4; ++i) {
    const Words up_to = i < 3 ? rounded(to_floats(sums[i]) * scale) : words(256);
    weights[i] = up_to - before;
    before = up_to;
  }
  const Words alpha = hn::ShiftLeft<16>(sums[3] + words(128)) & words(ALPHA_MASK);
  return (weighted_sum(texels, weights) & words(RGB_MASK)) | alpha;
}

// `transparency` gives a vector of texels their true alpha.
template <bool is_smooth, class Transparency>
HWY_INLINE void sample(const Image& image, const Texture& texture, Box chunk, Groups groups,
                       uint32_t* HWY_RESTRICT colors, const Transparency& transparency) {
  constexpr int BITS = is_smooth ? TEXEL_FRACTION_BITS : 0;
  const Positions positions{chunk, image.anchor};
  const TextureAxis u_axis = image.u, v_axis = image.v;
  const Box window = texture.window;
  const TexelReader reader{texture, v_axis.per_x == 0, is_smooth ? 2 : 1};
  for (const Group group : groups) {
    const Floats x = positions.x(group), y = positions.y(group);
    const auto coordinate = [&](TextureAxis axis, int first, int count) HWY_ATTR {
      const Floats value = x * floats(axis.per_x) + (y * floats(axis.per_y) + floats(axis.at_anchor));
      return hn::ConvertTo(INTS, clamp(value, first << BITS, (first + count - 1) << BITS)) - ints(first << BITS);
    };
    const Ints u = coordinate(u_axis, window.x, window.width), v = coordinate(v_axis, window.y, window.height);
    if constexpr (is_smooth) {
      const Ints column = hn::Min(hn::ShiftRight<BITS>(u), ints(window.width - 2));
      const Ints row = hn::Min(hn::ShiftRight<BITS>(v), ints(window.height - 2));
      Neighbors upper, lower;
      reader.square(column, row, upper, lower);
      const Words texels[] = {transparency(upper.left), transparency(upper.right), transparency(lower.left),
                              transparency(lower.right)};
      const Words across = hn::BitCast(WORDS, u - hn::ShiftLeft<BITS>(column));
      hn::Store(interpolate(texels, across, hn::BitCast(WORDS, v - hn::ShiftLeft<BITS>(row))), WORDS, colors);
    } else {
      hn::Store(transparency(reader.nearest(u, v)), WORDS, colors);
    }
    colors += LANES;
  }
}

HWY_NOINLINE HWY_FLATTEN void shade(const Image& image, const Texture& texture, Box chunk, Groups groups,
                                    uint32_t* colors) {
  const auto sample_with = [&](const auto& transparency) HWY_ATTR {
    image.is_smooth ? sample<true>(image, texture, chunk, groups, colors, transparency)
                    : sample<false>(image, texture, chunk, groups, colors, transparency);
  };
  if (texture.colorkey) {
    const Words key = words(*texture.colorkey & RGB_MASK), opaque = words(texture.is_opaque ? ALPHA_MASK : 0);
    sample_with([&](Words texels) HWY_ATTR { return hn::IfThenZeroElse((texels & words(RGB_MASK)) == key, texels | opaque); });
  } else if (texture.is_opaque) {
    sample_with([](Words texels) HWY_ATTR { return texels | words(ALPHA_MASK); });
  } else {
    sample_with([](Words texels) HWY_ATTR { return texels; });
  }
  if (image.tint == ~0U) return;
  const Words tint = words(image.tint);
  for (size_t i = 0; i < groups.size() * LANES; i += LANES) {
    hn::Store(multiply_channels(hn::Load(WORDS, colors + i), tint), WORDS, colors + i);
  }
}

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
