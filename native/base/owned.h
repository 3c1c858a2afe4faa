#pragma once

#include <memory>

namespace tsgame {

template <auto release>
struct Releaser {
  template <class T>
  void operator()(T* handle) const {
    release(handle);
  }
};

// A C library's handle, with the function that frees it: `Owned<SDL_Surface, SDL_FreeSurface>`.
template <class T, auto release>
using Owned = std::unique_ptr<T, Releaser<release>>;

}  // namespace tsgame
