// Keeps the runs of traced shapes until they are painted.
//
// `draw` must return a shape's bounds at once, which for most clipped or antialiased shapes means tracing it. The cache
// saves tracing it again. It may be emptied after any flush, so a command never depends on it.
#pragma once

#include <optional>
#include <vector>

#include "graphics/draw/shape_command.h"

namespace tsgame {

// Where a shape's runs are in the cache.
struct Trace {
  RunKind kind;
  uint32_t first, count;
};

struct Measurement {
  // All 0 if nothing shows.
  Box bounds;
  size_t run_count;
};

class TraceCache {
 public:
  // Each thread of Node has its own.
  static TraceCache& get();

  // Traces a shape. If there is room, it keeps the runs and notes their place in the command.
  Measurement measure(const ShapeCommand& command);

  // What `measure` kept of a command, if it is still here.
  std::optional<Trace> find(const ShapeCommand& command) const;

  // Traces a shape and keeps its runs. TypeScript limits how many one flush can have.
  Trace add(const ShapeCommand& command);

  // They last until the cache next changes.
  std::span<const Run> runs(Trace trace) const { return {runs_.data() + trace.first, trace.count}; }

  // Call after a flush.
  void trim();

 private:
  std::vector<Run> runs_;
  // For each shape that `measure` kept. A command holds an index into this, and the generation.
  std::vector<Trace> measured_;
  int64_t generation_ = 1;
};

// Paints a shape at once, and gives its bounds.
Box paint_and_measure(const ShapeCommand& command, const Region& target);

}  // namespace tsgame
