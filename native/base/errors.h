// What plain C++ throws. The binding turns each into the JavaScript class of the same meaning.
#pragma once

#include <SDL_error.h>

#include <stdexcept>
#include <string>

namespace tsgame {

// Becomes `pygame.error`. So does any other std::exception except std::logic_error, which means a bug in tsgame.
struct Error : std::runtime_error {
  using runtime_error::runtime_error;
};

// An Error that gives SDL's reason for the failure of a public call.
struct SdlError : Error {
  explicit SdlError(const std::string& call) : Error{call + ": " + SDL_GetError()} {}
};

struct TypeError : Error {
  using Error::Error;
};

struct ValueError : Error {
  using Error::Error;
};

struct IndexError : Error {
  using Error::Error;
};

}  // namespace tsgame
