#include "graphics/draw/pinholes.h"

#include <SDL_pixels.h>

#include <vector>

namespace tsgame {
namespace {

// The runs of a row that a shape leaves bare. Those that share a side form a set, named by its root.
class Gaps {
 public:
  struct Gap {
    Range xs;
    int y;
    size_t parent;
    bool stays;
  };

  // Rows come from the top down, and a row's gaps from the left.
  void add(Range xs, int y, bool stays) {
    const size_t own = gaps_.size();
    gaps_.push_back({xs, y, own, stays});
    while (above_ < own && (gaps_[above_].y < y - 1 || (gaps_[above_].y < y && gaps_[above_].xs.last < xs.first)))
      ++above_;
    for (size_t i = above_; gaps_[i].y == y - 1 && gaps_[i].xs.first <= xs.last; ++i) {
      Gap& other = root(i);
      gaps_[own].stays |= other.stays;
      other.parent = own;
    }
  }

  template <class Visit>
  void for_each_that_stays(const Visit& visit) {
    for (size_t i = 0; i < gaps_.size(); ++i) {
      if (root(i).stays) visit(gaps_[i].xs, gaps_[i].y);
    }
  }

 private:
  Gap& root(size_t i) {
    while (gaps_[i].parent != i) i = gaps_[i].parent = gaps_[gaps_[i].parent].parent;
    return gaps_[i];
  }

  std::vector<Gap> gaps_;
  // The first gap that may lie above the next.
  size_t above_ = 0;
};

}  // namespace

void add_without_pinholes(Canvas& canvas, Range xs, Range ys, const std::function<void(Canvas&)>& trace,
                          const std::function<bool(Range xs, Coord y)>& is_meant) {
  // A hole on the clip's edge is closed beyond it, perhaps far: a narrow arc has long ones. The outermost pixels count
  // as outside the shape.
  constexpr Coord MARGIN = 512;
  const auto grown = [](Range range, Coord by) { return Range{range.first - by, range.last + by}; };
  xs = grown(xs, 1) & grown(canvas.columns, MARGIN);
  ys = grown(ys, 1) & grown(canvas.rows, MARGIN);
  if (xs.empty() || ys.empty()) return;
  const Box window{int(xs.first), int(ys.first), int(xs.last - xs.first + 1), int(ys.last - ys.first + 1)};
  const int width = window.width;

  std::vector<uint8_t> drawn(size_t{1} * width * window.height);
  const Region bytes{{drawn.data(), width, window.height, width, find_format(SDL_PIXELFORMAT_INDEX8), {}}};
  RunPainter painter{bytes, 1};
  Canvas draft{window, {-window.x, -window.y}, painter};
  trace(draft);
  draft.flush();

  Gaps gaps;
  for (int y = 0; y < window.height; ++y) {
    const uint8_t* row = bytes.pixels.row(y);
    const auto next = [&](int value, int x) {
      const void* found = std::memchr(row + x, value, width - x);
      return found ? int(static_cast<const uint8_t*>(found) - row) : width;
    };
    for (int first = next(0, 0), end = 0; first < width; first = next(0, end)) {
      end = next(1, first);
      const Range gap{window.x + first, window.x + end - 1};
      const bool is_outside = first == 0 || end == width || y == 0 || y == window.height - 1;
      gaps.add(gap, y, is_outside || is_meant(gap, window.y + y));
    }
  }

  // Fill everything except the gaps that are kept.
  Point from{xs.first, 0};
  const auto add_up_to = [&](Coord x, int y) {
    for (; from.y < y; from = {xs.first, from.y + 1}) canvas.add_row({from.x, xs.last}, window.y + from.y);
    canvas.add_row({from.x, x - 1}, window.y + y);
  };
  gaps.for_each_that_stays([&](Range gap, int y) {
    add_up_to(gap.first, y);
    from.x = gap.last + 1;
  });
  add_up_to(xs.last + 1, window.height - 1);
}

}  // namespace tsgame
