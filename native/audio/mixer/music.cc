#include "audio/mixer/music.h"

namespace tsgame::mixer {
namespace {

// The limit matters if a game starts a long cross-fade on every frame.
constexpr size_t max_fading_out = 8;

}  // namespace

void Music::mix(std::span<float> block, float master_volume) {
  if (paused_) return;
  const Gains gains{static_cast<float>(volume_) / full_volume};
  const auto mix_voice = [&](Voice& voice, Voice* next) {
    const std::span<float> rest = voice.mix(block, gains, next);
    voice.source().set_gain(gains.level * voice.envelope.level() * master_volume);
    return rest;
  };
  for (Voice& voice : fading_out_) mix_voice(voice, nullptr);
  fading_out_.remove_if([](Voice& voice) { return voice.is_over(); });
  while (voice_ && !block.empty()) {
    block = mix_voice(*voice_, queued_.get());
    if (voice_->is_over()) finish();
  }
}

void Music::start(std::unique_ptr<Voice> voice) {
  voice_ = std::move(voice);
  voice_->speed = speed_;
  loaded_ = voice_->source().track;
  paused_ = false;
  if (voice_->source().available(1) == 0) finish();
}

// The speed returns to 1 when a track stops.
void Music::halt() {
  if (voice_) speed_ = 1;
  voice_.reset();
}

void Music::finish() {
  end_events_.push(EndEvents::music);
  if (!queued_) return halt();
  queued_->continue_from(*voice_);
  start(std::move(queued_));
}

void Music::load(std::shared_ptr<Track> track) {
  halt();
  queued_.reset();
  fading_out_.clear();
  loaded_ = std::move(track);
}

void Music::queue(std::unique_ptr<Source> source) { queued_ = std::make_unique<Voice>(std::move(source), context_); }

void Music::play(std::unique_ptr<Source> source, int fade_ms, std::optional<double> speed) {
  auto voice = std::make_unique<Voice>(std::move(source), context_);
  voice->envelope = {context_.format.frames_in(fade_ms), unlimited_frames};
  halt();
  fading_out_.clear();
  speed_ = speed.value_or(speed_);
  start(std::move(voice));
}

void Music::crossfade(std::unique_ptr<Source> source, int ms, std::optional<double> speed) {
  const int64_t frames = context_.format.frames_in(ms);
  auto voice = std::make_unique<Voice>(std::move(source), context_);
  voice->envelope = {frames, unlimited_frames, Curve::equal_power};
  if (voice_) fading_out_.push_back(std::move(*voice_));
  if (paused_) fading_out_.clear();
  if (fading_out_.size() > max_fading_out) {
    const auto is_quieter = [](const Voice& a, const Voice& b) { return a.envelope.level() < b.envelope.level(); };
    fading_out_.erase(std::min_element(fading_out_.begin(), fading_out_.end(), is_quieter));
  }
  for (Voice& old : fading_out_) old.envelope.fade_out(frames, Curve::equal_power);
  halt();
  queued_.reset();
  speed_ = speed.value_or(speed_);
  start(std::move(voice));
}

void Music::seek(std::unique_ptr<Source> source) {
  if (!voice_ || source->track != loaded_) return;
  voice_->replace_source(std::move(source));
  if (voice_->is_over()) finish();
}

void Music::stop() {
  queued_.reset();
  fading_out_.clear();
  if (voice_) finish();
}

void Music::fade_out(int ms) {
  if (ms <= 0) return stop();
  const int64_t frames = context_.format.frames_in(ms);
  queued_.reset();
  if (voice_) voice_->envelope.fade_out(frames);
  for (Voice& voice : fading_out_) voice.envelope.fade_out(frames);
}

void Music::set_paused(bool paused) {
  paused_ = paused;
  if (voice_) voice_->source().set_paused(paused);
  for (const Voice& voice : fading_out_) voice.source().set_paused(paused);
}

void Music::set_speed(double speed) {
  speed_ = speed;
  if (voice_) voice_->speed = speed;
}

std::shared_ptr<Track> Music::get_loaded() {
  if (!loaded_) throw Error{"music not loaded"};
  return loaded_;
}

std::pair<std::shared_ptr<Track>, Position> Music::get_track_position() {
  if (!voice_) return {};
  return {loaded_, voice_->position()};
}

}  // namespace tsgame::mixer
