#include "font/face.h"

namespace tsgame {
namespace {

// How many times the square of the point size a glyph may cover before its font counts as damaged.
constexpr size_t GLYPH_AREA_ALLOWANCE = 64;

template <class Source, class Target, class Convert>
void paint_rows(const PixelView& target, const SDL_Surface& line, bool merges, Convert convert) {
  const int width = target.width;
  for (int y = 0; y < target.height; ++y) {
    const auto* in =
        reinterpret_cast<const Source*>(static_cast<const uint8_t*>(line.pixels) + ptrdiff_t{y} * line.pitch);
    auto* out = reinterpret_cast<Target*>(target.row(y));
    if (merges) {
      // Coverage is the highest byte of either kind of pixel, so the larger one covers more.
      for (int x = 0; x < width; ++x) out[x] = std::max<Target>(out[x], convert(in[x]));
    } else {
      for (int x = 0; x < width; ++x) out[x] = convert(in[x]);
    }
  }
}

}  // namespace

Face::Face(std::span<const uint8_t> file, int size, int style, int outline, int direction, const std::string& script)
    : file_{file.begin(), file.end()}, stream_{stream_over(file_)} {
  if (size < 1 || size > MAX_SIDE || outline < 0 || outline > MAX_SIDE) throw ValueError{"a size is out of range"};
  const size_t side = size + 2 * outline + 32;
  glyph_bytes_ = 4 * GLYPH_AREA_ALLOWANCE * side * side;

  const std::lock_guard lock{codec_mutex};
  // SDL_ttf holds no device, so it stays ready for the life of the process.
  if (!TTF_WasInit() && TTF_Init() < 0) throw Error{SDL_GetError()};
  font_.reset(TTF_OpenFontRW(stream_.get(), 0, size));
  if (!font_) throw Error{"FreeType cannot open it"};
  TTF_SetFontStyle(font_.get(), style);
  TTF_SetFontOutline(font_.get(), outline);
  const bool is_refused = (direction != 0 && TTF_SetFontDirection(font_.get(), TTF_Direction(direction & 3)) < 0) ||
                          (script.size() == 4 && TTF_SetFontScriptName(font_.get(), script.c_str()) < 0);
  if (is_refused) {
    font_.reset();
    throw Error{"scripts and directions need an SDL_ttf that was built with HarfBuzz"};
  }
}

Face::~Face() {
  const std::lock_guard lock{codec_mutex};
  font_.reset();
}

std::tuple<const char*, const char*, int, int, int, int, int> Face::describe() const {
  const TTF_Font* font = font_.get();
  return {TTF_FontFaceFamilyName(font), TTF_FontFaceStyleName(font), TTF_GetFontStyle(font), TTF_FontHeight(font),
          TTF_FontLineSkip(font),       TTF_FontAscent(font),        TTF_FontDescent(font)};
}

std::array<int, 2> Face::size(const std::string& text) const {
  const std::lock_guard lock{codec_mutex};
  int width = 0, height = 0;
  if (TTF_SizeUTF8(font_.get(), text.c_str(), &width, &height) < 0) throw Error{SDL_GetError()};
  return {width, height};
}

std::optional<std::array<int, 5>> Face::metrics(uint32_t code_point) const {
  const std::lock_guard lock{codec_mutex};
  std::array<int, 5> m{};
  if (TTF_GlyphMetrics32(font_.get(), code_point, &m[0], &m[1], &m[2], &m[3], &m[4]) < 0) return std::nullopt;
  return m;
}

std::array<int, 2> Face::rasterise(const std::string& text, Ink ink, Rgba color) {
  std::string reason;
  {
    const std::lock_guard lock{codec_mutex};
    const MemoryLimit limit{{.largest_block = std::min<size_t>(glyph_bytes_ * (text.size() + 1), MAX_BYTES)}};
    const SDL_Color opaque{color.r, color.g, color.b, 255};
    line_.reset(ink == Ink::solid    ? TTF_RenderUTF8_Solid(font_.get(), text.c_str(), opaque)
                : ink == Ink::shaded ? TTF_RenderUTF8_Shaded(font_.get(), text.c_str(), opaque, opaque)
                                     : TTF_RenderUTF8_Blended(font_.get(), text.c_str(), opaque));
    if (line_) return {line_->w, line_->h};
    reason = MemoryLimit::reason();
  }
  // SDL_ttf counts text of no width as a failure.
  const std::array<int, 2> extent = size(text);
  if (extent[0] != 0) throw Error{reason};
  return extent;
}

void Face::paint(const PixelView& target, int x, int y, Rgba color, bool merges) {
  const SdlSurface line = std::move(line_);
  if (!line || x < 0 || y < 0 || x >= target.width || y >= target.height) return;
  const PixelView box = target.crop({x, y, std::min(line->w, target.width - x), std::min(line->h, target.height - y)});
  const uint32_t rgb = to_word(color) & 0xFFFFFF;
  const auto same = [](auto pixel) { return pixel; };
  const int from = line->format->BytesPerPixel, to = target.format->bytes;
  if (from == 1 && to == 4) {
    paint_rows<uint8_t, uint32_t>(box, *line, merges, [rgb](uint32_t coverage) { return coverage << 24 | rgb; });
  } else if (from == 1 && to == 1) {
    paint_rows<uint8_t, uint8_t>(box, *line, merges, same);
  } else if (from == 4 && to == 4) {
    paint_rows<uint32_t, uint32_t>(box, *line, merges, same);
  }
}

std::array<int, 3> get_sdl_ttf_version(bool linked) {
  SDL_version version;
  SDL_TTF_VERSION(&version);
  if (linked) version = *TTF_Linked_Version();
  return {version.major, version.minor, version.patch};
}

}  // namespace tsgame
