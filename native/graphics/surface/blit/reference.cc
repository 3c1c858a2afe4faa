// Every formula, a pixel at a time, between any two formats.
#include "graphics/surface/blit/blend.h"

namespace tsgame {
namespace {

template <class Channel>
Rgba mix(Rgba s, Rgba d, int alpha, Channel channel) {
  return {uint8_t(channel(s.r, d.r)), uint8_t(channel(s.g, d.g)), uint8_t(channel(s.b, d.b)), uint8_t(alpha)};
}

// Empty if the target's pixel stays.
std::optional<Rgba> combine(const Blend& blend, Rgba s, Rgba d) {
  const int a = s.a * blend.alpha / 255;
  const int covered = a + d.a - a * d.a / 255;
  const auto channelwise = [&](auto channel) {
    return mix(s, d, blend.writes_alpha ? channel(s.a, d.a) : d.a, channel);
  };
  switch (blend.formula) {
    case Formula::copy:
      return s;
    case Formula::over:
      return mix(s, d, covered, [&](int from, int to) { return d.a ? to + (((from - to) * a + from) >> 8) : from; });
    case Formula::fade:
      return mix(s, d, 255, [a](int from, int to) { return to + ((from - to) * a >> 8); });
    case Formula::lerp:
      return mix(s, d, covered, [a](int from, int to) { return to + (from - to) * a / 255; });
    case Formula::weigh_255:
      return mix(s, d, a + d.a * (255 - a) / 255,
                 [a](int from, int to) { return from * a / 255 + to * (255 - a) / 255; });
    case Formula::lerp_256:
    case Formula::weigh_256:
      if (a == 0) return std::nullopt;
      if (a == 255) return s;
      return mix(s, d, a + (d.a * (255 - a) >> 8), [&](int from, int to) {
        return blend.formula == Formula::lerp_256 ? to + ((from - to) * a >> 8)
                                                  : (from * a >> 8) + (to * (255 - a) >> 8);
      });
    case Formula::premultiplied: {
      if (a == 0) return std::nullopt;
      // A source that was not premultiplied overflows: pygame saturates within one layout, and wraps between two.
      const int most = blend.source.format->same_layout(*blend.target.format) ? 255 : 511;
      const auto channel = [a, most](int from, int to) { return std::min(from + to - ((to + 1) * a >> 8), most); };
      return mix(s, d, channel(s.a, d.a), channel);
    }
    case Formula::copy_rgb:
      return channelwise([](int from, int /*to*/) { return from; });
    case Formula::add:
      return channelwise([](int from, int to) { return std::min(to + from, 255); });
    case Formula::sub:
      return channelwise([](int from, int to) { return std::max(to - from, 0); });
    case Formula::mult:
      return channelwise([](int from, int to) { return (to * from + 255) >> 8; });
    case Formula::min:
      return channelwise([](int from, int to) { return std::min(to, from); });
    case Formula::max:
      return channelwise([](int from, int to) { return std::max(to, from); });
  }
  return std::nullopt;
}

// Encodes for the target. Searching a palette is slow, so recent answers are kept.
class Encoder {
 public:
  explicit Encoder(const Blend& blend)
      : target_{blend.target},
        reduces_{!blend.source.format->is_indexed() &&
                 (blend.formula == Formula::copy || blend.formula == Formula::lerp)} {
    if (target_.format->is_indexed()) recent_.fill(UNKNOWN);
  }

  uint32_t operator()(Rgba color) {
    if (!target_.format->is_indexed()) return target_.encode(color);
    if (reduces_) color = {THIRDS[color.r >> 5], THIRDS[color.g >> 5], uint8_t(85 * (color.b >> 6)), 255};
    const uint32_t rgb = to_word(color) & 0xFFFFFF;
    uint64_t& entry = recent_[rgb * 0x9E3779B1U >> 23];
    if (entry >> 8 != rgb) entry = uint64_t{rgb} << 8 | target_.encode(color);
    return entry & 0xFF;
  }

 private:
  static constexpr uint64_t UNKNOWN = ~uint64_t{0};
  // SDL reduces a colour to 3-3-2 bits on its way to a palette.
  static constexpr uint8_t THIRDS[] = {0, 36, 73, 109, 146, 182, 219, 255};

  const PixelView& target_;
  bool reduces_;
  std::array<uint64_t, 512> recent_;
};

Rgba read_source(const Blend& blend, uint32_t pixel) {
  Rgba color = blend.source.decode(pixel, blend.widening);
  if (!blend.reads_alpha) color.a = 255;
  return color;
}

}  // namespace

void blend_by_reference(const Blend& blend, const Rows& rows) {
  const PixelView target = blend.target_of(rows), source = blend.source_of(rows);
  Encoder encode{blend};
  for (int y = 0; y < rows.height; ++y) {
    for (int x = 0; x < rows.width; ++x) {
      const uint32_t pixel = source.get(x, y);
      if (blend.key == (pixel & blend.key_mask)) continue;
      if (blend.moves_pixels()) {
        target.set(x, y, pixel);
      } else if (const auto color = combine(blend, read_source(blend, pixel), target.decode(target.get(x, y)))) {
        target.set(x, y, encode(*color));
      }
    }
  }
}

}  // namespace tsgame
