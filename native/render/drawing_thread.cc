#include "render/drawing_thread.h"

#include <utility>

namespace tsgame::render {
namespace {

// About 80,000 sprites.
constexpr size_t MAX_QUEUED = 64;

}  // namespace

DrawingThread::DrawingThread(std::function<void()> acquire, std::function<void(std::span<const double>)> draw,
                             std::function<void()> release)
    : acquire{std::move(acquire)},
      draw{std::move(draw)},
      release{std::move(release)},
      thread{&DrawingThread::run, this} {}

DrawingThread::~DrawingThread() {
  wait();
  {
    const std::lock_guard lock{mutex};
    should_exit = true;
  }
  changed.notify_all();
  thread.join();
}

void DrawingThread::add(std::span<const double> batch) {
  std::unique_lock lock{mutex};
  changed.wait(lock, [this] { return queue.size() < MAX_QUEUED; });
  std::vector<double> copy;
  if (!spare.empty()) {
    copy = std::move(spare.back());
    spare.pop_back();
  }
  copy.assign(batch.begin(), batch.end());
  queue.push_back(std::move(copy));
  changed.notify_all();
  changed.wait(lock, [this] { return has_renderer; });
}

void DrawingThread::wait() {
  std::unique_lock lock{mutex};
  if (!has_renderer) return;
  should_release = true;
  changed.notify_all();
  changed.wait(lock, [this] { return !has_renderer; });
}

void DrawingThread::check() {
  if (failure) std::rethrow_exception(std::exchange(failure, nullptr));
}

void DrawingThread::run() {
  std::unique_lock lock{mutex};
  while (true) {
    changed.wait(lock, [this] { return !queue.empty() || should_release || should_exit; });
    if (should_exit) return;
    if (!has_renderer) {
      acquire();
      has_renderer = true;
      changed.notify_all();
    }
    if (queue.empty()) {
      release();
      has_renderer = should_release = false;
    } else {
      std::vector<double> batch = std::move(queue.front());
      queue.pop_front();
      lock.unlock();
      try {
        draw(batch);
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      spare.push_back(std::move(batch));
    }
    // The game's thread waits only for the renderer or for room in the queue.
    if (!has_renderer || queue.size() == MAX_QUEUED - 1) changed.notify_all();
  }
}

}  // namespace tsgame::render
