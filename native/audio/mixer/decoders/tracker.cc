// Tracker modules, played by libopenmpt.
#include <libopenmpt/libopenmpt.h>

#include <algorithm>
#include <cmath>

#include "audio/mixer/decoders/decoder.h"

namespace tsgame::mixer {
namespace {

using OwnedModule = Owned<openmpt_module, openmpt_module_destroy>;
using OwnedText = Owned<const char, openmpt_free_string>;

// In hundredths of a dB. As in pygame, a module has half the amplitude as a Sound that it has as music.
constexpr int sound_gain = -602;
// The library reports an infinite length if nested pattern loops are too many to follow.
constexpr double max_module_seconds = 1e6;

OwnedModule load_module(std::span<const uint8_t> bytes, int rate, bool with_samples) {
  const openmpt_module_initial_ctl options[] = {
      {"load.skip_samples", with_samples ? "0" : "1"},
      // A tick is a whole number of frames, so lengths depend on the rate, which is not known while loading.
      {"load.skip_subsongs_init", "1"},
      // At the end, one read returns nothing, and the next continues from the restart position.
      {"play.at_end", "continue"},
      {"seek.sync_samples", with_samples ? "1" : "0"},
      {nullptr, nullptr},
  };
  OwnedModule module{openmpt_module_create_from_memory2(bytes.data(), bytes.size(), openmpt_log_func_silent, nullptr,
                                                        nullptr, nullptr, nullptr, nullptr, options)};
  if (!module) throw Error{"it is not in a format that can be played"};
  // The only way to set the rate is to read.
  float none = 0;
  openmpt_module_read_interleaved_float_stereo(module.get(), rate, 0, &none);
  return module;
}

class ModuleDecoder : public Decoder {
 public:
  ModuleDecoder(std::span<const uint8_t> bytes, PlayedAs played_as, int rate)
      : player_{load_module(bytes, rate, true)}, timeline_{load_module(bytes, rate, false)} {
    header_.rate = rate;
    header_.channels = 2;
    header_.frames = to_frames(openmpt_module_get_duration_seconds(timeline_.get()));
    if (header_.frames == 0) throw Error{"it has no patterns to play"};
    if (const OwnedText title{openmpt_module_get_metadata(player_.get(), "title")}) header_.tags[0] = title.get();
    openmpt_module_set_render_param(player_.get(), OPENMPT_MODULE_RENDER_MASTERGAIN_MILLIBEL,
                                    played_as == PlayedAs::music ? 0 : sound_gain);
  }

  std::span<const float> read() override {
    // As in pygame, a song that jumps back into itself never ends.
    if (render(frames_per_read) == 0 && last_row_jumps() && restart()) render(frames_per_read);
    return samples_;
  }

  // The library seeks only to the first row at or after a time, so aim earlier, and render the rest of the way.
  bool seek(int64_t frame) override {
    const int64_t target = std::min(frame, header_.frames - 1);
    for (int64_t lead = header_.rate / 4;; lead *= 2) {
      const double seconds = static_cast<double>(std::max<int64_t>(target - lead, 0)) / header_.rate;
      position_ = to_frames(openmpt_module_set_position_seconds(player_.get(), seconds));
      if (position_ <= target || seconds == 0) break;
    }
    is_at_end_ = false;
    // Past the end, this plays the last row, so that `restart` can follow.
    const int64_t end = frame < header_.frames ? frame : header_.frames + header_.rate;
    while (position_ < end && render(end - position_) > 0) {
    }
    return position_ == frame && frame < header_.frames;
  }

  int64_t count_frames() override { return header_.frames; }

  int64_t seek_order(int order) override {
    const int orders = openmpt_module_get_num_orders(player_.get());
    if (order >= orders)
      throw Error{"the position is past the last of the module's " + std::to_string(orders) + " orders"};
    return position_ = to_frames(openmpt_module_set_position_order_row(player_.get(), order, 0));
  }

  // The song is not rewound, so notes that are still sounding carry over into the next pass.
  std::optional<int64_t> restart() override {
    if (!is_at_end_ || position_ == restart_frame_) return std::nullopt;
    is_at_end_ = false;
    const int order = openmpt_module_get_current_order(player_.get());
    const int row = openmpt_module_get_current_row(player_.get());
    position_ = restart_frame_ = to_frames(openmpt_module_set_position_order_row(timeline_.get(), order, row));
    return position_;
  }

 private:
  int64_t to_frames(double seconds) const {
    return std::llround(std::fmax(std::fmin(seconds, max_module_seconds), 0) * header_.rate);
  }

  // Fills `samples_`, and returns how many frames it has: none at the end of a pass.
  size_t render(int64_t max_frames) {
    // Each read is shorter than a row, so that the song's last row is seen.
    const size_t frames = std::min<int64_t>(max_frames, header_.rate / 256);
    samples_.resize(2 * frames);
    const size_t count =
        is_at_end_ ? 0
                   : openmpt_module_read_interleaved_float_stereo(player_.get(), header_.rate, frames, samples_.data());
    samples_.resize(2 * count);
    position_ += static_cast<int64_t>(count);
    is_at_end_ = count == 0;
    if (count == frames) {
      last_pattern_ = openmpt_module_get_current_pattern(player_.get());
      last_row_ = openmpt_module_get_current_row(player_.get());
    }
    return count;
  }

  // Effect B is the position jump in every format. A jump past the order list is a way to end the song.
  bool last_row_jumps() const {
    openmpt_module* module = player_.get();
    for (int channel = 0; channel < openmpt_module_get_num_channels(module); ++channel) {
      const OwnedText effect{openmpt_module_format_pattern_row_channel_command(module, last_pattern_, last_row_,
                                                                               channel, OPENMPT_MODULE_COMMAND_EFFECT)};
      const int order = openmpt_module_get_pattern_row_channel_command(module, last_pattern_, last_row_, channel,
                                                                       OPENMPT_MODULE_COMMAND_PARAMETER);
      if (effect && *effect == 'B' && order < openmpt_module_get_num_orders(module)) return true;
    }
    return false;
  }

  // The library can tell the time of a row only by seeking to it, so a second copy without samples is kept for that.
  OwnedModule player_, timeline_;
  std::vector<float> samples_;
  int64_t position_ = 0, restart_frame_ = -1;
  int last_pattern_ = -1, last_row_ = -1;
  bool is_at_end_ = false;
};

}  // namespace

std::unique_ptr<Decoder> open_module(std::span<const uint8_t> bytes, PlayedAs played_as, int mixer_rate) {
  // These are the rates that the library supports.
  return std::make_unique<ModuleDecoder>(bytes, played_as, std::clamp(mixer_rate, 8000, 192'000));
}

}  // namespace tsgame::mixer
