// LZW decompression, for GIF.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace tsgame {

// Decompresses a frame's data, which is a code size followed by blocks of codes. Returns how many bytes it wrote, which
// is less than the size of `out` if the data is truncated or invalid.
size_t decompress_lzw(std::span<const uint8_t> data, std::span<uint8_t> out);

}  // namespace tsgame
