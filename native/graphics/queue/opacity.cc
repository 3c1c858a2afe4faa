#include "graphics/queue/opacity.h"

namespace tsgame::queue {
namespace {

// The bits are 1 if `test(pixel)`, which gives a word, is 0 for every pixel; and if `is_opaque(word)` is for every one.
template <class Test, class IsOpaque>
Opacity opacity_of(const PixelView& tile, const Test& test, const IsOpaque& is_opaque) {
  uint32_t shown = 0, all_opaque = 1;
  for (int y = 0; y < tile.height && (!shown || all_opaque); ++y) {
    const uint32_t* row = tile.words(y);
    for (int x = 0; x < tile.width; ++x) {
      shown |= test(row[x]);
      all_opaque &= is_opaque(test(row[x]));
    }
  }
  return {!shown, all_opaque};
}

}  // namespace

OpacityMap::OpacityMap(const PixelView& source, std::optional<uint32_t> key)
    : grid_{source.width, source.height}, bands_(grid_.bands()) {
  const uint32_t mask = key ? source.format->key_mask() : source.format->a.mask, hidden = key.value_or(0);
  const auto test = [=](uint32_t pixel) { return (pixel ^ hidden) & mask; };
  for (int band = 0; band < grid_.bands(); ++band) {
    for (int column = 0; column < grid_.columns(); ++column) {
      const PixelView tile = source.crop(grid_.box_of(band, column, column + 1));
      const Opacity own = key ? opacity_of(tile, test, [](uint32_t bits) { return bits != 0; })
                              : opacity_of(tile, test, [mask](uint32_t bits) { return bits == mask; });
      bands_[band].transparent |= own.transparent << column;
      bands_[band].opaque |= own.opaque << column;
    }
  }
}

Opacity OpacityMap::of(Box area) const {
  const TileMask tiles = grid_.mask_of(area);
  Opacity all{1, 1};
  for (int band = band_of(area.y); band <= band_of(area.bottom() - 1); ++band) {
    all.transparent &= (bands_[band].transparent & tiles) == tiles;
    all.opaque &= (bands_[band].opaque & tiles) == tiles;
  }
  return all;
}

}  // namespace tsgame::queue
