#include "graphics/image/jpeg.h"

#include <csetjmp>
#include <cstdio>
#include <exception>

// Needs <cstdio> before it.
#include <jpeglib.h>

#include "graphics/surface/pixels/pool.h"

namespace tsgame {
namespace {

constexpr int QUALITY = 85;
// Real files have about ten, and each one is a pass over the whole picture, however short it is.
constexpr int MOST_SCANS = 256;

// libjpeg leaves a failed call by longjmp, since an exception may not cross C.
struct Failures : jpeg_error_mgr {
  std::jmp_buf escape;
  char reason[JMSG_LENGTH_MAX] = "";

  Failures() : jpeg_error_mgr{} {
    jpeg_std_error(this);
    output_message = [](j_common_ptr /*codec*/) {};
    error_exit = [](j_common_ptr codec) {
      auto* self = static_cast<Failures*>(codec->err);
      self->format_message(codec, self->reason);
      std::longjmp(self->escape, 1);
    };
  }

  // Runs calls to libjpeg, among which nothing may need a destructor.
  template <class Calls>
  [[gnu::noinline]] void guard(const Calls& calls) {
    if (setjmp(escape)) throw Error{reason};
    calls();
  }
};

// Either of libjpeg's two, with its errors and its end.
template <class Struct>
struct Codec : Struct {
  Failures failures;

  Codec() : Struct{} { this->err = &failures; }
  Codec(const Codec&) = delete;
  ~Codec() { jpeg_destroy(reinterpret_cast<j_common_ptr>(static_cast<Struct*>(this))); }
};

void limit_scans(j_common_ptr codec) {
  if (reinterpret_cast<j_decompress_ptr>(codec)->input_scan_number <= MOST_SCANS) return;
  auto* failures = static_cast<Failures*>(codec->err);
  std::snprintf(failures->reason, sizeof failures->reason, "it has over %d scans", MOST_SCANS);
  std::longjmp(failures->escape, 1);
}

void read_header(Codec<jpeg_decompress_struct>& codec, std::span<const uint8_t> file) {
  codec.failures.guard([&] {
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

  // Whether rows can be passed over for the cost of their Huffman codes alone.
  bool can_skip() const { return !has_many_scans_ && !codec_.arith_code; }

  void decode(int top, int bottom) {
    std::vector<uint8_t> inks(codec_.out_color_space == JCS_CMYK ? 4 * target_.width : 0);
    codec_.failures.guard([&] {
      jpeg_start_decompress(&codec_);
      if (top > 0) jpeg_skip_scanlines(&codec_, top);
      for (int y = top; y < bottom; ++y) {
        JSAMPROW row = inks.empty() ? target_.row(y) : inks.data();
        jpeg_read_scanlines(&codec_, &row, 1);
        if (!inks.empty()) mix_inks(target_.row(y), row);
      }
    });
  }

 private:
  // Adobe's files store how much of each ink is absent.
  void mix_inks(uint8_t* out, const uint8_t* inks) const {
    for (int x = 0; x < target_.width; ++x, inks += 4) {
      for (int i = 0; i < 3; ++i) *out++ = (inks[i] * inks[3] + 127) / 255;
    }
  }

  const PixelView& target_;
  jpeg_progress_mgr progress_{limit_scans, 0, 0, 0, 0};
  Codec<jpeg_decompress_struct> codec_;
  bool has_many_scans_ = false;
};

// The row at which a second thread takes over. It must first read the codes of the rows above, so it gets fewer.
int second_part(const PixelView& target, size_t file_bytes) {
  // The codes in one byte of a file take about as long as all the other work on this many pixels.
  constexpr double PIXELS_PER_BYTE = 5;
  constexpr int BLOCK_ROWS = 16;
  const double codes = PIXELS_PER_BYTE * file_bytes, share = codes / (codes + target.box().area());
  return int(target.height / (2 - share)) / BLOCK_ROWS * BLOCK_ROWS;
}

struct Output : jpeg_destination_mgr {
  std::vector<uint8_t>& file;
  std::array<uint8_t, 4096> buffer;
  bool is_out_of_memory = false;

  explicit Output(std::vector<uint8_t>& file) : jpeg_destination_mgr{}, file{file} {
    init_destination = [](j_compress_ptr codec) { of(codec).take(0); };
    term_destination = [](j_compress_ptr codec) { of(codec).take(sizeof buffer - codec->dest->free_in_buffer); };
    empty_output_buffer = [](j_compress_ptr codec) -> boolean {
      of(codec).take(sizeof buffer);
      return TRUE;
    };
  }

  static Output& of(j_compress_ptr codec) { return *static_cast<Output*>(codec->dest); }

  void take(size_t count) noexcept {
    try {
      file.insert(file.end(), buffer.begin(), buffer.begin() + count);
    } catch (const std::bad_alloc&) {
      is_out_of_memory = true;
    }
    next_output_byte = buffer.data();
    free_in_buffer = buffer.size();
  }
};

}  // namespace

std::array<int, 3> measure_jpeg(std::span<const uint8_t> file) {
  Codec<jpeg_decompress_struct> codec;
  read_header(codec, file);
  return {int(codec.image_width), int(codec.image_height), codec.num_components};
}

void decode_jpeg(const PixelView& target, std::span<const uint8_t> file, bool shares_work) {
  Decoder first{target, file};
  const int split = second_part(target, file.size());
  if (!shares_work || !first.can_skip() || target.box().area() <= 2 * SMALL_JOB_PIXELS || split == 0) {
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
  Output output{file};
  Codec<jpeg_compress_struct> codec;
  codec.failures.guard([&] {
    jpeg_create_compress(&codec);
    codec.dest = &output;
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
  if (output.is_out_of_memory) throw std::bad_alloc{};
}

}  // namespace tsgame
