// Brings the target and the source into the form that the kernels take.
#include <bit>

#include "graphics/paint/kernels.h"
#include "graphics/surface/blit/blend.h"
#include "graphics/surface/pixels/blocks.h"

namespace tsgame::painting {
namespace {

bool is_argb(const PixelFormat& format) { return is_common(format) && format.r.mask == 0xFF0000; }

// `part` is in the same coordinates as `region`, which the view holds.
PixelView crop_to(const PixelView& view, Box region, Box part) {
  return view.crop({part.x - region.x, part.y - region.y, part.width, part.height});
}

bool is_opaque(const Image& image, const Source& source) {
  return !image.uses_alpha || !source.view.format->has_alpha();
}

// For texels that `make_texels` wrote, in which the colorkey has become alpha.
Texture made_texture(const Image& image, const Source& source, const uint32_t* texels, Box window) {
  return {texels, window.width, window, is_opaque(image, source) && !image.colorkey, std::nullopt};
}

// Encoding a colour can change an unused bit or a palette index, so here only the pixels that changed are stored.
void write_changes(const PixelView& view, const Block& before, const Block& after) {
  // Searching a palette is slow, and neighbouring pixels often have one colour.
  uint32_t color = 0, pixel = view.encode(to_color(color));
  for (int y = 0, i = 0; y < view.height; ++y) {
    for (int x = 0; x < view.width; ++x, ++i) {
      if (((after[i] ^ before[i]) & (view.format->has_alpha() ? ~0U : 0xFFFFFF)) == 0) continue;
      if (after[i] != color) pixel = view.encode(to_color(color = after[i]));
      view.set(x, y, pixel);
    }
  }
}

void paint_by_blocks(const Prepared& prepared, const PixelView& target, Box region, const Texture* texture) {
  constexpr int BLOCK_WIDTH = BLOCK_PIXELS / CHUNK_ROWS;
  const PixelFormat& format = *target.format;
  const bool uses_every_bit = std::popcount(format.rgb_mask() | format.a.mask) == 8 * format.bytes;
  Block before, after;
  for (int y = region.y; y < region.bottom(); y += CHUNK_ROWS) {
    for (int x = region.x; x < region.right(); x += BLOCK_WIDTH) {
      const Box part = Box{x, y, BLOCK_WIDTH, CHUNK_ROWS} & region;
      const PixelView view = crop_to(target, region, part);
      read_colors(view, after);
      if (!uses_every_bit) std::copy_n(after.begin(), part.area(), before.begin());
      paint_pixels(prepared, {after.data(), part.width, part, format.has_alpha()}, texture);
      uses_every_bit ? write_colors(view, after) : write_changes(view, before, after);
    }
  }
}

void paint_region(const Prepared& prepared, const PixelView& target, Box region, const Texture* texture) {
  if (!is_argb(*target.format)) return paint_by_blocks(prepared, target, region, texture);
  paint_pixels(prepared, {target.words(0), target.pitch / 4, region, target.format->has_alpha()}, texture);
}

// Makes the texels that a region needs in scratch memory, after halving the region until they are few enough.
void paint_from_scratch(const Prepared& prepared, const PixelView& target, Box region, const Source& source) {
  constexpr int MAX_TEXELS = 1 << 14;
  const auto& image = std::get<Image>(prepared.shader);
  const Box window = image.texels_for(region);
  if (window.area() > std::min(16 * int64_t{region.area()}, int64_t{MAX_TEXELS})) {
    Box first = region, second = region;
    if (region.width > region.height) {
      second.x += first.width /= 2;
      second.width -= first.width;
    } else {
      second.y += first.height /= 2;
      second.height -= first.height;
    }
    for (const Box half : {first, second}) paint_from_scratch(prepared, crop_to(target, region, half), half, source);
    return;
  }
  thread_local std::vector<uint32_t> texels(MAX_TEXELS);
  make_texels(image, source, window, texels.data());
  const Texture texture = made_texture(image, source, texels.data(), window);
  paint_region(prepared, target, region, &texture);
}

// Uses the kernels of `blit` if they do the same job, and tells whether they did.
bool paint_as_blit(const Prepared& prepared, const PixelView& target, Box region, const Source& source) {
  const auto& image = std::get<Image>(prepared.shader);
  if (!image.is_only_moved() || !std::holds_alternative<WholeBox>(prepared.shape)) return false;
  if (prepared.blend_mode != PaintBlend::normal || (image.tint & 0xFFFFFF) != 0xFFFFFF) return false;
  const auto alpha = uint8_t(image.tint >> 24);
  const bool has_alpha = source.view.format->has_alpha(), blends = has_alpha || alpha < 255;
  // A blit blends less accurately onto a Surface with alpha, and from one with a colorkey.
  if (!is_argb(*target.format) || (has_alpha && !image.uses_alpha)) return false;
  if (blends && (target.format->has_alpha() || image.colorkey)) return false;
  // It also widens 16-bit colours in another way.
  if (source.view.format->bytes == 2) return false;

  // The decision must be the same for every region, since the two ways round differently.
  const Box box{prepared.corner.x, prepared.corner.y, prepared.box.width, prepared.box.height};
  const Box all = image.source_rect_of(image.texels_for(box));
  const Box rect{all.x + region.x - box.x, all.y + region.y - box.y, region.width, region.height};
  if (all.width != box.width || all.height != box.height) return false;
  const Blend blend{target, source.view, {blends, alpha, image.colorkey}, BlendFlag::none};
  blend.apply(target.box(), rect.x, rect.y);
  return true;
}

void paint_image(const Prepared& prepared, const PixelView& target, Box region, const Source& source) {
  if (paint_as_blit(prepared, target, region, source)) return;
  const auto& image = std::get<Image>(prepared.shader);
  const Box window{0, 0, image.width, image.height};
  const PixelView& view = source.view;
  if (!image.needs_mipmap() && is_argb(*view.format)) {
    const Texture texture{view.words(0), view.pitch / 4, window, is_opaque(image, source), image.colorkey};
    return paint_region(prepared, target, region, &texture);
  }
  // A whole mipmap is not worth making if only a small part of it shows.
  const bool is_worth_caching = window.area() <= std::min(MAX_CACHED_TEXELS / 8, prepared.box.area() + 8192) * 8;
  if (image.needs_mipmap() && is_worth_caching) {
    const auto mipmap = cached_mipmap(image, source);
    const Texture texture = made_texture(image, source, mipmap->data(), window);
    return paint_region(prepared, target, region, &texture);
  }
  paint_from_scratch(prepared, target, region, source);
}

Box in_record_coordinates(const Prepared& prepared, Box part) {
  return {part.x - prepared.box.x + prepared.corner.x, part.y - prepared.box.y + prepared.corner.y, part.width,
          part.height};
}

}  // namespace

void run(const Prepared& prepared, const PixelView& target, Box region, const Source& source) noexcept {
  if (std::holds_alternative<std::monostate>(prepared.shape)) return;
  const Box part = region & prepared.box;
  if (part.empty() || target.width != region.width || target.height != region.height) return;
  const PixelView view = crop_to(target, region, part);
  try {
    if (std::holds_alternative<Image>(prepared.shader)) {
      paint_image(prepared, view, in_record_coordinates(prepared, part), source);
    } else {
      paint_region(prepared, view, in_record_coordinates(prepared, part), nullptr);
    }
  } catch (const std::exception&) {
    // There was no memory for scratch space, and a thread of the queue has nobody to report that to.
    return;
  }
}

}  // namespace tsgame::painting
