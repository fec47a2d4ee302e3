#include "cli/progress_bar.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <string>

namespace heatfront::cli {

ProgressBar::ProgressBar() : is_terminal_(isatty(STDERR_FILENO) == 1) {}

ProgressBar::~ProgressBar() {
  if (is_drawn_) std::fputs("\r\033[K", stderr);
}

void ProgressBar::show(double share_done) {
  const Clock::time_point now = Clock::now();
  if (!is_terminal_ || now < next_drawing_ || share_done <= 0) return;
  constexpr int kWidth = 40;
  const double left_s = std::chrono::duration<double>(now - start_).count() * (1 - share_done) / share_done;
  fmt::print(stderr, "\r[{:<{}}] {:3.0f} %, {:.0f} s left\033[K",
             std::string(static_cast<std::size_t>(share_done * kWidth), '#'), kWidth, 100 * share_done,
             left_s);
  is_drawn_ = true;
  next_drawing_ = now + std::chrono::milliseconds(100);
}

}  // namespace heatfront::cli
