#include "graphics/surface/pixels/simd.h"

#include <hwy/targets.h>

#include "base/errors.h"

namespace tsgame {
namespace {

const std::vector<int64_t>& usable_targets() {
  static const std::vector<int64_t> targets = hwy::SupportedAndGeneratedTargets();
  return targets;
}

}  // namespace

std::vector<std::string> simd_targets() {
  std::vector<std::string> names;
  for (const int64_t target : usable_targets()) names.emplace_back(hwy::TargetName(target));
  return names;
}

void use_simd_target(const std::string& name) {
  for (const int64_t target : usable_targets()) {
    // A better target has a lower bit.
    if (name == hwy::TargetName(target)) return hwy::DisableTargets(target - 1);
  }
  throw ValueError{"this processor has no SIMD target " + name};
}

}  // namespace tsgame
