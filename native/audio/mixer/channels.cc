#include "audio/mixer/channels.h"

#include "base/errors.h"

namespace tsgame::mixer {
namespace {

// SDL's speakers alternate left and right, except for the centre and the subwoofer, which come after the front pair.
std::array<float, max_speakers> speaker_gains(Pan pan, int speakers) {
  const float middle = std::max(pan.left, pan.right);
  if (speakers == 1) return {middle};
  if (speakers <= 4) return {pan.left, pan.right, pan.left, pan.right};
  return {pan.left, pan.right, middle, middle, pan.left, pan.right, pan.left, pan.right};
}

}  // namespace

void Channels::mix(std::span<float> block) {
  for (int index = 0; index < std::ssize(channels_); ++index) {
    Channel& channel = channels_[index];
    for (std::span<float> rest = block; channel.playing && !channel.paused && !rest.empty();) {
      auto& [clip, voice] = *channel.playing;
      const int volume = channel.volume * clip.volume / full_volume;
      const Gains gains{static_cast<float>(volume) / full_volume * clip.bus_volume,
                        speaker_gains(channel.pan, context_.format.channels), channel.pan.swapped};
      rest = voice.mix(rest, gains, channel.queued ? &channel.queued->voice : nullptr);
      if (voice.is_over()) finish(index);
    }
  }
}

Channels::Channel& Channels::at(int index) {
  if (index < 0 || index >= std::ssize(channels_)) throw IndexError{"no such mixer channel"};
  return channels_[index];
}

std::unique_ptr<Channels::Playing> Channels::prepare(Clip clip, std::unique_ptr<Source> source) {
  return std::make_unique<Playing>(Playing{clip, {std::move(source), context_}});
}

void Channels::start(int index, std::unique_ptr<Playing> playing) {
  Channel& channel = at(index);
  playing->voice.speed = channel.speed;
  channel.playing = std::move(playing);
  channel.start_order = ++starts_;
  channel.paused = false;
  // An empty sound ends immediately.
  if (channel.playing->voice.source().available(1) == 0) finish(index);
}

void Channels::finish(int index) {
  Channel& channel = at(index);
  Channel before = std::exchange(channel, {});
  channel.volume = before.volume;
  end_events_.push(index);
  if (!before.queued) return;
  channel.speed = before.speed;
  before.queued->voice.continue_from(before.playing->voice);
  start(index, std::move(before.queued));
}

void Channels::resize(uint16_t count) {
  for (int index = count; index < std::ssize(channels_); ++index) stop(index);
  channels_.resize(count);
}

void Channels::play(int index, Clip clip, std::unique_ptr<Source> source, int limit_ms, int fade_ms,
                    std::optional<double> speed) {
  const Format format = context_.format;
  std::unique_ptr<Playing> playing = prepare(clip, std::move(source));
  playing->voice.envelope = {format.frames_in(fade_ms), limit_ms > 0 ? format.frames_in(limit_ms) : unlimited_frames};
  stop(index);
  if (speed) set_speed(index, *speed);
  start(index, std::move(playing));
}

void Channels::queue(int index, Clip clip, std::unique_ptr<Source> source) {
  if (!at(index).playing) return start(index, prepare(clip, std::move(source)));
  at(index).queued = prepare(clip, std::move(source));
}

void Channels::stop(int index) {
  at(index).queued.reset();
  if (at(index).playing) finish(index);
}

void Channels::fade_out(int index, int ms) {
  if (!at(index).playing) return;
  if (ms <= 0) return finish(index);
  at(index).playing->voice.envelope.fade_out(context_.format.frames_in(ms));
}

void Channels::set_paused(int index, bool paused) { at(index).paused = paused; }

void Channels::set_volume(int index, int volume) { at(index).volume = std::clamp(volume, 0, full_volume); }

void Channels::set_pan(int index, Pan pan) { at(index).pan = pan; }

void Channels::set_speed(int index, double speed) {
  at(index).speed = speed;
  if (at(index).playing) at(index).playing->voice.speed = speed;
}

void Channels::for_each_use(int64_t clip_id, auto action) {
  for (const Channel& channel : channels_) {
    for (Playing* playing : {channel.playing.get(), channel.queued.get()}) {
      if (playing && playing->clip.id == clip_id) action(*playing);
    }
  }
}

void Channels::update_clip(Clip clip) {
  for_each_use(clip.id, [&](Playing& playing) { playing.clip = clip; });
}

void Channels::move_samples(int64_t clip_id, std::span<const uint8_t> samples) {
  for_each_use(clip_id, [&](Playing& playing) { playing.voice.source().move_samples(samples); });
}

void Channels::seek(int index, std::unique_ptr<Source> source) {
  Playing* playing = at(index).playing.get();
  if (!playing || playing->voice.source().track != source->track) return;
  playing->voice.replace_source(std::move(source));
  if (playing->voice.is_over()) finish(index);
}

int Channels::get_volume(int index) {
  const Channel& channel = at(index);
  return static_cast<int>(channel.volume * (channel.playing ? channel.playing->voice.envelope.level() : 1));
}

std::pair<std::shared_ptr<Track>, Position> Channels::get_track_position(int index, int64_t clip_id) {
  const Playing* playing = at(index).playing.get();
  if (!playing || playing->clip.id != clip_id) return {};
  return {playing->voice.source().track, playing->voice.position()};
}

std::vector<int> Channels::get_busy(std::optional<int64_t> clip_id) {
  std::vector<int> busy;
  for (int index = 0; index < std::ssize(channels_); ++index) {
    const Playing* playing = channels_[index].playing.get();
    if (playing && playing->clip.id == clip_id.value_or(playing->clip.id)) busy.push_back(index);
  }
  std::sort(busy.begin(), busy.end(), [&](int a, int b) { return at(a).start_order < at(b).start_order; });
  return busy;
}

int Channels::find_idle(int first) {
  for (int index = first; index < std::ssize(channels_); ++index) {
    if (!at(index).playing) return index;
  }
  return -1;
}

}  // namespace tsgame::mixer
