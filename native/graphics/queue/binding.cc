#include "base/expose.h"
#include "graphics/queue/damage.h"
#include "graphics/queue/flush.h"

namespace tsgame::queue {
namespace {

class JsHost final : public Host {
 public:
  JsHost(Napi::Value memories, Napi::Value tile_hashes, Napi::Value run_painters)
      : memories_{memories}, tile_hashes_{tile_hashes}, run_painters_{run_painters} {}

  std::span<uint8_t> memory(size_t buffer) override { return borrow_bytes(element_of(memories_, buffer)); }
  std::span<Hash> tile_hashes(size_t index) override {
    return from_js<std::span<Hash>>(element_of(tile_hashes_, index));
  }
  void run_painters() override { run_painters_.As<Napi::Function>().Call({}); }

 private:
  Napi::Value memories_, tile_hashes_, run_painters_;
};

void run(std::span<int32_t> words, size_t length, size_t buffer_count, Napi::Value memories, Napi::Value tile_hashes,
         Napi::Value run_painters) {
  expect_record(length <= words.size());
  JsHost host{memories, tile_hashes, run_painters};
  flush(words.first(length), buffer_count, host);
}

int damage(std::span<Hash> hashes, uint32_t version_low, uint32_t version_high, std::span<Hash> shown, int width,
           int height, std::span<Box> boxes) {
  expect_argument(width > 0 && height > 0 && width <= MAX_SIDE && height <= MAX_SIDE, "a size");
  const TileGrid grid{width, height};
  return find_damage({hashes, grid}, Hash{version_high} << 32 | version_low, {shown, grid}, grid, boxes);
}

// A test runner may load the TypeScript half again and again, and the caches here must not confuse its versions.
int new_version_range() {
  thread_local int count = 0;
  return ++count;
}

void bind(Napi::Object exports) {
  expose<run>(exports, "flush");
  expose<new_version_range>(exports, "new_version_range");
  expose<damage>(exports, "find_damage");
}

const Module module{"queue", bind};

}  // namespace
}  // namespace tsgame::queue
