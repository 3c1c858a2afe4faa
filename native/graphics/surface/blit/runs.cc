#include "graphics/surface/blit/runs.h"

#include "graphics/surface/blit/fill.h"

namespace tsgame {
namespace {

// NOLINTBEGIN(modernize-use-using): GCC ignores the attribute on an alias.
typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));
typedef uint32_t Words __attribute__((vector_size(16)));
typedef uint16_t Halves __attribute__((vector_size(16)));
// NOLINTEND(modernize-use-using)

Floats bytes_of(uint32_t word) {
  const auto low = int32_t(word), high = int32_t(word >> 16);
  // Each byte is masked where it stands; scaling it down by a power of two is exact.
  return __builtin_convertvector(Ints{low, low, high, high} & Ints{255, 255 << 8, 255, 255 << 8}, Floats) *
         Floats{1, 1.F / 256, 1, 1.F / 256};
}

// Byte by byte, in single precision as pygame does.
uint32_t mix(Floats color, uint32_t below, float coverage) {
  const Ints mixed = __builtin_convertvector(coverage * color + (1 - coverage) * bytes_of(below), Ints);
  return mixed[0] | mixed[1] << 8 | mixed[2] << 16 | uint32_t(mixed[3]) << 24;
}

// Each byte becomes d + (s − d)·alpha / 256. The alpha byte goes toward 256, so that what is opaque stays so.
class AlphaMixer {
 public:
  AlphaMixer(uint32_t pixel, uint32_t alpha_mask)
      : even_{(pixel & EVEN) + (alpha_mask & ONES)}, odd_{(pixel >> 8 & EVEN) + (alpha_mask >> 8 & ONES)} {}

  [[gnu::always_inline]] void mix_into(std::span<uint32_t> row, uint32_t alpha, uint32_t stored) const {
    const uint32_t even = even_ * alpha, odd = odd_ * alpha;
    const auto mix = [=](auto pixels, auto times_rest) {
      return (((times_rest(pixels & EVEN) + even) >> 8 & EVEN) | ((times_rest(pixels >> 8 & EVEN) + odd) & ~EVEN)) &
             stored;
    };
    const uint16_t rest = 256 - alpha;
    size_t x = 0;
    for (Words four; x + 4 <= row.size(); x += 4) {
      std::memcpy(&four, &row[x], sizeof four);
      four = mix(four, [rest](Words words) { return Words(Halves(words) * rest); });
      std::memcpy(&row[x], &four, sizeof four);
    }
    for (; x < row.size(); ++x) row[x] = mix(row[x], [rest](uint32_t word) { return word * rest; });
  }

 private:
  static constexpr uint32_t EVEN = 0x00FF00FF, ONES = 0x00010001;
  uint32_t even_, odd_;
};

// Fills the runs of whole pixels, and calls `paint_edge(x, y, coverage)` for the others.
template <class PaintEdge>
void for_each_covered(const Region& target, std::span<const Run> runs, uint32_t pixel, const PaintEdge& paint_edge) {
  const Box clip = target.box();
  for (const Run& run : runs) {
    const auto [x, y, coverage] = run.coverage;
    if (unsigned(y - clip.y) >= unsigned(clip.height)) continue;
    if (coverage > 1) {
      const Run row{.rect = {x, y, uint16_t(coverage), 1}};
      fill_rects(target, {&row, 1}, pixel);
    } else if (unsigned(x - clip.x) < unsigned(clip.width)) {
      paint_edge(x, y, coverage > 0 ? coverage : 0);
    }
  }
}

// The target is a copy, so the compiler knows that stores to the pixels cannot change it.
void paint_coverage(const Region target, std::span<const Run> runs, uint32_t pixel, bool blends) {
  const PixelView& view = target.pixels;
  const PixelFormat& format = *view.format;
  if (format.bytes == 4) {
    const uint32_t stored = format.rgb_mask() | format.a.mask;
    const Floats channels = bytes_of(pixel);
    return for_each_covered(target, runs, pixel & stored, [&](int x, int y, float coverage) {
      uint32_t& word = *target.word_at(x, y);
      word = mix(channels, blends ? word : 0, coverage) & stored;
    });
  }
  const Rgba color = view.decode(pixel);
  const Floats channels = bytes_of(to_word(color));
  for_each_covered(target, runs, view.encode(color), [&](int x, int y, float coverage) {
    const uint32_t below = blends ? to_word(view.decode(target.get(x, y))) : 0;
    target.set(x, y, view.encode(to_color(mix(channels, below, coverage))));
  });
}

class AlphaPainter {
 public:
  AlphaPainter(const Region& target, uint32_t color)
      : target_{target},
        opaque_{uint8_t(color >> 24), uint8_t(color >> 16), uint8_t(color >> 8), 255},
        pixel_{target.pixels.encode(opaque_)},
        stored_{target.pixels.format->rgb_mask() | target.pixels.format->a.mask},
        has_words_{target.pixels.format->bytes == 4},
        mixer_{has_words_ ? pixel_ : to_word(opaque_), has_words_ ? target.pixels.format->a.mask : 0xFF000000} {}

  uint32_t pixel() const { return pixel_; }

  // The pixels from `first` up to `end` of a row, which are within the target.
  [[gnu::always_inline]] void paint(int first, int end, int y, uint32_t alpha) const {
    if (has_words_ && end - first == 1) {
      uint32_t& word = *target_.word_at(first, y);
      alpha >= 255 ? void(word = pixel_) : mixer_.mix_into({&word, 1}, alpha, stored_);
    } else if (alpha >= 255) {
      fill(target_, {first, y, end - first, 1}, pixel_);
    } else if (has_words_) {
      mixer_.mix_into({target_.word_at(first, y), size_t(end - first)}, alpha, stored_);
    } else {
      for (int x = first; x < end; ++x) {
        uint32_t word = to_word(target_.pixels.decode(target_.get(x, y)));
        mixer_.mix_into({&word, 1}, alpha, ~0U);
        target_.set(x, y, target_.pixels.encode(to_color(word)));
      }
    }
  }

 private:
  Region target_;
  Rgba opaque_;
  uint32_t pixel_, stored_;
  bool has_words_;
  AlphaMixer mixer_;
};

void paint_alpha(const Region& target, std::span<const Run> runs, uint32_t color) {
  const AlphaPainter painter{target, color};
  const Box clip = target.box();
  // The inside of an opaque shape is a plain fill.
  if (std::ranges::all_of(runs, [](const Run& run) { return run.alpha.alpha >= 255; })) {
    std::array<Run, 64> rects;
    for (; !runs.empty(); runs = runs.subspan(std::min(runs.size(), rects.size()))) {
      const size_t count = std::min(runs.size(), rects.size());
      for (size_t i = 0; i < count; ++i) rects[i].rect = {runs[i].alpha.x, runs[i].alpha.y, runs[i].alpha.width, 1};
      fill_rects(target, {rects.data(), count}, painter.pixel());
    }
    return;
  }
  for (const Run& run : runs) {
    const auto [x, y, width, alpha] = run.alpha;
    if (unsigned(y - clip.y) >= unsigned(clip.height)) continue;
    if (width == 1) {
      if (unsigned(x - clip.x) < unsigned(clip.width)) painter.paint(x, x + 1, y, alpha);
      continue;
    }
    const int first = std::max<int>(x, clip.x), end = std::min(x + width, clip.right());
    if (first < end) painter.paint(first, end, y, alpha);
  }
}

}  // namespace

void paint_runs(const Region& target, RunKind kind, std::span<const Run> runs, uint32_t color) {
  if (kind == RunKind::rect) return fill_rects(target, runs, color);
  if (kind == RunKind::alpha) return paint_alpha(target, runs, color);
  paint_coverage(target, runs, color, kind == RunKind::coverage);
}

void alpha_fill(const Region& target, uint32_t color) {
  const AlphaPainter painter{target, color};
  for (int y = target.top; y < target.bottom(); ++y) painter.paint(target.left, target.right(), y, color & 255);
}

}  // namespace tsgame
