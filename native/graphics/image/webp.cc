#include "graphics/image/webp.h"

#include <webp/demux.h>

#include "base/errors.h"
#include "base/owned.h"

namespace tsgame {
namespace {

void require_decoded(bool ok) {
  if (!ok) throw Error{"it is damaged or ends early"};
}

}  // namespace

std::tuple<int, int, bool, uint32_t> measure_webp(std::span<const uint8_t> file) {
  WebPBitstreamFeatures features;
  require_decoded(WebPGetFeatures(file.data(), file.size(), &features) == VP8_STATUS_OK);
  if (!features.has_animation) return {features.width, features.height, features.has_alpha, 0};
  const WebPData data{file.data(), file.size()};
  const Owned<WebPDemuxer, WebPDemuxDelete> demuxer{WebPDemux(&data)};
  require_decoded(demuxer != nullptr);
  return {features.width, features.height, true, WebPDemuxGetI(demuxer.get(), WEBP_FF_FRAME_COUNT)};
}

void decode_webp(const PixelView& target, std::span<const uint8_t> file) {
  const auto decode = target.format->bytes == 4 ? WebPDecodeRGBAInto : WebPDecodeRGBInto;
  const size_t size = target.row(target.height - 1) + target.row_bytes() - target.data;
  require_decoded(decode(file.data(), file.size(), target.data, size, target.pitch) != nullptr);
}

std::vector<uint32_t> decode_webp_frames(const std::vector<PixelView>& targets, std::span<const uint8_t> file) {
  const WebPData data{file.data(), file.size()};
  const WebPAnimDecoderOptions options{MODE_BGRA, 0, {}};
  const Owned<WebPAnimDecoder, WebPAnimDecoderDelete> decoder{WebPAnimDecoderNew(&data, &options)};
  WebPAnimInfo info;
  require_decoded(WebPAnimDecoderGetInfo(decoder.get(), &info));
  std::vector<uint32_t> durations;
  uint32_t start_ms = 0;
  for (const PixelView& target : targets) {
    const size_t row_bytes = target.row_bytes();
    uint8_t* canvas = nullptr;
    int end_ms = 0;
    require_decoded(row_bytes == size_t{4} * info.canvas_width && uint32_t(target.height) == info.canvas_height &&
                    WebPAnimDecoderGetNext(decoder.get(), &canvas, &end_ms));
    for (int y = 0; y < target.height; ++y) std::memcpy(target.row(y), canvas + y * row_bytes, row_bytes);
    durations.push_back(end_ms - start_ms);
    start_ms = end_ms;
  }
  return durations;
}

}  // namespace tsgame
