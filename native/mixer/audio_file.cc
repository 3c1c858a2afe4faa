#include "mixer/audio_file.h"

#include <algorithm>

namespace tsgame::mixer {
namespace {

// A stretch of a file, which a decoder takes for the whole.
struct Part {
  Reader whole;
  int64_t begin, size, position = 0;
};

Part& part_of(SDL_RWops* reader) { return *static_cast<Part*>(reader->hidden.unknown.data1); }

Sint64 SDLCALL size_part(SDL_RWops* reader) { return part_of(reader).size; }

Sint64 SDLCALL seek_part(SDL_RWops* reader, Sint64 offset, int whence) {
  Part& part = part_of(reader);
  const int64_t origin = whence == RW_SEEK_SET ? 0 : whence == RW_SEEK_CUR ? part.position : part.size;
  part.position = origin + std::clamp<int64_t>(offset, -origin, part.size - origin);
  return SDL_RWseek(part.whole.get(), part.begin + part.position, RW_SEEK_SET) < 0 ? -1 : part.position;
}

size_t SDLCALL read_part(SDL_RWops* reader, void* items, size_t item_size, size_t count) {
  Part& part = part_of(reader);
  if (item_size == 0) return 0;
  const size_t wanted = std::min<size_t>(count, (part.size - part.position) / item_size) * item_size;
  const size_t found = SDL_RWread(part.whole.get(), items, 1, wanted);
  part.position += static_cast<int64_t>(found);
  return found / item_size;
}

int SDLCALL close_part(SDL_RWops* reader) {
  delete &part_of(reader);
  SDL_FreeRW(reader);
  return 0;
}

Reader open_part(Reader whole, int64_t begin, int64_t end) {
  auto part = std::make_unique<Part>(Part{std::move(whole), begin, end - begin});
  SDL_RWops* reader = SDL_AllocRW();
  if (!reader) throw std::bad_alloc{};
  *reader = {size_part, seek_part, read_part, nullptr, close_part, SDL_RWOPS_UNKNOWN, {}};
  reader->hidden.unknown.data1 = part.release();
  seek_part(reader, 0, RW_SEEK_SET);
  return Reader{reader};
}

}  // namespace

Reader AudioFile::open() const {
  Reader reader{path.empty() ? SDL_RWFromConstMem(bytes.data(), bytes.size()) : SDL_RWFromFile(path.c_str(), "rb")};
  if (!reader) throw Error{SDL_GetError()};
  return end > begin ? open_part(std::move(reader), begin, end) : std::move(reader);
}

}  // namespace tsgame::mixer
