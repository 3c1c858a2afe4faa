#include "render/programs.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "system/display/opengl.h"

namespace tsgame::render {
namespace {

// The vertex attributes that SDL uses under GL ES.
constexpr int SDL_ATTRIBUTES = 3;

// Converts the numbers, clamping each to the type's range.
template <class Number>
std::vector<Number> narrowed(std::span<const double> numbers) {
  constexpr double LEAST = std::numeric_limits<Number>::lowest(), MOST = std::numeric_limits<Number>::max();
  std::vector<Number> result;
  result.reserve(numbers.size());
  for (const double number : numbers) result.push_back(static_cast<Number>(std::fmin(std::fmax(number, LEAST), MOST)));
  return result;
}

}  // namespace

// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares a member.
#define FIND(name) decltype(&::gl##name) name = TSGAME_GL(gl##name)

struct Programs::Gl {
  FIND(ActiveTexture);
  FIND(AttachShader);
  FIND(BindAttribLocation);
  FIND(BindBuffer);
  FIND(BindTexture);
  FIND(CompileShader);
  FIND(CreateProgram);
  FIND(CreateShader);
  FIND(DeleteProgram);
  FIND(DeleteShader);
  FIND(Disable);
  FIND(DisableVertexAttribArray);
  FIND(DrawArrays);
  FIND(Enable);
  FIND(EnableVertexAttribArray);
  FIND(GetIntegerv);
  FIND(GetProgramInfoLog);
  FIND(GetProgramiv);
  FIND(GetShaderInfoLog);
  FIND(GetShaderiv);
  FIND(GetUniformLocation);
  FIND(GetVertexAttribiv);
  FIND(IsEnabled);
  FIND(LinkProgram);
  FIND(ShaderSource);
  FIND(TexParameteri);
  FIND(UseProgram);
  FIND(VertexAttribPointer);
  FIND(Viewport);

  // By the width of the value.
  std::array<decltype(&::glUniform1fv), 4> floats{TSGAME_GL(glUniform1fv), TSGAME_GL(glUniform2fv),
                                                  TSGAME_GL(glUniform3fv), TSGAME_GL(glUniform4fv)};
  std::array<decltype(&::glUniform1iv), 4> integers{TSGAME_GL(glUniform1iv), TSGAME_GL(glUniform2iv),
                                                    TSGAME_GL(glUniform3iv), TSGAME_GL(glUniform4iv)};
  std::array<decltype(&::glUniformMatrix2fv), 4> matrices{nullptr, TSGAME_GL(glUniformMatrix2fv),
                                                          TSGAME_GL(glUniformMatrix3fv), TSGAME_GL(glUniformMatrix4fv)};

  GLint get(GLenum name) const {
    GLint value = 0;
    GetIntegerv(name, &value);
    return value;
  }

  void set_enabled(GLenum feature, bool enabled) const { (enabled ? Enable : Disable)(feature); }

  void set_filter(GLint filter) const {
    TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
  }
};

#undef FIND

class Programs::StateGuard {
 public:
  explicit StateGuard(const Gl& gl) : gl{gl} {
    gl.GetIntegerv(GL_VIEWPORT, viewport.data());
    for (int i = 0; i < SDL_ATTRIBUTES; ++i) gl.GetVertexAttribiv(i, GL_VERTEX_ATTRIB_ARRAY_ENABLED, &attributes[i]);
  }
  StateGuard(const StateGuard&) = delete;
  StateGuard& operator=(const StateGuard&) = delete;

  ~StateGuard() {
    gl.UseProgram(program);
    gl.BindBuffer(GL_ARRAY_BUFFER, buffer);
    gl.ActiveTexture(GL_TEXTURE0);
    gl.BindTexture(GL_TEXTURE_2D, texture);
    gl.set_enabled(GL_BLEND, blends);
    gl.set_enabled(GL_SCISSOR_TEST, clips);
    gl.Viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    for (int i = 0; i < SDL_ATTRIBUTES; ++i)
      (attributes[i] ? gl.EnableVertexAttribArray : gl.DisableVertexAttribArray)(i);
  }

 private:
  const Gl& gl;
  GLint program = gl.get(GL_CURRENT_PROGRAM);
  GLint buffer = gl.get(GL_ARRAY_BUFFER_BINDING);
  GLint texture = gl.get(GL_TEXTURE_BINDING_2D);
  bool blends = gl.IsEnabled(GL_BLEND);
  bool clips = gl.IsEnabled(GL_SCISSOR_TEST);
  std::array<GLint, 4> viewport{};
  std::array<GLint, SDL_ATTRIBUTES> attributes{};
};

Programs::Programs() : gl{std::make_unique<Gl>()} {}

Programs::~Programs() = default;

std::optional<std::string> Programs::compile(uint32_t id, const std::string& vertex_source,
                                             const std::string& fragment_source) {
  std::optional<std::string> error_log;
  const auto check = [&](GLuint object, GLenum status, auto get, auto get_log) {
    GLint is_good = GL_FALSE;
    get(object, status, &is_good);
    if (is_good || error_log) return;
    std::array<char, 4096> log{};
    get_log(object, log.size() - 1, nullptr, log.data());
    error_log = log.data();
  };
  const GLuint program = gl->CreateProgram();
  for (const auto& [kind, source] :
       {std::pair{GL_VERTEX_SHADER, vertex_source.c_str()}, std::pair{GL_FRAGMENT_SHADER, fragment_source.c_str()}}) {
    const GLuint shader = gl->CreateShader(kind);
    gl->ShaderSource(shader, 1, &source, nullptr);
    gl->CompileShader(shader);
    check(shader, GL_COMPILE_STATUS, gl->GetShaderiv, gl->GetShaderInfoLog);
    gl->AttachShader(program, shader);
    // OpenGL keeps the shader until the program is deleted.
    gl->DeleteShader(shader);
  }
  gl->BindAttribLocation(program, 0, "corner");
  if (!error_log) gl->LinkProgram(program);
  check(program, GL_LINK_STATUS, gl->GetProgramiv, gl->GetProgramInfoLog);
  destroy(id);
  if (error_log)
    gl->DeleteProgram(program);
  else
    names.emplace(id, program);
  return error_log;
}

void Programs::destroy(uint32_t id) {
  if (const auto entry = names.extract(id)) gl->DeleteProgram(entry.mapped());
}

void Programs::set_uniform(uint32_t program, const Uniform& uniform) {
  const auto& [name, kind, width, numbers] = uniform;
  const bool is_matrix = kind == UniformKind::matrix;
  if (width < (is_matrix ? 2 : 1) || width > 4) throw std::logic_error{"no uniform has that width"};
  // An unused uniform has location -1, which OpenGL ignores.
  const GLint location = gl->GetUniformLocation(program, name.c_str());
  const auto count = static_cast<GLsizei>(numbers.size() / (is_matrix ? width * width : width));
  if (is_matrix) return gl->matrices[width - 1](location, count, GL_FALSE, narrowed<GLfloat>(numbers).data());
  if (kind == UniformKind::floats) return gl->floats[width - 1](location, count, narrowed<GLfloat>(numbers).data());
  gl->integers[width - 1](location, count, narrowed<GLint>(numbers).data());
}

void Programs::run(const Pass& pass, std::span<SDL_Texture* const> inputs, int width, int height) {
  const auto program = names.find(pass.program);
  if (program == names.end()) throw std::logic_error{"the shader is not on this renderer"};
  // Binding a texture is the only way to learn its OpenGL name from SDL.
  std::vector<GLuint> textures;
  for (SDL_Texture* input : inputs) {
    if (SDL_GL_BindTexture(input, nullptr, nullptr) < 0) throw SdlError{"Shader"};
    textures.push_back(gl->get(GL_TEXTURE_BINDING_2D));
  }
  const StateGuard guard{*gl};
  gl->UseProgram(program->second);
  for (const Uniform& uniform : pass.uniforms) set_uniform(program->second, uniform);
  const auto bind_all = [&](GLint filter) {
    for (size_t unit = 0; unit < textures.size(); ++unit) {
      gl->ActiveTexture(GL_TEXTURE0 + unit);
      gl->BindTexture(GL_TEXTURE_2D, textures[unit]);
      gl->set_filter(filter);
    }
  };
  bind_all(pass.is_smooth ? GL_LINEAR : GL_NEAREST);
  for (GLint unit = 0; unit < std::ssize(textures); ++unit) {
    gl->integers[0](gl->GetUniformLocation(program->second, pass.samplers[unit].name.c_str()), 1, &unit);
  }
  gl->Disable(GL_BLEND);
  gl->Disable(GL_SCISSOR_TEST);
  gl->Viewport(0, 0, width, height);
  gl->BindBuffer(GL_ARRAY_BUFFER, 0);
  for (int i = 1; i < SDL_ATTRIBUTES; ++i) gl->DisableVertexAttribArray(i);
  gl->EnableVertexAttribArray(0);
  // One triangle that covers the whole viewport, so there is no seam.
  static constexpr std::array<float, 6> CORNERS{-1, -1, 3, -1, -1, 3};
  gl->VertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, CORNERS.data());
  gl->DrawArrays(GL_TRIANGLES, 0, 3);
  if (pass.is_smooth) bind_all(GL_NEAREST);
}

}  // namespace tsgame::render
