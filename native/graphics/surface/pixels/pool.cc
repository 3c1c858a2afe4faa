#include "graphics/surface/pixels/pool.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace tsgame {
namespace {

using Clock = std::chrono::steady_clock;

// While jobs follow one another closely, a thread stays awake this long for the next.
constexpr std::chrono::microseconds LINGER{250};

// A job of this many pixels takes long enough to make up for waking a thread.
constexpr int64_t WORTH_WAKING_PIXELS = 12 * SMALL_JOB_PIXELS;

// Tells a game that never pauses from one that sleeps between frames, whose threads must not spin.
class Pace {
 public:
  void note_job() {
    const Clock::time_point now = Clock::now();
    if (now - last_job_ > PAUSE) busy_since_ = now;
    is_busy_ = now - busy_since_ > FRAME;
    last_job_ = now;
  }
  void note_end() { last_job_ = Clock::now(); }
  bool is_busy() const { return is_busy_; }

 private:
  static constexpr std::chrono::milliseconds PAUSE{2}, FRAME{17};
  Clock::time_point last_job_, busy_since_;
  bool is_busy_ = false;
};

// The last parts of a job end within this long. Yielding sooner could lose a busy machine's core for several frames.
constexpr std::chrono::microseconds PATIENCE{500};

// The parts of a job that are assigned to one thread. It takes them from the front, and others steal from the back.
class alignas(64) Share {
 public:
  void assign(uint32_t first, uint32_t end) { left_ = {first, end}; }

  // Negative if none is left.
  int take(bool is_own) {
    for (Left left = left_; left.first < left.end;) {
      const Left rest = is_own ? Left{left.first + 1, left.end} : Left{left.first, left.end - 1};
      if (left_.compare_exchange_weak(left, rest)) return is_own ? left.first : rest.end;
    }
    return -1;
  }

 private:
  struct alignas(8) Left {
    uint32_t first, end;
  };
  std::atomic<Left> left_{};
};

class Pool {
 public:
  explicit Pool(int helpers) : shares_(helpers + 1) {
    try {
      for (int own = 1; own <= helpers; ++own) threads_.emplace_back([this, own] { serve(own); });
    } catch (const std::system_error&) {
      // The system allows no more threads; those that started will do.
    }
  }

  ~Pool() {
    stopping_ = true;
    wake();
    for (std::thread& thread : threads_) thread.join();
  }

  void run(int count, void (*part)(const void*, int), const void* context, bool may_linger) {
    may_linger_ = may_linger;
    part_ = part;
    context_ = context;
    unfinished_ = count;
    const uint64_t threads = shares_.size();
    // Rounding up leaves the odd part to the caller, who starts first.
    const auto start_of = [=](uint64_t share) { return (share * count + threads - 1) / threads; };
    for (uint64_t i = 0; i < threads; ++i) shares_[i].assign(start_of(i), start_of(i + 1));
    ++jobs_;
    if (sleepers_ > 0) wake();
    work(0);
    for (const Clock::time_point since = Clock::now(); unfinished_ > 0;) {
      if (Clock::now() - since > PATIENCE) std::this_thread::yield();
    }
  }

 private:
  bool is_needed(uint64_t jobs_seen) const { return jobs_ != jobs_seen || stopping_; }

  void wake() {
    // Taking the lock waits out a thread that has decided to sleep but is not yet asleep.
    mutex_.lock();
    mutex_.unlock();
    alarm_.notify_all();
  }

  // A job cannot end while a part is claimed, so after a claim its fields are safe to read.
  void work(size_t own) {
    for (size_t i = 0; i < shares_.size(); ++i) {
      Share& share = shares_[(own + i) % shares_.size()];
      for (int index = share.take(i == 0); index >= 0; index = share.take(i == 0)) {
        part_(context_, index);
        --unfinished_;
      }
    }
  }

  void serve(size_t own) {
    bool lingers = false;
    for (uint64_t seen = 0; !stopping_; work(own)) {
      const Clock::time_point idle_since = Clock::now();
      while (lingers && may_linger_ && !is_needed(seen) && Clock::now() - idle_since < LINGER)
        std::this_thread::yield();
      if (!is_needed(seen)) sleep(seen);
      lingers = Clock::now() - idle_since < LINGER;
      seen = jobs_;
    }
  }

  // Returns after any alarm, even if its job is already over: that is how a thread learns to linger.
  void sleep(uint64_t jobs_seen) {
    std::unique_lock lock{mutex_};
    ++sleepers_;
    if (!is_needed(jobs_seen)) alarm_.wait(lock);
    --sleepers_;
  }

  void (*part_)(const void*, int) = nullptr;
  const void* context_ = nullptr;
  std::vector<Share> shares_;
  std::atomic<uint64_t> jobs_ = 0;
  std::atomic<int> unfinished_ = 0, sleepers_ = 0;
  std::atomic<bool> stopping_ = false, may_linger_ = false;
  std::mutex mutex_;
  std::condition_variable alarm_;
  std::vector<std::thread> threads_;
};

thread_local int thread_count = 1;
thread_local Pace pace;
// Not a smart pointer: at the process's exit, some systems have killed the threads that the destructor would join.
thread_local Pool* pool = nullptr;

}  // namespace

void set_thread_count(int count) {
  delete pool;
  pool = nullptr;
  thread_count = count;
}

bool is_worth_sharing(int64_t pixels) {
  if (pixels <= SMALL_JOB_PIXELS || thread_count <= 1) return false;
  pace.note_job();
  return pace.is_busy() || pixels > WORTH_WAKING_PIXELS;
}

void run_parts(int count, void (*part)(const void*, int), const void* context) {
  if (thread_count <= 1 || count <= 1) {
    for (int index = 0; index < count; ++index) part(context, index);
    return;
  }
  if (!pool) pool = new Pool{thread_count - 1};
  pool->run(count, part, context, pace.is_busy());
  pace.note_end();
}

}  // namespace tsgame
