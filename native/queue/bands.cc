#include "queue/bands.h"

#include <bit>

namespace tsgame {

void Bands::reset(const PixelView& target) {
  constexpr int BAND_BYTES = 160 * 1024;
  // A small target still makes several.
  const int rows = std::min<int>(BAND_BYTES / target.row_bytes(), std::max(target.height / 4, 1));
  area_ = target.box();
  shift_ = std::bit_width(unsigned(rows)) - 1;
  steps_.resize(std::max<size_t>(count(), steps_.size()));
  for (int i = 0; i < count(); ++i) steps_[i].clear();
}

void Bands::add_patches(const Command& shape) {
  const std::span<const Patch> patches = shape.patches();
  for (uint32_t at = 0; at < patches.size(); ++at) {
    const Box part = patches[at].box() & shape.box;
    if (part.empty()) continue;
    for (int i = band_of(part.y), last = band_of(part.bottom() - 1); i <= last; ++i) {
      std::vector<Step>& steps = steps_[i];
      if (steps.empty() || steps.back().command != &shape) steps.push_back({&shape, at, at});
      steps.back().end = at + 1;
    }
  }
}

}  // namespace tsgame
