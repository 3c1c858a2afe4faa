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
#include "graphics/surface/pixels/view.h"

namespace tsgame {

using SdlSurface = Owned<SDL_Surface, SDL_FreeSurface>;
using SdlStream = Owned<SDL_RWops, SDL_RWclose>;

// An SDL surface on the view's own memory, with its palette.
SdlSurface borrow_surface(const std::string& call, const PixelView& view);

// Reads from `bytes`, which must outlive it.
SdlStream stream_over(std::span<const uint8_t> bytes);

// Writes to `bytes`, which must outlive it, and grows them as needed.
SdlStream stream_into(std::vector<uint8_t>& bytes);

// Guards the global state of SDL_image, which all of Node's threads share.
inline std::mutex codec_mutex;

// Runs one of SDL's decoders, refusing it any block of more than `most_bytes`.
template <class Load>
SdlSurface decode_with(const Load& load, std::span<const uint8_t> file, size_t most_bytes) {
  const SdlStream stream = stream_over(file);
  const std::lock_guard lock{codec_mutex};
  const MemoryLimit limit{{.largest_block = most_bytes}};
  SdlSurface picture{load(stream.get())};
  if (!picture) throw Error{MemoryLimit::reason()};
  return picture;
}

}  // namespace tsgame
