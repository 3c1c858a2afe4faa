#include "graphics/image/jpeg.h"

#include <csetjmp>
#include <cstdio>
#include <cstdlib>
#include <exception>

// Needs <cstdio> before it.
#include <jpeglib.h>

#include "base/owned.h"
#include "graphics/surface/pixels/pool.h"

namespace tsgame {
namespace {

constexpr int QUALITY = 85;
// Real files have about ten scans. Each costs a pass over the whole image, however few bytes it has.
constexpr int MAX_SCANS = 256;

// libjpeg's errors must use longjmp, because a C++ exception cannot pass through C code.
struct ErrorHandler : jpeg_error_mgr {
  std::jmp_buf escape;
  char reason[JMSG_LENGTH_MAX] = "";

  ErrorHandler() : jpeg_error_mgr{} {
    jpeg_std_error(this);
    output_message = [](j_common_ptr /*codec*/) {};
    error_exit = [](j_common_ptr codec) {
      auto* self = static_cast<ErrorHandler*>(codec->err);
      self->format_message(codec, self->reason);
      std::longjmp(self->escape, 1);
    };
  }

  // Runs calls to libjpeg and throws their error. longjmp skips destructors, so `calls` must not create objects with
  // one.
  template <class Calls>
  [[gnu::noinline]] void guard(const Calls& calls) {
    if (setjmp(escape)) throw Error{reason};
    calls();
  }
};

// Owns a jpeg_compress_struct or a jpeg_decompress_struct, and its error handler.
template <class Struct>
struct Codec : Struct {
  ErrorHandler errors;

  Codec() : Struct{} { this->err = &errors; }
  Codec(const Codec&) = delete;
  ~Codec() { jpeg_destroy(reinterpret_cast<j_common_ptr>(static_cast<Struct*>(this))); }
};

void limit_scans(j_common_ptr codec) {
  if (reinterpret_cast<j_decompress_ptr>(codec)->input_scan_number <= MAX_SCANS) return;
  auto* errors = static_cast<ErrorHandler*>(codec->err);
  std::snprintf(errors->reason, sizeof errors->reason, "it has over %d scans", MAX_SCANS);
  std::longjmp(errors->escape, 1);
}

void read_header(Codec<jpeg_decompress_struct>& codec, std::span<const uint8_t> file) {
  codec.errors.guard([&] {
    jpeg_create_decompress(&codec);
    jpeg_mem_src(&codec, file.data(), file.size());
    jpeg_read_header(&codec, TRUE);
  });
}

class Decoder {
 public:
  Decoder(const PixelView& target, std::span<const uint8_t> file) : target_{target} {
    read_header(codec_, file);
    codec_.progress = &progress_;
    has_many_scans_ = jpeg_has_multiple_scans(&codec_);
    const bool is_grey = codec_.num_components == 1;
    if (int(codec_.image_width) != target.width || int(codec_.image_height) != target.height ||
        target.format->bytes != (is_grey ? 1 : 3)) {
      throw Error{"it changed while it was being read"};
    }
    codec_.out_color_space = is_grey ? JCS_GRAYSCALE : codec_.num_components == 4 ? JCS_CMYK : JCS_RGB;
  }

  // Whether skipping rows is cheap, needing only their Huffman codes to be read.
  bool can_skip() const { return !has_many_scans_ && !codec_.arith_code; }

  void decode(int top, int bottom) {
    std::vector<uint8_t> cmyk(codec_.out_color_space == JCS_CMYK ? 4 * target_.width : 0);
    codec_.errors.guard([&] {
      jpeg_start_decompress(&codec_);
      if (top > 0) jpeg_skip_scanlines(&codec_, top);
      for (int y = top; y < bottom; ++y) {
        JSAMPROW row = cmyk.empty() ? target_.row(y) : cmyk.data();
        jpeg_read_scanlines(&codec_, &row, 1);
        if (!cmyk.empty()) cmyk_to_rgb(target_.row(y), row);
      }
    });
  }

 private:
  // Adobe's files store CMYK inverted, with 255 for no ink.
  void cmyk_to_rgb(uint8_t* out, const uint8_t* cmyk) const {
    for (int x = 0; x < target_.width; ++x, cmyk += 4) {
      for (int i = 0; i < 3; ++i) *out++ = (cmyk[i] * cmyk[3] + 127) / 255;
    }
  }

  const PixelView& target_;
  jpeg_progress_mgr progress_{limit_scans, 0, 0, 0, 0};
  Codec<jpeg_decompress_struct> codec_;
  bool has_many_scans_ = false;
};

// The row at which the second thread starts. It must first read the codes of all rows above, so it gets fewer rows.
int split_row(const PixelView& target, size_t file_bytes) {
  // Reading the codes in one byte of the file takes about as long as all the other work on this many pixels.
  constexpr double PIXELS_PER_BYTE = 5;
  constexpr int BLOCK_ROWS = 16;
  const double codes = PIXELS_PER_BYTE * file_bytes, share = codes / (codes + target.box().area());
  return int(target.height / (2 - share)) / BLOCK_ROWS * BLOCK_ROWS;
}

}  // namespace

std::array<int, 3> measure_jpeg(std::span<const uint8_t> file) {
  Codec<jpeg_decompress_struct> codec;
  read_header(codec, file);
  return {int(codec.image_width), int(codec.image_height), codec.num_components};
}

void decode_jpeg(const PixelView& target, std::span<const uint8_t> file, bool uses_threads) {
  Decoder first{target, file};
  const int split = split_row(target, file.size());
  if (!uses_threads || !first.can_skip() || target.box().area() <= 2 * SMALL_JOB_PIXELS || split == 0) {
    return first.decode(0, target.height);
  }
  Decoder second{target, file};
  std::array<std::exception_ptr, 2> failures;
  for_each_part(2, [&](int part) {
    try {
      part == 0 ? first.decode(0, split) : second.decode(split, target.height);
    } catch (...) {
      failures[part] = std::current_exception();
    }
  });
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

void encode_jpeg(const PixelView& view, std::vector<uint8_t>& file) {
  if (view.format->bytes != 3) throw std::logic_error{"a JPEG is made from three bytes a pixel"};
  unsigned char* data = nullptr;
  unsigned long size = 0;
  Codec<jpeg_compress_struct> codec;
  codec.errors.guard([&] {
    jpeg_create_compress(&codec);
    jpeg_mem_dest(&codec, &data, &size);
    codec.image_width = view.width;
    codec.image_height = view.height;
    codec.input_components = 3;
    codec.in_color_space = JCS_RGB;
    jpeg_set_defaults(&codec);
    jpeg_set_quality(&codec, QUALITY, TRUE);
    // As in pygame, colour keeps its full resolution.
    codec.comp_info[0].h_samp_factor = codec.comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(&codec, TRUE);
    for (int y = 0; y < view.height; ++y) {
      JSAMPROW row = view.row(y);
      jpeg_write_scanlines(&codec, &row, 1);
    }
    jpeg_finish_compress(&codec);
  });
  const Owned<unsigned char, std::free> owner{data};
  file.assign(data, data + size);
}

}  // namespace tsgame
