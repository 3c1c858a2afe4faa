#include "queue/batch.h"

#include "base/errors.h"
#include "pixels/pool.h"

namespace tsgame {
namespace {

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

void Batch::paint(const Step& step, Box band) const {
  const Command& command = *step.command;
  const Box box = command.box & band;
  if (command.kind == Command::blit) {
    sources_[command.paint].apply(box, command.source_x(), command.source_y() + box.y - command.box.y);
  } else if (command.kind != Command::fill) {
    fill_patches(target_, box, step.patches(), command.paint);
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
  thread_local Bands kept_bands;
  Bands& bands = kept_bands;
  bands.reset(target_);
  for_each_command(words, [&](const Command& command) { bands.add(command, is_opaque(command)); });

  for_each_part(bands.count(), [&](int index) {
    const Box band = bands.box(index);
    const std::span<const Step> steps = bands.steps(index);
    for (size_t i = 0; i < steps.size(); ++i) {
      if (i + 1 < steps.size()) prefetch(target_, steps[i + 1].command->box & band);
      paint(steps[i], band);
    }
  });
}

void Batch::run(std::span<const int32_t> words) const {
  int64_t cost = 0;
  for_each_command(words, [&](const Command& command) {
    check(command);
    cost += COMMAND_COST + command.box.area();
  });
  if (cost > SMALL_JOB_PIXELS && !is_aliased_) return run_in_bands(words);
  for_each_command(words, [&](const Command& command) {
    if (is_aliased_ && command.kind == Command::blit) return blit_from_copy(command);
    paint(Step::whole(command), target_.box());
  });
}

}  // namespace tsgame
