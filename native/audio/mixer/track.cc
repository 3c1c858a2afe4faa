#include "audio/mixer/track.h"

#include <cmath>

#include "audio/mixer/decoders/ogg_repair.h"
#include "audio/mixer/stream_source.h"
#include "audio/mixer/voice.h"

namespace tsgame::mixer {
namespace {

std::shared_ptr<FileBytes> open_file_bytes(const AudioFile& file, PlayedAs played_as) {
  auto file_bytes = std::make_shared<FileBytes>(file, played_as);
  if (file.codec == Codec::vorbis || file.codec == Codec::opus || file.codec == Codec::ogg_flac) {
    if (auto repaired = repair_ogg(FileCursor{file_bytes}, file.codec)) file_bytes->replace(std::move(*repaired));
  }
  return file_bytes;
}

class DecodedTrack : public Track {
 public:
  DecodedTrack(const AudioFile& file, PlayedAs played_as, Format format)
      : file_{file}, file_bytes_{open_file_bytes(file, played_as)}, format_{format}, first_decoder_{open()} {
    for (size_t i = 0; i < tags.size(); ++i) {
      const std::string& own = first_decoder_->header().tags[i];
      tags[i] = own.empty() ? file.tags[i] : own;
    }
  }

  double get_length() override {
    if (!seconds_) {
      const std::unique_ptr<Decoder> decoder = open();
      seconds_ = static_cast<double>(decoder->count_frames()) / decoder->header().rate;
    }
    return *seconds_;
  }

 private:
  std::unique_ptr<Decoder> open() { return open_decoder(file_, file_bytes_, format_.rate); }

  std::unique_ptr<Source> open_source(int loops, SeekTarget start) override {
    if (!file_bytes_->is_unchanged()) throw Error{"the file has changed since it was opened"};
    std::unique_ptr<Decoder> decoder = first_decoder_ ? std::move(first_decoder_) : open();
    const double position = std::fmin(std::fmax(start.position, 0), 1e9);
    int64_t frame = std::llround(position * decoder->header().rate);
    bool is_past_the_end = false;
    if (start.by_order && file_.codec == Codec::module) {
      frame = position < 1 ? 0 : decoder->seek_order(static_cast<int>(position));
    } else if (frame > 0 && !decoder->seek(frame)) {
      check_past_the_end(position);
      is_past_the_end = true;
    }
    auto source = std::make_unique<StreamSource>(file_bytes_, std::move(decoder), frame, loops, format_.channels);
    if (is_past_the_end) source->end_pass();
    // The first read may wait for the disk, so it is done here and not on the audio thread.
    source->available(1);
    return source;
  }

  // As in pygame, a seek past the end finishes the current pass of an MP3 or FLAC file, and is an error in other
  // formats.
  void check_past_the_end(double seconds) {
    if (file_.codec == Codec::mp3 || file_.codec == Codec::flac || seconds <= get_length()) return;
    throw Error{"the position is past the end of the music, at " + std::to_string(get_length()) + " seconds"};
  }

  AudioFile file_;
  std::shared_ptr<FileBytes> file_bytes_;
  Format format_;
  // The decoder that read the header, which the first playback reuses.
  std::unique_ptr<Decoder> first_decoder_;
  std::optional<double> seconds_;
};

}  // namespace

std::unique_ptr<Source> Track::play(int loops, SeekTarget start) {
  std::unique_ptr<Source> source = open_source(loops, start);
  source->track = shared_from_this();
  return source;
}

std::shared_ptr<Track> open_track(const AudioFile& file, PlayedAs played_as, Format format) {
  return std::make_shared<DecodedTrack>(file, played_as, format);
}

std::vector<uint8_t> decode_to_samples(const AudioFile& file, Format format) {
  const auto file_bytes = open_file_bytes(file, PlayedAs::sound);
  std::unique_ptr<Decoder> decoder = open_decoder(file, file_bytes, format.rate);
  const Header header = decoder->header();
  const double stretch = static_cast<double>(format.rate) / header.rate;
  const double declared_bytes = static_cast<double>(header.frames) * stretch * format.frame_bytes();
  check_decoded_size(declared_bytes);
  if (header.int16_offset && format == Format{header.rate, AUDIO_S16LSB, header.channels}) {
    std::vector<uint8_t> samples(header.frames * format.frame_bytes());
    file_bytes->read(*header.int16_offset, samples);
    return samples;
  }

  // A module that jumps back into itself would never end.
  int64_t frames_left =
      file.codec == Codec::module ? std::llround(static_cast<double>(header.frames) * stretch) : unlimited_frames;
  MixContext context{format};
  Voice voice{std::make_unique<StreamSource>(file_bytes, std::move(decoder), 0, 0, format.channels), context};
  std::vector<uint8_t> samples;
  samples.reserve(static_cast<size_t>(declared_bytes) + format.frame_bytes());
  for (;;) {
    const std::span<const float> frames = voice.render(frames_left);
    if (frames.empty()) return samples;
    frames_left -= std::ssize(frames) / format.channels;
    const size_t done = samples.size();
    check_decoded_size(static_cast<double>(done + frames.size() * format.sample_bytes()));
    samples.resize(done + frames.size() * format.sample_bytes());
    from_floats(format.sample, frames, &samples[done], Rounding::nearest);
  }
}

}  // namespace tsgame::mixer
