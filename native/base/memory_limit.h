// SDL's decoders allocate whatever a file tells them to. Limiting SDL's memory protects us even if they read a damaged
// file's header differently than we do.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace tsgame {

struct Allowance {
  size_t largest_block = SIZE_MAX;
  // The sum of all calls to SDL_malloc for up to 1 MiB, whether or not they have been freed since.
  size_t small_blocks_total = SIZE_MAX;
};

// While one exists, SDL's allocations on this thread fail beyond the allowance. A thread may have one at a time.
//
// SDL has one set of memory functions for the whole process, so nothing else may replace them.
class MemoryLimit {
 public:
  explicit MemoryLimit(Allowance allowance);
  ~MemoryLimit();
  MemoryLimit(const MemoryLimit&) = delete;
  MemoryLimit& operator=(const MemoryLimit&) = delete;

  // Whether this thread has used up `small_blocks_total`.
  static bool ran_out();

  // SDL's reason for this thread's latest failure, or ours if it asked for too large a block.
  static std::string reason();
};

}  // namespace tsgame
