#include <string_view>

#include "base/expose.h"
#include "graphics/paint/paint.h"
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

// A hash of the pixels that a mipmap would be made from, or 0 if none is needed.
uint64_t content_version(const Prepared& prepared, const PixelView& source) {
  const auto* image = std::get_if<Image>(&prepared.shader);
  if (!image || !image->needs_mipmap() || !source.contains(image->area)) return 0;
  const PixelView area = source.crop(image->area);
  uint64_t hash = 0;
  for (int y = 0; y < area.height; ++y) {
    const std::string_view row{reinterpret_cast<const char*>(area.row(y)), area.row_bytes()};
    hash = hash * 0x9E3779B97F4A7C15 + std::hash<std::string_view>{}(row);
  }
  return hash;
}

// Paints a record at once. lib/graphics/paint/enqueue.ts puts these numbers before it, since one array crosses into the
// addon much faster than several.
struct Request {
  Box box;
  struct {
    int offset, width, height, pitch, format, palette_size;
    Rgba palette[256];
  } views[2];
  uint32_t record_size;
};

void paint_now(std::span<const int32_t> words, std::span<uint8_t> target_bytes, std::span<uint8_t> source_bytes) {
  constexpr size_t REQUEST_WORDS = sizeof(Request) / 4;
  expect_argument(words.size() >= REQUEST_WORDS, "a request");
  const auto& request = *reinterpret_cast<const Request*>(words.data());
  const auto view_of = [&](int index, std::span<uint8_t> bytes) {
    const auto& given = request.views[index];
    PixelView view = checked_view(bytes, given.offset, given.width, given.height, given.pitch, given.format);
    view.palette = {given.palette, size_t(std::clamp(given.palette_size, 0, 256))};
    return view;
  };
  const PixelView target = view_of(0, target_bytes);
  expect_argument(target.contains(request.box) && request.record_size <= words.size() - REQUEST_WORDS, "a request");
  const Prepared prepared = prepare(words.subspan(REQUEST_WORDS, request.record_size), request.box);
  Source source;
  if (std::holds_alternative<Image>(prepared.shader)) {
    source.view = view_of(1, source_bytes);
    source.version = content_version(prepared, source.view);
  }
  run(prepared, target.crop(request.box), request.box, source);
}

void bind(Napi::Object exports) {
  expose<paint_in_tiles>(exports, "paint_in_tiles");
  expose<paint_now>(exports, "paint_now");
}

const Module module{"paint", bind};

}  // namespace
}  // namespace tsgame::painting
