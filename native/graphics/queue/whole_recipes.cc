#include "graphics/queue/whole_recipes.h"

#include "graphics/surface/pixels/pool.h"

namespace tsgame {

void WholeRecipes::add(Picture& recipe) {
  memory_.emplace_back(new uint32_t[size_t{1} * recipe.view.pitch / 4 * recipe.view.height]);
  recipe.view.data = reinterpret_cast<uint8_t*>(memory_.back().get());
  recipe.is_recipe = false;
  unpainted_.push_back(&recipe);
}

// Recipes of one depth need nothing of each other, so their strips make one job.
void WholeRecipes::paint() {
  struct Part {
    const Picture* recipe;
    int top, bottom;
  };
  std::vector<Part> parts;
  for (int depth = 0; !unpainted_.empty(); ++depth) {
    int64_t cost = 0;
    parts.clear();
    std::erase_if(unpainted_, [&](const Picture* recipe) {
      if (recipe->depth != depth) return false;
      const int height = recipe->view.height;
      const int count = std::min<int64_t>({recipe->cost / (2 * SMALL_JOB_PIXELS) + 1, 16, height});
      for (int i = 0; i < count; ++i) parts.push_back({recipe, height * i / count, height * (i + 1) / count});
      cost += recipe->cost;
      return true;
    });
    for_each_part(parts.size(), cost > SMALL_JOB_PIXELS, [&](int index) {
      const auto [recipe, top, bottom] = parts[index];
      paint_recipe(*recipe, strip_of(recipe->view, top, bottom));
    });
  }
}

}  // namespace tsgame
