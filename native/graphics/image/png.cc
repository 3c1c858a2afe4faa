#include "graphics/image/png.h"

#include <libdeflate.h>
#include <zlib.h>

#include <bit>
#include <memory>

#include "base/errors.h"
#include "base/owned.h"
#include "graphics/image/prefault.h"
#include "graphics/image/png_filters.h"

namespace tsgame {
namespace {

constexpr int COMPRESSION_LEVEL = 6;

// One interlacing pass: the pixels from (x, y) on, in steps of (dx, dy).
struct Pass {
  int x, y, dx, dy;
};

constexpr Pass WHOLE[] = {{0, 0, 1, 1}};
constexpr Pass ADAM7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                          {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};

// The rows of one pass. Each is a filter byte followed by `length` bytes.
struct Rows {
  Pass pass;
  int width, count;
  size_t length, step;
  const uint8_t* data = nullptr;

  Rows(const PixelView& target, Pass pass, int bits)
      : pass{pass},
        width{(target.width - pass.x + pass.dx - 1) / pass.dx},
        count{width > 0 ? (target.height - pass.y + pass.dy - 1) / pass.dy : 0},
        length{size_t(width * bits + 7) / 8},
        step{size_t(bits + 7) / 8} {}

  size_t size() const { return (1 + length) * count; }
  Filter filter(int row) const { return Filter{data[(1 + length) * row]}; }

  void unfilter(int row, uint8_t* raw, const uint8_t* above) const {
    unfilter_row(filter(row), raw, data + (1 + length) * row + 1, above, length, step);
  }
};

template <int depth>
int sample_at(const uint8_t* row, unsigned index) {
  if constexpr (depth == 16) {
    return row[2 * index] << 8 | row[2 * index + 1];
  } else {
    return row[index * depth / 8] >> (8 - depth - index * depth % 8) & ((1 << depth) - 1);
  }
}

// Turns a row's samples into the target's pixels.
class Unpacker {
 public:
  Unpacker(const PixelView& target, const PngFile& png)
      : target_{target}, depth_{png.depth}, channels_{png.channels}, key_{png.transparent_color} {
    if (channels_ > 1 || depth_ > 8) return;
    const bool has_palette = !png.palette.empty();
    for (int sample = 0, most = (1 << depth_) - 1; sample <= most; ++sample) {
      const uint8_t grey = sample * (255 / most), alpha = key_ && (*key_)[0] == sample ? 0 : 255;
      const Rgba color = has_palette ? png.palette[sample] : Rgba{grey, grey, grey, alpha};
      table_[sample] = has_palette && target.format->is_indexed() ? sample : std::bit_cast<uint32_t>(color);
    }
  }

  void unpack(const Rows& rows, int row, const uint8_t* raw) const {
    switch (depth_) {
      case 1:
        return look_up<1>(rows, row, raw);
      case 2:
        return look_up<2>(rows, row, raw);
      case 4:
        return look_up<4>(rows, row, raw);
      case 8:
        return channels_ == 1 ? look_up<8>(rows, row, raw) : combine<8>(rows, row, raw);
      default:
        return combine<16>(rows, row, raw);
    }
  }

 private:
  template <class PixelAt>
  void store(const Rows& rows, int row, const PixelAt& pixel_at) const {
    with_pixel_size(*target_.format, [&, pass = rows.pass, width = rows.width](auto size) {
      const auto out = target_.row(pass.y + row * pass.dy, size);
      for (int i = 0; i < width; ++i) out.set(pass.x + i * pass.dx, pixel_at(i));
    });
  }

  template <int depth>
  void look_up(const Rows& rows, int row, const uint8_t* raw) const {
    store(rows, row, [this, raw](int i) { return table_[sample_at<depth>(raw, i)]; });
  }

  template <int depth>
  void combine(const Rows& rows, int row, const uint8_t* raw) const {
    store(rows, row, [raw, channels = channels_, key = key_.value_or(std::array{-1, -1, -1})](int i) {
      const auto sample = [=](int channel) { return sample_at<depth>(raw, i * channels + channel); };
      const auto high_byte = [](int value) { return uint32_t(value) >> (depth - 8); };
      const int r = sample(0), g = channels < 3 ? r : sample(1), b = channels < 3 ? r : sample(2);
      const bool is_keyed = r == key[0] && g == key[1] && b == key[2];
      const uint32_t alpha = channels % 2 == 0 ? high_byte(sample(channels - 1)) : is_keyed ? 0 : 255;
      return high_byte(r) | high_byte(g) << 8 | high_byte(b) << 16 | alpha << 24;
    });
  }

  const PixelView& target_;
  int depth_, channels_;
  std::optional<std::array<int, 3>> key_;
  // For files with one sample per pixel: the target's pixel for each sample value.
  std::array<uint32_t, 256> table_{};
};

// Fills `output` from a stream that has exactly that much data and a correct checksum. Returns false for any other.
bool inflate_exactly(std::span<uint8_t> output, std::span<const uint8_t> data) {
  const Owned<libdeflate_decompressor, libdeflate_free_decompressor> inflater{libdeflate_alloc_decompressor()};
  if (!inflater) throw std::bad_alloc{};
  libdeflate_result result = LIBDEFLATE_SUCCESS;
  fill_with_prefault(output, [&] {
    result =
        libdeflate_zlib_decompress(inflater.get(), data.data(), data.size(), output.data(), output.size(), nullptr);
  });
  return result == LIBDEFLATE_SUCCESS;
}

// Fills `output` and ignores the rest of the stream, as libpng does. zlib is slower, but libdeflate cannot stop early.
void inflate_prefix(std::span<uint8_t> output, std::span<const uint8_t> data) {
  z_stream stream{};
  if (inflateInit(&stream) != Z_OK) throw std::bad_alloc{};
  stream.next_in = const_cast<uint8_t*>(data.data());
  stream.avail_in = data.size();
  stream.next_out = output.data();
  stream.avail_out = std::min<size_t>(output.size(), UINT32_MAX);
  const int result = inflate(&stream, Z_SYNC_FLUSH);
  inflateEnd(&stream);
  if (stream.next_out == output.data() + output.size()) return;
  throw Error{result == Z_STREAM_END ? "its pixels end early" : "its data is damaged or ends early"};
}

// For rows that need no conversion. If they were decompressed in place, each overwrites input that has been used.
void unfilter_directly(const PixelView& target, const Rows& rows) {
  const std::vector<uint8_t> blank(rows.length);
  for (int y = 0; y < rows.count; ++y) rows.unfilter(y, target.row(y), y > 0 ? target.row(y - 1) : blank.data());
}

// The buffer is new and uninitialised, and a game can read all of it.
void clear_padding(const PixelView& target, std::span<uint8_t> memory) {
  for (int y = 0; y < target.height; ++y) {
    std::fill(target.row(y) + target.row_bytes(),
              y + 1 < target.height ? target.row(y + 1) : memory.data() + memory.size(), 0);
  }
}

void unfilter_and_unpack(const Unpacker& unpacker, const Rows& rows) {
  std::vector<uint8_t> raw(rows.length), above(rows.length);
  for (int row = 0; row < rows.count; ++row, raw.swap(above)) {
    rows.unfilter(row, raw.data(), above.data());
    unpacker.unpack(rows, row, raw.data());
  }
}

}  // namespace

void decode_png(const PixelView& target, std::span<uint8_t> memory, const PngFile& png) {
  if (target.empty() || target.format->bytes != png.pixel_bytes) throw Error{"it changed while it was being read"};
  std::vector<Rows> passes;
  size_t size = 0;
  for (const Pass pass : png.is_interlaced ? std::span<const Pass>{ADAM7} : WHOLE) {
    size += passes.emplace_back(target, pass, png.depth * png.channels).size();
  }
  const bool is_direct = !png.is_interlaced && png.depth == 8 && png.channels == target.format->bytes;
  const bool is_in_place = is_direct && memory.data() == target.data && memory.size() >= UNFILTER_READ_AHEAD + size &&
                           size_t(target.pitch) == target.row_bytes();
  const std::unique_ptr<uint8_t[]> scratch{is_in_place ? nullptr : new uint8_t[size]};
  uint8_t* next = is_in_place ? memory.data() + UNFILTER_READ_AHEAD : scratch.get();
  std::vector<uint8_t> storage;
  const std::span<const uint8_t> data = png.joined_data(storage);
  if (!inflate_exactly({next, size}, data)) {
    // Some encoders write surplus rows, or a wrong zlib checksum. The chunks' CRCs tell such files from damaged ones.
    inflate_prefix({next, size}, data);
    if (!png.has_intact_data()) throw Error{"its data is damaged"};
  }
  for (Rows& rows : passes) {
    rows.data = next;
    next += rows.size();
    for (int row = 0; row < rows.count; ++row) {
      if (rows.filter(row) > Filter::paeth) throw Error{"a row has an unknown filter"};
    }
  }
  if (is_direct) {
    unfilter_directly(target, passes[0]);
  } else {
    const Unpacker unpacker{target, png};
    for (const Rows& rows : passes) unfilter_and_unpack(unpacker, rows);
  }
  clear_padding(target, memory);
}

void encode_png(const PixelView& view, std::vector<uint8_t>& data) {
  const size_t length = view.row_bytes();
  // Prediction does not help with palette indices.
  const Filter filter = view.format->is_indexed() ? Filter::none : Filter::paeth;
  const std::vector<uint8_t> blank(length);
  std::vector<uint8_t> rows((1 + length) * view.height);
  for (int y = 0; y < view.height; ++y) {
    uint8_t* out = &rows[(1 + length) * y];
    *out = uint8_t(filter);
    filter_row(filter, out + 1, view.row(y), y > 0 ? view.row(y - 1) : blank.data(), length, view.format->bytes);
  }
  const Owned<libdeflate_compressor, libdeflate_free_compressor> deflater{
      libdeflate_alloc_compressor(COMPRESSION_LEVEL)};
  if (!deflater) throw std::bad_alloc{};
  data.resize(libdeflate_zlib_compress_bound(deflater.get(), rows.size()));
  data.resize(libdeflate_zlib_compress(deflater.get(), rows.data(), rows.size(), data.data(), data.size()));
}

}  // namespace tsgame
