// Computes the colours of a gradient.
#if defined(TSGAME_PAINT_GRADIENT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TSGAME_PAINT_GRADIENT_INL_H
#undef TSGAME_PAINT_GRADIENT_INL_H
#else
#define TSGAME_PAINT_GRADIENT_INL_H
#endif

#include "graphics/paint/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tsgame::painting::HWY_NAMESPACE {

// Starts from the first ramp's colour, and adds the part of each ramp's step that an offset has passed.
HWY_INLINE Words color_at(std::span<const Ramp> ramps, Floats offset) {
  Words low = blue_red(words(ramps[0].from)), high = green_alpha(words(ramps[0].from));
  for (const Ramp& ramp : ramps) {
    const Words passed = to_weight((offset - floats(ramp.offset)) * floats(ramp.rate));
    low = add_pairs(low, weigh(words(ramp.blue_red_step), passed));
    high = add_pairs(high, weigh(words(ramp.green_alpha_step), passed));
  }
  return from_pairs(low, high);
}

// Leaves out the ramps that every offset has passed, and those that none has reached.
HWY_INLINE std::span<const Ramp> ramps_near(std::span<const Ramp> ramps, Floats offset) {
  const float lowest = hn::GetLane(hn::MinOfLanes(FLOATS, offset)),
              highest = hn::GetLane(hn::MaxOfLanes(FLOATS, offset));
  const auto is_passed = [lowest](const Ramp& ramp) { return (lowest - ramp.offset) * ramp.rate >= Ramp::WHOLE; };
  const auto first = std::partition_point(ramps.begin(), ramps.end() - 1, is_passed);
  return {first, std::find_if(first + 1, ramps.end(), [highest](const Ramp& ramp) { return ramp.offset >= highest; })};
}

// Computes a gradient for the groups of one chunk.
class GradientShader {
 public:
  HWY_INLINE GradientShader(const Gradient& gradient, Box chunk)
      : gradient_{gradient},
        offsets_{chunk, gradient.anchor, Term{gradient.origin_x, gradient.scale_x, gradient.is_radial},
                 Term{gradient.origin_y, gradient.scale_y, gradient.is_radial}} {}

  bool is_opaque() const { return gradient_.is_opaque; }

  // Writes a vector of colours, as 0xAARRGGBB, for each group.
  HWY_NOINLINE HWY_FLATTEN void shade(Groups groups, uint32_t* HWY_RESTRICT colors) const {
    const auto shade_each = [&, is_radial = gradient_.is_radial](const auto& ramps_for) HWY_ATTR {
      for (size_t i = 0; i < groups.size(); ++i) {
        const Floats offset = is_radial ? hn::Sqrt(offsets_.at(groups[i])) : offsets_.at(groups[i]);
        hn::Store(color_at(ramps_for(offset), offset), WORDS, colors + i * LANES);
      }
    };
    // Most gradients have two or three stops. With a copy of known length, the compiler keeps them in registers.
    const auto shade_with_copy = [&](auto copy) HWY_ATTR {
      shade_each([&](Floats /*offset*/) HWY_ATTR { return std::span{copy}; });
    };
    const std::span<const Ramp> ramps = gradient_.ramps;
    if (ramps.size() == 1) return shade_with_copy(std::array{ramps[0]});
    if (ramps.size() == 2) return shade_with_copy(std::array{ramps[0], ramps[1]});
    shade_each([ramps](Floats offset) HWY_ATTR { return ramps.size() > 8 ? ramps_near(ramps, offset) : ramps; });
  }

 private:
  struct Term {
    float origin, scale;
    bool is_squared;

    HWY_INLINE Floats operator()(Floats position) const {
      const Floats term = (position - floats(origin)) * floats(scale);
      return is_squared ? term * term : term;
    }
  };

  const Gradient& gradient_;
  // For a radial gradient, their squares.
  Separable offsets_;
};

}  // namespace tsgame::painting::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
