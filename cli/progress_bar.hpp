// A progress bar on the terminal, for runs that last long enough to need one.
#pragma once

#include <chrono>

namespace heatfront::cli {

/// It draws nothing unless standard error is a terminal, and leaves nothing behind.
class ProgressBar {
 public:
  ProgressBar();
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  void show(double share_done);

 private:
  using Clock = std::chrono::steady_clock;

  bool is_terminal_;
  bool is_drawn_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_drawing_ = start_ + std::chrono::milliseconds(500);
};

}  // namespace heatfront::cli
