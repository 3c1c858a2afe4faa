// The records of a batch once they are checked, and how each paints.
//
// Any step can paint any rows of its target by itself. That lets a pass be cut into bands, and lets a blit from a
// recipe paint only the rows that the band needs, in scratch memory that stays in the cache.
#pragma once

#include "graphics/queue/records.h"
#include "graphics/transform/transform.h"

namespace tsgame {

struct Step;

struct Picture {
  // A recipe has no data.
  PixelView view;
  bool is_recipe = false;

  // A recipe's steps, and whether it must be cleared before them.
  std::span<const Step> steps;
  bool starts_clear = true;
  // The length of the longest chain of recipes below it.
  int depth = 0;
  // About how many pixels are written in painting a recipe, and 0 for what never was one.
  int64_t cost = 0;
};

constexpr int MOST_RECIPE_DEPTH = 16;

struct Step {
  const Command* command;
  // A blit's: how it blends, from what, and from where in that.
  const Blend* blend = nullptr;
  const Picture* source = nullptr;
  int x = 0, y = 0;
  const TransformCall* transform = nullptr;

  // Whether it replaces every pixel of its box, whatever was there.
  bool is_opaque() const {
    if (blend) return blend->formula == Formula::copy && !blend->key;
    return transform || (command->kind == Kind::fill && !command->detail);
  }

  // Of a shape, only the runs from `first_run` up to `end_run` are looked at.
  void paint(const Strip& target, uint32_t first_run, uint32_t end_run) const;
  void paint(const Strip& target) const { paint(target, 0, command->run_count()); }
};

void paint_recipe(const Picture& recipe, const Strip& target);

}  // namespace tsgame
