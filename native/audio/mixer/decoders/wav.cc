// The samples of a WAV or AIFF file, decoded by miniaudio. Each read gives the library a small file in memory: the
// header from lib/audio/files/chunks.ts, and the next few blocks. Given the real file, it would seek in ADPCM by
// decoding from the start, and read out of bounds after a damaged block.
#include <algorithm>
#include <cmath>

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/decoders/miniaudio_codecs.h"
#include "audio/mixer/format.h"

namespace tsgame::mixer {
namespace {

// A block is one frame, or for ADPCM a run of frames that can be decoded by itself.
class WavDecoder : public Decoder {
 public:
  WavDecoder(FileCursor cursor, const WavLayout& layout)
      : cursor_{std::move(cursor)},
        offset_{layout.offset},
        header_bytes_{std::ssize(layout.header)},
        input_{layout.header} {
    const ma_dr_wav& wav = open_input();
    header_.rate = static_cast<int>(wav.sampleRate);
    header_.channels = wav.channels;
    header_.loop = layout.loop;
    const bool is_adpcm = wav.bitsPerSample == 4;
    block_bytes_ = is_adpcm ? wav.fmt.blockAlign : wav.channels * wav.bitsPerSample / 8;
    if (is_adpcm) block_frames_ = count_adpcm_frames(block_bytes_);
    if (block_frames_ == 0) throw Error{"its blocks are too short to hold samples"};

    const int64_t bytes = std::max<int64_t>(std::min(layout.bytes, cursor_.size() - offset_), 0);
    header_.frames = bytes / block_bytes_ * block_frames_ + (is_adpcm ? count_adpcm_frames(bytes % block_bytes_) : 0);
    const int64_t padding = header_.frames - layout.unpadded_frames;
    if (layout.unpadded_frames > 0 && padding > 0 && padding < block_frames_) header_.frames -= padding;
    if (wav.container == ma_dr_wav_container_riff && wav.bitsPerSample == 16) header_.int16_offset = offset_;
  }

  std::span<const float> read() override {
    const int64_t blocks = block_frames_ > 1 ? 1 : frames_per_read;
    const int64_t skipped = position_ % block_frames_;
    const int64_t count = std::min(blocks * block_frames_ - skipped, header_.frames - position_);
    input_.resize(header_bytes_ + blocks * block_bytes_);
    cursor_.seek(offset_ + position_ / block_frames_ * block_bytes_);
    input_.resize(header_bytes_ + cursor_.read(&input_[header_bytes_], blocks * block_bytes_));
    if (count <= 0 || std::ssize(input_) == header_bytes_) return {};
    decode_input(skipped + count);
    position_ += count;
    return std::span{output_}.subspan(skipped * header_.channels);
  }

  bool seek(int64_t frame) override {
    position_ = std::min(frame, header_.frames);
    return frame < header_.frames;
  }

 private:
  // The library allocates nothing for this, so it needs no closing.
  ma_dr_wav& open_input() {
    if (!ma_dr_wav_init_memory(&wav_, input_.data(), input_.size(), nullptr)) throw Error{"its header is damaged"};
    // Otherwise the library takes A-law and mu-law in AIFF for signed bytes, and inverts them.
    if (wav_.translatedFormatTag != MA_DR_WAVE_FORMAT_PCM) wav_.aiff.isUnsigned = true;
    return wav_;
  }

  // Fills `output_`, with silence from where the input is damaged. Returns how many frames were decoded.
  int64_t decode_input(int64_t frames) {
    ma_dr_wav& wav = open_input();
    output_.assign(frames * wav.channels, 0);
    if (wav.bitsPerSample > 16) {
      frames = static_cast<int64_t>(ma_dr_wav_read_pcm_frames_f32(&wav, frames, output_.data()));
      for (float& sample : output_) sample = std::isnan(sample) ? 0 : std::clamp(sample, -1.0F, 1.0F);
    } else {
      // The library's own conversion to floats moves 8-bit silence away from zero.
      std::vector<int16_t> samples(output_.size());
      frames = static_cast<int64_t>(ma_dr_wav_read_pcm_frames_s16(&wav, frames, samples.data()));
      to_floats(AUDIO_S16SYS, reinterpret_cast<const uint8_t*>(samples.data()), output_);
    }
    return frames;
  }

  int64_t count_adpcm_frames(int64_t bytes) {
    input_.resize(header_bytes_);
    input_.resize(header_bytes_ + bytes, 0);
    return bytes > 0 ? decode_input(2 * bytes) : 0;
  }

  FileCursor cursor_;
  int64_t offset_, header_bytes_;
  int64_t block_bytes_ = 0, block_frames_ = 1, position_ = 0;
  ma_dr_wav wav_{};
  std::vector<uint8_t> input_;
  std::vector<float> output_;
};

}  // namespace

std::unique_ptr<Decoder> open_wav(FileCursor cursor, const WavLayout& layout) {
  return std::make_unique<WavDecoder>(std::move(cursor), layout);
}

}  // namespace tsgame::mixer
