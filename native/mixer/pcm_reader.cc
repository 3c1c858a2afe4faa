#include "mixer/pcm_reader.h"

#include <algorithm>
#include <cstring>

#include "mixer/adpcm.h"

namespace tsgame::mixer {

using Block = std::span<const uint8_t>;

struct Encoding {
  const char* name;
  SDL_AudioFormat decoded;
  // Null where SDL takes the samples as they are stored.
  void (*decode)(const PcmLayout& layout, Block block, std::span<uint8_t> frames) = nullptr;
};

namespace {

template <class T>
std::span<T> viewed_as(std::span<uint8_t> bytes) {
  return {reinterpret_cast<T*>(bytes.data()), bytes.size() / sizeof(T)};
}

template <size_t stored_bytes, auto convert>
void each_sample(const PcmLayout& /*layout*/, Block block, std::span<uint8_t> frames) {
  const auto samples = viewed_as<decltype(convert(nullptr))>(frames);
  for (size_t i = 0; i < std::min(samples.size(), block.size() / stored_bytes); ++i)
    samples[i] = convert(&block[i * stored_bytes]);
}

int32_t from_s24le(const uint8_t* at) { return at[0] << 8 | at[1] << 16 | at[2] << 24; }

int32_t from_s24be(const uint8_t* at) { return at[2] << 8 | at[1] << 16 | at[0] << 24; }

float from_f64le(const uint8_t* at) {
  double sample = 0;
  std::memcpy(&sample, at, sizeof sample);
  return static_cast<float>(sample);
}

// A-law and mu-law are those of ITU-T G.711.
int16_t from_alaw(const uint8_t* at) {
  const int code = *at ^ 0x55;
  const int exponent = code >> 4 & 7;
  const int mantissa = (code & 15) << 4 | 8;
  const int magnitude = exponent ? (mantissa + 256) << (exponent - 1) : mantissa;
  return code & 0x80 ? magnitude : -magnitude;
}

int16_t from_ulaw(const uint8_t* at) {
  const int code = *at ^ 0xff;
  const int magnitude = ((((code & 15) << 3) + 132) << (code >> 4 & 7)) - 132;
  return code & 0x80 ? -magnitude : magnitude;
}

void from_ima_adpcm(const PcmLayout& layout, Block block, std::span<uint8_t> frames) {
  decode_ima_adpcm(block, layout.channels, viewed_as<int16_t>(frames));
}

void from_ms_adpcm(const PcmLayout& layout, Block block, std::span<uint8_t> frames) {
  decode_ms_adpcm(block, layout.channels, layout.coefficients, viewed_as<int16_t>(frames));
}

constexpr Encoding encodings[] = {
    {"u8", AUDIO_U8},
    {"s8", AUDIO_S8},
    {"u16le", AUDIO_U16LSB},
    {"s16le", AUDIO_S16LSB},
    {"s16be", AUDIO_S16MSB},
    {"s32le", AUDIO_S32LSB},
    {"s32be", AUDIO_S32MSB},
    {"f32le", AUDIO_F32LSB},
    {"f32be", AUDIO_F32MSB},
    {"s24le", AUDIO_S32SYS, each_sample<3, from_s24le>},
    {"s24be", AUDIO_S32SYS, each_sample<3, from_s24be>},
    {"f64le", AUDIO_F32SYS, each_sample<8, from_f64le>},
    {"alaw", AUDIO_S16SYS, each_sample<1, from_alaw>},
    {"ulaw", AUDIO_S16SYS, each_sample<1, from_ulaw>},
    {"ima_adpcm", AUDIO_S16SYS, from_ima_adpcm},
    {"ms_adpcm", AUDIO_S16SYS, from_ms_adpcm},
};

const Encoding& find_encoding(auto matches) {
  const Encoding* found = std::find_if(std::begin(encodings), std::end(encodings), matches);
  if (found == std::end(encodings)) throw Error{"its samples are in an unsupported encoding"};
  return *found;
}

}  // namespace

const char* encoding_of(SDL_AudioFormat sample) {
  return find_encoding([&](const Encoding& encoding) { return encoding.decoded == sample; }).name;
}

PcmReader::PcmReader(AudioFile file)
    : file_{std::move(file)},
      layout_{file_.layout.value_or(PcmLayout{})},
      reader_{file_.open()},
      encoding_{&find_encoding([&](const Encoding& encoding) { return layout_.encoding == encoding.name; })} {
  const bool sane = layout_.rate > 0 && layout_.channels > 0 && layout_.channels <= 8 && layout_.frames >= 0 &&
                    layout_.block_bytes > 0 && layout_.block_frames > 0;
  if (!sane || (!encoding_->decode && layout_.block_bytes != layout_.block_frames * format().frame_bytes())) {
    throw Error{"its header is damaged"};
  }
}

Format PcmReader::format() const { return {layout_.rate, encoding_->decoded, layout_.channels}; }

std::span<const uint8_t> PcmReader::read(int64_t first, int64_t count) {
  const int64_t frame_bytes = format().frame_bytes();
  const int64_t skipped = first % layout_.block_frames;
  stored_.resize((skipped + count + layout_.block_frames - 1) / layout_.block_frames * layout_.block_bytes);
  const int64_t offset = layout_.offset + first / layout_.block_frames * layout_.block_bytes;
  if (stored_.empty() || SDL_RWseek(reader_.get(), offset, RW_SEEK_SET) != offset) return {};
  stored_.resize(SDL_RWread(reader_.get(), stored_.data(), 1, stored_.size()));

  if (encoding_->decode) {
    const size_t decoded_block_bytes = layout_.block_frames * frame_bytes;
    const size_t blocks = (stored_.size() + layout_.block_bytes - 1) / layout_.block_bytes;
    decoded_.assign(blocks * decoded_block_bytes, 0);
    for (size_t i = 0; i < blocks; ++i) {
      const Block rest = Block{stored_}.subspan(i * layout_.block_bytes);
      encoding_->decode(layout_, rest.first(std::min<size_t>(rest.size(), layout_.block_bytes)),
                        std::span{decoded_}.subspan(i * decoded_block_bytes, decoded_block_bytes));
    }
  }
  const Block frames = encoding_->decode ? decoded_ : stored_;
  const int64_t found = std::min(count, std::ssize(frames) / frame_bytes - skipped);
  return found > 0 ? frames.subspan(skipped * frame_bytes, found * frame_bytes) : Block{};
}

}  // namespace tsgame::mixer
