// Reads the chunks of a PNG file, and chooses the pixel format that it is decoded to.
#pragma once

#include <optional>
#include <vector>

#include "graphics/surface/pixels/view.h"

namespace tsgame {

// It points into the file's bytes. Of an APNG, it describes the default image.
struct PngFile {
  // Throws if the header is damaged.
  explicit PngFile(std::span<const uint8_t> file);

  // The content of all data chunks. `storage` is used if there are several.
  std::span<const uint8_t> joined_data(std::vector<uint8_t>& storage) const;

  // Whether every data chunk that is not truncated has the right CRC.
  bool has_intact_data() const;

  uint32_t width = 0, height = 0;
  int depth = 0, channels = 0;
  bool is_interlaced = false;
  // The bytes in a decoded pixel: 1 for an index or a grey, 3 for RGB and 4 for RGBA.
  int pixel_bytes = 0;
  // For an indexed file, 256 entries with their alphas, padded with white. Otherwise empty.
  std::vector<Rgba> palette;
  // The one transparent index of a file that is decoded to 8 bits, or -1.
  int transparent_index = -1;
  // The samples of the transparent colour of a file that has no palette. A grey is repeated three times.
  std::optional<std::array<int, 3>> transparent_color;

 private:
  void read_palette(std::span<const uint8_t> colors, std::span<const uint8_t> alphas);

  std::span<const uint8_t> file_;
  std::vector<std::span<const uint8_t>> data_;
};

// The checksum that ends a chunk.
uint32_t png_crc(std::span<const uint8_t> bytes);

}  // namespace tsgame
