#include "queue/batch.h"

#include <bit>

#include "base/errors.h"
#include "pixels/pool.h"

namespace tsgame {
namespace {

constexpr int BAND_BYTES = 160 * 1024;
// What a command costs besides its pixels, in pixels.
constexpr int COMMAND_COST = 64;

void expect_command(bool ok) {
  if (!ok) throw Error{"the draw queue holds a broken command"};
}

bool share_memory(const PixelView& a, const PixelView& b) {
  const auto starts_before_end = [](const PixelView& one, const PixelView& other) {
    return std::less{}(one.data, other.at(other.width, other.height - 1));
  };
  return !a.empty() && !b.empty() && starts_before_end(a, b) && starts_before_end(b, a);
}

}  // namespace

void Batch::add_source(const PixelView& source, SourceState state, BlendFlag flag) {
  sources_.emplace_back(target_, target_blends_, source, state, flag);
  is_aliased_ |= share_memory(source, target_);
}

template <class Visit>
void Batch::for_each_command(std::span<const int32_t> words, const Visit& visit) {
  for (size_t at = 0; at < words.size();) {
    expect_command(words.size() - at >= sizeof(Command) / 4);
    const auto& command = *reinterpret_cast<const Command*>(&words[at]);
    at += command.words();
    expect_command(at <= words.size());
    visit(command);
  }
}

void Batch::check(const Command& command) const {
  const Box box = command.box;
  expect_command(target_.contains(box) && !box.empty());
  if (command.kind == Command::blit) {
    expect_command(
        command.paint < sources_.size() &&
        sources_[command.paint].source.contains({command.source_x(), command.source_y(), box.width, box.height}));
  } else if (command.kind == Command::fill) {
    const auto flag = BlendFlag(command.detail);
    expect_command(flag == BlendFlag::rgba_max || command.detail <= uint32_t(BlendFlag::rgba_min));
  }
}

bool Batch::is_opaque(const Command& command) const {
  if (command.kind != Command::blit) return command.kind == Command::fill && !command.detail;
  const Blend& blend = sources_[command.paint];
  return blend.formula == Formula::copy && !blend.key;
}

void Batch::paint(const Command& command, Box band) const {
  const Box box = command.box & band;
  if (command.kind == Command::blit) {
    sources_[command.paint].apply(box, command.source_x(), command.source_y() + box.y - command.box.y);
  } else if (command.kind != Command::fill) {
    fill_patches(target_, box, command.patches(), command.paint);
  } else if (command.detail) {
    blend_fill(target_, target_blends_, box, command.paint, BlendFlag(command.detail));
  } else {
    fill(target_, box, command.paint);
  }
}

void Batch::blit_from_copy(const Command& command) const {
  Blend blend = sources_[command.paint];
  const PixelView area =
      blend.source.crop({command.source_x(), command.source_y(), command.box.width, command.box.height});
  std::vector<uint8_t> copy;
  copy.reserve(area.row_bytes() * area.height);
  for (int y = 0; y < area.height; ++y) copy.insert(copy.end(), area.row(y), area.row(y) + area.row_bytes());
  blend.source.data = copy.data();
  blend.source.pitch = area.row_bytes();
  blend.apply(command.box, 0, 0);
}

void Batch::run_in_bands(std::span<const int32_t> words) const {
  // A band's height is a power of two, so a shift finds a row's band. A small target still makes several.
  const int rows = std::min<int>(BAND_BYTES / target_.row_bytes(), std::max(target_.height / 4, 1));
  const int shift = std::bit_width(unsigned(rows)) - 1;
  const int band_count = ((target_.height - 1) >> shift) + 1;
  const auto band_at = [&](int index) { return Box{0, index << shift, target_.width, 1 << shift} & target_.box(); };

  // Kept between batches, with their capacity.
  thread_local std::vector<std::vector<const Command*>> kept_bands;
  auto& bands = kept_bands;
  bands.resize(std::max<size_t>(band_count, bands.size()));
  for (int i = 0; i < band_count; ++i) bands[i].clear();
  for_each_command(words, [&](const Command& command) {
    const int last = (command.box.bottom() - 1) >> shift;
    const bool hides_rows = command.box.width == target_.width && is_opaque(command);
    for (int i = command.box.y >> shift; i <= last; ++i) {
      if (hides_rows && (band_at(i) & command.box).height == band_at(i).height) bands[i].clear();
      bands[i].push_back(&command);
    }
  });

  for_each_part(band_count, [&](int index) {
    const Box band = band_at(index);
    const auto& commands = bands[index];
    for (size_t i = 0; i < commands.size(); ++i) {
      if (i + 1 < commands.size()) prefetch(target_, commands[i + 1]->box & band);
      paint(*commands[i], band);
    }
  });
}

void Batch::run(std::span<const int32_t> words) const {
  int64_t cost = 0;
  for_each_command(words, [&](const Command& command) {
    check(command);
    cost += COMMAND_COST + command.box.width * command.box.height;
  });
  if (cost > SMALL_JOB_PIXELS && !is_aliased_) return run_in_bands(words);
  for_each_command(words, [&](const Command& command) {
    if (is_aliased_ && command.kind == Command::blit) return blit_from_copy(command);
    paint(command, target_.box());
  });
}

}  // namespace tsgame
