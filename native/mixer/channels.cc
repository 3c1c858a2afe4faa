#include "mixer/channels.h"

#include <array>

#include "base/errors.h"

namespace tsgame::mixer {
namespace {

// SDL's layouts alternate left and right, but for the centre and the subwoofer, which follow the front pair.
std::array<float, 8> speaker_gains(Pan pan, int speakers) {
  const float middle = std::max(pan.left, pan.right);
  if (speakers == 1) return {middle};
  if (speakers <= 4) return {pan.left, pan.right, pan.left, pan.right};
  return {pan.left, pan.right, middle, middle, pan.left, pan.right, pan.left, pan.right};
}

}  // namespace

void Channels::mix(std::span<float> block) {
  for (int index = 0; index < std::ssize(channels_); ++index) {
    Channel& channel = channels_[index];
    for (std::span<float> rest = block; channel.clip && !channel.paused && !rest.empty();) {
      const int64_t length = frames_of(*channel.clip);
      const auto frames = std::min<int64_t>(
          {std::ssize(rest) / format_.channels, length - channel.frame, channel.envelope.frames_left()});
      add_frames(channel, rest.first(frames * format_.channels));
      rest = rest.subspan(frames * format_.channels);
      channel.frame += frames;
      channel.envelope.advance(frames);
      if (channel.frame == length && channel.loops != 0) {
        channel.frame = 0;
        if (channel.loops > 0) --channel.loops;
      }
      if (channel.frame == length || channel.envelope.frames_left() == 0) finish(index);
    }
  }
}

void Channels::add_frames(const Channel& channel, std::span<float> block) {
  if (!channel.clip) return;
  const int speakers = format_.channels;
  scratch_.resize(block.size());
  to_floats(format_.sample, channel.clip->samples.data() + channel.frame * format_.frame_bytes(), scratch_);
  const int volume = channel.volume * channel.clip->volume / full_volume;
  const std::array<float, 8> gains = speaker_gains(channel.pan, speakers);
  const int swap = channel.pan.swapped && speakers == 2 ? 1 : 0;
  if (speakers == 2 && !swap && channel.envelope.is_steady()) {
    // The usual case, in a loop that the compiler can put on vectors.
    const float level = static_cast<float>(volume) / full_volume;
    for (size_t i = 0; i < block.size(); i += 2) {
      block[i] += scratch_[i] * gains[0] * level;
      block[i + 1] += scratch_[i + 1] * gains[1] * level;
    }
    return;
  }
  for (int64_t frame = 0, first = 0; first < std::ssize(block); ++frame, first += speakers) {
    const float level = channel.envelope.level(frame) * volume / full_volume;
    for (int i = 0; i < speakers; ++i) block[first + i] += scratch_[first + (i ^ swap)] * gains[i] * level;
  }
}

Channels::Channel& Channels::at(int index) {
  if (index < 0 || index >= std::ssize(channels_)) throw IndexError{"no such mixer channel"};
  return channels_[index];
}

void Channels::start(int index, Clip clip, int loops, Envelope envelope) {
  // An empty sound is over as it begins.
  if (frames_of(clip) == 0) return endings_.note(index);
  Channel& channel = at(index);
  channel.clip = clip;
  channel.frame = 0;
  channel.start_order = ++starts_;
  channel.loops = loops;
  channel.paused = false;
  channel.envelope = envelope;
}

void Channels::finish(int index) {
  Channel& channel = at(index);
  const std::optional<Clip> next = channel.queued;
  const int volume = channel.volume;
  channel = {};
  channel.volume = volume;
  endings_.note(index);
  if (next) start(index, *next, 0, {});
}

void Channels::resize(uint16_t count) {
  for (int index = count; index < std::ssize(channels_); ++index) stop(index);
  channels_.resize(count);
}

void Channels::play(int index, Clip clip, int loops, int limit_ms, int fade_ms) {
  stop(index);
  start(index, clip, loops, {format_.frames_in(fade_ms), limit_ms > 0 ? format_.frames_in(limit_ms) : forever});
}

void Channels::queue(int index, Clip clip) {
  if (!at(index).clip) return start(index, clip, 0, {});
  at(index).queued = clip;
}

void Channels::stop(int index) {
  at(index).queued.reset();
  if (at(index).clip) finish(index);
}

void Channels::fade_out(int index, int ms) {
  if (!at(index).clip) return;
  if (ms <= 0) return finish(index);
  at(index).envelope.fade_out(format_.frames_in(ms));
}

void Channels::set_paused(int index, bool paused) { at(index).paused = paused; }

void Channels::set_volume(int index, int volume) { at(index).volume = std::clamp(volume, 0, full_volume); }

void Channels::set_pan(int index, Pan pan) { at(index).pan = pan; }

void Channels::update_clip(Clip clip) {
  for (Channel& channel : channels_) {
    for (std::optional<Clip>* held : {&channel.clip, &channel.queued}) {
      if (*held && (*held)->id == clip.id && (*held)->samples.size() == clip.samples.size()) *held = clip;
    }
  }
}

std::tuple<int64_t, int64_t, int> Channels::get_state(int index) {
  const Channel& channel = at(index);
  return {channel.clip ? channel.clip->id : 0, channel.queued ? channel.queued->id : 0,
          static_cast<int>(channel.volume * channel.envelope.level())};
}

std::vector<int> Channels::get_busy(std::optional<int64_t> clip_id) {
  std::vector<int> busy;
  for (int index = 0; index < std::ssize(channels_); ++index) {
    const std::optional<Clip>& clip = channels_[index].clip;
    if (clip && clip->id == clip_id.value_or(clip->id)) busy.push_back(index);
  }
  std::sort(busy.begin(), busy.end(), [&](int a, int b) { return at(a).start_order < at(b).start_order; });
  return busy;
}

int Channels::find_idle(int first) {
  for (int index = first; index < std::ssize(channels_); ++index) {
    if (!at(index).clip) return index;
  }
  return -1;
}

}  // namespace tsgame::mixer
