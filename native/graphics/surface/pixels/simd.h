// Which of Highway's targets the kernels run on. A file of kernels includes this before Highway.
#pragma once

// The kernels size their vectors at compile time, which SVE cannot; SSSE3 adds nothing to SSE4, nor do the successors
// of AVX3 and NEON to them. Subtracting two flags masks all those between them, including any that Highway adds.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | (HWY_AVX3 - 1) | (HWY_NEON - HWY_SVE2_128))

// Highway's portable targets have no vectors worth the name, so there the plain loops run.
#define TSGAME_HAS_VECTORS (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)

#include <string>
#include <vector>

namespace tsgame {

// The targets that this build and this processor share, best first.
std::vector<std::string> simd_targets();

// Makes every kernel use one of them. No kernel may be running.
void use_simd_target(const std::string& name);

}  // namespace tsgame
