// The transforms that change each pixel's colour by itself.
#include "graphics/surface/pixels/recolor.h"
#include "graphics/transform/transform.h"

namespace tsgame {

void grayscale(const TransformCall& call, const Region& target) {
  recolor_on_this_thread(target.pixels, call.source.crop(target.box()), [](Rgba color) {
    const auto grey = uint8_t(0.299 * color.r + 0.587 * color.g + 0.114 * color.b);
    return Rgba{grey, grey, grey, color.a};
  });
}

void invert(const TransformCall& call, const Region& target) {
  recolor_on_this_thread(target.pixels, call.source.crop(target.box()), [](Rgba c) {
    return Rgba{uint8_t(~c.r), uint8_t(~c.g), uint8_t(~c.b), c.a};
  });
}

}  // namespace tsgame
