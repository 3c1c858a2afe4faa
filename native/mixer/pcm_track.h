#pragma once

#include "mixer/pcm_reader.h"
#include "mixer/track.h"

namespace tsgame::mixer {

class PcmTrack : public Track {
 public:
  PcmTrack(AudioFile file, TrackInfo info, Format format);

  bool start(int loops) override;
  bool seek(double seconds) override;
  size_t render(std::span<uint8_t> block) override;
  bool ended() const override { return drained_ && frames_owed() <= 0; }

 private:
  void feed();
  void drain();
  int64_t frames_owed() const { return frames_fed_ * format_.rate / reader_.layout().rate - frames_rendered_; }

  PcmReader reader_;
  Format format_;
  Owned<SDL_AudioStream, SDL_FreeAudioStream> converter_;
  LoopPoints loop_;
  int64_t feed_frames_;
  int64_t frame_ = 0;
  // Since the last seek, at the file's rate and at the mixer's.
  int64_t frames_fed_ = 0, frames_rendered_ = 0;
  int loops_ = 0;
  bool drained_ = false;
};

}  // namespace tsgame::mixer
