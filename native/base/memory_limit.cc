#include "base/memory_limit.h"

#include <SDL_error.h>
#include <SDL_stdinc.h>

#include <mutex>

namespace tsgame {
namespace {

constexpr size_t MAX_SMALL_BLOCK = 1 << 20;

struct Allocator {
  Allocator() { SDL_GetMemoryFunctions(&allocate, &allocate_zeroed, &reallocate, &release); }
  SDL_malloc_func allocate;
  SDL_calloc_func allocate_zeroed;
  SDL_realloc_func reallocate;
  SDL_free_func release;
};

const Allocator& original() {
  static const Allocator allocator;
  return allocator;
}

struct Usage {
  Allowance left;
  bool is_limited = false, refused_block = false, ran_out = false;

  bool allows_block(size_t size, size_t count = 1) {
    const bool fits = !is_limited || count == 0 || size <= left.largest_block / count;
    refused_block |= !fits;
    return fits;
  }

  bool allows_small_block(size_t size) {
    if (!is_limited || size > MAX_SMALL_BLOCK) return true;
    ran_out |= size > left.small_blocks_total;
    if (!ran_out) left.small_blocks_total -= size;
    return !ran_out;
  }
};

thread_local Usage usage;

std::mutex limits_mutex;
int live_limits = 0;

void* SDLCALL limited_malloc(size_t size) {
  return usage.allows_block(size) && usage.allows_small_block(size) ? original().allocate(size) : nullptr;
}

void* SDLCALL limited_calloc(size_t count, size_t size) {
  return usage.allows_block(size, count) ? original().allocate_zeroed(count, size) : nullptr;
}

void* SDLCALL limited_realloc(void* block, size_t size) {
  return usage.allows_block(size) ? original().reallocate(block, size) : nullptr;
}

}  // namespace

MemoryLimit::MemoryLimit(Allowance allowance) {
  usage = {allowance, true};
  const std::lock_guard lock{limits_mutex};
  // Both sets of functions use the same heap, so a block may be made with one and freed with the other.
  if (live_limits++ == 0) SDL_SetMemoryFunctions(limited_malloc, limited_calloc, limited_realloc, original().release);
}

MemoryLimit::~MemoryLimit() {
  usage = {};
  const std::lock_guard lock{limits_mutex};
  const Allocator& sdl = original();
  if (--live_limits == 0) SDL_SetMemoryFunctions(sdl.allocate, sdl.allocate_zeroed, sdl.reallocate, sdl.release);
}

bool MemoryLimit::ran_out() { return usage.ran_out; }

std::string MemoryLimit::reason() {
  if (!usage.refused_block) return SDL_GetError();
  return "it needs more than its limit of " + std::to_string(usage.left.largest_block) + " bytes";
}

}  // namespace tsgame
