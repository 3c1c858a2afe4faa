// Plain copies that the vector kernels leave: within a narrow format, and from a picture that was never converted.
#include "blit/blend.h"

namespace tsgame {
namespace {

void copy_rows(const Blend& blend, const Rows& rows) {
  const size_t bytes = size_t{1} * rows.width * blend.target.format->bytes;
  for (ptrdiff_t y = 0; y < rows.height; ++y) {
    std::memcpy(rows.target + y * rows.target_pitch, rows.source + y * rows.source_pitch, bytes);
  }
}

// From a palette (1 byte) or 24 bits (3) to a common format.
template <int bytes>
void widen_rows(const Blend& blend, const Rows& rows) {
  const PixelFormat& to = *blend.target.format;
  const Palette palette = blend.source.palette;
  const bool swaps = (bytes == 1 ? 0 : blend.source.format->r.shift) != to.r.shift;
  const uint32_t key = blend.key.value_or(~0U), opaque = to.a.mask;
  const int width = rows.width;
  for (ptrdiff_t y = 0; y < rows.height; ++y) {
    auto* target = reinterpret_cast<uint32_t*>(rows.target + y * rows.target_pitch);
    const uint8_t* source = rows.source + y * rows.source_pitch;
    for (int x = 0; x < width; ++x, source += bytes) {
      uint32_t pixel = bytes == 1 ? source[0] : source[0] | source[1] << 8 | source[2] << 16;
      if (pixel == key) continue;
      if constexpr (bytes == 1) {
        const Rgba color = pixel < palette.size() ? palette[pixel] : Rgba{};
        pixel = color.r | color.g << 8 | color.b << 16;
      }
      target[x] = (swaps ? __builtin_bswap32(pixel) >> 8 : pixel) | opaque;
    }
  }
}

}  // namespace

BlendKernel find_copy_kernel(const Blend& blend) {
  if (blend.formula != Formula::copy) return nullptr;
  if (blend.same_format && !blend.key) return copy_rows;
  if (!is_common(*blend.target.format)) return nullptr;
  if (blend.source.format->is_indexed()) return widen_rows<1>;
  return blend.source.format->bytes == 3 ? widen_rows<3> : nullptr;
}

}  // namespace tsgame
