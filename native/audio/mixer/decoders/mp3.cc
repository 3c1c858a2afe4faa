// MPEG audio, layers I to III, by the minimp3 inside miniaudio. Only its frame decoder is used: its file reader trims
// an encoder's padding in some versions only, and cannot find a file's length without decoding it.
#include <algorithm>
#include <limits>
#include <string_view>
#include <utility>

#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/decoders/miniaudio_codecs.h"

namespace tsgame::mixer {
namespace {

// minimp3 accepts a frame only after seeing the ten that follow it.
constexpr int64_t lookahead_bytes = 16 << 10;
constexpr int64_t max_junk_bytes = 256 << 10;
// A frame's data may begin in earlier frames, and its samples overlap theirs. So a seek starts decoding this much
// earlier.
constexpr int64_t mp3_preroll_frames = 32 * 1152;
// The delay of the decoder's filter bank, which the encoder's own delay does not include.
constexpr int decoder_delay = 529;

// What encoders put in a silent first frame, under the name 'Xing' or 'Info'.
struct InfoFrame {
  int64_t packets = 0, bytes = 0;
  // The frames that the encoder added at each end, if it says.
  std::optional<std::array<int, 2>> padding;
};

std::optional<InfoFrame> read_info_frame(std::span<const uint8_t> packet) {
  const std::string_view text{reinterpret_cast<const char*>(packet.data()), packet.size()};
  // It follows the side information, whose size depends on the version and the channels.
  size_t at = std::min(text.find("Xing"), text.find("Info"));
  if (at > 38) return std::nullopt;
  const auto take = [&](int count) {
    uint32_t value = 0;
    for (; count > 0; --count, ++at) value = value << 8 | (at < packet.size() ? packet[at] : 0);
    return value;
  };
  at += 4;
  const uint32_t flags = take(4);
  InfoFrame info;
  if (flags & 1) info.packets = take(4);
  if (flags & 2) info.bytes = take(4);
  at += (flags & 4 ? 100 : 0) + (flags & 8 ? 4 : 0);
  const bool names_encoder = take(1) != 0;
  at += 20;
  const int both = static_cast<int>(take(3));
  if (names_encoder) info.padding = {both >> 12, both & 0xfff};
  return info;
}

// "Packet" is an MPEG frame here, and "frame" one sample of each channel, as in the rest of the mixer.
class Mp3Decoder : public Decoder {
 public:
  explicit Mp3Decoder(FileCursor cursor) : cursor_{std::move(cursor)} {
    const int frames = next_packet(nullptr);
    if (frames == 0) throw Error{"it holds no MP3 frames"};
    header_.rate = packet_.rate;
    header_.channels = packet_.channels;
    const auto passed = std::span{input_}.subspan(used_ - packet_.bytes, packet_.bytes);
    // The packet begins at its header, whose first byte the library may have cleared in its copy.
    const int64_t size =
        passed.end() - std::search(passed.begin() + 1, passed.end(), state_.header + 1, state_.header + 4) + 1;
    first_byte_ = cursor_.tell() - (std::ssize(input_) - used_) - size;
    if (const auto info = read_info_frame(passed.last(size))) {
      const int64_t bytes = cursor_.size() - first_byte_;
      first_byte_ += size;
      const auto [before, after] = info->padding.value_or(std::array{-decoder_delay, 0});
      start_padding_ = before + decoder_delay;
      const int64_t declared = info->packets * frames - start_padding_ - std::max(after - decoder_delay, 0);
      // A file that was joined or truncated still has the original counts.
      if (declared > 0 && (info->bytes == 0 || bytes < info->bytes + lookahead_bytes / 4)) end_ = declared;
      if (declared == end_ && bytes >= info->bytes) header_.frames = declared;
    }
    rewind();
  }

  std::span<const float> read() override {
    while (unread_.empty() && position_ < end_ && decode_packet()) {
    }
    return std::exchange(unread_, {});
  }

  bool seek(int64_t frame) override {
    rewind();
    seek_target_ = frame;
    skip_to(frame - mp3_preroll_frames);
    unread_ = Mp3Decoder::read();
    return !unread_.empty();
  }

  int64_t count_frames() override {
    if (header_.frames > 0) return header_.frames;
    rewind();
    skip_to(end_);
    return std::clamp<int64_t>(position_, 0, end_);
  }

 private:
  struct Packet {
    // Includes any junk before the packet.
    int bytes = 0;
    int channels = 0, rate = 0;
  };

  void rewind() {
    ma_dr_mp3dec_init(&state_);
    cursor_.seek(first_byte_);
    input_.clear();
    unread_ = {};
    used_ = seek_target_ = 0;
    position_ = -start_padding_;
  }

  void skip_to(int64_t frame) {
    for (int frames = 1; position_ < frame && frames > 0; position_ += frames) frames = next_packet(nullptr);
  }

  void refill() {
    if (std::ssize(input_) - used_ >= lookahead_bytes || cursor_.tell() == cursor_.size()) return;
    input_.erase(input_.begin(), input_.begin() + std::exchange(used_, 0));
    const size_t kept = input_.size();
    input_.resize(4 * lookahead_bytes);
    input_.resize(kept + cursor_.read(&input_[kept], input_.size() - kept));
  }

  // Returns the number of frames in the next packet, or 0 at the end. With null `samples`, it skips the packet.
  int next_packet(float* samples) {
    for (int64_t junk = 0; junk < max_junk_bytes;) {
      refill();
      const auto left = static_cast<int>(std::ssize(input_) - used_);
      if (left == 0) break;
      ma_dr_mp3dec_frame_info info{};
      const int decoded = ma_dr_mp3dec_decode_frame(&state_, &input_[used_], left, samples, &info);
      // The fields' names differ between versions.
      const auto [bytes, channels, rate, layer, kbps] = info;
      if (rate != 0) {
        packet_ = {bytes, channels, rate};
        used_ += bytes;
        const int frames = layer == 1 ? 384 : layer == 3 && rate < 32000 ? 576 : 1152;
        // A packet that cannot be decoded still takes its time.
        if (samples && decoded == 0) std::fill_n(samples, frames * packet_.channels, 0);
        return frames;
      }
      if (left < lookahead_bytes) break;
      // A packet may have begun near the end of what was searched.
      const int64_t passed = left - lookahead_bytes / 2;
      used_ += passed;
      junk += passed;
    }
    return 0;
  }

  bool decode_packet() {
    const int frames = next_packet(samples_.data());
    if (packet_.channels == 1 && header_.channels == 2) {
      for (int i = frames - 1; i >= 0; --i) samples_[2 * i] = samples_[2 * i + 1] = samples_[i];
    } else if (packet_.channels == 2 && header_.channels == 1) {
      for (int i = 0; i < frames; ++i) samples_[i] = (samples_[2 * i] + samples_[2 * i + 1]) / 2;
    }
    const int64_t first = std::max(seek_target_, position_) - position_;
    const int64_t last = std::min(end_, position_ + frames) - position_;
    position_ += frames;
    if (first < last)
      unread_ = std::span{samples_}.subspan(first * header_.channels, (last - first) * header_.channels);
    return frames > 0;
  }

  FileCursor cursor_;
  ma_dr_mp3dec state_{};
  Packet packet_;
  std::vector<uint8_t> input_;
  int64_t used_ = 0;
  std::array<float, 2 * 1152> samples_{};
  std::span<const float> unread_;
  int64_t first_byte_ = 0;
  int start_padding_ = 0;
  // In frames: where the next packet begins, and the range that `read` returns.
  int64_t position_ = 0, seek_target_ = 0, end_ = std::numeric_limits<int64_t>::max();
};

}  // namespace

std::unique_ptr<Decoder> open_mp3(FileCursor cursor) { return std::make_unique<Mp3Decoder>(std::move(cursor)); }

}  // namespace tsgame::mixer
