#include "system/display/opengl.h"

#include <algorithm>
#include <string_view>

#include "base/owned.h"

namespace tsgame::display {
namespace {

// Changes a setting of the context, and restores the game's value when it goes out of scope.
template <class Set>
class SettingGuard {
 public:
  SettingGuard(bool exists, GLenum name, GLint value, Set set) : exists{exists}, set{set} {
    if (!exists) return;
    TSGAME_GL(glGetIntegerv)(name, &saved);
    set(value);
  }
  SettingGuard(const SettingGuard&) = delete;
  SettingGuard& operator=(const SettingGuard&) = delete;
  ~SettingGuard() {
    if (exists) set(saved);
  }

 private:
  bool exists;
  Set set;
  GLint saved = 0;
};

class GlContext : public GraphicsContext {
 public:
  // The context that the game is using.
  static inline GlContext* current = nullptr;

  GlContext(const std::string& call, SDL_Window* window, bool vsync)
      : window{window}, context{SDL_GL_CreateContext(window)} {
    if (!context) throw SdlError{call};
    has_vsync = SDL_GL_SetSwapInterval(vsync ? 1 : 0) == 0 && vsync;
    current = this;
  }

  ~GlContext() override {
    if (current == this) current = nullptr;
  }

  void make_current() {
    SDL_GL_MakeCurrent(window, context.get());
    current = this;
  }

  void swap() {
    make_current();
    SDL_GL_SwapWindow(window);
  }

  void read(PixelView frame) {
    make_current();
    const std::string_view version = reinterpret_cast<const char*>(TSGAME_GL(glGetString)(GL_VERSION));
    // Reading a setting that the context lacks would leave an error for the game's glGetError.
    const bool is_es = version.starts_with("OpenGL ES");
    const size_t digit = version.find_first_of("0123456789");
    const bool is_3 = digit != std::string_view::npos && version[digit] >= '3';
    const auto store = [set = TSGAME_GL(glPixelStorei)](GLenum name, bool exists, GLint value) {
      return SettingGuard{exists, name, value, [set, name](GLint next) { set(name, next); }};
    };
    const auto alignment = store(GL_PACK_ALIGNMENT, true, 4);
    const auto row_length = store(GL_PACK_ROW_LENGTH, is_3 || !is_es, 0);
    const auto skipped_rows = store(GL_PACK_SKIP_ROWS, is_3 || !is_es, 0);
    const auto skipped_pixels = store(GL_PACK_SKIP_PIXELS, is_3 || !is_es, 0);
    const SettingGuard buffer{is_3, GL_PIXEL_PACK_BUFFER_BINDING, 0, [](GLint name) {
                                TSGAME_GL(glBindBuffer)(GL_PIXEL_PACK_BUFFER, name);
                              }};
    const SettingGuard source{is_3 || is_es, GLenum(is_3 ? GL_READ_FRAMEBUFFER_BINDING : GL_FRAMEBUFFER_BINDING), 0,
                              [is_3](GLint name) {
                                TSGAME_GL(glBindFramebuffer)(is_3 ? GL_READ_FRAMEBUFFER : GL_FRAMEBUFFER, name);
                              }};
    TSGAME_GL(glReadPixels)(0, 0, frame.width, frame.height, GL_RGBA, GL_UNSIGNED_BYTE, frame.data);
    // OpenGL counts rows from the bottom.
    for (int top = 0, bottom = frame.height - 1; top < bottom; ++top, --bottom) {
      std::swap_ranges(frame.row(top), frame.row(top) + frame.pitch, frame.row(bottom));
    }
  }

 private:
  SDL_Window* window;
  Owned<void, SDL_GL_DeleteContext> context;
};

GlContext& gl_context_of(uint32_t id) {
  auto* context = dynamic_cast<GlContext*>(context_of(id));
  if (!context) throw std::logic_error{"the window has no OpenGL context"};
  return *context;
}

void restore_game_context() {
  if (GlContext::current) GlContext::current->make_current();
}

}  // namespace

std::unique_ptr<GraphicsContext> create_gl_context(const std::string& call, SDL_Window* window, bool vsync) {
  return std::make_unique<GlContext>(call, window, vsync);
}

void gl_set_viewport(uint32_t id, int width, int height) {
  gl_context_of(id).make_current();
  TSGAME_GL(glViewport)(0, 0, width, height);
}

void gl_swap(uint32_t id) { gl_context_of(id).swap(); }

void gl_read(uint32_t id, PixelView frame) {
  if (frame.pitch != 4 * frame.width) throw std::logic_error{"an OpenGL frame must be 32-bit, with no padding"};
  gl_context_of(id).read(frame);
}

GlContextGuard::~GlContextGuard() { restore_game_context(); }

bool resets_renderer(const SDL_Event& event, SDL_Window* window) {
  if (event.type != SDL_WINDOWEVENT || event.window.windowID != SDL_GetWindowID(window)) return false;
  return event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED || event.window.event == SDL_WINDOWEVENT_DISPLAY_CHANGED;
}

int GlContextWatch::restore(void* watch, SDL_Event* event) {
  if (resets_renderer(*event, static_cast<GlContextWatch*>(watch)->window)) restore_game_context();
  return 0;
}

}  // namespace tsgame::display
