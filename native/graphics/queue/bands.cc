#include "graphics/queue/bands.h"

#include <bit>
#include <vector>

#include "graphics/surface/pixels/pool.h"

namespace tsgame {
namespace {

// What a band has to do for one step.
struct Task {
  const Step* step;
  // Of a shape's runs, a stretch that holds all those within the band.
  uint32_t first_run, end_run;
};

class Bands {
 public:
  // Starts afresh for a target that is not empty. The lists keep their capacity.
  void reset(const PixelView& target) {
    constexpr int BAND_BYTES = 160 * 1024;
    // A small target still makes several.
    const int rows = std::min<int>(BAND_BYTES / target.row_bytes(), std::max(target.height / 4, 1));
    area_ = target.box();
    shift_ = std::bit_width(unsigned(rows)) - 1;
    tasks_.resize(std::max<size_t>(count(), tasks_.size()));
    for (int i = 0; i < count(); ++i) tasks_[i].clear();
  }

  void add(const Step& step) {
    const Command& command = *step.command;
    const int first = band_of(command.box.y), last = band_of(command.box.bottom() - 1);
    if (command.is_shape() && last - first >= TALL) return deal_out(step);
    const bool hides_rows = command.box.width == area_.width && step.is_opaque();
    for (int i = first; i <= last; ++i) {
      if (hides_rows && (box(i) & command.box).height == box(i).height) tasks_[i].clear();
      tasks_[i].push_back({&step, 0, command.run_count()});
    }
  }

  int count() const { return band_of(area_.height - 1) + 1; }
  Box box(int band) const { return Box{0, band << shift_, area_.width, 1 << shift_} & area_; }
  std::span<const Task> tasks(int band) const { return tasks_[band]; }

 private:
  // A shape in more bands than this is dealt out, which costs less than each band's looking through all of it.
  static constexpr int TALL = 3;

  int band_of(int row) const { return row >> shift_; }

  void deal_out(const Step& step) {
    const Command& shape = *step.command;
    const auto* runs = shape.runs<Patch>();
    const int top = shape.box.y, bottom = shape.box.bottom();
    for (uint32_t at = 0; at < shape.detail; ++at) {
      const int y = runs[at].y, height = shape.kind == Kind::patches ? runs[at].height : 1;
      for (int i = band_of(std::max(y, top)), last = band_of(std::min(y + height, bottom) - 1); i <= last; ++i) {
        std::vector<Task>& tasks = tasks_[i];
        if (tasks.empty() || tasks.back().step != &step) tasks.push_back({&step, at, at});
        tasks.back().end_run = at + 1;
      }
    }
  }

  Box area_{};
  // A band's height is a power of two, so a shift finds a row's band.
  int shift_ = 0;
  std::vector<std::vector<Task>> tasks_;
};

}  // namespace

void paint_in_bands(const PixelView& target, std::span<const Step> steps, bool is_shared) {
  thread_local Bands kept_bands;
  Bands& bands = kept_bands;
  bands.reset(target);
  for (const Step& step : steps) bands.add(step);

  for_each_part(bands.count(), is_shared, [&](int index) {
    const Box band = bands.box(index);
    const Strip strip = strip_of(target, band.y, band.bottom());
    const std::span<const Task> tasks = bands.tasks(index);
    for (size_t i = 0; i < tasks.size(); ++i) {
      const Command& next = *tasks[std::min(i + 1, tasks.size() - 1)].step->command;
      if (next.kind <= Kind::fill && next.box.width >= 4) prefetch(target, next.box & band);
      tasks[i].step->paint(strip, tasks[i].first_run, tasks[i].end_run);
    }
  });
}

}  // namespace tsgame
