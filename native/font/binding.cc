#include <map>

#include "base/expose.h"
#include "font/face.h"
#include "pixels/view_js.h"

namespace tsgame {
namespace {

// The open faces of one thread of Node, under numbers that lib/graphics/font/faces.ts chooses.
thread_local std::map<int, Face> faces;

Face& face(int id) {
  const auto found = faces.find(id);
  expect_argument(found != faces.end(), "an open face");
  return found->second;
}

auto open_face(int id, std::span<const uint8_t> file, int size, int style, int outline, int direction,
               const std::string& script) {
  return faces.try_emplace(id, file, size, style, outline, direction, script).first->second.describe();
}

void close_face(int id) { faces.erase(id); }

auto size(int id, const std::string& text) { return face(id).size(text); }

auto metrics(int id, uint32_t code_point) { return face(id).metrics(code_point); }

void rasterise(int id, const std::string& text, Ink ink, Rgba color, std::span<int> size) {
  expect_argument(size.size() == 2, "room for a size");
  std::ranges::copy(face(id).rasterise(text, ink, color), size.begin());
}

void paint(int id, const PixelView& target, int x, int y, Rgba color, bool merges) {
  face(id).paint(target, x, y, color, merges);
}

void bind(Napi::Object exports) {
  expose<open_face>(exports, "open_face");
  expose<close_face>(exports, "close_face");
  expose<size>(exports, "size");
  expose<metrics>(exports, "metrics");
  expose<rasterise>(exports, "rasterise");
  expose<paint>(exports, "paint");
  expose<get_sdl_ttf_version>(exports, "get_sdl_ttf_version");
}

const Module module{"font", bind};

}  // namespace
}  // namespace tsgame
