#include "graphics/surface/sdl/surface.h"

#include <climits>

namespace tsgame {
namespace {

struct Output {
  std::vector<uint8_t>& bytes;
  size_t position = 0;
};

Output& output_of(SDL_RWops* stream) { return *static_cast<Output*>(stream->hidden.unknown.data1); }

Sint64 SDLCALL seek_output(SDL_RWops* stream, Sint64 offset, int whence) {
  Output& output = output_of(stream);
  if (whence != RW_SEEK_SET) offset += whence == RW_SEEK_CUR ? output.position : output.bytes.size();
  if (offset < 0) return -1;
  output.position = offset;
  return offset;
}

size_t SDLCALL write_output(SDL_RWops* stream, const void* data, size_t size, size_t count) {
  Output& output = output_of(stream);
  const size_t end = output.position + size * count;
  try {
    if (end > output.bytes.size()) output.bytes.resize(end);
  } catch (const std::bad_alloc&) {
    SDL_OutOfMemory();
    return 0;
  }
  std::copy_n(static_cast<const uint8_t*>(data), size * count, output.bytes.begin() + output.position);
  output.position = end;
  return count;
}

int SDLCALL close_output(SDL_RWops* stream) {
  delete &output_of(stream);
  SDL_FreeRW(stream);
  return 0;
}

}  // namespace

SdlSurface borrow_surface(const std::string& call, const PixelView& view) {
  SdlSurface surface{SDL_CreateRGBSurfaceWithFormatFrom(view.data, view.width, view.height, view.format->depth,
                                                        view.pitch, view.format->id)};
  if (!surface) throw SdlError{call};
  if (view.format->is_indexed()) {
    const auto* colors = reinterpret_cast<const SDL_Color*>(view.palette.data());
    SDL_SetPaletteColors(surface->format->palette, colors, 0, view.palette.size());
  }
  return surface;
}

SdlStream stream_over(std::span<const uint8_t> bytes) {
  if (bytes.empty() || bytes.size() > INT_MAX) throw Error{"the file is empty or too long"};
  SdlStream stream{SDL_RWFromConstMem(bytes.data(), bytes.size())};
  if (!stream) throw std::bad_alloc{};
  return stream;
}

SdlStream stream_into(std::vector<uint8_t>& bytes) {
  auto output = std::make_unique<Output>(Output{bytes});
  SDL_RWops* stream = SDL_AllocRW();
  if (!stream) throw std::bad_alloc{};
  stream->size = [](SDL_RWops* self) -> Sint64 { return std::ssize(output_of(self).bytes); };
  stream->read = [](SDL_RWops*, void*, size_t, size_t) -> size_t { return 0; };
  stream->seek = seek_output;
  stream->write = write_output;
  stream->close = close_output;
  stream->hidden.unknown.data1 = output.release();
  return SdlStream{stream};
}

}  // namespace tsgame
