#include "c_api/mailbox.h"

#include <future>
#include <memory>

namespace tsgame {
namespace {

using namespace std::chrono_literals;

// A thread that reads in a loop sends its next job at once. Waiting briefly for that job saves the thread a whole frame
// per read. The budget keeps such a thread from using up the frame.
constexpr auto LINGER = 200us;
constexpr auto BUDGET = 2ms;

}  // namespace

void Mailbox::post(Job job) {
  const std::lock_guard lock{mutex_};
  if (is_closed_) return;
  jobs_.push_back(std::move(job));
  arrived_.notify_one();
  wake_();
}

bool Mailbox::send(const Job& job) {
  bool is_done = false;
  // The future is ready once the promise is gone: after the job has run, or when it is dropped.
  auto promise = std::make_shared<std::promise<void>>();
  const std::future<void> finished = promise->get_future();
  post([&job, &is_done, promise = std::move(promise)] {
    job();
    is_done = true;
  });
  finished.wait();
  return is_done;
}

Mailbox::Job Mailbox::take(std::chrono::microseconds wait) {
  std::unique_lock lock{mutex_};
  if (wait > 0us) arrived_.wait_for(lock, wait, [this] { return !jobs_.empty(); });
  if (jobs_.empty()) return {};
  Job job = std::move(jobs_.front());
  jobs_.pop_front();
  return job;
}

void Mailbox::serve(std::chrono::milliseconds wait) {
  // A job may run JavaScript that calls `serve` again.
  if (is_serving_) return;
  is_serving_ = true;
  Job job = take(wait);
  const auto deadline = std::chrono::steady_clock::now() + BUDGET;
  while (job) {
    job();
    job = nullptr;
    if (std::chrono::steady_clock::now() < deadline) job = take(LINGER);
  }
  is_serving_ = false;
  const std::lock_guard lock{mutex_};
  if (!jobs_.empty()) wake_();
}

void Mailbox::close() {
  const std::lock_guard lock{mutex_};
  is_closed_ = true;
  jobs_.clear();
}

}  // namespace tsgame
