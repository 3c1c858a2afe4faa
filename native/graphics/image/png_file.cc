#include "graphics/image/png_file.h"

#include <libdeflate.h>

#include <algorithm>
#include <string_view>

#include "base/errors.h"

namespace tsgame {
namespace {

using ByteSpan = std::span<const uint8_t>;

enum ColorType : uint8_t { GREY = 0, COLOR = 2, PALETTE = 3, GREY_ALPHA = 4, COLOR_ALPHA = 6 };

// By colour type; 0 for one that does not exist.
constexpr std::array CHANNELS{1, 0, 3, 1, 2, 0, 4};

constexpr size_t SIGNATURE_BYTES = 8, HEADER_END = 29;

uint32_t big_endian(const uint8_t* bytes, int count) {
  uint32_t value = 0;
  for (int i = 0; i < count; ++i) value = value << 8 | bytes[i];
  return value;
}

std::string_view type_of_chunk(ByteSpan file, size_t start) {
  return {reinterpret_cast<const char*>(&file[start + 4]), 4};
}

bool allows_depth(int color_type, int depth) {
  if (depth == 1 || depth == 2 || depth == 4) return color_type == GREY || color_type == PALETTE;
  return depth == 8 || (depth == 16 && color_type != PALETTE);
}

}  // namespace

PngFile::PngFile(ByteSpan file) : file_{file} {
  if (file.size() < HEADER_END) throw Error{"it ends early"};
  const std::string_view first = type_of_chunk(file, SIGNATURE_BYTES);
  if (first == "CgBI") throw Error{"it is in Apple's CgBI variant, as Xcode rewrites PNGs"};
  const size_t color_type = file[25];
  width = big_endian(&file[16], 4);
  height = big_endian(&file[20], 4);
  depth = file[24];
  channels = color_type < CHANNELS.size() ? CHANNELS[color_type] : 0;
  is_interlaced = file[28] == 1;
  if (first != "IHDR" || channels == 0 || !allows_depth(color_type, depth) || file[28] > 1) {
    throw Error{"its header is damaged"};
  }

  ByteSpan colors, transparency;
  // A chunk is its length, its type, its content and a CRC.
  for (size_t at = SIGNATURE_BYTES; at + 8 <= file.size() && type_of_chunk(file, at) != "IEND";) {
    const ByteSpan content = file.subspan(at + 8, std::min<size_t>(big_endian(&file[at], 4), file.size() - at - 8));
    const std::string_view type = type_of_chunk(file, at);
    if (type == "IDAT" && !content.empty()) data_.push_back(content);
    if (type == "PLTE") colors = content;
    if (type == "tRNS") transparency = content;
    at += 12 + content.size();
  }

  if (color_type == PALETTE) {
    read_palette(colors, transparency);
  } else if (color_type == GREY_ALPHA || color_type == COLOR_ALPHA) {
    pixel_bytes = 4;
  } else if (std::ssize(transparency) == 2 * channels) {
    const auto sample = [&](int channel) { return int(big_endian(&transparency[2 * (channel % channels)], 2)); };
    transparent_color = {sample(0), sample(1), sample(2)};
    pixel_bytes = 4;
  } else {
    pixel_bytes = channels;
  }
}

void PngFile::read_palette(ByteSpan colors, ByteSpan alphas) {
  if (colors.empty()) throw Error{"it has no palette"};
  palette.assign(256, {255, 255, 255, 255});
  for (size_t i = 0; i < std::min(colors.size() / 3, palette.size()); ++i) {
    palette[i] = {colors[3 * i], colors[3 * i + 1], colors[3 * i + 2], 255};
  }
  alphas = alphas.first(std::min(alphas.size(), palette.size()));
  const auto not_opaque = std::ranges::count_if(alphas, [](uint8_t alpha) { return alpha < 255; });
  const auto clear = std::ranges::find(alphas, 0);
  const bool needs_only_colorkey = not_opaque == (clear == alphas.end() ? 0 : 1);
  pixel_bytes = needs_only_colorkey ? 1 : 4;
  if (!needs_only_colorkey) {
    for (size_t i = 0; i < alphas.size(); ++i) palette[i].a = alphas[i];
  } else if (clear != alphas.end()) {
    transparent_index = clear - alphas.begin();
  }
}

ByteSpan PngFile::joined_data(std::vector<uint8_t>& storage) const {
  if (data_.size() == 1) return data_[0];
  storage.reserve(file_.size());
  for (const ByteSpan part : data_) storage.insert(storage.end(), part.begin(), part.end());
  return storage;
}

bool PngFile::has_intact_data() const {
  return std::ranges::all_of(data_, [this](ByteSpan content) {
    const size_t start = content.data() - file_.data(), end = start + content.size();
    // The CRC covers the chunk's type too.
    return end + 4 > file_.size() ||
           png_crc(file_.subspan(start - 4, 4 + content.size())) == big_endian(&file_[end], 4);
  });
}

uint32_t png_crc(ByteSpan bytes) { return libdeflate_crc32(0, bytes.data(), bytes.size()); }

}  // namespace tsgame
