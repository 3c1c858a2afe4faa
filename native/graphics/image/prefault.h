// Linux maps new memory in 4 KiB pages, with a page fault at the first write to each. For a large image, those faults
// take longer than the decoding.
#pragma once

#include <span>

#include "graphics/surface/pixels/pool.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace tsgame {

// Runs `fill`, which writes the memory from its start and must not throw. Meanwhile another thread faults in the later
// pages.
template <class Fill>
void fill_with_prefault([[maybe_unused]] std::span<uint8_t> memory, const Fill& fill) {
#ifdef __linux__
  // 23 is MADV_POPULATE_WRITE, which older headers lack and older kernels reject harmlessly.
  constexpr int HUGE_PAGES = MADV_HUGEPAGE, POPULATE = 23;
  constexpr size_t HUGE_PAGE = size_t{2} << 20;
  if (memory.size() >= 2 * HUGE_PAGE) {
    const size_t before = -reinterpret_cast<uintptr_t>(memory.data()) % HUGE_PAGE;
    const size_t pages = (memory.size() - before) / HUGE_PAGE, early = pages / 3;
    uint8_t* first = memory.data() + before;
    madvise(first, pages * HUGE_PAGE, HUGE_PAGES);
    return for_each_part(2, [&](int part) {
      if (part == 0) return fill();
      madvise(first + early * HUGE_PAGE, (pages - early) * HUGE_PAGE, POPULATE);
    });
  }
#endif
  fill();
}

}  // namespace tsgame
