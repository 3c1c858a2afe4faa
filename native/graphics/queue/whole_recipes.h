// The recipes of a batch that are needed all at once, and so get memory until it ends.
#pragma once

#include <memory>
#include <vector>

#include "graphics/queue/steps.h"

namespace tsgame {

class WholeRecipes {
 public:
  // Gives a recipe memory, which holds nothing until `paint`.
  void add(Picture& recipe);

  // Paints those added since it was last called.
  void paint();

 private:
  std::vector<std::unique_ptr<uint32_t[]>> memory_;
  std::vector<const Picture*> unpainted_;
};

}  // namespace tsgame
