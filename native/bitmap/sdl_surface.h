// What the modules that hand pictures to and from SDL's libraries share.
#pragma once

#include <SDL_rwops.h>
#include <SDL_surface.h>

#include <mutex>
#include <string>
#include <vector>

#include "base/errors.h"
#include "base/memory_limit.h"
#include "base/owned.h"
#include "pixels/view.h"

namespace tsgame {

using SdlSurface = Owned<SDL_Surface, SDL_FreeSurface>;
using SdlStream = Owned<SDL_RWops, SDL_RWclose>;

// An SDL surface on the view's own memory, with its palette.
SdlSurface borrow_surface(const std::string& call, const PixelView& view);

// Reads from `bytes`, which must outlive it.
SdlStream stream_over(std::span<const uint8_t> bytes);

// Writes to `bytes`, which must outlive it, and grows them as needed.
SdlStream stream_into(std::vector<uint8_t>& bytes);

// A limit on the size of a block. One lives at a time in the process, which guards the global state of SDL_image and
// SDL_ttf.
class AllocationCap : std::lock_guard<std::mutex>, public MemoryLimit {
 public:
  explicit AllocationCap(size_t most_bytes) : lock_guard{mutex_}, MemoryLimit{{.largest_block = most_bytes}} {}

 private:
  static inline std::mutex mutex_;
};

// Runs one of SDL's decoders under a cap.
template <class Load>
SdlSurface decode_with(const Load& load, std::span<const uint8_t> file, size_t most_bytes) {
  const SdlStream stream = stream_over(file);
  const AllocationCap cap{most_bytes};
  SdlSurface picture{load(stream.get())};
  if (!picture) throw Error{AllocationCap::reason()};
  return picture;
}

}  // namespace tsgame
