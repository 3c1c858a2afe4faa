#include "audio/mixer/content.h"

#include <algorithm>

#include "base/errors.h"

namespace tsgame::mixer {

Content::Content(const AudioFile& file, Use use) : use_{use}, path_{std::u8string{file.path.begin(), file.path.end()}} {
  if (path_.empty()) {
    if (use == Use::music) copy_.assign(file.bytes.begin(), file.bytes.end());
    const uint8_t* bytes = use == Use::music ? copy_.data() : file.bytes.data();
    reader_.reset(SDL_RWFromConstMem(bytes, static_cast<int>(file.bytes.size())));
  } else {
    first_stamp_ = stamp();
    reader_.reset(SDL_RWFromFile(file.path.c_str(), "rb"));
  }
  if (!reader_) throw Error{SDL_GetError()};
  const int64_t whole = std::max<int64_t>(SDL_RWsize(reader_.get()), 0);
  const int64_t end = file.end > 0 ? std::min(file.end, whole) : whole;
  begin_ = std::clamp<int64_t>(file.begin, 0, end);
  size_ = end - begin_;
}

size_t Content::read(int64_t offset, std::span<uint8_t> bytes) {
  if (offset < 0 || offset >= size_ || bytes.empty()) return 0;
  const std::lock_guard lock{mutex_};
  if (SDL_RWseek(reader_.get(), begin_ + offset, RW_SEEK_SET) < 0) return 0;
  return SDL_RWread(reader_.get(), bytes.data(), 1, std::min<int64_t>(std::ssize(bytes), size_ - offset));
}

std::vector<uint8_t> Content::read_all() {
  std::vector<uint8_t> bytes(size_);
  bytes.resize(read(0, bytes));
  return bytes;
}

std::optional<Content::Stamp> Content::stamp() const {
  std::error_code failure;
  const uintmax_t size = std::filesystem::file_size(path_, failure);
  if (failure) return std::nullopt;
  return Stamp{size, std::filesystem::last_write_time(path_, failure)};
}

bool Content::is_intact() const {
  if (path_.empty()) return true;
  const std::optional<Stamp> now = stamp();
  return now == first_stamp_ || (!now && use_ == Use::music);
}

bool Cursor::seek(int64_t offset, int whence) {
  const int64_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position_ : size();
  if (offset < -origin) return false;
  position_ = origin + std::min(offset, size() - origin);
  return true;
}

size_t Cursor::read(void* bytes, size_t count) {
  const size_t found = content_->read(position_, {static_cast<uint8_t*>(bytes), count});
  position_ += static_cast<int64_t>(found);
  return found;
}

}  // namespace tsgame::mixer
