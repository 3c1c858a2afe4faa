#include "system/display/cursor.h"

#include <SDL_mouse.h>

#include <utility>

#include "graphics/surface/sdl/surface.h"

namespace tsgame::display {
namespace {

// Not an Owned, whose destructor would run after SDL has gone.
SDL_Cursor* current = nullptr;

void use(const std::string& call, SDL_Cursor* cursor) {
  if (!cursor) throw SdlError{call};
  SDL_SetCursor(cursor);
  SDL_FreeCursor(std::exchange(current, cursor));
}

}  // namespace

void set_system_cursor(const std::string& call, int shape) {
  if (shape < 0 || shape >= SDL_NUM_SYSTEM_CURSORS) throw ValueError{call + ": no such system cursor"};
  use(call, SDL_CreateSystemCursor(static_cast<SDL_SystemCursor>(shape)));
}

void set_bitmap_cursor(const std::string& call, int width, int height, int hot_x, int hot_y,
                       std::span<const uint8_t> data, std::span<const uint8_t> mask) {
  const bool fits = width > 0 && height > 0 && width % 8 == 0 && data.size() == size_t{1} * (width / 8) * height;
  if (!fits || mask.size() != data.size()) throw ValueError{call + ": the masks do not fit the size"};
  use(call, SDL_CreateCursor(data.data(), mask.data(), width, height, hot_x, hot_y));
}

void set_color_cursor(const std::string& call, int hot_x, int hot_y, PixelView image) {
  use(call, SDL_CreateColorCursor(borrow_surface(call, image).get(), hot_x, hot_y));
}

void release_cursor() { SDL_FreeCursor(std::exchange(current, nullptr)); }

}  // namespace tsgame::display
