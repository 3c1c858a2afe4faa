#include "graphics/queue/steps.h"

#include <vector>

#include "graphics/draw/paint.h"

namespace tsgame {
namespace {

// Rows of a recipe wait here on their way to a blit. The recipes on one chain differ in depth, so each has its own.
uint8_t* scratch_for(const Picture& recipe, size_t bytes) {
  thread_local std::array<std::vector<uint32_t>, MOST_RECIPE_DEPTH> by_depth;
  std::vector<uint32_t>& words = by_depth[recipe.depth];
  if (4 * words.size() < bytes) words.resize(bytes / 4);
  return reinterpret_cast<uint8_t*>(words.data());
}

// From the pixel (x, y) of the picture on.
void blit(const Blend& blend, const Picture& picture, const PixelView& target, int x, int y) {
  PixelView from = picture.view;
  if (!picture.is_recipe) {
    return blend.kernel(blend, {target.data, from.at(x, y), target.pitch, from.pitch, target.width, target.height});
  }
  if (blend.moves_pixels() && !blend.key && target.width == from.width) return paint_recipe(picture, {target, y});

  constexpr int SCRATCH_BYTES = 128 * 1024;
  const int most_rows = target.height * from.pitch <= SCRATCH_BYTES ? target.height : SCRATCH_BYTES / from.pitch;
  from.data = scratch_for(picture, size_t{1} * most_rows * from.pitch);
  for (int row = 0; row < target.height; row += most_rows) {
    from.height = std::min(most_rows, target.height - row);
    paint_recipe(picture, {from, y + row});
    blend.kernel(blend, {target.row(row), from.at(x, 0), target.pitch, from.pitch, target.width, from.height});
  }
}

}  // namespace

void Step::paint(const Strip& target, uint32_t first_run, uint32_t end_run) const {
  const Box box = command->box & target.box();
  if (box.empty()) return;
  const int row = box.y - command->box.y;
  if (blend) {
    blit(*blend, *source, target.crop(box), x, y + row);
  } else if (transform) {
    paint_transform(*transform, {target.crop(box), row});
  } else if (command->is_figure()) {
    paint_figure(*command, target);
  } else if (command->is_shape()) {
    paint_runs(*command, first_run, end_run, target, box);
  } else if (command->detail) {
    blend_fill(target.crop(box), command->paint, BlendFlag(command->detail));
  } else {
    fill(target.rows, {box.x, box.y - target.top, box.width, box.height}, command->paint);
  }
}

void paint_recipe(const Picture& recipe, const Strip& target) {
  if (recipe.starts_clear) fill(target.rows, target.rows.box(), 0);
  for (const Step& step : recipe.steps) step.paint(target);
}

}  // namespace tsgame
