#include "audio/mixer/midi_file.h"

#include <SDL_mixer.h>

#include <atomic>
#include <climits>
#include <cmath>

#include "base/memory_limit.h"

namespace tsgame::mixer {
namespace {

class MidiSong {
 public:
  explicit MidiSong(const AudioFile& file) : bytes_{FileBytes{file, PlayedAs::sound}.read_all()} {
    if (!(Mix_Init(MIX_INIT_MID) & MIX_INIT_MID)) throw Error{"this build has no synthesizer for MIDI files"};
    music_.reset(Mix_LoadMUSType_RW(open(), MUS_MID, SDL_TRUE));
    if (!music_) throw Error{SDL_GetError()};
    seconds = Mix_MusicDuration(music_.get());
  }

  SDL_RWops* open() const { return SDL_RWFromConstMem(bytes_.data(), static_cast<int>(bytes_.size())); }
  Mix_Music* music() const { return music_.get(); }

  // Below 0 if the synthesizer cannot tell.
  double seconds;

 private:
  std::vector<uint8_t> bytes_;
  Owned<Mix_Music, Mix_FreeMusic> music_;
};

std::vector<uint8_t> render(const MidiSong& song, Format format) {
  check_decoded_size(song.seconds * format.rate * format.frame_bytes());
  // SDL_mixer gathers the samples in small pieces until the file or the memory ends, and has no limit of its own.
  const MemoryLimit limit{{.small_pieces = max_decoded_bytes + max_decoded_bytes / 8}};
  const Owned<Mix_Chunk, Mix_FreeChunk> chunk{Mix_LoadWAV_RW(song.open(), SDL_TRUE)};
  if (!chunk) throw Error{SDL_GetError()};
  check_decoded_size(chunk->alen);
  return {chunk->abuf, chunk->abuf + chunk->alen};
}

// The source that SDL_mixer is playing.
std::atomic<const Source*> playing_source = nullptr;

class LiveMidiSource : public Source {
 public:
  LiveMidiSource(std::shared_ptr<MidiSong> song, Format format, std::span<const uint8_t>& device_block, Position start)
      : Source{format.rate}, song_{std::move(song)}, format_{format}, device_block_{device_block}, start_{start} {}

  ~LiveMidiSource() override {
    if (playing_source != this) return;
    playing_source = nullptr;
    Mix_HaltMusic();
  }

  int64_t available(int64_t frames) override {
    const bool is_over = copied_ > 0 && (playing_source != this || (device_block_.empty() && !Mix_PlayingMusic()));
    return is_over ? std::min(frames, copied_) : frames;
  }

  void copy(int64_t /*first*/, std::span<float> samples) override {
    if (copied_ == 0) begin();
    const size_t count = std::min(samples.size(), device_block_.size() / format_.sample_bytes());
    to_floats(format_.sample, device_block_.data(), samples.first(count));
    std::fill(samples.begin() + static_cast<ptrdiff_t>(count), samples.end(), 0);
    device_block_ = device_block_.subspan(count * format_.sample_bytes());
    copied_ += std::ssize(samples) / format_.channels;
  }

  Position position_of(int64_t frame) const override {
    const double seconds = start_.seconds + static_cast<double>(frame) / rate;
    if (song_->seconds <= 0) return {seconds, start_.loops};
    const int passes = static_cast<int>(seconds / song_->seconds);
    return {std::fmod(seconds, song_->seconds), start_.loops < 0 ? -1 : std::max(start_.loops - passes, 0)};
  }

  bool is_live() const override { return true; }

  void set_paused(bool paused) override {
    if (playing_source == this) paused ? Mix_PauseMusic() : Mix_ResumeMusic();
  }

 private:
  // The song is heard from the next block on.
  void begin() {
    playing_source = this;
    device_block_ = {};
    Mix_PlayMusic(song_->music(), start_.loops < 0 || start_.loops == INT_MAX ? -1 : start_.loops + 1);
    if (start_.seconds > 0) Mix_SetMusicPosition(start_.seconds);
  }

  std::shared_ptr<MidiSong> song_;
  Format format_;
  std::span<const uint8_t>& device_block_;
  Position start_;
  int64_t copied_ = 0;
};

class LiveMidiTrack : public Track {
 public:
  LiveMidiTrack(const AudioFile& file, Format format, std::span<const uint8_t>& device_block)
      : song_{std::make_shared<MidiSong>(file)}, format_{format}, device_block_{device_block} {}

  double get_length() override {
    if (song_->seconds < 0) throw Error{"the synthesizer cannot tell the length of a MIDI file"};
    return song_->seconds;
  }

 private:
  std::unique_ptr<Source> open_source(int loops, SeekTarget start) override {
    if (start.position > 0 && song_->seconds < 0) throw Error{"this music cannot go to that position"};
    if (start.position > 0 && start.position > song_->seconds) throw Error{"the position is past the end of the music"};
    return std::make_unique<LiveMidiSource>(song_, format_, device_block_, Position{start.position, loops});
  }

  std::shared_ptr<MidiSong> song_;
  Format format_;
  std::span<const uint8_t>& device_block_;
};

class RenderedMidiTrack : public Track {
 public:
  RenderedMidiTrack(const AudioFile& file, Format format) : samples_{render_midi_file(file, format)}, format_{format} {}

  double get_length() override { return static_cast<double>(samples_.size()) / format_.frame_bytes() / format_.rate; }

 private:
  std::unique_ptr<Source> open_source(int loops, SeekTarget start) override {
    if (start.position > get_length()) throw Error{"the position is past the end of the music"};
    return std::make_unique<SampleSource>(samples_, format_, loops, std::llround(start.position * format_.rate));
  }

  std::vector<uint8_t> samples_;
  Format format_;
};

}  // namespace

std::vector<uint8_t> render_midi_file(const AudioFile& file, Format format) { return render(MidiSong{file}, format); }

std::shared_ptr<Track> open_rendered_midi_file(const AudioFile& file, Format format) {
  return std::make_shared<RenderedMidiTrack>(file, format);
}

std::shared_ptr<Track> open_live_midi_file(const AudioFile& file, Format format,
                                           std::span<const uint8_t>& device_block) {
  return std::make_shared<LiveMidiTrack>(file, format, device_block);
}

}  // namespace tsgame::mixer
