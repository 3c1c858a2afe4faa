#include "graphics/draw/flood.h"

#include <deque>
#include <vector>

#include "base/errors.h"

namespace tsgame {

Box flood_fill(const PixelView& target, Box clip, std::array<int, 2> start, const PixelView& pattern) {
  if (!target.contains(clip) || !target.contains({start[0], start[1], 1, 1}) || pattern.empty()) {
    throw ValueError{"draw.flood_fill: the start is outside, or the pattern is empty"};
  }
  const uint32_t old = target.get(start[0], start[1]);
  // A pattern may hold the old colour, so the pixels alone cannot tell what is done.
  std::vector<bool> done(size_t{1} * clip.width * clip.height);
  const auto index = [clip](int x, int y) { return size_t{1} * (y - clip.y) * clip.width + (x - clip.x); };
  const auto is_open = [&](int x, int y) {
    return x >= clip.x && x < clip.right() && target.get(x, y) == old && !done[index(x, y)];
  };

  Bounds bounds;
  // Runs whose open pixels are to be filled. Taking the oldest first keeps the list as short as the flood's front.
  struct Run {
    int first, last, y;
  };
  for (std::deque<Run> runs{{start[0], start[0], start[1]}}; !runs.empty(); runs.pop_front()) {
    const auto [first, last, y] = runs.front();
    if (y < clip.y || y >= clip.bottom()) continue;
    for (int x = first; x <= last; ++x) {
      if (!is_open(x, y)) continue;
      while (is_open(x - 1, y)) --x;
      const int left = x;
      for (; is_open(x, y); ++x) {
        done[index(x, y)] = true;
        target.set(x, y, pattern.get(x % pattern.width, y % pattern.height));
      }
      bounds.add({left, y, x - left, 1});
      runs.insert(runs.end(), {{left, x - 1, y - 1}, {left, x - 1, y + 1}});
    }
  }
  return bounds.box();
}

}  // namespace tsgame
