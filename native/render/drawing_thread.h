// Runs batches of drawing while the game goes on making more. The renderer belongs to one thread at a time: to this one
// from `add` until `wait` returns.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <span>
#include <thread>
#include <vector>

namespace tsgame::render {

class DrawingThread {
 public:
  // All three are called on the new thread: `take` before the first batch, and `let_go` after the last. The caller's
  // thread waits during those two, so they may touch what all renderers share.
  DrawingThread(std::function<void()> take, std::function<void(std::span<const double>)> draw,
                std::function<void()> let_go);
  DrawingThread(const DrawingThread&) = delete;
  DrawingThread& operator=(const DrawingThread&) = delete;
  ~DrawingThread();

  // Copies the batch. It blocks while too many are waiting.
  void add(std::span<const double> batch);
  void wait();
  // After `wait`: throws what a batch threw, if any did.
  void check();

 private:
  void serve();

  std::function<void()> take;
  std::function<void(std::span<const double>)> draw;
  std::function<void()> let_go;
  std::mutex mutex;
  std::condition_variable changed;
  std::deque<std::vector<double>> waiting;
  std::vector<std::vector<double>> spare;
  std::exception_ptr failure;
  bool has_renderer = false, is_awaited = false, must_end = false;
  // Last, so that it starts when all else is ready.
  std::thread thread;
};

}  // namespace tsgame::render
