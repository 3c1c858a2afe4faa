// Runs batches of drawing while the game builds the next ones. The renderer belongs to one thread at a time: to this
// one from `add` until `wait` returns.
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
  // All three are called on the new thread: `acquire` before the first batch, and `release` after the last. The
  // caller's thread waits during those two, so they may touch state that all renderers share.
  DrawingThread(std::function<void()> acquire, std::function<void(std::span<const double>)> draw,
                std::function<void()> release);
  DrawingThread(const DrawingThread&) = delete;
  DrawingThread& operator=(const DrawingThread&) = delete;
  ~DrawingThread();

  // Copies the batch. It blocks while the queue is full.
  void add(std::span<const double> batch);
  void wait();
  // Call it after `wait`. It rethrows any exception from a batch.
  void check();

 private:
  void run();

  std::function<void()> acquire;
  std::function<void(std::span<const double>)> draw;
  std::function<void()> release;
  std::mutex mutex;
  std::condition_variable changed;
  std::deque<std::vector<double>> queue;
  std::vector<std::vector<double>> spare;
  std::exception_ptr failure;
  bool has_renderer = false, should_release = false, should_exit = false;
  // Declared last, so that it starts after the other members are initialised.
  std::thread thread;
};

}  // namespace tsgame::render
