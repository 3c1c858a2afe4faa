#include "audio/mixer/decoders/ogg_repair.h"

#include <opus.h>
#include <vorbis/codec.h>

#include <string_view>

#include "audio/mixer/format.h"
#include "base/errors.h"

namespace tsgame::mixer {
namespace {

// The granule position of a page on which no packet ends.
constexpr int64_t no_granule = -1;
// Anything below this is damage, not a cut.
constexpr int64_t min_granule = -(int64_t{1} << 40);

class PageReader {
 public:
  explicit PageReader(FileCursor cursor) : cursor_{std::move(cursor)} { ogg_sync_init(&sync_); }

  // Skips damaged pages. The result is valid until the next call.
  bool read(ogg_page& page) {
    constexpr int read_bytes = 16 << 10;
    while (ogg_sync_pageout(&sync_, &page) != 1) {
      char* buffer = ogg_sync_buffer(&sync_, read_bytes);
      const size_t count = buffer ? cursor_.read(buffer, read_bytes) : 0;
      if (count == 0) return ogg_sync_pageout(&sync_, &page) == 1;
      ogg_sync_wrote(&sync_, static_cast<long>(count));
    }
    return true;
  }

 private:
  FileCursor cursor_;
  ogg_sync_state sync_{};
  Owned<ogg_sync_state, ogg_sync_clear> owned_sync_{&sync_};
};

// Follows one audio stream up to its first page of samples, to find how far its granule positions must be shifted.
class StreamStart {
 public:
  StreamStart(int serial, Codec codec) : serial{serial}, codec_{codec} {
    ogg_stream_init(&stream_, serial);
    vorbis_info_init(&info_);
    vorbis_comment_init(&comment_);
  }

  void add(ogg_page& page) {
    // FLAC frames carry their own sample numbers.
    if (codec_ == Codec::ogg_flac && !ogg_page_bos(&page)) shift = 0;
    if (shift || codec_ == Codec::ogg_flac) return;
    ogg_stream_pagein(&stream_, &page);
    for (ogg_packet packet; !shift && ogg_stream_packetout(&stream_, &packet) == 1;) add(packet);
    const int64_t granule = ogg_page_granulepos(&page);
    if (shift || audio_packets_ == 0 || granule == no_granule) return;
    // A small position is deliberate on the last page, where it trims the end, and on a Vorbis page of only two
    // packets, where it trims the start.
    const bool trims = granule >= 0 && (ogg_page_eos(&page) || (codec_ == Codec::vorbis && audio_packets_ <= 2));
    shift = trims || granule < min_granule || granule > frames_ ? 0 : frames_ - granule;
  }

  const int serial;
  std::optional<int64_t> shift;

 private:
  void add(ogg_packet& packet) {
    const bool is_opus = codec_ == Codec::opus;
    if (packet.packetno < (is_opus ? 2 : 3)) {
      // The decoder reports a damaged header.
      if (!is_opus && vorbis_synthesis_headerin(&info_, &comment_, &packet) != 0) shift = 0;
      return;
    }
    ++audio_packets_;
    if (is_opus) {
      frames_ += std::max(opus_packet_get_nb_samples(packet.packet, static_cast<int>(packet.bytes), 48000), 0);
    } else if (const long block_size = vorbis_packet_blocksize(&info_, &packet); block_size > 0) {
      // Vorbis blocks overlap, so the first yields no samples.
      if (previous_block_size_ > 0) frames_ += (previous_block_size_ + block_size) / 4;
      previous_block_size_ = block_size;
    }
  }

  Codec codec_;
  ogg_stream_state stream_{};
  vorbis_info info_{};
  vorbis_comment comment_{};
  Owned<ogg_stream_state, ogg_stream_clear> owned_stream_{&stream_};
  Owned<vorbis_info, vorbis_info_clear> owned_info_{&info_};
  Owned<vorbis_comment, vorbis_comment_clear> owned_comment_{&comment_};
  int64_t audio_packets_ = 0, frames_ = 0, previous_block_size_ = 0;
};

bool begins_stream_of(const ogg_page& page, Codec codec) {
  const std::string_view body{reinterpret_cast<const char*>(page.body), static_cast<size_t>(page.body_len)};
  const char* signature = codec == Codec::opus ? "OpusHead" : codec == Codec::vorbis ? "\1vorbis" : "\177FLAC";
  return ogg_page_bos(&page) && body.starts_with(signature);
}

void shift_granule(ogg_page& page, int64_t shift) {
  const uint64_t granule = static_cast<uint64_t>(ogg_page_granulepos(&page)) + shift;
  for (int i = 0; i < 8; ++i) page.header[6 + i] = static_cast<uint8_t>(granule >> 8 * i);
  ogg_page_checksum_set(&page);
}

}  // namespace

std::optional<std::vector<uint8_t>> repair_ogg(FileCursor cursor, Codec codec) {
  PageReader reader{std::move(cursor)};
  std::optional<StreamStart> audio;
  std::vector<uint8_t> copy;
  // A file opens with the first page of each of its streams. Another file that was appended to it does the same.
  bool may_begin = true;
  bool needs_repair = false;
  for (ogg_page page; reader.read(page);) {
    if (!ogg_page_bos(&page)) {
      may_begin = true;
    } else if (may_begin && begins_stream_of(page, codec)) {
      may_begin = false;
      audio.emplace(ogg_page_serialno(&page), codec);
    }
    if (!audio || ogg_page_serialno(&page) != audio->serial) {
      needs_repair = true;
      continue;
    }
    audio->add(page);
    if (audio->shift == 0 && !needs_repair) return std::nullopt;
    if (audio->shift > 0 && ogg_page_granulepos(&page) != no_granule) {
      needs_repair = true;
      shift_granule(page, *audio->shift);
    }
    copy.insert(copy.end(), page.header, page.header + page.header_len);
    copy.insert(copy.end(), page.body, page.body + page.body_len);
    if (std::ssize(copy) > max_decoded_bytes)
      throw Error{"it must be copied to memory, and is over the limit of 1 GiB"};
  }
  if (!needs_repair || copy.empty()) return std::nullopt;
  return copy;
}

}  // namespace tsgame::mixer
