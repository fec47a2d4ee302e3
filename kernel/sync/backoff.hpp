// Waiting for another thread without a system call, as long as that thread seems to be running.
#pragma once

#include <thread>

namespace heatfront::sync {

class Backoff {
 public:
  void wait() {
    if (spins_ == kSpinsBeforeYield) return std::this_thread::yield();
    ++spins_;
#if defined(__x86_64__)
    __builtin_ia32_pause();
#endif
  }

  void reset() { spins_ = 0; }

 private:
  static constexpr int kSpinsBeforeYield = 256;
  int spins_ = 0;
};

}  // namespace heatfront::sync
