#include <string_view>

#include "base/expose.h"
#include "graphics/paint/kernels.h"
#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame::painting {
namespace {

// Paints a record a tile at a time, and gives each tile only the part of the source that it needs unless the source has
// a version. The tests use this to check what the queue relies on.
void paint_in_tiles(std::span<const int32_t> record, Box box, const PixelView& target, std::array<int, 2> tile,
                    const std::optional<PixelView>& source, uint32_t version) {
  expect_argument(target.contains(box) && std::min(tile[0], tile[1]) > 0 && std::max(tile[0], tile[1]) <= MAX_SIDE,
                  "a box inside the target, and a tile's size");
  const Prepared prepared = prepare(record, box);
  for (int y = 0; y < box.bottom(); y += tile[1]) {
    for (int x = 0; x < box.right(); x += tile[0]) {
      const Box region = Box{x, y, tile[0], tile[1]} & target.box(), rect = source_rect(prepared, region);
      Source part{source.value_or(PixelView{}), {}, version};
      if (source && version == 0 && source->contains(rect)) part = {source->crop(rect), {rect.x, rect.y}, 0};
      run(prepared, target.crop(region), region, part);
    }
  }
}

uint64_t hash_of(const PixelView& view) {
  uint64_t hash = 0;
  for (int y = 0; y < view.height; ++y) {
    const std::string_view row{reinterpret_cast<const char*>(view.row(y)), view.row_bytes()};
    hash = hash * 0x9E3779B97F4A7C15 + std::hash<std::string_view>{}(row);
  }
  return hash;
}

// Paints a list of records, 32 rows at a time. Each follows its box, its source's index and its length.
void paint_list(std::span<const int32_t> words, const PixelView& target, const std::vector<PixelView>& views) {
  struct Call {
    Prepared prepared;
    Source* source;
  };
  std::vector<Source> sources;
  for (const PixelView& view : views) sources.push_back({view, {}, 0});
  sources.emplace_back();
  thread_local std::vector<Call> kept_calls;
  std::vector<Call>& calls = kept_calls;
  calls.clear();
  std::vector<std::vector<uint32_t>> bands(target.height / CHUNK_ROWS + 1);
  for (size_t at = 0; at + 6 <= words.size(); at += 6 + words[at + 5]) {
    const Box box{words[at], words[at + 1], words[at + 2], words[at + 3]};
    expect_argument(target.contains(box) && size_t(words[at + 5]) <= words.size() - at - 6, "a list of records");
    for (int band = box.y / CHUNK_ROWS; band * CHUNK_ROWS < box.bottom(); ++band) bands[band].push_back(calls.size());
    Source& source = sources[std::min<size_t>(words[at + 4], views.size())];
    calls.push_back({prepare(words.subspan(at + 6, words[at + 5]), box), &source});
    const auto* image = std::get_if<Image>(&calls.back().prepared.shader);
    if (image && image->needs_mipmap() && source.version == 0) source.version = hash_of(source.view);
  }
  for_each_part(bands.size(), calls.size() > 8, [&](int band) {
    const Box region = Box{0, band * CHUNK_ROWS, target.width, CHUNK_ROWS} & target.box();
    for (const uint32_t i : bands[band]) run(calls[i].prepared, target.crop(region), region, *calls[i].source);
  });
  calls.clear();
}

void bind(Napi::Object exports) {
  expose<paint_in_tiles>(exports, "paint_in_tiles");
  expose<paint_list>(exports, "paint_list");
}

const Module module{"paint", bind};

}  // namespace
}  // namespace tsgame::painting
