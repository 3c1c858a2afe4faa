#include <SDL_pixels.h>

#include "base/expose.h"
#include "graphics/surface/pixels/view_js.h"
#include "text/freetype/draw.h"
#include "text/open_faces.h"
#include "text/text_js.h"

namespace tsgame::text::freetype {
namespace {

thread_local OpenFaces<SizedFace> faces;
thread_local PinnedFiles files;

// A face's number, and then the fields of a Manner.
using Request = std::span<const int>;

Manner manner_of(Request request) {
  expect_argument(
      request.size() == 5 && request[2] >= 0 && request[2] < 360 && request[3] >= 0 && request[3] <= 1 << 16,
      "a manner");
  return {request[1], request[2], request[3], request[4]};
}

SizedFace& face_of(int id) {
  faces.settle();
  return faces.use(id);
}

Layout lay_out(Request request, std::u16string_view text) {
  const Manner manner = manner_of(request);
  return {face_of(request[0]), manner, text};
}

// What a face is at any size: its names, height, ascender and descender, two flags, and its bitmap sizes.
auto describe(std::span<const uint8_t> file, int index) {
  const std::shared_ptr<Typeface> typeface = Typeface::shared(file, index);
  FT_Face own = typeface->outlines();
  std::vector<std::array<double, 5>> strikes;
  for (const FT_Bitmap_Size& strike : std::span{own->available_sizes, static_cast<size_t>(own->num_fixed_sizes)}) {
    strikes.push_back({static_cast<double>((strike.size + 32) >> 6), static_cast<double>(strike.height),
                       static_cast<double>(strike.width), strike.x_ppem / 64.0, strike.y_ppem / 64.0});
  }
  const auto name = [](const char* text) { return std::string{text ? text : ""}; };
  return std::tuple{name(own->family_name),
                    name(own->style_name),
                    own->height,
                    own->ascender,
                    own->descender,
                    static_cast<bool>(FT_IS_SCALABLE(own)),
                    static_cast<bool>(FT_IS_FIXED_WIDTH(own)),
                    strikes};
}

// Gives the ascender, the descender and the height.
std::array<int64_t, 3> open_face(int id, Napi::Value file, int index, int width, int height, int resolution) {
  const FT_Size_Metrics& m =
      faces.open(id, Typeface::shared(borrow_bytes(file), index), width, height, resolution).metrics();
  files.pin(id, file);
  return {ceil_pixels(m.ascender), floor_pixels(m.descender), ceil_pixels(m.height)};
}

void close_face(Napi::Value id) {
  faces.close(from_js<int>(id));
  files.unpin(from_js<int>(id), id.Env());
}

std::optional<std::array<double, 6>> metrics(Request request, char32_t character) {
  Manner manner = manner_of(request);
  manner.flags &= ~VERTICAL;
  SizedFace& face = face_of(request[0]);
  const uint32_t id = FT_Get_Char_Index(face.outlines(), character);
  if (id == 0) return std::nullopt;
  const auto& [bitmap, x, y, advance_x, advance_y] = face.glyph(id, manner);
  const double left = bitmap.left, top = bitmap.top;
  return std::array{left, left + bitmap.width, top - bitmap.height, top, advance_x / 64.0, -advance_y / 64.0};
}

void measure(Request request, std::u16string_view text, std::span<double> result) {
  expect_argument(result.size() == 6, "room for the result");
  const Layout layout = lay_out(request, text);
  const std::array figures{
      ceil_pixels(layout.left), ceil_pixels(-layout.top), layout.width(), layout.height(), layout.area,
      floor_pixels(layout.left)};
  std::ranges::copy(figures, result.begin());
}

void render_to(Request request, std::u16string_view text, const PixelView& target, int x, int y, Rgba color,
               std::optional<Rgba> background) {
  draw_colors(lay_out(request, text), manner_of(request), target, x, y, color, background);
}

// Writes every pixel of the text's rect, as ABGR.
void render(Request request, std::u16string_view text, std::span<uint8_t> bytes, int offset, int pitch, Rgba color,
            Rgba background) {
  const Layout layout = lay_out(request, text);
  const PixelView target =
      checked_view(bytes, offset, layout.width(), layout.height(), pitch, SDL_PIXELFORMAT_ABGR8888);
  for (int y = 0; y < target.height; ++y) std::fill_n(target.words(y), target.width, target.encode(background));
  draw_colors(layout, manner_of(request), target, 0, 0, color, {});
}

void render_raw(Request request, std::u16string_view text, std::span<uint8_t> bytes, int width, int height, int x,
                int y, bool inverts) {
  const PixelView target = checked_view(bytes, 0, width, height, width, SDL_PIXELFORMAT_INDEX8);
  draw_coverage(lay_out(request, text), manner_of(request), target, x, y, inverts);
}

void bind(Napi::Object exports) {
  expose<describe>(exports, "describe");
  expose<open_face>(exports, "open_face");
  expose<close_face>(exports, "close_face");
  expose<metrics>(exports, "metrics");
  expose<measure>(exports, "measure");
  expose<render_to>(exports, "render_to");
  expose<render>(exports, "render");
  expose<render_raw>(exports, "render_raw");
}

const Module module{"freetype", bind};

}  // namespace
}  // namespace tsgame::text::freetype
