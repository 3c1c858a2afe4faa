#include "graphics/queue/flush.h"

namespace tsgame::queue {
namespace {

// Enough for a frame of 3840×2160.
constexpr size_t MAX_KEPT_SCRATCH_WORDS = 9 << 20;
constexpr size_t MAX_KEPT_BANDS = 1 << 12;

class Session {
 public:
  explicit Session(Host& host) {
    // A painter is JavaScript, and so could draw if the game has replaced a built-in function.
    if (flush.host) throw Error{"a Surface was used while Surfaces were being painted"};
    flush.host = &host;
    flush.opacities.start_flush();
    flush.traces = &TraceCache::get();
  }

  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  ~Session() {
    flush.host = nullptr;
    flush.derived_steps.clear();
    flush.blends.clear();
    flush.transforms.clear();
    flush.shapes.clear();
    flush.paints.clear();
    flush.band_runs.clear();
    if (flush.bands.size() > MAX_KEPT_BANDS) flush.bands = std::vector<Band>{};
    if (flush.scratch_words > MAX_KEPT_SCRATCH_WORDS) {
      flush.scratch.reset();
      flush.scratch_words = 0;
    }
    TraceCache::get().trim();
  }

  // Each thread of Node has its own.
  static Flush& reused() {
    thread_local Flush flush{};
    return flush;
  }

  Flush& flush = reused();
};

}  // namespace

void flush(std::span<int32_t> words, size_t buffer_count, Host& host) {
  const Session session{host};
  Flush& flush = session.flush;
  flush.read(words, buffer_count);
  flush.plan();
  flush.prepare();
  flush.execute();
  // Only now do the hashes describe the memory, so an error on the way leaves none that could be mistaken for it.
  for (const Buffer& buffer : flush.buffers) {
    if (buffer.storage != Storage::memory) continue;
    buffer.record[BufferWord::version_low] = int32_t(buffer.version);
    buffer.record[BufferWord::version_high] = int32_t(buffer.version >> 32);
    if (buffer.kept_hashes) buffer.kept_hashes.version() = buffer.version;
  }
}

}  // namespace tsgame::queue
