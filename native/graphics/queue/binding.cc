#include "base/expose.h"
#include "graphics/queue/batch.h"

namespace tsgame {
namespace {

void run(std::span<const int32_t> words, size_t count, const std::vector<std::span<uint8_t>>& buffers) {
  expect_argument(count <= words.size(), "a batch");
  run_batch(words.first(count), buffers);
}

void bind(Napi::Object exports) { expose<run>(exports, "run"); }

const Module module{"queue", bind};

}  // namespace
}  // namespace tsgame
