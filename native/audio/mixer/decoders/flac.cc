#include <FLAC/stream_decoder.h>

#include <cmath>
#include <utility>

#include "audio/mixer/decoders/xiph.h"

namespace tsgame::mixer {
namespace {

using Flac = FLAC__StreamDecoder;

class FlacDecoder : public Decoder {
 public:
  FlacDecoder(FileCursor cursor, bool in_ogg) : cursor_{std::move(cursor)}, flac_{FLAC__stream_decoder_new()} {
    if (!flac_) throw std::bad_alloc{};
    FLAC__stream_decoder_set_metadata_respond(flac_.get(), FLAC__METADATA_TYPE_VORBIS_COMMENT);
    const auto init = in_ogg ? FLAC__stream_decoder_init_ogg_stream : FLAC__stream_decoder_init_stream;
    // libFLAC skips to the next good frame by itself.
    const auto on_error = [](const Flac*, FLAC__StreamDecoderErrorStatus, void*) {};
    if (init(flac_.get(), on_read, on_seek, on_tell, on_length, on_eof, on_frame, on_metadata, on_error, this) !=
        FLAC__STREAM_DECODER_INIT_STATUS_OK) {
      throw Error{"this build of libFLAC cannot read it"};
    }
    if (!FLAC__stream_decoder_process_until_end_of_metadata(flac_.get()) || header_.channels == 0) {
      throw Error{"its header is damaged"};
    }
    decode_frame();
    if (FLAC__stream_decoder_get_state(flac_.get()) == FLAC__STREAM_DECODER_ABORTED) {
      throw Error{"its header does not match its first frame"};
    }
    if (header_.frames > 0 && unread_.empty()) throw Error{undecodable_samples};
    if (first_sample_ > 0U) header_.frames = 0;
  }

  std::span<const float> read() override {
    decode_frame();
    return std::exchange(unread_, {});
  }

  bool seek(int64_t frame) override {
    unread_ = {};
    if (first_sample_ > 0U) return seek_by_decoding(frame);
    if (FLAC__stream_decoder_get_state(flac_.get()) > FLAC__STREAM_DECODER_END_OF_STREAM) {
      FLAC__stream_decoder_flush(flac_.get());
    }
    return FLAC__stream_decoder_seek_absolute(flac_.get(), frame) && !unread_.empty();
  }

 private:
  bool seek_by_decoding(int64_t frame) {
    if (!FLAC__stream_decoder_reset(flac_.get())) return false;
    for (int64_t samples = frame * header_.channels;; samples -= std::ssize(std::exchange(unread_, {}))) {
      decode_frame();
      if (unread_.empty()) return false;
      if (samples >= std::ssize(unread_)) continue;
      unread_ = unread_.subspan(samples);
      return true;
    }
  }

  void decode_frame() {
    while (unread_.empty() && FLAC__stream_decoder_get_state(flac_.get()) < FLAC__STREAM_DECODER_END_OF_STREAM) {
      if (!FLAC__stream_decoder_process_single(flac_.get())) return;
    }
  }

  static FlacDecoder& self(void* decoder) { return *static_cast<FlacDecoder*>(decoder); }

  static FLAC__StreamDecoderReadStatus on_read(const Flac* /*flac*/, FLAC__byte* bytes, size_t* count, void* decoder) {
    *count = self(decoder).cursor_.read(bytes, *count);
    return *count ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
  }

  static FLAC__StreamDecoderSeekStatus on_seek(const Flac* /*flac*/, FLAC__uint64 offset, void* decoder) {
    const bool found = self(decoder).cursor_.seek(static_cast<int64_t>(offset));
    return found ? FLAC__STREAM_DECODER_SEEK_STATUS_OK : FLAC__STREAM_DECODER_SEEK_STATUS_ERROR;
  }

  static FLAC__StreamDecoderTellStatus on_tell(const Flac* /*flac*/, FLAC__uint64* offset, void* decoder) {
    *offset = self(decoder).cursor_.tell();
    return FLAC__STREAM_DECODER_TELL_STATUS_OK;
  }

  static FLAC__StreamDecoderLengthStatus on_length(const Flac* /*flac*/, FLAC__uint64* length, void* decoder) {
    *length = self(decoder).cursor_.size();
    return FLAC__STREAM_DECODER_LENGTH_STATUS_OK;
  }

  // `on_read` reports the end of the file. If it were reported here, libFLAC would drop the Ogg pages that it has
  // buffered.
  static FLAC__bool on_eof(const Flac* /*flac*/, void* /*decoder*/) { return false; }

  static FLAC__StreamDecoderWriteStatus on_frame(const Flac* /*flac*/, const FLAC__Frame* frame,
                                                 const FLAC__int32* const* planes, void* decoder) noexcept {
    FlacDecoder& owner = self(decoder);
    const size_t channels = frame->header.channels;
    if (std::cmp_not_equal(channels, owner.header_.channels)) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    if (!owner.first_sample_) owner.first_sample_ = frame->header.number.sample_number;
    const float scale = std::ldexp(1.0F, 1 - static_cast<int>(frame->header.bits_per_sample));
    // One call to libFLAC may produce several frames: silence for the damaged ones, and then the next good one.
    const size_t first = owner.unread_.size();
    owner.frames_.resize(first + frame->header.blocksize * channels);
    for (size_t channel = 0; channel < channels; ++channel) {
      for (size_t i = 0; i < frame->header.blocksize; ++i)
        owner.frames_[first + i * channels + channel] = static_cast<float>(planes[channel][i]) * scale;
    }
    owner.unread_ = owner.frames_;
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
  }

  static void on_metadata(const Flac* /*flac*/, const FLAC__StreamMetadata* block, void* decoder) noexcept {
    Header& header = self(decoder).header_;
    if (block->type == FLAC__METADATA_TYPE_STREAMINFO && header.channels == 0) {
      header.rate = static_cast<int>(block->data.stream_info.sample_rate);
      header.channels = static_cast<int>(block->data.stream_info.channels);
      header.frames = static_cast<int64_t>(block->data.stream_info.total_samples);
    } else if (block->type == FLAC__METADATA_TYPE_VORBIS_COMMENT && block->data.vorbis_comment.comments) {
      std::vector<std::string_view> comments;
      for (const auto& [length, text] :
           std::span{block->data.vorbis_comment.comments, block->data.vorbis_comment.num_comments}) {
        if (text) comments.emplace_back(reinterpret_cast<const char*>(text), length);
      }
      read_comments(comments, header);
    }
  }

  FileCursor cursor_;
  std::vector<float> frames_;
  std::span<const float> unread_;
  // Above 0 if the start was cut off without re-encoding. The header's length and libFLAC's seeks are then wrong.
  std::optional<uint64_t> first_sample_;
  Owned<Flac, FLAC__stream_decoder_delete> flac_;
};

}  // namespace

std::unique_ptr<Decoder> open_flac(FileCursor cursor, bool in_ogg) {
  return std::make_unique<FlacDecoder>(std::move(cursor), in_ogg);
}

}  // namespace tsgame::mixer
