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

enum class Use {
  // A Sound or Stream. TypeScript keeps its bytes alive, and a file on disk is over once it is deleted.
  sound,
  // Its bytes are copied, and a file on disk plays on when it is deleted, as games do to temporary files.
  music,
};

class Content {
 public:
  Content(const AudioFile& file, Use use);

  Use use() const { return use_; }
  int64_t size() const { return size_; }
  // Gives the count of bytes read, which falls short only at the end.
  size_t read(int64_t offset, std::span<uint8_t> bytes);
  std::vector<uint8_t> read_all();
  // False once the file on disk has been cut, rewritten or replaced: what was learnt from its header no longer holds.
  bool is_intact() const;

 private:
  using Stamp = std::pair<uintmax_t, std::filesystem::file_time_type>;
  std::optional<Stamp> stamp() const;

  Use use_;
  std::filesystem::path path_;
  std::optional<Stamp> first_stamp_;
  std::vector<uint8_t> copy_;
  Owned<SDL_RWops, SDL_RWclose> reader_;
  int64_t begin_ = 0, size_ = 0;
  std::mutex mutex_;
};

// One decoder's place in the content, with the calls that codec libraries expect of a file.
class Cursor {
 public:
  explicit Cursor(std::shared_ptr<Content> content) : content_{std::move(content)} {}

  int64_t size() const { return content_->size(); }
  int64_t tell() const { return position_; }
  // `whence` is as for fseek.
  bool seek(int64_t offset, int whence = SEEK_SET);
  size_t read(void* bytes, size_t count);

 private:
  std::shared_ptr<Content> content_;
  int64_t position_ = 0;
};

}  // namespace tsgame::mixer
