// A queue of jobs from any thread to the thread that owns the mailbox, which runs them when it calls `serve`.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace tsgame {

class Mailbox {
 public:
  using Job = std::function<void()>;

  // `wake` tells the owner that a job has arrived. It is never called after `close` has returned.
  explicit Mailbox(std::function<void()> wake) : wake_{std::move(wake)} {}

  bool is_owner() const { return std::this_thread::get_id() == owner_; }
  // Only the owner may call this, since it takes no lock.
  bool is_open() const { return !is_closed_; }

  // Queues a job, which must not throw.
  void post(Job job);

  // Queues a job and waits for it. False if the mailbox closed first.
  bool send(const Job& job);

  // Runs the queued jobs, waiting up to `wait` for the first.
  void serve(std::chrono::milliseconds wait);

  // Drops the waiting jobs and all later ones.
  void close();

 private:
  Job take(std::chrono::microseconds wait);

  const std::thread::id owner_ = std::this_thread::get_id();
  const std::function<void()> wake_;
  std::mutex mutex_;
  std::condition_variable arrived_;
  std::deque<Job> jobs_;
  bool is_closed_ = false;
  bool is_serving_ = false;
};

}  // namespace tsgame
