#include <opusfile.h>

#include <algorithm>
#include <utility>

#include "audio/mixer/decoders/xiph.h"

namespace tsgame::mixer {
namespace {

// Opus decodes at this rate, whatever the rate of the original.
constexpr int opus_rate = 48000;
// After a seek the decoder needs longer to converge than the 80 ms that opusfile allows, or a loop point would click.
constexpr int opus_preroll_frames = opus_rate / 4;

constexpr OpusFileCallbacks opus_callbacks{
    [](void* cursor, unsigned char* bytes, int count) {
      return static_cast<int>(cursor_at(cursor).read(bytes, count));
    },
    [](void* cursor, opus_int64 offset, int whence) { return cursor_at(cursor).seek(offset, whence) ? 0 : -1; },
    [](void* cursor) -> opus_int64 { return cursor_at(cursor).tell(); },
    nullptr,
};

class OpusFileDecoder : public Decoder {
 public:
  explicit OpusFileDecoder(FileCursor cursor)
      : cursor_{std::move(cursor)}, file_{op_open_callbacks(&cursor_, &opus_callbacks, nullptr, 0, nullptr)} {
    if (!file_) throw Error{"its header is damaged"};
    header_.rate = opus_rate;
    header_.channels = op_channel_count(file_.get(), 0);
    for (int link = 0; link < op_link_count(file_.get()); ++link) {
      if (!matches_header(link)) throw Error{mismatched_links};
      header_.frames += std::clamp<int64_t>(op_pcm_total(file_.get(), link), 0, 1LL << 40);
    }
    const OpusTags& list = *op_tags(file_.get(), 0);
    std::vector<std::string_view> comments(list.comments);
    for (int i = 0; i < list.comments; ++i)
      comments[i] = std::string_view(list.user_comments[i], list.comment_lengths[i]);
    read_comments(comments, header_);
    unread_ = OpusFileDecoder::read();
    if (header_.frames > 0 && unread_.empty()) throw Error{undecodable_samples};
  }

  std::span<const float> read() override {
    if (!unread_.empty()) return std::exchange(unread_, {});
    const int channels = header_.channels;
    const int64_t count = frames_within(header_, position_, decode(frames_per_read));
    position_ += count;
    frames_.resize(count * channels);
    for (int speaker = 0; speaker < channels; ++speaker) {
      const int channel = vorbis_channel(channels, speaker);
      for (int i = 0; i < count; ++i) frames_[i * channels + speaker] = decoded_[i * channels + channel];
    }
    return frames_;
  }

  bool seek(int64_t frame) override {
    unread_ = {};
    position_ = frame;
    int64_t at = std::max<int64_t>(frame - opus_preroll_frames, 0);
    if (frame >= header_.frames || op_pcm_seek(file_.get(), at) != 0) return false;
    for (int count = 1; at < frame && count > 0; at += count)
      count = decode(std::min<int64_t>(frame - at, frames_per_read));
    return at == frame;
  }

 private:
  // Returns the number of frames now in `decoded_`.
  int decode(int64_t most) {
    decoded_.resize(most * header_.channels);
    int link = 0;
    int count = OP_HOLE;
    while (count == OP_HOLE)
      count = op_read_float(file_.get(), decoded_.data(), static_cast<int>(decoded_.size()), &link);
    return count > 0 && matches_header(link) ? count : 0;
  }

  // Ogg files can be concatenated. Each is then called a link.
  bool matches_header(int link) const { return op_channel_count(file_.get(), link) == header_.channels; }

  FileCursor cursor_;
  Owned<OggOpusFile, op_free> file_;
  std::vector<float> decoded_, frames_;
  std::span<const float> unread_;
  int64_t position_ = 0;
};

}  // namespace

std::unique_ptr<Decoder> open_opus(FileCursor cursor) { return std::make_unique<OpusFileDecoder>(std::move(cursor)); }

}  // namespace tsgame::mixer
