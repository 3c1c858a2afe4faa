#include "audio/mixer/voice.h"

#include <cmath>

namespace tsgame::mixer {
namespace {

// The most frames that are made, and about the most that are read, in one go.
constexpr int64_t batch_frames = 2048;

static_assert(Source::history_frames >= 2 * Resampler::max_reach);

}  // namespace

Fixed Voice::step() const {
  if (source_->is_live()) return one_frame;
  // Rounded down, so that a whole number of frames at both rates is played in full.
  const double frames = std::fmin(std::fmax(speed, 0), max_speed) * source_->rate / workspace_->format.rate;
  return std::max(static_cast<Fixed>(std::ldexp(frames, fraction_bits)), Fixed{1});
}

int64_t Voice::frames_left(int64_t at_most) {
  const Fixed step = this->step();
  const int64_t end = source_->available(frame_ + (fraction_ + at_most * step) / one_frame + 1);
  return std::clamp<int64_t>(((end - frame_) * one_frame - fraction_) / step, 0, at_most);
}

std::span<const float> Voice::render(int64_t frames, Voice* next) {
  const int channels = workspace_->format.channels;
  const Fixed step = this->step();
  frames = frames_left(std::min({frames, batch_frames, batch_frames * one_frame / step + 1}));
  std::vector<float>& output = workspace_->output;
  output.resize(frames * channels);
  if (frames == 0) return {};

  if (step == one_frame && fraction_ == 0 && frame_ >= 0) {
    source_->copy(frame_, output);
  } else {
    const Resampler::Kernel& kernel = workspace_->resampler.kernel_for(step);
    std::vector<float>& input = workspace_->input;
    input.resize(((fraction_ + (frames - 1) * step) / one_frame + 2 * kernel.reach) * channels);
    gather(frame_ - (kernel.reach - 1), input, next);
    workspace_->resampler.run(kernel, input, channels, fraction_, step, output);
  }
  fraction_ += frames * step;
  frame_ += fraction_ / one_frame;
  fraction_ %= one_frame;
  return output;
}

// The source's frames from `first` on. Beyond its ends are those of the voices before and after it, or silence.
void Voice::gather(int64_t first, std::span<float> samples, Voice* next) {
  const int channels = workspace_->format.channels;
  for (; first < 0 && !samples.empty(); ++first, samples = samples.subspan(channels)) {
    const int64_t at = std::ssize(before_) + first * channels;
    for (int i = 0; i < channels; ++i) samples[i] = at < 0 ? 0 : before_[at + i];
  }
  if (samples.empty()) return;
  const int64_t own = source_->available(first + std::ssize(samples) / channels) - first;
  source_->copy(first, samples.first(own * channels));
  samples = samples.subspan(own * channels);
  std::fill(samples.begin(), samples.end(), 0);
  if (samples.empty() || !next) return;
  const std::vector<float> after = next->edge(false, std::ssize(samples) / channels, source_->rate);
  std::copy(after.begin(), after.end(), samples.begin());
}

// Up to `frames` of the source's first or last frames, roughly as they would be at another rate.
std::vector<float> Voice::edge(bool at_end, int64_t frames, int rate) {
  if (source_->is_live()) return {};
  const int channels = workspace_->format.channels;
  const int64_t wanted = std::min<int64_t>(frames * source_->rate / rate + 1, Resampler::max_reach);
  const int64_t end = source_->available(at_end ? frame_ + step() / one_frame + 2 : wanted);
  const int64_t count = std::min(wanted, end);
  std::vector<float> own(count * channels);
  source_->copy(end - count, own);

  frames = std::min(frames, count * rate / source_->rate);
  std::vector<float> result(frames * channels);
  for (int64_t i = 0; i < frames; ++i) {
    const int64_t from = i * source_->rate / rate;
    std::copy_n(&own[(at_end ? count - 1 - from : from) * channels], channels,
                &result[(at_end ? frames - 1 - i : i) * channels]);
  }
  return result;
}

void Voice::follow(Voice& previous) {
  speed = previous.speed;
  // A fade or a time limit has cut it short.
  if (previous.frames_left(1) > 0) return;
  before_ = previous.edge(true, Resampler::max_reach, source_->rate);
  if (source_->rate != previous.source_->rate || source_->is_live()) return;
  // What was left of it, less than one step, is played now.
  frame_ = previous.frame_ - previous.source_->available(previous.frame_ + step() / one_frame + 2);
  fraction_ = previous.fraction_;
}

void Voice::replace_source(std::unique_ptr<Source> source) {
  source_ = std::move(source);
  frame_ = fraction_ = 0;
  before_.clear();
}

std::span<float> Voice::mix(std::span<float> block, const Gains& gains, Voice* next) {
  const int channels = workspace_->format.channels;
  const int swap = gains.swapped && channels == 2 ? 1 : 0;
  for (;;) {
    const std::span<const float> samples =
        render(std::min<int64_t>(std::ssize(block) / channels, envelope.frames_left()), next);
    if (samples.empty()) return block;
    if (channels == 2 && !swap && envelope.is_steady()) {
      // The usual case, in a loop that the compiler can put on vectors.
      const auto [level, left, right] = std::array{gains.level, gains.speakers[0], gains.speakers[1]};
      for (size_t i = 0; i < samples.size(); i += 2) {
        block[i] += samples[i] * left * level;
        block[i + 1] += samples[i + 1] * right * level;
      }
    } else {
      for (int64_t frame = 0, first = 0; first < std::ssize(samples); ++frame, first += channels) {
        const float level = envelope.level(frame) * gains.level;
        for (int i = 0; i < channels; ++i) block[first + i] += samples[first + (i ^ swap)] * gains.speakers[i] * level;
      }
    }
    envelope.advance(std::ssize(samples) / channels);
    block = block.subspan(samples.size());
  }
}

}  // namespace tsgame::mixer
