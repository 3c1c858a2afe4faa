// The interface to every codec. Sounds, Streams and music all read through it, in real and in virtual time, so a file
// has the same frames however it is played. SDL_mixer's decoders are not used: they play one track at a time, only into
// the device, and decode a Sound with the device locked.
#pragma once

#include "audio/mixer/file_bytes.h"
#include "base/errors.h"

namespace tsgame::mixer {

// What a file's header says.
struct Header {
  int rate = 0, channels = 0;
  // 0 if the header does not give a length. A damaged file may have fewer frames.
  int64_t frames = 0;
  LoopPoints loop;
  Tags tags;
  // Set if the samples are stored as plain 16-bit integers, which can be copied without decoding.
  std::optional<int64_t> int16_offset;
};

// A constructor throws the reason why a file cannot be read. Damage that is found later only ends the frames early.
class Decoder {
 public:
  Decoder() = default;
  virtual ~Decoder() = default;
  // Libraries keep pointers to a decoder's members.
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  const Header& header() const { return header_; }

  // The next few frames, interleaved in SDL's speaker order; none at the end. They are valid until the next call.
  virtual std::span<const float> read() = 0;
  // Exact to the frame. Returns false if the file has no such frame; the next call must then be another seek.
  virtual bool seek(int64_t frame) = 0;
  // The length of one pass. It may read the whole file, so the next call must be a seek.
  virtual int64_t count_frames();
  // Seeks to an index in a tracker module's order list, and returns the frame at which it plays.
  virtual int64_t seek_order(int /*order*/) { throw Error{"it is not a tracker module"}; }
  // At the end of a tracker module, continues from its restart position and returns that frame. Other formats are
  // repeated by seeking.
  virtual std::optional<int64_t> restart() { return std::nullopt; }

 protected:
  // The read size for a codec that has no natural packet size.
  static constexpr int frames_per_read = 2048;

  Header header_;
};

// `mixer_rate` matters only to a module, which has no rate of its own.
std::unique_ptr<Decoder> open_decoder(const AudioFile& file, const std::shared_ptr<FileBytes>& file_bytes,
                                      int mixer_rate);

std::unique_ptr<Decoder> open_wav(FileCursor cursor, const WavLayout& layout);
std::unique_ptr<Decoder> open_vorbis(FileCursor cursor);
std::unique_ptr<Decoder> open_opus(FileCursor cursor);
std::unique_ptr<Decoder> open_flac(FileCursor cursor, bool in_ogg);
std::unique_ptr<Decoder> open_mp3(FileCursor cursor);
std::unique_ptr<Decoder> open_module(std::span<const uint8_t> bytes, PlayedAs played_as, int mixer_rate);

}  // namespace tsgame::mixer
