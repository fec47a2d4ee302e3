// Internal. Does tasks in their order beside the run.
#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace heatfront::output {

/// After a task has thrown, no other is done.
class Background {
 public:
  /// Without a thread, or if none can be had, a task is done as it is posted.
  explicit Background(bool has_thread);
  /// Drops the tasks that have not begun.
  ~Background();
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;

  void post(std::function<void()> task);

  /// Both throw what a task has thrown. The first waits until all are done.
  void wait();
  void check();

  /// For a long task, which may then give up.
  [[nodiscard]] bool is_ending() const { return is_ending_.load(std::memory_order_relaxed); }

 private:
  void serve();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::function<void()>> tasks_;  ///< The first may have begun.
  std::exception_ptr fault_;
  std::atomic<bool> is_ending_ = false;
  std::thread thread_;
};

}  // namespace heatfront::output
