#include "base/expose.h"
#include "pixels/format.h"
#include "pixels/pool.h"
#include "pixels/simd.h"

namespace tsgame {
namespace {

std::vector<std::array<uint32_t, 6>> formats() {
  std::vector<std::array<uint32_t, 6>> rows;
  for (const PixelFormat& f : pixel_formats()) {
    rows.push_back({f.id, static_cast<uint32_t>(f.depth), f.r.mask, f.g.mask, f.b.mask, f.a.mask});
  }
  return rows;
}

void bind(Napi::Object exports) {
  expose<formats>(exports, "formats");
  expose<simd_targets>(exports, "simd_targets");
  expose<use_simd_target>(exports, "use_simd_target");
  expose<set_thread_count>(exports, "set_thread_count");
  exports.Env().AddCleanupHook([] { set_thread_count(1); });
}

const Module module{"pixels", bind};

}  // namespace
}  // namespace tsgame
