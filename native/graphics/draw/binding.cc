#include "base/expose.h"
#include "graphics/draw/flood.h"
#include "graphics/draw/trace_cache.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

ShapeCommand read_command(std::span<int32_t> words, size_t length) {
  expect_record(length >= EMPTY_SHAPE_WORDS && length <= words.size());
  return {{words.data()}, length};
}

void set_box(const ShapeCommand& command, Box box) {
  command.record[CommandWord::corner] = box.x | box.y << 16;
  command.record[CommandWord::size] = int32_t(box.width | uint32_t(box.height) << 16);
}

// Sets the command's box to the shape's bounds, and gives the number of its runs.
size_t measure_shape(std::span<int32_t> words) {
  const ShapeCommand command = read_command(words, words.empty() ? 0 : Record{words.data()}.length());
  const auto [bounds, run_count] = TraceCache::get().measure(command);
  set_box(command, bounds);
  return run_count;
}

// Paints the shape on a Surface, and sets the command's box to its bounds.
void paint_shape(std::span<int32_t> words, size_t length, const PixelView& surface) {
  const ShapeCommand command = read_command(words, length);
  const Region target{surface, command.record.low(ShapeWord::origin), command.record.high(ShapeWord::origin)};
  set_box(command, paint_and_measure(command, target));
}

void bind(Napi::Object exports) {
  expose<measure_shape>(exports, "measure_shape");
  expose<paint_shape>(exports, "paint_shape");
  expose<flood_fill>(exports, "flood_fill");
}

const Module module{"draw", bind};

}  // namespace
}  // namespace tsgame
