#include "audio/mixer/decoders/decoder.h"

#include "audio/mixer/format.h"

namespace tsgame::mixer {
namespace {

std::unique_ptr<Decoder> open_codec(const AudioFile& file, const std::shared_ptr<FileBytes>& file_bytes,
                                    int mixer_rate) {
  const FileCursor cursor{file_bytes};
  switch (file.codec) {
    case Codec::wav:
      return open_wav(cursor, file.layout);
    case Codec::vorbis:
      return open_vorbis(cursor);
    case Codec::opus:
      return open_opus(cursor);
    case Codec::flac:
    case Codec::ogg_flac:
      return open_flac(cursor, file.codec == Codec::ogg_flac);
    case Codec::mp3:
      return open_mp3(cursor);
    case Codec::module:
      return open_module(file_bytes->read_all(), file_bytes->played_as(), mixer_rate);
    default:
      throw Error{"a MIDI file can be music or a Sound, but not a Stream"};
  }
}

}  // namespace

int64_t Decoder::count_frames() {
  // A file that was cut may still declare its old length.
  if (header_.frames > 0 && seek(header_.frames - 1)) return header_.frames;
  if (!seek(0)) return 0;
  int64_t samples = 0;
  while (const size_t count = read().size()) samples += static_cast<int64_t>(count);
  return samples / header_.channels;
}

std::unique_ptr<Decoder> open_decoder(const AudioFile& file, const std::shared_ptr<FileBytes>& file_bytes,
                                      int mixer_rate) {
  std::unique_ptr<Decoder> decoder = open_codec(file, file_bytes, mixer_rate);
  const Header& header = decoder->header();
  if (header.rate < min_rate || header.rate > max_rate) {
    throw Error{"its rate, " + std::to_string(header.rate) + " Hz, is not from " + std::to_string(min_rate) + " to " +
                std::to_string(max_rate)};
  }
  if (header.channels < 1 || header.channels > max_speakers) {
    throw Error{"it has " + std::to_string(header.channels) + " channels, not from 1 to 8"};
  }
  return decoder;
}

}  // namespace tsgame::mixer
