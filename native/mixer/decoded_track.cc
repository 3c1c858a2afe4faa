#include <algorithm>
#include <map>

#include "mixer/decode.h"
#include "mixer/order_list.h"
#include "mixer/pcm_track.h"

namespace tsgame::mixer {
namespace {

AudioFile as_pcm(std::vector<uint8_t> samples, const TrackInfo& info, Format format) {
  const int64_t frames = std::ssize(samples) / format.frame_bytes();
  if (frames == 0) throw Error{"it holds no sound"};
  PcmLayout layout{
      encoding_of(format.sample), format.rate, format.channels, 0, frames, format.frame_bytes(), 1, {}, info.loop};
  return {"", std::move(samples), info.type, std::move(layout)};
}

class DecodedModule : public PcmTrack {
 public:
  DecodedModule(AudioFile module, const Decoded& decoded, const TrackInfo& info, Format format)
      : PcmTrack{as_pcm(decoded.samples, info, format), info, format},
        module_{std::move(module)},
        format_{format},
        endless_{decoded.endless} {}

  bool start(int loops) override { return PcmTrack::start(endless_ ? -1 : loops); }

  bool seek(double order) override {
    if (order < 1) return PcmTrack::seek(0);
    if (!info.orders) return false;
    const auto [entry, is_new] = seconds_by_order_.try_emplace(static_cast<int>(order));
    if (is_new) entry->second = find_seconds(entry->first);
    return PcmTrack::seek(entry->second);
  }

 private:
  // An order begins where the song parts from a copy that ends before it.
  double find_seconds(int order) const {
    AudioFile shortened = module_;
    end_before_order(shortened.bytes, order);
    const std::vector<uint8_t> whole = decode(module_, format_).samples;
    const std::vector<uint8_t> part = decode(std::move(shortened), format_).samples;
    const auto shared_bytes = std::mismatch(part.begin(), part.end(), whole.begin(), whole.end()).first - part.begin();
    return static_cast<double>(shared_bytes) / format_.frame_bytes() / format_.rate;
  }

  AudioFile module_;
  Format format_;
  bool endless_;
  std::map<int, double> seconds_by_order_;
};

}  // namespace

std::unique_ptr<Track> open_decoded_track(AudioFile file, Format format) {
  const TrackInfo info = open_streamed_track(file, format)->info;
  Decoded decoded = decode(file, format);
  if (file.type == MUS_MOD) return std::make_unique<DecodedModule>(std::move(file), decoded, info, format);
  return std::make_unique<PcmTrack>(as_pcm(std::move(decoded.samples), info, format), info, format);
}

}  // namespace tsgame::mixer
