// Tracker modules. A module is a program for a synthesizer, so the only exact way to a position in it is to run it.
#include <libmodplug/modplug.h>

#include <algorithm>

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/decoders/order_list.h"
#include "audio/mixer/format.h"

namespace tsgame::mixer {
namespace {

// libmodplug keeps its settings and its mixing buffers in globals.
std::mutex library_mutex;

// Out of 512, as pygame plays them.
constexpr int music_volume = 256, sound_volume = 128;
// The library pads the end of a song to fill a read, so this also decides its length.
constexpr int frames_per_render = 512;
// How closely the start of an order is found.
constexpr int frames_per_look = 32;
// A module that claims to be longer is taken at its word, rather than run.
constexpr int longest_run_seconds = 1800;

class ModuleDecoder : public Decoder {
 public:
  ModuleDecoder(std::span<const uint8_t> bytes, PlayedAs played_as, int mixer_rate)
      : orders_{count_orders(bytes)}, volume_{played_as == PlayedAs::music ? music_volume : sound_volume} {
    header_.rate = mixer_rate >= 44100 ? 44100 : mixer_rate >= 22050 ? 22050 : 11025;
    header_.channels = 2;
    ModPlug_Settings settings{};
    settings.mFlags = MODPLUG_ENABLE_OVERSAMPLING;
    settings.mChannels = header_.channels;
    settings.mBits = 16;
    settings.mFrequency = header_.rate;
    settings.mResamplingMode = MODPLUG_RESAMPLE_FIR;
    settings.mStereoSeparation = 128;
    settings.mMaxMixChannels = 32;
    // This lets a song follow its own backward jumps. It does not repeat one that comes to its end.
    settings.mLoopCount = -1;

    const std::lock_guard lock{library_mutex};
    ModPlug_SetSettings(&settings);
    module_.reset(ModPlug_Load(bytes.data(), static_cast<int>(bytes.size())));
    if (!module_) throw Error{"it is not in a format that can be played"};
    header_.tags[0] = ModPlug_GetName(module_.get());
    // The library rounds the length to whole seconds, and so may give none.
    header_.frames = int64_t{std::max(ModPlug_GetLength(module_.get()) / 1000, 1)} * header_.rate;
  }

  std::span<const float> read() override {
    frames_.resize(2 * render(frames_per_render, volume_));
    to_floats(AUDIO_S16SYS, reinterpret_cast<const uint8_t*>(samples_.data()), frames_);
    return frames_;
  }

  bool seek(int64_t frame) override {
    jump_to(0);
    skip_to(frame);
    return position_ == frame;
  }

  int64_t count_frames() override {
    if (header_.frames > int64_t{longest_run_seconds} * header_.rate) return header_.frames;
    return seek(longest_pass()) ? header_.frames : position_;
  }

  int64_t seek_order(int order) override {
    if (!orders_) throw Error{"this music cannot go to that position"};
    if (order >= std::max(*orders_, 1)) {
      throw Error{"the position is past the last of the module's " + std::to_string(*orders_) + " orders"};
    }
    jump_to(0);
    for (int64_t before = 0; before < longest_pass() && skip(frames_per_look); before = position_) {
      if (ModPlug_GetCurrentOrder(module_.get()) != order) continue;
      // Its first tick has begun in silence, so it begins again.
      jump_to(order);
      return position_ = before;
    }
    // The song never comes to it: it begins another song in the same file.
    jump_to(order);
    return 0;
  }

 private:
  // A module that is still playing by then has jumped back into itself, and never ends.
  int64_t longest_pass() const {
    return std::min(header_.frames + header_.frames / 8, int64_t{2 * longest_run_seconds} * header_.rate) + (1 << 20);
  }

  void jump_to(int order) {
    if (is_fresh_ && order == 0) return;
    is_fresh_ = false;
    const std::lock_guard lock{library_mutex};
    ModPlug_SeekOrder(module_.get(), order);
    position_ = 0;
  }

  int render(int frames, int volume) {
    constexpr int frame_bytes = 2 * sizeof(int16_t);
    const std::lock_guard lock{library_mutex};
    ModPlug_SetMasterVolume(module_.get(), volume);
    const int found = ModPlug_Read(module_.get(), samples_.data(), frames * frame_bytes) / frame_bytes;
    position_ += found;
    is_fresh_ = false;
    return found;
  }

  // The library does not mix a voice that is too quiet to hear, so this is many times faster than playing.
  bool skip(int64_t frames) { return render(static_cast<int>(std::min<int64_t>(frames, frames_per_render)), 1) > 0; }

  void skip_to(int64_t frame) {
    // A volume takes effect at the next tick.
    const int64_t audible_from = frame - header_.rate / 10;
    while (position_ < audible_from && skip(audible_from - position_)) {
    }
    while (position_ < frame &&
           render(static_cast<int>(std::min<int64_t>(frame - position_, frames_per_render)), volume_)) {
    }
  }

  std::optional<int> orders_;
  int volume_;
  Owned<ModPlugFile, ModPlug_Unload> module_;
  std::array<int16_t, 2 * frames_per_render> samples_{};
  std::vector<float> frames_;
  int64_t position_ = 0;
  bool is_fresh_ = true;
};

}  // namespace

std::unique_ptr<Decoder> open_module(std::span<const uint8_t> bytes, PlayedAs played_as, int mixer_rate) {
  return std::make_unique<ModuleDecoder>(bytes, played_as, mixer_rate);
}

}  // namespace tsgame::mixer
