#include <climits>
#include <cmath>

#include "mixer/order_list.h"
#include "mixer/track.h"

namespace tsgame::mixer {
namespace {

using MixMusic = Owned<Mix_Music, Mix_FreeMusic>;

TrackInfo describe(const AudioFile& file, Mix_Music* music, Format format) {
  const auto frame_at = [&](double seconds) { return seconds > 0 ? std::llround(seconds * format.rate) : 0; };
  const double seconds = Mix_MusicDuration(music);
  return {
      file.type,
      seconds > 0 ? seconds : -1,
      file.tags.value_or(Tags{Mix_GetMusicTitleTag(music), Mix_GetMusicAlbumTag(music), Mix_GetMusicArtistTag(music),
                              Mix_GetMusicCopyrightTag(music)}),
      {frame_at(Mix_GetMusicLoopStartTime(music)), frame_at(Mix_GetMusicLoopEndTime(music))},
      file.type == MUS_MOD ? count_orders(file.bytes) : std::nullopt,
  };
}

class StreamedTrack : public Track {
 public:
  // Moving the file leaves its bytes where the decoder found them.
  StreamedTrack(AudioFile&& file, Reader reader, MixMusic music, Format format)
      : Track{describe(file, music.get(), format)},
        file_{std::move(file)},
        reader_{std::move(reader)},
        music_{std::move(music)} {}

  bool start(int loops) override {
    return Mix_PlayMusic(music_.get(), loops < 0 || loops == INT_MAX ? -1 : loops + 1) == 0;
  }

  bool seek(double position) override {
    if (info.type == MUS_MOD && position >= 1) return Mix_ModMusicJumpToOrder(std::fmin(position, INT_MAX)) == 0;
    return Mix_SetMusicPosition(info.type == MUS_MOD ? 0 : position) == 0;
  }

  void set_paused(bool paused) override { paused ? Mix_PauseMusic() : Mix_ResumeMusic(); }
  void stop() override { Mix_HaltMusic(); }
  // SDL_mixer has filled the device's block before we see it.
  size_t render(std::span<uint8_t> block) override { return block.size(); }
  bool ended() const override { return !Mix_PlayingMusic(); }

 private:
  AudioFile file_;
  Reader reader_;
  MixMusic music_;
};

}  // namespace

std::unique_ptr<Track> open_streamed_track(AudioFile file, Format format) {
  Reader reader = file.open();
  MixMusic music{Mix_LoadMUSType_RW(reader.get(), file.type, SDL_FALSE)};
  if (!music) throw Error{SDL_GetError()};
  return std::make_unique<StreamedTrack>(std::move(file), std::move(reader), std::move(music), format);
}

}  // namespace tsgame::mixer
