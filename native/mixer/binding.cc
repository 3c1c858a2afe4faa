#include <cmath>

#include "base/expose.h"
#include "mixer/decode.h"
#include "mixer/mixer.h"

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
struct Js<Clip> {
  static Clip from(Napi::Value clip) {
    const auto id = from_js<int64_t>(element_of(clip, 0));
    const auto volume = from_js<uint8_t>(element_of(clip, 1));
    return {id, borrow_bytes(element_of(clip, 2)), volume};
  }
};

template <>
struct Js<Pan> {
  static Pan from(Napi::Value pan) {
    const auto gain = [&](int i) { return std::fmin(std::fmax(from_js<float>(element_of(pan, i)), 0.0F), 1.0F); };
    return {gain(0), gain(1), from_js<bool>(element_of(pan, 2))};
  }
};

template <>
struct Js<PcmLayout> {
  static PcmLayout from(Napi::Value value) {
    const Fields fields{value};
    PcmLayout layout{};
    fields["encoding"].into(layout.encoding);
    fields["rate"].into(layout.rate);
    fields["channels"].into(layout.channels);
    fields["offset"].into(layout.offset);
    fields["frames"].into(layout.frames);
    fields["block_bytes"].into(layout.block_bytes);
    fields["block_frames"].into(layout.block_frames);
    fields["coefficients"].into(layout.coefficients);
    fields["loop_start"].into(layout.loop.start);
    fields["loop_end"].into(layout.loop.end);
    return layout;
  }
};

// The bytes are copied: music is read on the device's thread, long after the call.
template <>
struct Js<AudioFile> {
  static AudioFile from(Napi::Value value) {
    const Fields fields{value};
    AudioFile file{};
    fields["type"].into(file.type);
    fields["layout"].into(file.layout);
    fields["tags"].into(file.tags);
    fields["begin"].into(file.begin);
    fields["end"].into(file.end);
    const auto source = fields["source"];
    if (source.value.IsString()) {
      source.into(file.path);
    } else {
      const std::span<const uint8_t> bytes = borrow_bytes(source.value);
      file.bytes.assign(bytes.begin(), bytes.end());
    }
    return file;
  }
};

namespace {

std::unique_ptr<Mixer> open_mixer;

Mixer& the_mixer() {
  if (!open_mixer) throw Error{"mixer not initialized"};
  return *open_mixer;
}

// A method of one of the mixer's parts, as a plain function.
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

auto take_endings() { return unless_empty(Locked<&Endings::take>::call()); }

void quit() { open_mixer.reset(); }

std::array<int, 2> init(int rate, SDL_AudioFormat sample, int channels, int buffer_frames, const std::string& name,
                        int allowed_changes, bool offline) {
  quit();
  open_mixer =
      std::make_unique<Mixer>(DeviceRequest{{rate, sample, channels}, buffer_frames, name, allowed_changes, offline});
  return {open_mixer->format().rate, open_mixer->format().channels};
}

void pull(std::span<int16_t> samples) { the_mixer().pull(samples); }

Bytes decode_sound(AudioFile file) {
  Bytes samples;
  decode(std::move(file), the_mixer().format()).samples.swap(samples);
  return samples;
}

void load_music(std::optional<AudioFile> file) {
  the_mixer().locked(&Music::load, file ? the_mixer().open_track(std::move(*file)) : nullptr);
}

void queue_music(AudioFile file, int loops) {
  the_mixer().locked(&Music::queue, the_mixer().open_track(std::move(file)), loops);
}

Tags read_tags(AudioFile file) {
  return (file.layout ? open_pcm_track : open_streamed_track)(std::move(file), the_mixer().format())->info.tags;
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
  expose<SDL_GetCurrentAudioDriver>(exports, "get_driver");
  expose<set_soundfont>(exports, "set_soundfont");
  expose<Mix_GetSoundFonts>(exports, "get_soundfont");
  expose<get_sdl_mixer_version>(exports, "get_sdl_mixer_version");
  expose<take_endings>(exports, "take_endings");

  expose_locked<&Channels::resize>(exports, "set_num_channels");
  expose_locked<&Channels::play>(exports, "play");
  expose_locked<&Channels::queue>(exports, "queue");
  expose_locked<&Channels::stop>(exports, "stop");
  expose_locked<&Channels::fade_out>(exports, "fade_out");
  expose_locked<&Channels::set_paused>(exports, "set_paused");
  expose_locked<&Channels::set_volume>(exports, "set_volume");
  expose_locked<&Channels::set_pan>(exports, "set_pan");
  expose_locked<&Channels::update_clip>(exports, "update_clip");
  expose_locked<&Channels::get_state>(exports, "get_state");
  expose_locked<&Channels::get_busy>(exports, "get_busy");
  expose_locked<&Channels::find_idle>(exports, "find_idle");

  expose<load_music>(exports, "load_music");
  expose<queue_music>(exports, "queue_music");
  expose<read_tags>(exports, "read_tags");
  expose_locked<&Music::play>(exports, "play_music");
  expose_locked<&Music::seek>(exports, "seek_music");
  expose_locked<&Music::rewind>(exports, "rewind_music");
  expose_locked<&Music::stop>(exports, "stop_music");
  expose_locked<&Music::fade_out>(exports, "fade_out_music");
  expose_locked<&Music::set_paused>(exports, "set_music_paused");
  expose_locked<&Music::set_volume>(exports, "set_music_volume");
  expose_locked<&Music::get_volume>(exports, "get_music_volume");
  expose_locked<&Music::get_busy>(exports, "get_music_busy");
  expose_locked<&Music::get_played_ms>(exports, "get_music_played_ms");
  expose_locked<&Music::get_tags>(exports, "get_music_tags");
}

const Module module{"mixer", bind};

}  // namespace
}  // namespace tsgame
