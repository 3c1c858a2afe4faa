// smoothscale resamples each axis in turn: linearly where it grows, and by area where it shrinks.
#include <utility>
#include <vector>

#include "pixels/pool.h"
#include "transform/rows.h"
#include "transform/transform.h"

namespace tsgame {
namespace {

// Each tap of a Sum rounds down, so an axis shrinks by at most this much at a time.
constexpr int MOST_SHRINK = 64;

// Which values of the source make each value of the result, and with what weights.
struct Axis {
  Axis(int from, int to)
      : from{from}, to{to}, taps{to >= from ? 2 : (from + to - 2) / to + 1}, bias(to >= from ? 0 : taps) {
    sources.resize(size_t{1} * taps * to);
    weights.resize(sources.size());
    for (int i = 0; i < to; ++i) to >= from ? add_linear(i) : add_area(i);
  }

  void set(int tap, int i, int source, uint32_t weight) {
    sources[size_t{1} * tap * to + i] = std::min(source, from - 1);
    weights[size_t{1} * tap * to + i] = weight * 0x10001;
  }

  // pygame's fractions are 256ths. A weight of 1 does not fit, so it is two halves of the same value.
  void add_linear(int i) {
    const int first = i * (from - 1) / to, fraction = 256 * (i * (from - 1) % to) / to * 256;
    fractions.push_back(fraction / 256 * 0x10001);
    set(0, i, first, fraction ? 65536 - fraction : 32768);
    set(1, i, fraction ? first + 1 : first, fraction ? fraction : 32768);
  }

  // The weights come from rounded edges, so they sum to exactly 1 and a flat colour stays flat.
  void add_area(int i) {
    const int first = i * from / to;
    const auto share_before = [&](int source) {
      return std::clamp<int64_t>(int64_t{source} * to - i * from, 0, from) * 65536 / from;
    };
    for (int tap = 0; tap < taps; ++tap)
      set(tap, i, first + tap, share_before(first + tap + 1) - share_before(first + tap));
  }

  int from, to, taps;
  uint16_t bias;
  std::vector<int32_t> sources;
  std::vector<uint32_t> weights;
  // Where it grows, the second tap's share in 256ths.
  std::vector<uint32_t> fractions;
};

// Makes rows of the result, from the top down. Its source and target have four-byte pixels.
class Resampler {
 public:
  Resampler(const PixelView& source, const Axis& across, const Axis& down, const RowKernels& kernels)
      : source_{source}, across_{across}, down_{down}, kernels_{kernels} {}

  // `scratch` holds two rows of the wider image, and is kept from one row to the next.
  void make_row(int y, Row out, uint32_t* scratch) {
    if (down_.to == down_.from) return resample_across(out, source_.words(y));
    const bool shrinks = down_.to < down_.from;
    const uint32_t* rows[MOST_SHRINK + 2];
    uint32_t weights[MOST_SHRINK + 2];
    for (int tap = 0; tap < down_.taps; ++tap) {
      const int row = down_.sources[tap * down_.to + y];
      rows[tap] = shrinks || across_.to == across_.from ? source_.words(row) : resampled_row(row, scratch);
      weights[tap] = down_.weights[tap * down_.to + y];
    }
    // The pass across is the dearer, so it runs on whichever has fewer rows.
    const bool is_last = !shrinks || across_.to == across_.from;
    kernels_.sum_rows(is_last ? out : Row{scratch, size_t(across_.from)}, rows, {down_.taps, down_.bias, weights});
    if (!is_last) resample_across(out, scratch);
  }

 private:
  void resample_across(Row out, const uint32_t* row) const {
    if (across_.to == across_.from) return void(std::copy_n(row, out.size(), out.data()));
    const Picks picks{across_.sources.data(), across_.from, across_.to > across_.from};
    if (picks.is_dense && across_.from > 1) return kernels_.stretch(out, row, picks, across_.fractions.data());
    kernels_.sum_columns(out, row, picks, {across_.taps, across_.bias, across_.weights.data()});
  }

  // Neighbouring rows differ in their lowest bit, and so never share a place.
  const uint32_t* resampled_row(int row, uint32_t* scratch) {
    const Row place{scratch + size_t{1} * (row & 1) * across_.to, size_t(across_.to)};
    if (std::exchange(kept_[row & 1], row) != row) resample_across(place, source_.words(row));
    return place.data();
  }

  const PixelView& source_;
  const Axis &across_, &down_;
  const RowKernels& kernels_;
  int kept_[2] = {-1, -1};
};

// Four-byte pixels for a step on the way.
class Scratch {
 public:
  Scratch(int width, int height) : words_(size_t{1} * width * height), width_{width}, height_{height} {}
  PixelView view() {
    return {reinterpret_cast<uint8_t*>(words_.data()), width_, height_, 4 * width_, &pixel_formats()[0], {}};
  }

 private:
  std::vector<uint32_t> words_;
  int width_, height_;
};

// Between three and four bytes a pixel, keeping their order.
void repack(const PixelView& target, const PixelView& source) {
  const ptrdiff_t to = target.format->bytes, from = source.format->bytes;
  for_each_band(target.height, target.width, [&](int top, int bottom) {
    for (int y = top; y < bottom; ++y) {
      uint8_t *out = target.row(y), *in = source.row(y);
      for (int x = target.width; x > 0; --x, out += to, in += from) std::memcpy(out, in, 3);
    }
  });
}

void resample(const PixelView& target, const PixelView& source, const RowKernels& kernels) {
  // A greater shrink goes by way of a whole multiple of the result, whose pixels are then averaged.
  const auto step = [](int from, int to) { return from > to * MOST_SHRINK ? to * MOST_SHRINK / 2 : to; };
  const int width = step(source.width, target.width), height = step(source.height, target.height);
  if (width != target.width || height != target.height) {
    Scratch nearer{width == target.width ? std::min(width, source.width) : width,
                   height == target.height ? std::min(height, source.height) : height};
    resample(nearer.view(), source, kernels);
    return resample(target, nearer.view(), kernels);
  }
  const Axis across{source.width, target.width}, down{source.height, target.height};
  const int64_t row_cost = int64_t{std::max(source.width, target.width)} * down.taps;
  for_each_band(target.height, row_cost, [&](int top, int bottom) {
    std::vector<uint32_t> scratch(size_t{2} * std::max(source.width, target.width));
    Resampler resampler{source, across, down, kernels};
    for (int y = top; y < bottom; ++y) resampler.make_row(y, {target.words(y), size_t(target.width)}, scratch.data());
  });
}

}  // namespace

void smoothscale(const PixelView& target, const PixelView& source, bool uses_vectors) {
  if (!has_work(target, source, 3)) return;
  const RowKernels& kernels = uses_vectors ? vector_rows() : PLAIN_ROWS;
  if (source.format->bytes == 4) return resample(target, source, kernels);
  Scratch wide_source{source.width, source.height}, wide_target{target.width, target.height};
  repack(wide_source.view(), source);
  resample(wide_target.view(), wide_source.view(), kernels);
  repack(target, wide_target.view());
}

}  // namespace tsgame
