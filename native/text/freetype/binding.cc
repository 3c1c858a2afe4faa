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

// The face's id, and then the fields of RenderSettings.
using PackedSettings = std::span<const int>;

RenderSettings settings_of(PackedSettings packed_settings) {
  expect_argument(packed_settings.size() == 5 && packed_settings[2] >= 0 && packed_settings[2] < 360 &&
                      packed_settings[3] >= 0 && packed_settings[3] <= 1 << 16,
                  "valid settings");
  return {packed_settings[1], packed_settings[2], packed_settings[3], packed_settings[4]};
}

SizedFace& face_of(int id) {
  faces.trim_caches();
  return faces.use(id);
}

Layout lay_out(PackedSettings packed_settings, std::u16string_view text) {
  const RenderSettings settings = settings_of(packed_settings);
  return {face_of(packed_settings[0]), settings, text};
}

// The `Description` of lib/text/freetype/native.ts, as a tuple.
auto describe(std::span<const uint8_t> file, int index) {
  const std::shared_ptr<Typeface> typeface = Typeface::shared(file, index);
  FT_Face ft_face = typeface->ft_face();
  std::vector<std::array<double, 5>> strikes;
  for (const FT_Bitmap_Size& strike :
       std::span{ft_face->available_sizes, static_cast<size_t>(ft_face->num_fixed_sizes)}) {
    strikes.push_back({static_cast<double>((strike.size + 32) >> 6), static_cast<double>(strike.height),
                       static_cast<double>(strike.width), strike.x_ppem / 64.0, strike.y_ppem / 64.0});
  }
  return std::tuple{name_or_empty(ft_face->family_name),
                    name_or_empty(ft_face->style_name),
                    ft_face->height,
                    ft_face->ascender,
                    ft_face->descender,
                    static_cast<bool>(FT_IS_SCALABLE(ft_face)),
                    static_cast<bool>(FT_IS_FIXED_WIDTH(ft_face)),
                    strikes};
}

// Returns the ascender, the descender and the height.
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

std::optional<std::array<double, 6>> metrics(PackedSettings packed_settings, char32_t character) {
  RenderSettings settings = settings_of(packed_settings);
  settings.flags &= ~VERTICAL;
  SizedFace& face = face_of(packed_settings[0]);
  const uint32_t id = face.glyph_of(character);
  if (id == 0) return std::nullopt;
  const auto& [bitmap, x, y, advance_x, advance_y] = face.glyph(id, settings);
  const double left = bitmap.left, top = bitmap.top;
  return std::array{left, left + bitmap.width, top - bitmap.height, top, advance_x / 64.0, -advance_y / 64.0};
}

void measure(PackedSettings packed_settings, std::u16string_view text, std::span<double> result) {
  expect_argument(result.size() == 6, "a result array of the right length");
  const Layout layout = lay_out(packed_settings, text);
  const std::array values{
      ceil_pixels(layout.left), ceil_pixels(-layout.top), layout.width(), layout.height(), layout.area,
      floor_pixels(layout.left)};
  std::ranges::copy(values, result.begin());
}

void render_to(PackedSettings packed_settings, std::u16string_view text, const PixelView& target, int x, int y,
               Rgba color, std::optional<Rgba> background) {
  draw_colors(lay_out(packed_settings, text), settings_of(packed_settings), target, x, y, color, background);
}

// Writes every pixel of the text's rect, as ABGR.
void render(PackedSettings packed_settings, std::u16string_view text, std::span<uint8_t> bytes, int offset, int pitch,
            Rgba color, Rgba background) {
  const Layout layout = lay_out(packed_settings, text);
  const PixelView target =
      checked_view(bytes, offset, layout.width(), layout.height(), pitch, SDL_PIXELFORMAT_ABGR8888);
  for (int y = 0; y < target.height; ++y) std::fill_n(target.words(y), target.width, target.encode(background));
  draw_colors(layout, settings_of(packed_settings), target, 0, 0, color, {});
}

void render_raw(PackedSettings packed_settings, std::u16string_view text, std::span<uint8_t> bytes, int width,
                int height, int x, int y, bool inverts) {
  const PixelView target = checked_view(bytes, 0, width, height, width, SDL_PIXELFORMAT_INDEX8);
  draw_coverage(lay_out(packed_settings, text), settings_of(packed_settings), target, x, y, inverts);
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
