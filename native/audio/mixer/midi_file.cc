#include "audio/mixer/midi_file.h"

#include <SDL_mixer.h>

#include <atomic>
#include <climits>
#include <cmath>

#include "audio/mixer/envelope.h"
#include "audio/mixer/synthesizer.h"
#include "base/memory_limit.h"

namespace tsgame::mixer {
namespace {

SDL_RWops* open_bytes(std::span<const uint8_t> bytes) {
  return SDL_RWFromConstMem(bytes.data(), static_cast<int>(bytes.size()));
}

// The size of the file's samples in the mixer's format.
size_t count_sample_bytes(const AudioFile& file, Format format) {
  check_decoded_size(file.midi_seconds * format.rate * format.frame_bytes());
  return std::llround(file.midi_seconds * format.rate) * format.frame_bytes();
}

std::vector<uint8_t> make_silence(const AudioFile& file, Format format) {
  std::vector<uint8_t> samples(count_sample_bytes(file, format));
  if (SDL_AUDIO_ISSIGNED(format.sample)) return samples;
  // Unsigned silence has only its top bit set.
  for (size_t i = format.sample_bytes() - 1; i < samples.size(); i += format.sample_bytes()) samples[i] = 0x80;
  return samples;
}

// Cutting off the last notes as they die away would otherwise click.
void fade_out_end(std::span<uint8_t> samples, Format format) {
  const std::span<uint8_t> end =
      samples.last(std::min<size_t>(samples.size(), format.frames_in(10) * format.frame_bytes()));
  std::vector<float> floats(end.size() / format.sample_bytes());
  to_floats(format.sample, end.data(), floats);
  for (size_t i = 0; i < floats.size(); ++i) floats[i] *= 1 - static_cast<float>(i) / static_cast<float>(floats.size());
  from_floats(format.sample, floats, end.data(), Rounding::nearest);
}

class RenderedMidiTrack : public Track {
 public:
  RenderedMidiTrack(const AudioFile& file, Format format)
      : samples_{open_synthesizer() == Synthesizer::system ? make_silence(file, format)
                                                           : render_midi_file(file, format)},
        format_{format} {}

  double get_length() override { return static_cast<double>(samples_.size()) / format_.frame_bytes() / format_.rate; }

 private:
  std::unique_ptr<Source> open_source(int loops, SeekTarget start) override {
    if (start.position > get_length()) throw Error{"the position is past the end of the music"};
    return std::make_unique<SampleSource>(samples_, format_, loops, std::llround(start.position * format_.rate));
  }

  std::vector<uint8_t> samples_;
  Format format_;
};

// A file that SDL_mixer has loaded. Its synthesizers all copy the bytes.
struct MidiSong {
  explicit MidiSong(const AudioFile& file)
      : synthesizer{open_synthesizer()},
        music{Mix_LoadMUSType_RW(open_bytes(file.bytes), MUS_MID, SDL_TRUE)},
        seconds{file.midi_seconds} {
    if (!music) throw Error{std::string{"the synthesizer refused it. "} + SDL_GetError()};
  }

  Synthesizer synthesizer;
  Owned<Mix_Music, Mix_FreeMusic> music;
  double seconds;
};

// The source that SDL_mixer is playing.
std::atomic<const Source*> playing_source = nullptr;
std::atomic<bool> must_restart = false;

class LiveMidiSource : public Source {
 public:
  LiveMidiSource(const MidiSong& song, Format format, std::span<const uint8_t>& device_block, Position start)
      : Source{format.rate}, song_{song}, format_{format}, device_block_{device_block}, start_{start} {}

  ~LiveMidiSource() override {
    if (playing_source != this) return;
    LiveMidiSource::set_gain(1);
    playing_source = nullptr;
    Mix_HaltMusic();
  }

  int64_t available(int64_t frames) override {
    if (song_.seconds == 0) return 0;
    // The file's length is a minimum, which also times the song on a machine whose synthesizer has no output.
    const double seconds = start_.seconds + static_cast<double>(copied_) / rate;
    const bool is_due = start_.loops >= 0 && seconds >= song_.seconds * (start_.loops + 1.0);
    const bool is_over =
        copied_ > 0 && (playing_source != this || (is_due && device_block_.empty() && !Mix_PlayingMusic()));
    return is_over ? std::min(frames, copied_) : frames;
  }

  void copy(int64_t /*first*/, std::span<float> samples) override {
    if (copied_ == 0 || must_restart) begin();
    const size_t count = std::min(samples.size(), device_block_.size() / format_.sample_bytes());
    to_floats(format_.sample, device_block_.data(), samples.first(count));
    std::fill(samples.begin() + static_cast<ptrdiff_t>(count), samples.end(), 0);
    device_block_ = device_block_.subspan(count * format_.sample_bytes());
    copied_ += std::ssize(samples) / format_.channels;
  }

  Position position_of(int64_t frame) const override {
    const double seconds = start_.seconds + static_cast<double>(frame) / rate;
    const int passes = static_cast<int>(std::min<double>(seconds / song_.seconds, INT_MAX));
    // The last notes die away after the end of the file.
    if (start_.loops >= 0 && passes > start_.loops) return {song_.seconds, 0};
    return {std::fmod(seconds, song_.seconds), start_.loops < 0 ? -1 : start_.loops - passes};
  }

  bool is_live() const override { return true; }

  void set_paused(bool paused) override {
    if (playing_source == this) paused ? Mix_PauseMusic() : Mix_ResumeMusic();
  }

  void set_gain(float gain) override {
    if (song_.synthesizer != Synthesizer::system || playing_source != this) return;
    const int volume = static_cast<int>(gain * full_volume);
    if (volume != Mix_VolumeMusic(-1)) Mix_VolumeMusic(volume);
  }

 private:
  // The song is heard from the next block on.
  void begin() {
    playing_source = this;
    must_restart = false;
    device_block_ = {};
    Mix_PlayMusic(song_.music.get(), start_.loops < 0 || start_.loops == INT_MAX ? -1 : start_.loops + 1);
    if (start_.seconds > 0) Mix_SetMusicPosition(start_.seconds);
  }

  // It belongs to `track`.
  const MidiSong& song_;
  Format format_;
  std::span<const uint8_t>& device_block_;
  Position start_;
  int64_t copied_ = 0;
};

class LiveMidiTrack : public Track {
 public:
  LiveMidiTrack(const AudioFile& file, Format format, std::span<const uint8_t>& device_block)
      : song_{file}, format_{format}, device_block_{device_block} {}

  double get_length() override { return song_.seconds; }

 private:
  std::unique_ptr<Source> open_source(int loops, SeekTarget start) override {
    // Of SDL_mixer's synthesizers, only the one that knows a song's duration can seek.
    if (start.position > 0 && Mix_MusicDuration(song_.music.get()) < 0)
      throw Error{"this music cannot go to that position"};
    if (start.position > song_.seconds) throw Error{"the position is past the end of the music"};
    return std::make_unique<LiveMidiSource>(song_, format_, device_block_, Position{start.position, loops});
  }

  MidiSong song_;
  Format format_;
  std::span<const uint8_t>& device_block_;
};

}  // namespace

std::vector<uint8_t> render_midi_file(const AudioFile& file, Format format) {
  if (open_synthesizer() == Synthesizer::system) {
    throw Error{"this system's synthesizer gives no samples, so a MIDI file can be music but not a Sound"};
  }
  // SDL_mixer collects samples in small allocations until the synthesizer stops, and has no limit of its own.
  const MemoryLimit limit{{.small_blocks_total = 2 * count_sample_bytes(file, format) + (size_t{64} << 20)}};
  const Owned<Mix_Chunk, Mix_FreeChunk> chunk{Mix_LoadWAV_RW(open_bytes(file.bytes), SDL_TRUE)};
  if (!chunk) throw Error{SDL_GetError()};
  // Synthesizers run on for different times after the end. The file's own length is the same on every machine.
  std::vector<uint8_t> samples = make_silence(file, format);
  std::copy_n(chunk->abuf, std::min<size_t>(chunk->alen, samples.size()), samples.begin());
  fade_out_end(samples, format);
  return samples;
}

std::shared_ptr<Track> open_rendered_midi_file(const AudioFile& file, Format format) {
  return std::make_shared<RenderedMidiTrack>(file, format);
}

std::shared_ptr<Track> open_live_midi_file(const AudioFile& file, Format format,
                                           std::span<const uint8_t>& device_block) {
  return std::make_shared<LiveMidiTrack>(file, format, device_block);
}

void restart_live_midi() { must_restart = true; }

}  // namespace tsgame::mixer
