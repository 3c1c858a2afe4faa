// Shaders, run with plain OpenGL in the context of one of SDL's renderers. Every call needs that context current.
#pragma once

#include <SDL_render.h>

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tsgame::render {

enum class Shape { floats, integers, matrix };

// `width` counts the numbers of a vector, or the columns of a matrix. An array has several of those in `numbers`.
struct Uniform {
  std::string name;
  Shape shape;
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

// What it makes ends with the context.
class Programs {
 public:
  Programs();
  Programs(const Programs&) = delete;
  Programs& operator=(const Programs&) = delete;
  ~Programs();

  // Both sources begin with their version. Gives the driver's complaint, if it has one.
  std::optional<std::string> compile(uint32_t id, const std::string& vertex_source, const std::string& fragment_source);
  void destroy(uint32_t id);

  // Covers the bound framebuffer. SDL remembers the state of the context, so this leaves it as it was.
  void run(const Pass& pass, std::span<SDL_Texture* const> pictures, int width, int height);

 private:
  struct Gl;
  class StateKept;

  void set_uniform(uint32_t program, const Uniform& uniform);

  std::unique_ptr<const Gl> gl;
  std::map<uint32_t, uint32_t> names;
};

}  // namespace tsgame::render
