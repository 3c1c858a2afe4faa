#include "base/expose.h"
#include "text/characters.h"
#include "text/font_info.h"
#include "text/open_faces.h"
#include "text/paint.h"
#include "text/text_js.h"

namespace tsgame::text {
namespace {

// These must match lib/text/native.ts.
constexpr int BOLD = 1, ITALIC = 2, UNDERLINE = 4, STRIKETHROUGH = 8, REPORTS_NOT_BOLD = 16;
constexpr int HAS_COLOR = 1, HAS_FALLBACK = 2, HAS_MISSING = 4;
constexpr int NO_LABEL = -1;

// A larger text takes the paragraph path, which checks the limits.
constexpr int MAX_LABEL_SIZE = 1 << 14;
constexpr int64_t MAX_LABEL_AREA = 1 << 26;

struct State {
  OpenFaces<Face> faces;
  PinnedFiles files;
  LineBuilder builder;
  Painter painter;
  std::vector<Face*> chain;
  // A label is usually painted right after it is measured, so the last layout is kept.
  const Line* label = nullptr;
  int label_face = 0;
  std::u16string label_text;

  const Line& lay_out_label(int id, std::u16string_view text) {
    if (!faces.trim_caches() && label && id == label_face && text == label_text) return *label;
    label = nullptr;
    Face* face = &faces.use(id);
    label = &builder.build({.text = text, .faces = {&face, 1}, .levels = {}});
    label_face = id;
    label_text = text;
    return *label;
  }

  // `params` holds the script, the Orientation, and then the ids of the faces.
  LineRequest request_for(std::span<const int> params, std::u16string_view text, std::span<const uint8_t> levels) {
    expect_argument(params.size() > 2, "a face");
    faces.trim_caches();
    label = nullptr;
    chain.clear();
    for (const int id : params.subspan(2)) chain.push_back(&faces.use(id));
    return {text, chain, levels, static_cast<hb_script_t>(params[0]), static_cast<Orientation>(params[1])};
  }

  const Line& lay_out(std::span<const int> params, std::u16string_view text, std::span<const uint8_t> levels) {
    return builder.build(request_for(params, text, levels));
  }
};

thread_local State state;

Canvas canvas_in(std::span<uint8_t> bytes, int64_t offset, int pitch, int64_t width, int64_t height, PixelMode mode) {
  const int size = mode == PixelMode::colored ? 4 : 1;
  const bool is_valid = mode <= PixelMode::colored && offset >= 0 && width > 0 && height > 0 && height <= INT32_MAX &&
                        pitch >= width * size && offset <= std::ssize(bytes);
  expect_argument(is_valid && (height - 1) * pitch + width * size <= std::ssize(bytes) - offset,
                  "a buffer large enough for the text");
  uint8_t* data = bytes.data() + offset;
  expect_argument((reinterpret_cast<uintptr_t>(data) | pitch) % size == 0, "aligned pixels");
  return {data, static_cast<int>(width), static_cast<int>(height), pitch};
}

auto open_face(int id, Napi::Value file, int index, int size, int style, int outline) {
  const std::shared_ptr<Typeface> typeface = Typeface::shared(borrow_bytes(file), index);
  FT_Face ft_face = typeface->ft_face();
  const bool is_bold = (ft_face->style_flags & FT_STYLE_FLAG_BOLD) != 0 && (style & REPORTS_NOT_BOLD) == 0;
  const int file_style = (is_bold ? BOLD : 0) | (ft_face->style_flags & FT_STYLE_FLAG_ITALIC ? ITALIC : 0);
  const auto adds = [&](int flag) { return (style & ~file_style & flag) != 0; };
  const FaceSpec spec{size, outline, adds(BOLD), adds(ITALIC), adds(UNDERLINE), adds(STRIKETHROUGH)};
  const LineMetrics& m = state.faces.open(id, typeface, spec).glyphs.metrics();
  state.files.pin(id, file);
  return std::tuple{name_or_empty(ft_face->family_name),
                    name_or_empty(ft_face->style_name),
                    style | file_style,
                    m.height,
                    m.linesize,
                    m.ascent,
                    m.descent};
}

void close_face(Napi::Value id) {
  state.label = nullptr;
  state.faces.close(from_js<int>(id));
  state.files.unpin(from_js<int>(id), id.Env());
}

Face& use_face(int id) {
  state.label = nullptr;
  state.faces.trim_caches();
  return state.faces.use(id);
}

bool has_glyph(int id, char32_t character) { return can_draw(use_face(id), character); }

bool metrics(int id, char32_t character, std::span<int> result) {
  expect_argument(result.size() == 5, "a result array of the right length");
  Face& face = use_face(id);
  if (!can_draw(face, character)) return false;
  std::ranges::copy(metrics_of(face, character), result.begin());
  return true;
}

// A label is one left-to-right line that one face can draw without colour glyphs. Returns `width | height << 16`, or
// NO_LABEL for any other text.
int measure_label(int id, std::u16string_view text) {
  if (text.size() > MAX_LABEL_SIZE || has_line_end(text) || may_be_right_to_left(text)) return NO_LABEL;
  const Line& line = state.lay_out_label(id, text);
  const bool is_small = std::max(line.width, line.height) < MAX_LABEL_SIZE && line.area < MAX_LABEL_AREA;
  return is_small && !line.has_color && !line.has_missing ? line.width | line.height << 16 : NO_LABEL;
}

void paint_label(int id, std::u16string_view text, PixelMode mode, uint32_t rgb, std::span<uint8_t> bytes, int offset,
                 int pitch) {
  State& local = state;
  const Line& line = local.lay_out_label(id, text);
  local.painter.paint(line, mode, rgb, canvas_in(bytes, offset, pitch, line.width, line.height, mode));
  local.faces.use(id);
}

void measure_line(std::span<const int> params, std::u16string_view text, std::span<const uint8_t> levels,
                  std::span<double> result) {
  expect_argument(result.size() == 5, "a result array of the right length");
  const Line& line = state.lay_out(params, text, levels);
  const int flags = line.has_color * HAS_COLOR | line.has_fallback * HAS_FALLBACK | line.has_missing * HAS_MISSING;
  std::ranges::copy(std::array<int64_t, 5>{line.width, line.height, line.baseline, line.area, flags}, result.begin());
}

void locate_clusters(std::span<const int> params, std::u16string_view text, std::span<const uint8_t> levels,
                     std::span<double> edges) {
  expect_argument(edges.size() == 2 * text.size(), "a result array of the right length");
  state.builder.locate(state.request_for(params, text, levels), edges);
}

// Offset, pitch, width and height.
using CanvasLayout = std::span<const int>;

Canvas canvas_in(std::span<uint8_t> bytes, CanvasLayout layout, PixelMode mode) {
  expect_argument(layout.size() == 4, "a canvas layout");
  return canvas_in(bytes, layout[0], layout[1], layout[2], layout[3], mode);
}

void clear_paragraph(std::span<uint8_t> bytes, CanvasLayout layout, PixelMode mode, uint32_t rgb) {
  clear(canvas_in(bytes, layout, mode), mode, rgb);
}

void add_line(std::span<uint8_t> bytes, CanvasLayout layout, PixelMode mode, uint32_t rgb, std::span<const int> params,
              std::u16string_view text, std::span<const uint8_t> levels, int x, int y) {
  const Canvas canvas = canvas_in(bytes, layout, mode);
  state.painter.add(state.lay_out(params, text, levels), mode, rgb, canvas, x, y);
}

void flatten_paragraph(std::span<uint8_t> bytes, CanvasLayout layout, uint32_t background) {
  flatten(canvas_in(bytes, layout, PixelMode::colored), background);
}

Bytes character_ranges(const std::string& path, int index) {
  const std::vector<uint32_t> ranges = read_character_ranges(path, index);
  const auto* bytes = reinterpret_cast<const uint8_t*>(ranges.data());
  return {bytes, bytes + ranges.size() * sizeof(uint32_t)};
}

std::array<int, 3> get_freetype_version(bool linked) {
  std::array<int, 3> version{FREETYPE_MAJOR, FREETYPE_MINOR, FREETYPE_PATCH};
  if (linked) FT_Library_Version(library_of_thread().get(), &version[0], &version[1], &version[2]);
  return version;
}

const char* get_harfbuzz_version() { return hb_version_string(); }

void bind(Napi::Object exports) {
  expose<open_face>(exports, "open_face");
  expose<close_face>(exports, "close_face");
  expose<has_glyph>(exports, "has_glyph");
  expose<metrics>(exports, "metrics");
  expose<measure_label>(exports, "measure_label");
  expose<paint_label>(exports, "paint_label");
  expose<measure_line>(exports, "measure_line");
  expose<locate_clusters>(exports, "locate_clusters");
  expose<clear_paragraph>(exports, "clear_paragraph");
  expose<add_line>(exports, "add_line");
  expose<flatten_paragraph>(exports, "flatten_paragraph");
  expose<read_face_records>(exports, "read_face_records");
  expose<character_ranges>(exports, "read_character_ranges");
  expose<get_freetype_version>(exports, "get_freetype_version");
  expose<get_harfbuzz_version>(exports, "get_harfbuzz_version");
}

const Module module{"font", bind};

}  // namespace
}  // namespace tsgame::text
