#include "audio/mixer/music.h"

namespace tsgame::mixer {
namespace {

// A game may begin a long cross-fade on every frame.
constexpr size_t most_leaving = 8;

}  // namespace

void Music::mix(std::span<float> block) {
  if (paused_) return;
  const Gains gains{static_cast<float>(volume_) / full_volume};
  for (Voice& voice : leaving_) voice.mix(block, gains);
  leaving_.remove_if([](Voice& voice) { return voice.is_over(); });
  while (voice_ && !block.empty()) {
    block = voice_->mix(block, gains, queued_.get());
    if (voice_->is_over()) finish();
  }
}

void Music::start(std::unique_ptr<Voice> voice) {
  voice_ = std::move(voice);
  voice_->speed = speed_;
  loaded_ = voice_->source().piece;
  paused_ = false;
  if (voice_->source().available(1) == 0) finish();
}

// A speed lasts only as long as the piece that had it.
void Music::halt() {
  if (voice_) speed_ = 1;
  voice_.reset();
}

void Music::finish() {
  endings_.note(Endings::music);
  if (!queued_) return halt();
  queued_->follow(*voice_);
  start(std::move(queued_));
}

void Music::load(std::shared_ptr<Piece> piece) {
  halt();
  queued_.reset();
  leaving_.clear();
  loaded_ = std::move(piece);
}

void Music::queue(std::unique_ptr<Source> source) { queued_ = std::make_unique<Voice>(std::move(source), workspace_); }

void Music::play(std::unique_ptr<Source> source, int fade_ms, std::optional<double> speed) {
  auto voice = std::make_unique<Voice>(std::move(source), workspace_);
  voice->envelope = {workspace_.format.frames_in(fade_ms), forever};
  halt();
  leaving_.clear();
  speed_ = speed.value_or(speed_);
  start(std::move(voice));
}

void Music::crossfade(std::unique_ptr<Source> source, int ms, std::optional<double> speed) {
  const int64_t frames = workspace_.format.frames_in(ms);
  auto voice = std::make_unique<Voice>(std::move(source), workspace_);
  voice->envelope = {frames, forever, Curve::equal_power};
  if (voice_) leaving_.push_back(std::move(*voice_));
  if (paused_) leaving_.clear();
  if (leaving_.size() > most_leaving) {
    const auto is_quieter = [](const Voice& a, const Voice& b) { return a.envelope.level() < b.envelope.level(); };
    leaving_.erase(std::min_element(leaving_.begin(), leaving_.end(), is_quieter));
  }
  for (Voice& old : leaving_) old.envelope.fade_out(frames, Curve::equal_power);
  halt();
  queued_.reset();
  speed_ = speed.value_or(speed_);
  start(std::move(voice));
}

void Music::seek(std::unique_ptr<Source> source) {
  if (!voice_ || source->piece != loaded_) return;
  voice_->replace_source(std::move(source));
  if (voice_->is_over()) finish();
}

void Music::stop() {
  queued_.reset();
  leaving_.clear();
  if (voice_) finish();
}

void Music::fade_out(int ms) {
  if (ms <= 0) return stop();
  const int64_t frames = workspace_.format.frames_in(ms);
  queued_.reset();
  if (voice_) voice_->envelope.fade_out(frames);
  for (Voice& voice : leaving_) voice.envelope.fade_out(frames);
}

void Music::set_paused(bool paused) {
  paused_ = paused;
  if (voice_) voice_->source().set_paused(paused);
  for (const Voice& voice : leaving_) voice.source().set_paused(paused);
}

void Music::set_speed(double speed) {
  speed_ = speed;
  if (voice_) voice_->speed = speed;
}

std::shared_ptr<Piece> Music::get_loaded() {
  if (!loaded_) throw Error{"music not loaded"};
  return loaded_;
}

std::pair<std::shared_ptr<Piece>, Place> Music::get_place() {
  if (!voice_) return {};
  return {loaded_, voice_->place()};
}

}  // namespace tsgame::mixer
