// Checks the records of a flush, so that the later stages can trust them.
#include "graphics/queue/flush.h"

namespace tsgame::queue {
namespace {

std::span<int32_t> take(std::span<int32_t>& words, size_t count) {
  expect_record(count <= words.size());
  const std::span<int32_t> taken = words.first(count);
  words = words.subspan(count);
  return taken;
}

int min_length(Op op) {
  if (op == Op::fill || op == Op::alpha_fill) return int(ColorWord::detail);
  if (op == Op::shape) return EMPTY_SHAPE_WORDS;
  if (op == Op::paint_image) return int(PaintImageWord::length) + 1;
  if (op == Op::blit) return int(BlitWord::length);
  return op == Op::transform ? int(TransformWord::length) : int(ColorWord::length);
}

bool copies_pixels(int32_t state, const PixelFormat& source) {
  constexpr int COPY = int(BlitState::copy);
  return state == COPY || (state == (COPY | int(BlitState::blends)) && !source.has_alpha());
}

void read_transform(Flush& flush, const Buffer& target, Step& step) {
  const Record record = step.record;
  const Box area = record.box(TransformWord::source_corner, TransformWord::source_size);
  expect_record(step.source->view.contains(area) && !area.empty());
  const TransformCall call{
      Transform(record[TransformWord::transform]),
      step.box.width,
      step.box.height,
      {nullptr, area.width, area.height, step.source->view.pitch, step.source->view.format, {}},
      record[TransformWord::has_key] ? std::optional<uint32_t>{record[TransformWord::key]} : std::nullopt,
      {record.wide(TransformWord::a_low, TransformWord::a_high),
       record.wide(TransformWord::b_low, TransformWord::b_high), record[TransformWord::c], record[TransformWord::d]},
      {}};
  expect_record(is_valid(call, *target.view.format));
  step.transform = &flush.transforms.emplace_back(PreparedTransform{call, step.source, area});
  step.is_opaque = true;
}

void read_source(Flush& flush, const Buffer& target, Step& step) {
  const int slots = step.record.length() - 1;
  const size_t slot = step.record.low(slots), palette_slot = step.record.high(slots);
  expect_record(slot < target.sources.size() && palette_slot <= target.sources.size());
  step.source = &flush.buffers[target.sources[slot]];
  if (step.op == Op::transform) return read_transform(flush, target, step);
  const Box area = step.source_area(step.box);
  expect_record(step.source->view.contains(area) && !area.empty());
  step.is_opaque = step.op == Op::blit && copies_pixels(step.record[BlitWord::state], *step.source->view.format);
}

void read_steps(Flush& flush, Buffer& target, std::span<int32_t> words) {
  const size_t first = flush.steps.size();
  while (!words.empty()) {
    const Record record{words.data()};
    const Op op = record.op();
    expect_record(op <= Op::transform && op != Op::clear_spare_byte && record.length() >= min_length(op));
    take(words, record.length());
    // It is built in place. Copying a temporary that has just been written stalls the processor.
    Step& step = flush.steps.emplace_back();
    step.record = record;
    step.box = record.box();
    step.op = op;
    step.is_opaque = op == Op::fill;
    expect_record(target.view.contains(step.box) && !step.box.empty());
    if (op >= Op::blit) read_source(flush, target, step);
    if (op == Op::blend_fill) {
      const auto flag = BlendFlag(record[ColorWord::detail]);
      expect_record((flag >= BlendFlag::rgb_add && flag <= BlendFlag::rgba_min) || flag == BlendFlag::rgba_max);
    }
  }
  target.steps = std::span{flush.steps}.subspan(first);
}

PixelView read_shape(Record record) {
  const int width = record.low(BufferWord::size), height = record.high(BufferWord::size);
  const PixelFormat* format = find_format(record[BufferWord::format]);
  expect_record(format && width > 0 && height > 0 && width <= MAX_SIDE && height <= MAX_SIDE);
  const bool is_deferred = Storage(record[BufferWord::storage]) == Storage::deferred;
  const int pitch = is_deferred ? (width * format->bytes + 3) & ~3 : record[BufferWord::pitch];
  return {nullptr, width, height, pitch, format, {}};
}

}  // namespace

void Flush::read(std::span<int32_t> words, size_t buffer_count) {
  expect_record(buffer_count <= words.size() / size_t(BufferWord::length));
  // Steps and buffers point to one another, so neither list may grow once it is in use.
  buffers.clear();
  buffers.reserve(buffer_count);
  steps.clear();
  steps.reserve(words.size() / min_length(Op::fill));

  for (size_t number = 0; number < buffer_count; ++number) {
    const Record record{take(words, size_t(BufferWord::length)).data()};
    Buffer& buffer = buffers.emplace_back();
    buffer.record = record;
    buffer.number = number;
    buffer.view = read_shape(record);
    buffer.storage = Storage(record[BufferWord::storage]);
    buffer.starts_clear = record[BufferWord::starts_clear] != 0;
    buffer.version = Hash(record.wide(BufferWord::version_low, BufferWord::version_high));
    buffer.sources = take(words, record[BufferWord::source_count]);
    const int palette = record[BufferWord::palette];
    expect_record(palette == NONE || size_t(palette) < number);
    for (const int32_t source : buffer.sources) {
      expect_record(size_t(source) < number);
      if (!buffers[source].steps.empty()) buffer.depth = std::max(buffer.depth, buffers[source].depth + 1);
    }
    read_steps(*this, buffer, take(words, record[BufferWord::command_words]));
    const bool is_own =
        buffer.storage == Storage::memory || (buffer.storage == Storage::deferred && buffer.starts_clear);
    expect_record(buffer.depth <= MAX_DEPTH &&
                  (is_own || (buffer.storage == Storage::painter && buffer.steps.empty())));
  }
}

}  // namespace tsgame::queue
