// The bytes of an audio file, on disk or in memory, for any number of decoders on any thread.
#pragma once

#include <SDL_rwops.h>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <mutex>

#include "audio/mixer/audio_file.h"
#include "base/owned.h"

namespace tsgame::mixer {

enum class PlayedAs {
  // A Sound or Stream. TypeScript keeps its bytes alive. Playback ends if its file is deleted.
  sound,
  // Its bytes are copied. Playback continues if its file is deleted, since games load music from temporary files.
  music,
};

class FileBytes {
 public:
  FileBytes(const AudioFile& file, PlayedAs played_as);

  PlayedAs played_as() const { return played_as_; }
  int64_t size() const { return size_; }
  // Returns the number of bytes read, which is less than asked only at the end of the file.
  size_t read(int64_t offset, std::span<uint8_t> bytes);
  std::vector<uint8_t> read_all();
  // From now on, reads come from `bytes`. No decoder may be open yet.
  void replace(std::vector<uint8_t> bytes);
  // False once the file on disk has been truncated, rewritten or replaced, which makes its header out of date.
  bool is_unchanged() const;

 private:
  using FileVersion = std::pair<uintmax_t, std::filesystem::file_time_type>;
  std::optional<FileVersion> read_version() const;

  PlayedAs played_as_;
  std::filesystem::path path_;
  std::optional<FileVersion> opened_version_;
  std::vector<uint8_t> copy_;
  Owned<SDL_RWops, SDL_RWclose> reader_;
  int64_t begin_ = 0, size_ = 0;
  std::mutex mutex_;
};

// One decoder's read position, with the calls that codec libraries expect of a file.
class FileCursor {
 public:
  explicit FileCursor(std::shared_ptr<FileBytes> file_bytes) : file_bytes_{std::move(file_bytes)} {}

  int64_t size() const { return file_bytes_->size(); }
  int64_t tell() const { return position_; }
  // `whence` is as for fseek.
  bool seek(int64_t offset, int whence = SEEK_SET);
  size_t read(void* bytes, size_t count);

 private:
  std::shared_ptr<FileBytes> file_bytes_;
  int64_t position_ = 0;
};

}  // namespace tsgame::mixer
