#include "audio/mixer/file_bytes.h"

#include <algorithm>

#include "base/errors.h"

namespace tsgame::mixer {

FileBytes::FileBytes(const AudioFile& file, PlayedAs played_as)
    : played_as_{played_as}, path_{std::u8string{file.path.begin(), file.path.end()}} {
  if (path_.empty()) {
    if (played_as == PlayedAs::music) copy_.assign(file.bytes.begin(), file.bytes.end());
    const uint8_t* bytes = played_as == PlayedAs::music ? copy_.data() : file.bytes.data();
    reader_.reset(SDL_RWFromConstMem(bytes, static_cast<int>(file.bytes.size())));
  } else {
    opened_version_ = read_version();
    reader_.reset(SDL_RWFromFile(file.path.c_str(), "rb"));
  }
  if (!reader_) throw Error{SDL_GetError()};
  const int64_t whole = std::max<int64_t>(SDL_RWsize(reader_.get()), 0);
  const int64_t end = file.end > 0 ? std::min(file.end, whole) : whole;
  begin_ = std::clamp<int64_t>(file.begin, 0, end);
  size_ = end - begin_;
}

size_t FileBytes::read(int64_t offset, std::span<uint8_t> bytes) {
  if (offset < 0 || offset >= size_ || bytes.empty()) return 0;
  const std::lock_guard lock{mutex_};
  if (SDL_RWseek(reader_.get(), begin_ + offset, RW_SEEK_SET) < 0) return 0;
  return SDL_RWread(reader_.get(), bytes.data(), 1, std::min<int64_t>(std::ssize(bytes), size_ - offset));
}

std::vector<uint8_t> FileBytes::read_all() {
  std::vector<uint8_t> bytes(size_);
  bytes.resize(read(0, bytes));
  return bytes;
}

void FileBytes::replace(std::vector<uint8_t> bytes) {
  copy_ = std::move(bytes);
  reader_.reset(SDL_RWFromConstMem(copy_.data(), static_cast<int>(copy_.size())));
  if (!reader_) throw Error{SDL_GetError()};
  begin_ = 0;
  size_ = std::ssize(copy_);
}

std::optional<FileBytes::FileVersion> FileBytes::read_version() const {
  std::error_code failure;
  const uintmax_t size = std::filesystem::file_size(path_, failure);
  if (failure) return std::nullopt;
  return FileVersion{size, std::filesystem::last_write_time(path_, failure)};
}

bool FileBytes::is_unchanged() const {
  if (path_.empty()) return true;
  const std::optional<FileVersion> now = read_version();
  return now == opened_version_ || (!now && played_as_ == PlayedAs::music);
}

bool FileCursor::seek(int64_t offset, int whence) {
  const int64_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position_ : size();
  if (offset < -origin) return false;
  position_ = origin + std::min(offset, size() - origin);
  return true;
}

size_t FileCursor::read(void* bytes, size_t count) {
  const size_t found = file_bytes_->read(position_, {static_cast<uint8_t*>(bytes), count});
  position_ += static_cast<int64_t>(found);
  return found;
}

}  // namespace tsgame::mixer
