#include "audio/mixer/voice.h"

#include <cmath>

namespace tsgame::mixer {
namespace {

// Bounds the frames that one `render` produces and, roughly, those that it reads.
constexpr int64_t batch_frames = 2048;

static_assert(Source::history_frames >= 2 * Resampler::max_radius);

}  // namespace

Fixed Voice::step() const {
  if (source_->is_live()) return one_frame;
  // Rounded down, so that a whole number of frames at both rates is played in full.
  const double frames = std::fmin(std::fmax(speed, 0), max_speed) * source_->rate / context_->format.rate;
  return std::max(static_cast<Fixed>(std::ldexp(frames, fraction_bits)), Fixed{1});
}

int64_t Voice::frames_left(int64_t at_most) {
  const Fixed step = this->step();
  const int64_t end = source_->available(frame_ + (fraction_ + at_most * step) / one_frame + 1);
  return std::clamp<int64_t>(((end - frame_) * one_frame - fraction_) / step, 0, at_most);
}

std::span<const float> Voice::render(int64_t frames, Voice* next) {
  const int channels = context_->format.channels;
  const Fixed step = this->step();
  frames = frames_left(std::min({frames, batch_frames, batch_frames * one_frame / step + 1}));
  std::vector<float>& output = context_->output;
  output.resize(frames * channels);
  if (frames == 0) return {};

  if (step == one_frame && fraction_ == 0 && frame_ >= 0) {
    source_->copy(frame_, output);
  } else {
    const Resampler::Kernel& kernel = context_->resampler.kernel_for(step);
    std::vector<float>& input = context_->input;
    input.resize(((fraction_ + (frames - 1) * step) / one_frame + 2 * kernel.radius) * channels);
    gather(frame_ - (kernel.radius - 1), input, next);
    context_->resampler.run(kernel, input, channels, fraction_, step, output);
  }
  fraction_ += frames * step;
  frame_ += fraction_ / one_frame;
  fraction_ %= one_frame;
  return output;
}

// Copies the source's frames from `first` on. The filter reads past both ends of the source, where it gets the frames
// of the previous and next voices, or silence.
void Voice::gather(int64_t first, std::span<float> samples, Voice* next) {
  const int channels = context_->format.channels;
  for (; first < 0 && !samples.empty(); ++first, samples = samples.subspan(channels)) {
    const int64_t at = std::ssize(previous_tail_) + first * channels;
    for (int i = 0; i < channels; ++i) samples[i] = at < 0 ? 0 : previous_tail_[at + i];
  }
  if (samples.empty()) return;
  const int64_t own = source_->available(first + std::ssize(samples) / channels) - first;
  source_->copy(first, samples.first(own * channels));
  samples = samples.subspan(own * channels);
  std::fill(samples.begin(), samples.end(), 0);
  if (samples.empty() || !next) return;
  const std::vector<float> after = next->edge_frames(false, std::ssize(samples) / channels, source_->rate);
  std::copy(after.begin(), after.end(), samples.begin());
}

// Up to `frames` of the source's first or last frames, converted to `rate` by nearest neighbour.
std::vector<float> Voice::edge_frames(bool at_end, int64_t frames, int rate) {
  if (source_->is_live()) return {};
  const int channels = context_->format.channels;
  const int64_t wanted = std::min<int64_t>(frames * source_->rate / rate + 1, Resampler::max_radius);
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

void Voice::continue_from(Voice& previous) {
  speed = previous.speed;
  // If a fade or time limit stopped the previous voice early, the two are not one signal.
  if (previous.frames_left(1) > 0) return;
  previous_tail_ = previous.edge_frames(true, Resampler::max_radius, source_->rate);
  if (source_->rate != previous.source_->rate || source_->is_live()) return;
  // The previous voice stopped less than one step before its end. Play that remainder first.
  frame_ = previous.frame_ - previous.source_->available(previous.frame_ + step() / one_frame + 2);
  fraction_ = previous.fraction_;
}

void Voice::replace_source(std::unique_ptr<Source> source) {
  source_ = std::move(source);
  frame_ = fraction_ = 0;
  previous_tail_.clear();
}

std::span<float> Voice::mix(std::span<float> block, const Gains& gains, Voice* next) {
  const int channels = context_->format.channels;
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
