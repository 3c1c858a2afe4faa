// What the modules that hand pictures to and from SDL's libraries share.
#pragma once

#include <SDL_rwops.h>
#include <SDL_surface.h>

#include <mutex>
#include <string>
#include <vector>

#include "base/errors.h"
#include "base/owned.h"
#include "pixels/view.h"

namespace tsgame {

using SdlSurface = Owned<SDL_Surface, SDL_FreeSurface>;
using SdlStream = Owned<SDL_RWops, SDL_RWclose>;

// An SDL surface on the view's own memory, with its palette.
SdlSurface borrow_surface(const PixelView& view);

// Reads from `bytes`, which must outlive it.
SdlStream stream_over(std::span<const uint8_t> bytes);

// Writes to `bytes`, which must outlive it, and grows them as needed.
SdlStream stream_into(std::vector<uint8_t>& bytes);

// While one lives, SDL refuses this thread any block larger than `most_bytes`. Decoders allocate whatever a file tells
// them to, so this holds even where they read a damaged file differently from our own check of its header.
//
// One lives at a time in the process, which also guards the global state of SDL_image and SDL_ttf.
class AllocationCap {
 public:
  explicit AllocationCap(size_t most_bytes);
  ~AllocationCap();
  AllocationCap(const AllocationCap&) = delete;
  AllocationCap& operator=(const AllocationCap&) = delete;

  // SDL's reason for the latest failure, or ours if the cap caused it.
  static std::string reason();

 private:
  std::lock_guard<std::mutex> lock_;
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
