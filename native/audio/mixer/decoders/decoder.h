// The one interface to every codec. Sounds, Streams and music all pull from it, in real and in virtual time, so a file
// has the same frames however it is played. SDL_mixer's own decoders cannot serve: they play one piece at a time, only
// into the device, and decode a Sound with the device locked.
#pragma once

#include "audio/mixer/content.h"
#include "base/errors.h"

namespace tsgame::mixer {

// What a file's header says.
struct Header {
  int rate = 0, channels = 0;
  // 0 if it does not say. A damaged file may hold fewer.
  int64_t frames = 0;
  LoopPoints loop;
  Tags tags;
  // Set if the samples are stored as plain 16-bit integers, which can be copied without decoding.
  std::optional<int64_t> int16_offset;
};

// A constructor throws the reason why a file cannot be read. After that, damage only ends the frames early.
class Decoder {
 public:
  Decoder() = default;
  virtual ~Decoder() = default;
  // Libraries keep pointers to a decoder's members.
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  const Header& header() const { return header_; }

  // The next few frames, interleaved in SDL's order of speakers; none at the end. They last until the next call.
  virtual std::span<const float> read() = 0;
  // Exact to the frame. False if the file has no such frame, after which only another seek may follow.
  virtual bool seek(int64_t frame) = 0;
  // The length of one pass. It may read the whole file, so only a seek may follow.
  virtual int64_t count_frames();
  // Goes to a place in a tracker module's order list, and gives the frame at which that is reached.
  virtual int64_t seek_order(int /*order*/) { throw Error{"it is not a tracker module"}; }

 protected:
  // For a codec that has no packets of its own to go by.
  static constexpr int frames_per_read = 2048;

  Header header_;
};

// `mixer_rate` matters only to a module, which has no rate of its own.
std::unique_ptr<Decoder> open_decoder(const AudioFile& file, const std::shared_ptr<Content>& content, int mixer_rate);

std::unique_ptr<Decoder> open_wav(Cursor cursor, const WavLayout& layout);
std::unique_ptr<Decoder> open_vorbis(Cursor cursor);
std::unique_ptr<Decoder> open_opus(Cursor cursor);
std::unique_ptr<Decoder> open_flac(Cursor cursor, bool in_ogg);
std::unique_ptr<Decoder> open_mp3(Cursor cursor);
std::unique_ptr<Decoder> open_module(std::span<const uint8_t> bytes, Use use, int mixer_rate);

}  // namespace tsgame::mixer
