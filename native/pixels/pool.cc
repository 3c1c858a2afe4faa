#include "pixels/pool.h"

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

// Waking a thread costs about as much as a small frame, so one that was needed again this soon stays awake this long.
constexpr std::chrono::microseconds LINGER{250};

class Pool {
 public:
  explicit Pool(int helpers) {
    try {
      while (std::ssize(threads_) < helpers) threads_.emplace_back([this] { serve(); });
    } catch (const std::system_error&) {
      // The system allows no more threads; those that started will do.
    }
  }

  ~Pool() {
    stopping_ = true;
    wake();
    for (std::thread& thread : threads_) thread.join();
  }

  void run(int count, void (*part)(const void*, int), const void* context) {
    part_ = part;
    context_ = context;
    count_ = count;
    unfinished_ = count;
    unclaimed_ = count;
    if (sleepers_ > 0) wake();
    work();
    while (unfinished_ > 0) std::this_thread::yield();
  }

 private:
  bool is_needed() const { return unclaimed_ > 0 || stopping_; }

  void wake() {
    // Taking the lock waits out a thread that has decided to sleep but is not yet asleep.
    mutex_.lock();
    mutex_.unlock();
    alarm_.notify_all();
  }

  // A job cannot end while a part is claimed, so after a claim its fields are safe to read.
  void work() {
    for (int left = unclaimed_; left > 0;) {
      if (!unclaimed_.compare_exchange_weak(left, left - 1)) continue;
      part_(context_, count_ - left);
      --unfinished_;
      left = unclaimed_;
    }
  }

  void serve() {
    for (bool lingers = false; !stopping_; work()) {
      const Clock::time_point idle_since = Clock::now();
      while (lingers && !is_needed() && Clock::now() - idle_since < LINGER) std::this_thread::yield();
      if (!is_needed()) sleep();
      lingers = Clock::now() - idle_since < LINGER;
    }
  }

  // Returns after any alarm, even if its job is already over: that is how a thread learns to linger.
  void sleep() {
    std::unique_lock lock{mutex_};
    ++sleepers_;
    if (!is_needed()) alarm_.wait(lock);
    --sleepers_;
  }

  void (*part_)(const void*, int) = nullptr;
  const void* context_ = nullptr;
  int count_ = 0;
  std::atomic<int> unclaimed_ = 0, unfinished_ = 0, sleepers_ = 0;
  std::atomic<bool> stopping_ = false;
  std::mutex mutex_;
  std::condition_variable alarm_;
  std::vector<std::thread> threads_;
};

thread_local int thread_count = 1;
// Not a smart pointer: at the process's exit, some systems have killed the threads that the destructor would join.
thread_local Pool* pool = nullptr;

}  // namespace

void set_thread_count(int count) {
  delete pool;
  pool = nullptr;
  thread_count = count;
}

void run_parts(int count, void (*part)(const void*, int), const void* context) {
  if (thread_count <= 1 || count <= 1) {
    for (int index = 0; index < count; ++index) part(context, index);
    return;
  }
  if (!pool) pool = new Pool{thread_count - 1};
  pool->run(count, part, context);
}

}  // namespace tsgame
