#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

#include <algorithm>
#include <cerrno>

#include "audio/mixer/decoders/xiph.h"

namespace tsgame::mixer {
namespace {

constexpr ov_callbacks vorbis_callbacks{
    [](void* bytes, size_t size, size_t count, void* cursor) {
      const size_t found = cursor_at(cursor).read(bytes, size * count);
      // libvorbisfile takes the end of the file for a failure if errno is set.
      errno = 0;
      return found / size;
    },
    [](void* cursor, ogg_int64_t offset, int whence) { return cursor_at(cursor).seek(offset, whence) ? 0 : -1; },
    nullptr,
    [](void* cursor) { return static_cast<long>(cursor_at(cursor).tell()); },
};

class VorbisDecoder : public Decoder {
 public:
  explicit VorbisDecoder(FileCursor cursor) : cursor_{std::move(cursor)} {
    if (ov_open_callbacks(&cursor_, &file_, nullptr, 0, vorbis_callbacks) < 0) throw Error{"its header is damaged"};
    open_.reset(&file_);
    header_.rate = static_cast<int>(ov_info(&file_, 0)->rate);
    header_.channels = ov_info(&file_, 0)->channels;
    for (int link = 0; link < ov_streams(&file_); ++link) {
      if (!matches_header(link)) throw Error{mismatched_links};
      header_.frames += std::clamp<int64_t>(ov_pcm_total(&file_, link), 0, 1LL << 40);
    }
    const vorbis_comment& list = *ov_comment(&file_, 0);
    std::vector<std::string_view> comments(list.comments);
    for (int i = 0; i < list.comments; ++i)
      comments[i] = std::string_view(list.user_comments[i], list.comment_lengths[i]);
    read_comments(comments, header_);
    // If the first link is only one page long, opening leaves libvorbisfile positioned after it.
    if (ov_streams(&file_) > 1) has_failed_ = ov_pcm_seek(&file_, 0) != 0;
    // libvorbis checks the codebooks only on the first read.
    decode(nullptr, 0);
    if (has_failed_) throw Error{"its header is damaged"};
    if (header_.frames > 0 && vorbis_synthesis_pcmout(&file_.vd, nullptr) == 0) throw Error{undecodable_samples};
  }

  std::span<const float> read() override {
    float** planes = nullptr;
    const int64_t count = frames_within(header_, position_, decode(&planes, frames_per_read));
    position_ += count;
    if (count == 0) return {};
    const int channels = header_.channels;
    frames_.resize(count * channels);
    for (int speaker = 0; speaker < channels; ++speaker) {
      const float* plane = planes[vorbis_channel(channels, speaker)];
      for (long i = 0; i < count; ++i) frames_[i * channels + speaker] = plane[i];
    }
    return frames_;
  }

  bool seek(int64_t frame) override {
    if (has_failed_ || frame >= std::max<int64_t>(header_.frames, 1)) return false;
    position_ = frame;
    has_failed_ = ov_pcm_seek(&file_, frame) != 0;
    return !has_failed_;
  }

 private:
  long decode(float*** planes, int most) {
    int link = 0;
    long count = OV_HOLE;
    while (!has_failed_ && count == OV_HOLE) count = ov_read_float(&file_, planes, most, &link);
    has_failed_ = count < 0;
    return count > 0 && matches_header(link) ? count : 0;
  }

  // Ogg files can be concatenated. Each is then called a link.
  bool matches_header(int link) {
    const vorbis_info* info = ov_info(&file_, link);
    return info && info->rate == header_.rate && info->channels == header_.channels;
  }

  FileCursor cursor_;
  OggVorbis_File file_{};
  Owned<OggVorbis_File, ov_clear> open_;
  // Once libvorbis has refused a codebook, the next call divides by zero.
  bool has_failed_ = false;
  int64_t position_ = 0;
  std::vector<float> frames_;
};

}  // namespace

std::unique_ptr<Decoder> open_vorbis(FileCursor cursor) { return std::make_unique<VorbisDecoder>(std::move(cursor)); }

}  // namespace tsgame::mixer
