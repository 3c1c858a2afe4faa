// smoothscale resamples each axis in turn: linearly where it grows, and by area where it shrinks.
#include <utility>
#include <vector>

#include "graphics/transform/rows.h"
#include "graphics/transform/transform.h"

namespace tsgame {
namespace smooth {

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

// Makes some columns of the result's rows, from the top down. Its source and target have four-byte pixels.
class Resampler {
 public:
  Resampler(const PixelView& source, const Axis& across, const Axis& down, const RowKernels& kernels, int left)
      : source_{source}, across_{across}, down_{down}, kernels_{kernels}, left_{left} {}

  // `scratch` holds two rows of the wider image, and is kept from one row to the next.
  void make_row(int y, Row out, uint32_t* scratch) {
    if (down_.to == down_.from) return resample_across(out, source_.words(y));
    const bool keeps_width = across_.to == across_.from;
    // The pass across is the slower one, so it runs on whichever image has fewer rows.
    const bool is_across_last = down_.to < down_.from && !keeps_width;
    const int first = is_across_last ? across_.sources[left_] : left_;
    const uint32_t* rows[MAX_SHRINK + 2];
    uint32_t weights[MAX_SHRINK + 2];
    for (int tap = 0; tap < down_.taps; ++tap) {
      const int row = down_.sources[tap * down_.to + y];
      rows[tap] = is_across_last || keeps_width ? source_.words(row) + first : resampled_row(row, out.size(), scratch);
      weights[tap] = down_.weights[tap * down_.to + y];
    }
    const Sum sum{down_.taps, down_.bias, weights};
    if (!is_across_last) return kernels_.sum_rows(out, rows, sum);
    const int last = across_.sources[size_t(across_.taps - 1) * across_.to + left_ + out.size() - 1];
    kernels_.sum_rows({scratch + first, scratch + std::min(last + 2, across_.from)}, rows, sum);
    resample_across(out, scratch);
  }

 private:
  void resample_across(Row out, const uint32_t* row) const {
    if (across_.to == across_.from) return void(std::copy_n(row + left_, out.size(), out.data()));
    const Picks picks{&across_.sources[left_], across_.from, across_.to > across_.from};
    if (picks.is_dense && across_.from > 1) return kernels_.stretch(out, row, picks, &across_.fractions[left_]);
    kernels_.sum_columns(out, row, picks, {across_.taps, across_.bias, &across_.weights[left_]}, across_.to);
  }

  // Neighbouring rows differ in their lowest bit, and so never share a place.
  const uint32_t* resampled_row(int row, size_t width, uint32_t* scratch) {
    const Row place{scratch + (row & 1) * width, width};
    if (std::exchange(kept_[row & 1], row) != row) resample_across(place, source_.words(row));
    return place.data();
  }

  const PixelView& source_;
  const Axis &across_, &down_;
  const RowKernels& kernels_;
  int left_;
  int kept_[2] = {-1, -1};
};

}  // namespace smooth

struct SmoothPlan {
  smooth::Axis across, down;
};

std::shared_ptr<const SmoothPlan> plan_smoothscale(const TransformCall& call) {
  return std::make_shared<SmoothPlan>(SmoothPlan{{call.source.width, call.width}, {call.source.height, call.height}});
}

void smoothscale(const TransformCall& call, const Region& target) {
  thread_local std::vector<uint32_t> scratch;
  scratch.resize(std::max(scratch.size(), size_t{2} * std::max(call.source.width, call.width)));
  smooth::Resampler resampler{call.source, call.plan->across, call.plan->down,
                              call.numbers[0] ? vector_rows() : PLAIN_ROWS, target.left};
  for (int y = target.top; y < target.bottom(); ++y)
    resampler.make_row(y, {target.word_at(target.left, y), size_t(target.pixels.width)}, scratch.data());
}

}  // namespace tsgame
