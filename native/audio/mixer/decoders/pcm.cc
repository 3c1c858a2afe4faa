// The samples of a WAV or AIFF file. SDL's own reader takes ADPCM only a whole file at a time, and reads no AIFF.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <string_view>

#include "audio/mixer/decoders/adpcm.h"
#include "audio/mixer/decoders/decoder.h"
#include "audio/mixer/format.h"

namespace tsgame::mixer {
namespace {

enum class Order { little, big };

// A stored number, with its top byte in the top of the result.
template <class Word, int bytes, Order order>
Word word_at(const uint8_t* at) {
  Word word = 0;
  for (int i = 0; i < bytes; ++i)
    word |= Word{at[order == Order::big ? i : bytes - 1 - i]} << 8 * (sizeof word - 1 - i);
  return word;
}

template <int bytes, Order order, bool is_signed = true>
float from_integer(const uint8_t* at) {
  const uint32_t word = word_at<uint32_t, bytes, order>(at) ^ (is_signed ? 0 : 1U << 31);
  return static_cast<float>(static_cast<int32_t>(word)) * 0x1p-31F;
}

template <class Real, class Word, Order order>
float from_real(const uint8_t* at) {
  const Word word = word_at<Word, sizeof(Word), order>(at);
  Real sample = 0;
  std::memcpy(&sample, &word, sizeof sample);
  return std::isnan(sample) ? 0 : static_cast<float>(std::clamp<Real>(sample, -1, 1));
}

// A-law and mu-law are those of ITU-T G.711.
float from_alaw(const uint8_t* at) {
  const int code = *at ^ 0x55;
  const int exponent = code >> 4 & 7;
  const int mantissa = (code & 15) << 4 | 8;
  const int magnitude = exponent ? (mantissa + 256) << (exponent - 1) : mantissa;
  return static_cast<float>(code & 0x80 ? magnitude : -magnitude) * 0x1p-15F;
}

float from_ulaw(const uint8_t* at) {
  const int code = *at ^ 0xff;
  const int magnitude = ((((code & 15) << 3) + 132) << (code >> 4 & 7)) - 132;
  return static_cast<float>(code & 0x80 ? -magnitude : magnitude) * 0x1p-15F;
}

// Each fills as much of `samples` as `stored` holds.
using Decode = void(const PcmLayout& layout, std::span<const uint8_t> stored, std::span<float> samples);

template <size_t bytes, float convert(const uint8_t*)>
void each_sample(const PcmLayout& /*layout*/, std::span<const uint8_t> stored, std::span<float> samples) {
  const size_t count = std::min(samples.size(), stored.size() / bytes);
  for (size_t i = 0; i < count; ++i) samples[i] = convert(stored.data() + i * bytes);
}

template <bool is_ima>
void each_block(const PcmLayout& layout, std::span<const uint8_t> stored, std::span<float> samples) {
  std::vector<int16_t> decoded;
  while (!stored.empty() && !samples.empty()) {
    const auto block = stored.first(std::min<size_t>(stored.size(), layout.block_bytes));
    decoded.assign(std::min<size_t>(samples.size(), layout.block_frames * layout.channels), 0);
    is_ima ? decode_ima_adpcm(block, layout.channels, decoded)
           : decode_ms_adpcm(block, layout.channels, layout.coefficients, decoded);
    to_floats(AUDIO_S16SYS, reinterpret_cast<const uint8_t*>(decoded.data()), samples.first(decoded.size()));
    stored = stored.subspan(block.size());
    samples = samples.subspan(decoded.size());
  }
}

constexpr std::pair<std::string_view, Decode*> encodings[] = {
    {"u8", each_sample<1, from_integer<1, Order::little, false>>},
    {"s8", each_sample<1, from_integer<1, Order::little>>},
    {"u16le", each_sample<2, from_integer<2, Order::little, false>>},
    {"s16le", each_sample<2, from_integer<2, Order::little>>},
    {"s16be", each_sample<2, from_integer<2, Order::big>>},
    {"s24le", each_sample<3, from_integer<3, Order::little>>},
    {"s24be", each_sample<3, from_integer<3, Order::big>>},
    {"s32le", each_sample<4, from_integer<4, Order::little>>},
    {"s32be", each_sample<4, from_integer<4, Order::big>>},
    {"f32le", each_sample<4, from_real<float, uint32_t, Order::little>>},
    {"f32be", each_sample<4, from_real<float, uint32_t, Order::big>>},
    {"f64le", each_sample<8, from_real<double, uint64_t, Order::little>>},
    {"f64be", each_sample<8, from_real<double, uint64_t, Order::big>>},
    {"alaw", each_sample<1, from_alaw>},
    {"ulaw", each_sample<1, from_ulaw>},
    {"ima_adpcm", each_block<true>},
    {"ms_adpcm", each_block<false>},
};

class PcmDecoder : public Decoder {
 public:
  PcmDecoder(Cursor cursor, const PcmLayout& layout) : cursor_{std::move(cursor)}, layout_{layout} {
    for (const auto& [name, decode] : encodings) {
      if (name == layout.encoding) decode_ = decode;
    }
    if (!decode_ || layout.frames < 0 || layout.block_bytes < 1 || layout.block_frames < 1) {
      throw Error{"its header is damaged"};
    }
    header_ = {layout.rate, layout.channels, layout.frames, layout.loop, {}};
  }

  std::span<const float> read() override {
    const int64_t blocks = std::max(frames_per_read / layout_.block_frames, 1);
    const int64_t skipped = position_ % layout_.block_frames;
    const int64_t count = std::min(blocks * layout_.block_frames - skipped, layout_.frames - position_);
    stored_.resize(blocks * layout_.block_bytes);
    cursor_.seek(layout_.offset + position_ / layout_.block_frames * layout_.block_bytes);
    stored_.resize(cursor_.read(stored_.data(), stored_.size()));
    if (count <= 0 || stored_.empty()) return {};
    frames_.assign((skipped + count) * layout_.channels, 0);
    decode_(layout_, stored_, frames_);
    position_ += count;
    return std::span{frames_}.subspan(skipped * layout_.channels);
  }

  bool seek(int64_t frame) override {
    position_ = std::min(frame, layout_.frames);
    return frame < layout_.frames;
  }

 private:
  Cursor cursor_;
  PcmLayout layout_;
  Decode* decode_ = nullptr;
  int64_t position_ = 0;
  std::vector<uint8_t> stored_;
  std::vector<float> frames_;
};

}  // namespace

std::unique_ptr<Decoder> open_pcm(Cursor cursor, const PcmLayout& layout) {
  return std::make_unique<PcmDecoder>(std::move(cursor), layout);
}

}  // namespace tsgame::mixer
