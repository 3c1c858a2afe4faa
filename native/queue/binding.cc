#include "base/expose.h"
#include "pixels/view_js.h"
#include "queue/batch.h"

namespace tsgame {
namespace {

using Buffers = std::vector<std::span<uint8_t>>;

PixelView view_of(const Entry& entry, const Buffers& buffers) {
  PixelView view =
      checked_view(buffers.at(entry.memory), entry.offset, entry.width, entry.height, entry.pitch, entry.format);
  if (view.format->is_indexed()) {
    const std::span<uint8_t> bytes = buffers.at(entry.palette);
    view.palette = {reinterpret_cast<const Rgba*>(bytes.data()), std::min<size_t>(bytes.size() / sizeof(Rgba), 256)};
  }
  return view;
}

void run(std::span<const int32_t> commands, size_t word_count, std::span<const Entry> entries, size_t entry_count,
         const Buffers& buffers) {
  expect_argument(word_count <= commands.size() && entry_count >= 1 && entry_count <= entries.size(), "a batch");
  Batch batch{view_of(entries[0], buffers), entries[0].blends != 0};
  for (const Entry& entry : entries.subspan(1, entry_count - 1)) {
    const auto key = entry.has_key ? std::optional<uint32_t>{entry.key} : std::nullopt;
    batch.add_source(view_of(entry, buffers), {entry.blends != 0, uint8_t(entry.alpha), key}, entry.flag);
  }
  batch.run(commands.first(word_count));
}

void bind(Napi::Object exports) { expose<run>(exports, "run"); }

const Module module{"queue", bind};

}  // namespace
}  // namespace tsgame
