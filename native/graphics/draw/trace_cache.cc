#include "graphics/draw/trace_cache.h"

namespace tsgame {
namespace {

// The cache starts afresh after a flush that leaves it this full, so that it stays in the processor's own cache.
constexpr size_t USUAL_RUNS = 1 << 14;
constexpr size_t MAX_MEASURED_RUNS = 1 << 20;
constexpr Box EVERYWHERE{0, 0, MAX_SIDE, MAX_SIDE};

// Measures the runs that it gets, and passes them on to `next(runs)`.
template <class Next>
class Measurer final : public RunSink {
 public:
  explicit Measurer(Next next) : next_{next} {}

  void take(RunKind kind, std::span<const Run> runs) override {
    if (kind == RunKind::rect) {
      add(runs, [](const Run& run) { return run.rect.box(); });
    } else if (kind == RunKind::alpha) {
      add(runs, [](const Run& run) { return Box{run.alpha.x, run.alpha.y, run.alpha.width, 1}; });
    } else {
      add(runs, [](const Run& run) {
        return Box{run.coverage.x, run.coverage.y, int(std::max(run.coverage.coverage, 1.F)), 1};
      });
    }
    next_(kind, runs);
  }

  Measurement result() const { return {bounds_.box(), count_}; }

 private:
  template <class BoxOf>
  void add(std::span<const Run> runs, BoxOf box_of) {
    // The compiler can keep a copy in registers.
    Bounds bounds = bounds_;
    for (const Run& run : runs) bounds.add(box_of(run));
    bounds_ = bounds;
    count_ += runs.size();
  }

  Next next_;
  Bounds bounds_;
  size_t count_ = 0;
};

class Appender final : public RunSink {
 public:
  explicit Appender(std::vector<Run>& list) : trace{RunKind::rect, uint32_t(list.size()), 0}, list_{list} {}

  void take(RunKind kind, std::span<const Run> runs) override {
    list_.insert(list_.end(), runs.begin(), runs.end());
    trace.kind = kind;
    trace.count += runs.size();
  }

  Trace trace;

 private:
  std::vector<Run>& list_;
};

}  // namespace

TraceCache& TraceCache::get() {
  thread_local TraceCache cache;
  return cache;
}

Measurement TraceCache::measure(const ShapeCommand& command) {
  Appender appender{runs_};
  Measurer measurer{[&](RunKind kind, std::span<const Run> runs) {
    if (runs_.size() < MAX_MEASURED_RUNS) appender.take(kind, runs);
  }};
  command.trace(measurer, EVERYWHERE);
  const Measurement result = measurer.result();
  // A command keeps only 31 bits of the generation. Once those run out, nothing more is kept.
  if (result.run_count > 0 && appender.trace.count == result.run_count && generation_ <= INT32_MAX) {
    command.trace_words()[TraceWord::generation] = int32_t(generation_);
    command.trace_words()[TraceWord::index] = int32_t(measured_.size());
    measured_.push_back(appender.trace);
  }
  return result;
}

std::optional<Trace> TraceCache::find(const ShapeCommand& command) const {
  const Record words = command.trace_words();
  const auto index = size_t(words[TraceWord::index]);
  if (words[TraceWord::generation] != generation_ || index >= measured_.size()) return std::nullopt;
  return measured_[index];
}

Trace TraceCache::add(const ShapeCommand& command) {
  Appender appender{runs_};
  command.trace(appender, EVERYWHERE);
  return appender.trace;
}

void TraceCache::trim() {
  if (runs_.size() < USUAL_RUNS) return;
  if (runs_.capacity() > 2 * MAX_MEASURED_RUNS) runs_ = std::vector<Run>{};
  runs_.clear();
  measured_.clear();
  ++generation_;
}

Box paint_and_measure(const ShapeCommand& command, const Region& target) {
  Measurer measurer{[&](RunKind kind, std::span<const Run> runs) { paint_runs(target, kind, runs, command.color()); }};
  command.trace(measurer, target.box());
  return measurer.result().bounds;
}

}  // namespace tsgame
