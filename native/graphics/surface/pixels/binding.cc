#include "base/expose.h"
#include "graphics/surface/pixels/format.h"
#include "graphics/surface/pixels/pool.h"
#include "graphics/surface/pixels/simd.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace tsgame {
namespace {

std::vector<std::array<uint32_t, 6>> formats() {
  std::vector<std::array<uint32_t, 6>> rows;
  for (const PixelFormat& f : pixel_formats()) {
    rows.push_back({f.id, static_cast<uint32_t>(f.depth), f.r.mask, f.g.mask, f.b.mask, f.a.mask});
  }
  return rows;
}

// V8 frees dropped Surfaces in bursts of tens of megabytes. By default glibc would hand that memory back to the system,
// and the next frames would spend more time faulting it in again than drawing.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 96 << 20);
#endif
}

void bind(Napi::Object exports) {
  keep_freed_memory();
  expose<formats>(exports, "formats");
  expose<simd_targets>(exports, "simd_targets");
  expose<use_simd_target>(exports, "use_simd_target");
  expose<set_thread_count>(exports, "set_thread_count");
  exports.Env().AddCleanupHook([] { set_thread_count(1); });
}

const Module module{"pixels", bind};

}  // namespace
}  // namespace tsgame
