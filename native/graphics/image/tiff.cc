#include "graphics/image/tiff.h"

#include <tiffio.h>

#include <cstdio>

#include "base/owned.h"
#include "graphics/surface/sdl/surface.h"

namespace tsgame {
namespace {

class Tiff {
 public:
  Tiff(std::span<const uint8_t> file, size_t max_alloc_bytes) : stream_{stream_over(file)} {
    const Owned<TIFFOpenOptions, TIFFOpenOptionsFree> options{TIFFOpenOptionsAlloc()};
    if (!options) throw std::bad_alloc{};
    TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), max_alloc_bytes);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), record_message, reason_);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), record_message, nullptr);
    const auto close = [](thandle_t /*stream*/) { return 0; };
    tiff_.reset(TIFFClientOpenExt("the file", "rm", stream_.get(), read, read, seek, close, size, nullptr, nullptr,
                                  options.get()));
    require(tiff_ != nullptr);
  }

  TIFF* get() const { return tiff_.get(); }

  template <class T>
  uint32_t field(uint32_t tag) const {
    T value = 0;
    TIFFGetField(get(), tag, &value);
    return value;
  }

  void require(bool ok) const {
    if (!ok) throw Error{reason_};
  }

 private:
  static constexpr size_t REASON_BYTES = 200;

  // Returning 1 stops libtiff from printing the message.
  static int record_message(TIFF* /*tiff*/, void* reason, const char* /*function*/, const char* format,
                            va_list values) {
    if (reason) std::vsnprintf(static_cast<char*>(reason), REASON_BYTES, format, values);
    return 1;
  }

  static SDL_RWops* stream_of(thandle_t handle) { return static_cast<SDL_RWops*>(handle); }
  static tmsize_t read(thandle_t stream, void* out, tmsize_t count) {
    return SDL_RWread(stream_of(stream), out, 1, count);
  }
  static toff_t size(thandle_t stream) { return SDL_RWsize(stream_of(stream)); }
  static toff_t seek(thandle_t stream, toff_t offset, int whence) {
    return SDL_RWseek(stream_of(stream), std::min(offset, size(stream) + 1), whence);
  }

  char reason_[REASON_BYTES] = "it is damaged";
  SdlStream stream_;
  Owned<TIFF, TIFFClose> tiff_;
};

}  // namespace

std::array<uint32_t, 3> measure_tiff(std::span<const uint8_t> file) {
  const Tiff tiff{file, 8 * file.size() + (size_t{1} << 20)};
  return {tiff.field<uint32_t>(TIFFTAG_IMAGEWIDTH), tiff.field<uint32_t>(TIFFTAG_IMAGELENGTH),
          tiff.field<uint16_t>(TIFFTAG_COMPRESSION)};
}

void decode_tiff(const PixelView& target, std::span<const uint8_t> file, size_t max_alloc_bytes) {
  if (target.format->bytes != 4 || target.pitch != 4 * target.width)
    throw std::logic_error{"a TIFF needs 32-bit rows with no padding"};
  const Tiff tiff{file, max_alloc_bytes};
  tiff.require(
      TIFFReadRGBAImageOriented(tiff.get(), target.width, target.height, target.words(0), ORIENTATION_TOPLEFT, 1));
}

}  // namespace tsgame
