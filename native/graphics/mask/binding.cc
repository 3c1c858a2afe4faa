#include "base/expose.h"
#include "graphics/mask/mask.h"
#include "graphics/surface/pixels/view_js.h"

namespace tsgame {
namespace {

// A Painter is given bare memory, not a view.
void paint_whole_at(std::span<uint32_t> words, int width, int height, std::span<uint8_t> bytes, int offset, int pitch,
                    uint32_t format_id, uint32_t set_pixel, uint32_t unset_pixel) {
  paint_whole(words, checked_view(bytes, offset, width, height, pitch, format_id), set_pixel, unset_pixel);
}

void bind(Napi::Object exports) {
  expose<from_alpha>(exports, "from_alpha");
  expose<from_colorkey>(exports, "from_colorkey");
  expose<from_threshold>(exports, "from_threshold");
  expose<combine>(exports, "combine");
  expose<invert>(exports, "invert");
  expose<paint>(exports, "paint");
  expose<paint_whole_at>(exports, "paint_whole");
}

const Module module{"mask", bind};

}  // namespace
}  // namespace tsgame
