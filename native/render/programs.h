// Shader programs, run with plain OpenGL in the context of an SDL renderer. That context must be current for every
// call.
#pragma once

#include <SDL_render.h>

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tsgame::render {

enum class UniformKind { floats, integers, matrix };

// `width` counts the numbers of a vector, or the columns of a matrix. An array has several of those in `numbers`.
struct Uniform {
  std::string name;
  UniformKind kind;
  int width;
  std::span<const double> numbers;
};

struct Sampler {
  std::string name;
  uint32_t texture;
};

struct Pass {
  uint32_t program;
  bool is_smooth;
  std::vector<Uniform> uniforms;
  std::vector<Sampler> samplers;
};

// The programs are freed with the context.
class Programs {
 public:
  Programs();
  Programs(const Programs&) = delete;
  Programs& operator=(const Programs&) = delete;
  ~Programs();

  // Both sources begin with their version line. Returns the driver's log if they do not compile.
  std::optional<std::string> compile(uint32_t id, const std::string& vertex_source, const std::string& fragment_source);
  void destroy(uint32_t id);

  // Draws over the whole bound framebuffer. It restores the context's state afterwards, because SDL caches that.
  void run(const Pass& pass, std::span<SDL_Texture* const> inputs, int width, int height);

 private:
  struct Gl;
  class StateGuard;

  void set_uniform(uint32_t program, const Uniform& uniform);

  std::unique_ptr<const Gl> gl;
  std::map<uint32_t, uint32_t> names;
};

}  // namespace tsgame::render
