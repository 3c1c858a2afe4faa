// Removes the parts of edges that lie inside a shape.
//
// Summing signed areas is exact only where an outline does not overlap itself. Where a stroke runs along itself, a
// half-covered pixel would count twice and look fully covered. So a line sweeps down the edges and keeps them in order
// of x, which gives the true winding number on each side of each edge.
#include "graphics/paint/edges.h"

namespace tsgame::painting {
namespace {

// An edge that crosses the sweep line.
struct Active {
  const Edge* edge;
  // Twice its x in the middle of the subpixel row below the line.
  int64_t x;
  // From `since` on, it has been a left boundary (1), a right one (-1) or neither (0).
  int32_t since, side;

  bool is_left_of(const Active& other) const { return x < other.x || (x == other.x && edge < other.edge); }
};

}  // namespace

void EdgeTable::remove_overlaps() {
  // Each is an edge's top, and below that its index.
  std::vector<uint64_t> starts(edges_.size());
  const int first_y = box_.y * SUBPIXELS, end_y = box_.bottom() * SUBPIXELS;
  for (size_t i = 0; i < edges_.size(); ++i) starts[i] = uint64_t(std::max(edges_[i].top, first_y)) << 32 | i;
  std::sort(starts.begin(), starts.end());
  starts.push_back(uint64_t(end_y) << 32);

  std::vector<Edge> boundaries;
  boundaries.reserve(edges_.size() + 16);
  const auto end_boundary = [&](const Active& active, int y) {
    if (active.side == 0) return;
    const Edge& edge = *active.edge;
    const int64_t inverse_slope = edge.inverse_slope * edge.winding * active.side;
    boundaries.push_back({edge.x_at(active.since), edge.slope, inverse_slope, active.since, y, active.side});
  };

  // A scribble can cross itself so often that the sweep would take far longer than painting. It is then left as it is.
  int64_t steps_left = std::min<int64_t>(32 * std::ssize(edges_) + (1 << 16), 1 << 24);
  std::vector<Active> actives;
  actives.reserve(32);
  auto start = starts.begin();
  for (int y = int(*start >> 32), next_y; y < end_y; y = next_y) {
    for (; int(*start >> 32) == y; ++start) actives.push_back({&edges_[uint32_t(*start)], 0, y, 0});
    next_y = std::min(int(*start >> 32), end_y);

    // An insertion sort, since the order seldom changes.
    size_t count = 0;
    for (Active active : actives) {
      if (active.edge->bottom <= y) {
        end_boundary(active, y);
        continue;
      }
      next_y = std::min(next_y, active.edge->bottom);
      active.x = 2 * active.edge->x_at(y) + active.edge->slope;
      size_t place = count++;
      for (; place > 0 && active.is_left_of(actives[place - 1]); --place, --steps_left)
        actives[place] = actives[place - 1];
      actives[place] = active;
      if (--steps_left < 0) return;
    }
    actives.resize(count);

    const int mask = is_even_odd_ ? 1 : -1;
    int winding = 0;
    for (size_t i = 0; i < count; ++i) {
      Active& active = actives[i];
      const int was_inside = (winding & mask) != 0,
                side = (((winding += active.edge->winding) & mask) != 0) - was_inside;
      if (side != active.side) {
        end_boundary(active, y);
        active.since = y;
        active.side = side;
      }
      if (i == 0) continue;
      // The line must also stop where two neighbours cross.
      const int64_t gap = active.x - actives[i - 1].x, closing = 2 * (actives[i - 1].edge->slope - active.edge->slope);
      if (closing > 0 && gap < closing * (next_y - y))
        next_y = y + int(std::max<int64_t>((gap + closing - 1) / closing, 1));
    }
  }
  for (const Active& active : actives) end_boundary(active, std::min(active.edge->bottom, end_y));
  edges_ = std::move(boundaries);
}

}  // namespace tsgame::painting
