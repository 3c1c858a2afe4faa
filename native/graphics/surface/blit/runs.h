// A traced shape is a list of runs of pixels, all of one kind and one colour.
#pragma once

#include "graphics/surface/pixels/region.h"

namespace tsgame {

// A box that is filled.
struct RectRun {
  uint16_t x, y, width, height;

  Box box() const { return {x, y, width, height}; }
};

// One pixel of an antialiased shape of `draw`. A coverage above 1 is that many whole pixels, from this one rightward.
struct CoverageRun {
  uint16_t x, y;
  float coverage;
};

// Part of a row of a shape of `gfxdraw`.
struct AlphaRun {
  uint16_t x, y, width, alpha;
};

// Each kind starts with its x and y, so those can be read through any member.
union Run {
  RectRun rect;
  CoverageRun coverage;
  AlphaRun alpha;
};

enum class RunKind {
  rect,
  // All four channels are mixed with the target's by the coverage.
  coverage,
  // The same, but they are mixed with zeroes.
  unblended_coverage,
  // The colour is 0xRRGGBBAA and not a pixel, and each run's alpha takes the place of its own.
  alpha,
};

// Paints what lies within the target of each run.
void paint_runs(const Region& target, RunKind kind, std::span<const Run> runs, uint32_t color);

// As a run of kind `alpha` for each row of the target, with the colour's own alpha.
void alpha_fill(const Region& target, uint32_t color);

}  // namespace tsgame
