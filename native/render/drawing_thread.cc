#include "render/drawing_thread.h"

#include <utility>

namespace tsgame::render {
namespace {

// About 80,000 sprites.
constexpr size_t MOST_WAITING = 64;

}  // namespace

DrawingThread::DrawingThread(std::function<void()> take, std::function<void(std::span<const double>)> draw,
                             std::function<void()> let_go)
    : take{std::move(take)}, draw{std::move(draw)}, let_go{std::move(let_go)}, thread{&DrawingThread::serve, this} {}

DrawingThread::~DrawingThread() {
  wait();
  {
    const std::lock_guard lock{mutex};
    must_end = true;
  }
  changed.notify_all();
  thread.join();
}

void DrawingThread::add(std::span<const double> batch) {
  std::unique_lock lock{mutex};
  changed.wait(lock, [this] { return waiting.size() < MOST_WAITING; });
  std::vector<double> copy;
  if (!spare.empty()) {
    copy = std::move(spare.back());
    spare.pop_back();
  }
  copy.assign(batch.begin(), batch.end());
  waiting.push_back(std::move(copy));
  changed.notify_all();
  changed.wait(lock, [this] { return has_renderer; });
}

void DrawingThread::wait() {
  std::unique_lock lock{mutex};
  if (!has_renderer) return;
  is_awaited = true;
  changed.notify_all();
  changed.wait(lock, [this] { return !has_renderer; });
}

void DrawingThread::check() {
  if (failure) std::rethrow_exception(std::exchange(failure, nullptr));
}

void DrawingThread::serve() {
  std::unique_lock lock{mutex};
  while (true) {
    changed.wait(lock, [this] { return !waiting.empty() || is_awaited || must_end; });
    if (must_end) return;
    if (!has_renderer) {
      take();
      has_renderer = true;
      changed.notify_all();
    }
    if (waiting.empty()) {
      let_go();
      has_renderer = is_awaited = false;
    } else {
      std::vector<double> batch = std::move(waiting.front());
      waiting.pop_front();
      lock.unlock();
      try {
        draw(batch);
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      spare.push_back(std::move(batch));
    }
    // Nothing else is waited for here.
    if (!has_renderer || waiting.size() == MOST_WAITING - 1) changed.notify_all();
  }
}

}  // namespace tsgame::render
