#include <SDL_mixer.h>

#include <cmath>

#include "audio/mixer/midi_file.h"
#include "audio/mixer/mixer.h"
#include "audio/mixer/synthesizer.h"
#include "base/expose.h"

namespace tsgame {

using namespace mixer;

namespace {

// Reads a JavaScript object's fields, each as the type that it is assigned to.
struct Fields {
  struct Field {
    Napi::Value value;
    template <class T>
    void into(T& target) const {
      target = from_js<T>(value);
    }
  };

  Napi::Value object;
  Field operator[](const char* name) const { return {object.As<Napi::Object>().Get(name)}; }
};

}  // namespace

template <>
struct Js<Pan> {
  static Pan from(Napi::Value pan) {
    const auto gain = [&](int i) { return std::fmin(std::fmax(from_js<float>(element_of(pan, i)), 0.0F), 1.0F); };
    return {gain(0), gain(1), from_js<bool>(element_of(pan, 2))};
  }
};

template <>
struct Js<WavLayout> {
  static WavLayout from(Napi::Value value) {
    const Fields fields{value};
    WavLayout layout{};
    const std::span<uint8_t> header = borrow_bytes(fields["header"].value);
    layout.header.assign(header.begin(), header.end());
    fields["offset"].into(layout.offset);
    fields["bytes"].into(layout.bytes);
    fields["unpadded_frames"].into(layout.unpadded_frames);
    fields["loop_start"].into(layout.loop.start);
    fields["loop_end"].into(layout.loop.end);
    return layout;
  }
};

template <>
struct Js<AudioFile> {
  static AudioFile from(Napi::Value value) {
    const Fields fields{value};
    AudioFile file{};
    fields["codec"].into(file.codec);
    if (file.codec == Codec::wav) fields["layout"].into(file.layout);
    if (file.codec == Codec::midi) fields["midi_seconds"].into(file.midi_seconds);
    fields["tags"].into(file.tags);
    fields["begin"].into(file.begin);
    fields["end"].into(file.end);
    const auto source = fields["source"];
    source.value.IsString() ? source.into(file.path) : source.into(file.bytes);
    return file;
  }
};

namespace {

std::unique_ptr<Mixer> open_mixer;

Mixer& the_mixer() {
  if (!open_mixer) throw Error{"mixer not initialized"};
  open_mixer->replace_lost_device();
  return *open_mixer;
}

// Wraps a method of Mixer, Channels, Music or EndEvents as a plain function that locks the device.
template <auto method>
struct Locked;

template <class Part, class Result, class... Args, Result (Part::*method)(Args...)>
struct Locked<method> {
  static Result call(Args... args) { return the_mixer().locked(method, args...); }
};

template <auto method>
void expose_locked(Napi::Object exports, const char* name) {
  expose<&Locked<method>::call>(exports, name);
}

auto take_end_events() { return unless_empty(Locked<&EndEvents::take>::call()); }

void quit() { open_mixer.reset(); }

std::array<int, 2> init(int rate, SDL_AudioFormat sample, int channels, int buffer_frames, const std::string& name,
                        int allowed_changes, Output output) {
  quit();
  open_mixer =
      std::make_unique<Mixer>(DeviceRequest{{rate, sample, channels}, buffer_frames, name, allowed_changes, output});
  return {open_mixer->format().rate, open_mixer->format().channels};
}

void pull(std::span<int16_t> samples, bool is_audible) { the_mixer().pull(samples, is_audible); }

Bytes decode_sound(const AudioFile& file) {
  Bytes samples;
  (file.codec == Codec::midi ? render_midi_file : decode_to_samples)(file, the_mixer().format()).swap(samples);
  return samples;
}

// Does not touch the mixer, so any thread may call it.
Bytes decode_sound_as(const AudioFile& file, int rate, SDL_AudioFormat sample, int channels) {
  if (file.codec == Codec::midi) throw Error{"only the main thread can use the synthesizer"};
  if (rate < min_rate || rate > max_rate || channels < 1 || channels > max_speakers)
    throw Error{"the format is not one of a mixer"};
  Bytes samples;
  decode_to_samples(file, {rate, sample, channels}).swap(samples);
  return samples;
}

std::shared_ptr<Track> open_stream(const AudioFile& file) {
  return open_track(file, PlayedAs::sound, the_mixer().format());
}

void check_stream(const AudioFile& file) { open_stream(file); }

double measure_stream(const AudioFile& file) { return open_stream(file)->get_length(); }

// `data` is a Sound's samples, or a Stream's file.
std::unique_ptr<Source> open_source(Napi::Value data, int loops, double start) {
  if (!data.IsTypedArray()) return open_stream(from_js<AudioFile>(data))->play(loops, {start});
  return std::make_unique<SampleSource>(borrow_bytes(data), the_mixer().format(), loops);
}

void play(int channel, int64_t id, uint8_t volume, float bus_volume, Napi::Value data, double start, int loops,
          int limit_ms, int fade_ms, std::optional<double> speed) {
  the_mixer().locked(&Channels::play, channel, Clip{id, volume, bus_volume}, open_source(data, loops, start), limit_ms,
                     fade_ms, speed);
}

void queue(int channel, int64_t id, uint8_t volume, float bus_volume, Napi::Value data, double start, int loops) {
  the_mixer().locked(&Channels::queue, channel, Clip{id, volume, bus_volume}, open_source(data, loops, start));
}

void update_clip(int64_t id, uint8_t volume, float bus_volume) {
  the_mixer().locked(&Channels::update_clip, Clip{id, volume, bus_volume});
}

void seek(int channel, int64_t clip_id, double seconds) {
  const auto [track, position] = the_mixer().locked(&Channels::get_track_position, channel, clip_id);
  if (track) the_mixer().locked(&Channels::seek, channel, track->play(position.loops, {seconds}));
}

double get_position(int channel, int64_t clip_id) {
  return the_mixer().locked(&Channels::get_track_position, channel, clip_id).second.seconds;
}

std::shared_ptr<Track> loaded_music() { return the_mixer().locked(&Music::get_loaded); }

void load_music(const std::optional<AudioFile>& file) {
  the_mixer().locked(&Music::load, file ? the_mixer().open_music(*file) : nullptr);
}

void queue_music(const AudioFile& file, int loops) {
  the_mixer().locked(&Music::queue, the_mixer().open_music(file)->play(loops));
}

void play_music(int loops, double position, int fade_ms, std::optional<double> speed) {
  the_mixer().locked(&Music::play, loaded_music()->play(loops, {position, true}), fade_ms, speed);
}

void crossfade_music(const AudioFile& file, int loops, double position, int ms, std::optional<double> speed) {
  the_mixer().locked(&Music::crossfade, the_mixer().open_music(file)->play(loops, {position, true}), ms, speed);
}

// Returns false if the music is stopped.
bool seek_music(double position) {
  const auto [track, current] = the_mixer().locked(&Music::get_track_position);
  if (track) the_mixer().locked(&Music::seek, track->play(current.loops, {position, true}));
  return track != nullptr;
}

double get_music_position() { return the_mixer().locked(&Music::get_track_position).second.seconds; }

double get_music_length() { return loaded_music()->get_length(); }

// With no file, returns the tags of the loaded music.
Tags read_tags(const std::optional<AudioFile>& file) {
  if (file && file->codec == Codec::midi) return {};
  return (file ? open_stream(*file) : loaded_music())->tags;
}

void set_soundfont(const std::string& paths) { Mix_SetSoundFonts(paths.c_str()); }

std::array<int, 3> get_sdl_mixer_version(bool linked) {
  SDL_version version;
  SDL_MIXER_VERSION(&version);
  if (linked) version = *Mix_Linked_Version();
  return {version.major, version.minor, version.patch};
}

void bind(Napi::Object exports) {
  expose<init>(exports, "init");
  expose<quit>(exports, "quit");
  expose<pull>(exports, "pull");
  expose<decode_sound>(exports, "decode_sound");
  expose<decode_sound_as>(exports, "decode_sound_as");
  expose<check_stream>(exports, "check_stream");
  expose<measure_stream>(exports, "measure_stream");
  expose<get_device_names>(exports, "get_device_names");
  expose_locked<&Mixer::set_volume>(exports, "set_master_volume");
  expose<SDL_GetCurrentAudioDriver>(exports, "get_driver");
  expose<set_soundfont>(exports, "set_soundfont");
  expose<get_soundfont>(exports, "get_soundfont");
  expose<get_sdl_mixer_version>(exports, "get_sdl_mixer_version");
  expose<take_end_events>(exports, "take_end_events");

  expose_locked<&Channels::resize>(exports, "set_num_channels");
  expose<play>(exports, "play");
  expose<queue>(exports, "queue");
  expose<seek>(exports, "seek");
  expose<get_position>(exports, "get_position");
  expose_locked<&Channels::stop>(exports, "stop");
  expose_locked<&Channels::fade_out>(exports, "fade_out");
  expose_locked<&Channels::set_paused>(exports, "set_paused");
  expose_locked<&Channels::set_volume>(exports, "set_volume");
  expose_locked<&Channels::set_pan>(exports, "set_pan");
  expose<update_clip>(exports, "update_clip");
  expose_locked<&Channels::move_samples>(exports, "move_samples");
  expose_locked<&Channels::set_speed>(exports, "set_speed");
  expose_locked<&Channels::get_speed>(exports, "get_speed");
  expose_locked<&Channels::get_playing>(exports, "get_playing");
  expose_locked<&Channels::get_queued>(exports, "get_queued");
  expose_locked<&Channels::get_volume>(exports, "get_volume");
  expose_locked<&Channels::get_busy>(exports, "get_busy");
  expose_locked<&Channels::find_idle>(exports, "find_idle");

  expose<load_music>(exports, "load_music");
  expose<queue_music>(exports, "queue_music");
  expose<read_tags>(exports, "read_tags");
  expose<play_music>(exports, "play_music");
  expose<seek_music>(exports, "seek_music");
  expose<crossfade_music>(exports, "crossfade_music");
  expose<get_music_position>(exports, "get_music_position");
  expose<get_music_length>(exports, "get_music_length");
  expose_locked<&Music::stop>(exports, "stop_music");
  expose_locked<&Music::fade_out>(exports, "fade_out_music");
  expose_locked<&Music::set_paused>(exports, "set_music_paused");
  expose_locked<&Music::set_volume>(exports, "set_music_volume");
  expose_locked<&Music::get_volume>(exports, "get_music_volume");
  expose_locked<&Music::get_busy>(exports, "get_music_busy");
  expose_locked<&Music::get_played_ms>(exports, "get_music_played_ms");
  expose_locked<&Music::set_speed>(exports, "set_music_speed");
  expose_locked<&Music::get_speed>(exports, "get_music_speed");
}

const Module module{"mixer", bind};

}  // namespace
}  // namespace tsgame
