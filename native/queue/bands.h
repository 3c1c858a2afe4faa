// Sorts a batch's commands into the horizontal bands that they touch, keeping their order.
#pragma once

#include <vector>

#include "queue/commands.h"

namespace tsgame {

// What a band has to do for one command.
struct Step {
  const Command* command;
  // Of a shape's patches, a run that holds all those within the band.
  uint32_t first, end;

  static Step whole(const Command& command) { return {&command, 0, uint32_t(command.patches().size())}; }
  std::span<const Patch> patches() const { return command->patches().subspan(first, end - first); }
};

class Bands {
 public:
  // Starts afresh for a target that is not empty. The lists keep their capacity.
  void reset(const PixelView& target);

  // The command must lie within the target. If it is opaque, a band that it covers forgets what came before.
  void add(const Command& command, bool is_opaque) {
    const int first = band_of(command.box.y), last = band_of(command.box.bottom() - 1);
    if (command.kind == Command::shape && last - first >= TALL) return add_patches(command);
    const bool hides_rows = is_opaque && command.box.width == area_.width;
    for (int i = first; i <= last; ++i) {
      if (hides_rows && (box(i) & command.box).height == box(i).height) steps_[i].clear();
      steps_[i].push_back(Step::whole(command));
    }
  }

  int count() const { return band_of(area_.height - 1) + 1; }
  Box box(int band) const { return Box{0, band << shift_, area_.width, 1 << shift_} & area_; }
  std::span<const Step> steps(int band) const { return steps_[band]; }

 private:
  // A shape in more bands than this is dealt out, which costs less than each band's looking through all of it.
  static constexpr int TALL = 3;

  int band_of(int row) const { return row >> shift_; }
  void add_patches(const Command& shape);

  Box area_{};
  // A band's height is a power of two, so a shift finds a row's band.
  int shift_ = 0;
  std::vector<std::vector<Step>> steps_;
};

}  // namespace tsgame
