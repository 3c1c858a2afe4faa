// The threads that share large pixel jobs.
//
// A job is a number of independent parts. Each thread, the caller too, starts on the same share of them as last time,
// whose pixels its cache still holds, and then helps with the others, so a job never waits for a thread to wake. Each
// thread of Node has a pool of its own, which starts with its first large job.
#pragma once

#include <algorithm>
#include <cstdint>

namespace tsgame {

// How many threads, the caller included, share a job from now on. 1 also ends the others.
void set_thread_count(int count);

// Below this many pixels, a job is over before another thread could be of use.
constexpr int64_t SMALL_JOB_PIXELS = int64_t{32} * 1024;

// Whether to share a job of this many pixels. Waking a thread costs more than it saves on all but a large job, so small
// ones are shared only while they follow one another closely, as when a game is late or runs with no frame limit.
bool is_worth_sharing(int64_t pixels);

void run_parts(int count, void (*part)(const void* context, int index), const void* context);

// Calls `part(index)` for each index below `count`, on any thread and in any order. It must not throw.
template <class Part>
void for_each_part(int count, const Part& part) {
  run_parts(
      count, [](const void* context, int index) { (*static_cast<const Part*>(context))(index); }, &part);
}

// The same if `is_shared`, and otherwise on this thread, in order.
template <class Part>
void for_each_part(int count, bool is_shared, const Part& part) {
  if (is_shared) return for_each_part(count, part);
  for (int index = 0; index < count; ++index) part(index);
}

// Calls `band(top, bottom)` for runs of rows that together cover `height`, each row being `row_cost` pixels of work.
template <class Band>
void for_each_band(int height, int64_t row_cost, const Band& band) {
  if (!is_worth_sharing(height * row_cost)) return band(0, height);
  constexpr int64_t MOST_BANDS = 16;
  const int64_t count = std::min({height * row_cost * 2 / SMALL_JOB_PIXELS, MOST_BANDS, int64_t{height}});
  for_each_part(count,
                [&](int index) { band(int(height * int64_t{index} / count), int(height * (index + 1LL) / count)); });
}

}  // namespace tsgame
