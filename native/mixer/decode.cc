#include "mixer/decode.h"

#include <algorithm>
#include <climits>
#include <string_view>

#include "base/memory_limit.h"
#include "mixer/pcm_reader.h"
#include "mixer/track.h"

namespace tsgame::mixer {
namespace {

constexpr size_t mebibyte = 1 << 20;

void check_size(double bytes) {
  if (bytes > max_decoded_bytes) throw Error{"decoded, it would be over the limit of 1 GiB"};
}

std::vector<uint8_t> decode_pcm(PcmReader& reader, Format format) {
  const Format stored = reader.format();
  const int64_t frames = reader.layout().frames;
  check_size(static_cast<double>(frames) * format.rate / stored.rate * format.frame_bytes());

  SDL_AudioCVT conversion;
  if (SDL_BuildAudioCVT(&conversion, stored.sample, stored.channels, stored.rate, format.sample, format.channels,
                        format.rate) < 0) {
    throw Error{SDL_GetError()};
  }
  // SDL converts in place, through floats, and counts that room in an int.
  const int64_t room = frames * stored.frame_bytes() * conversion.len_mult;
  if (room > INT_MAX) throw Error{"it is too long to convert to the mixer's format"};

  const std::span<const uint8_t> stored_frames = reader.read(0, frames);
  if (stored_frames.empty()) return {};
  std::vector<uint8_t> samples(room);
  std::copy(stored_frames.begin(), stored_frames.end(), samples.begin());
  conversion.buf = samples.data();
  conversion.len = std::ssize(stored_frames);
  if (SDL_ConvertAudio(&conversion) < 0) throw Error{SDL_GetError()};
  samples.resize(conversion.len_cvt);
  return samples;
}

// Mix_LoadWAV_RW cannot be told a file's type, and many modules begin with their title, which may be "Creation".
void blank_misleading_title(std::vector<uint8_t>& module) {
  const std::string_view text{reinterpret_cast<const char*>(module.data()), module.size()};
  for (const char* signature : {"RIFF", "WAVE", "FORM", "Crea", "ID3", "\xff"}) {
    if (text.starts_with(signature)) module[0] = ' ';
  }
}

Decoded decode_with_sdl_mixer(AudioFile file, Format format) {
  if (file.type == MUS_MOD) blank_misleading_title(file.bytes);
  // libmodplug rounds a length to whole seconds, and so may give none.
  const double declared_frames = std::max(open_streamed_track(file, format)->info.seconds, 1.0) * format.rate;
  check_size(declared_frames * format.frame_bytes());
  const bool may_be_endless = file.type == MUS_MOD;
  const int64_t expected =
      may_be_endless ? static_cast<int64_t>(declared_frames) * format.frame_bytes() : max_decoded_bytes;

  const Reader reader = file.open();
  // SDL_mixer gathers a decoded file in small pieces until the file or the memory ends, and has no limit of its own.
  // The margin is for the decoder's own needs, and for a length that was only estimated.
  const MemoryLimit limit{{.small_pieces = static_cast<size_t>(expected + expected / 8) + 4 * mebibyte}};
  const Owned<Mix_Chunk, Mix_FreeChunk> chunk{Mix_LoadWAV_RW(reader.get(), SDL_FALSE)};
  if (!chunk) throw Error{SDL_GetError()};
  const bool endless = may_be_endless && MemoryLimit::ran_out();
  const int64_t size = endless ? std::min<int64_t>(expected, chunk->alen) : chunk->alen;
  check_size(MemoryLimit::ran_out() && !endless ? max_decoded_bytes + 1 : size);
  return {{chunk->abuf, chunk->abuf + size}, endless};
}

}  // namespace

Decoded decode(AudioFile file, Format format) {
  if (!file.layout) return decode_with_sdl_mixer(std::move(file), format);
  PcmReader reader{std::move(file)};
  return {decode_pcm(reader, format)};
}

}  // namespace tsgame::mixer
