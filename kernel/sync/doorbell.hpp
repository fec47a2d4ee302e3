// Internal. Wakes threads that sleep until there is something for them.
#pragma once

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <climits>
#include <ctime>
#include <optional>

namespace heatfront::sync {

/// A waiter takes a ticket, looks for work once more, and then sleeps on the ticket, so it misses no ring. It
/// is all zeros when new, and also works in memory that processes share.
class alignas(64) Doorbell {
 public:
  using Ticket = std::uint32_t;

  [[nodiscard]] Ticket ticket() const { return rings_.load(); }

  /// Makes a system call only if someone sleeps.
  void ring() {
    ++rings_;
    if (sleepers_.load() > 0) syscall(SYS_futex, &rings_, FUTEX_WAKE, INT_MAX, nullptr, nullptr, 0);
  }

  /// Every wake costs the sleeper some microseconds. So one that can do nothing until a certain rank sends
  /// says so before its last look, and `ring_as` any other rank then does nothing.
  void await_only(std::optional<int> rank) { awaited_ = rank ? *rank + 1 : 0; }

  void ring_as(int rank) {
    // A mere load could pass what this rank has just sent.
    if (const int awaited = awaited_.fetch_add(0); awaited == 0 || awaited == rank + 1) ring();
  }

  /// Returns at once if it has rung since the ticket was taken.
  void sleep(Ticket ticket, std::chrono::nanoseconds longest) {
    const auto seconds = std::chrono::floor<std::chrono::seconds>(longest);
    const timespec timeout{seconds.count(), (longest - seconds).count()};
    ++sleepers_;
    syscall(SYS_futex, &rings_, FUTEX_WAIT, ticket, &timeout, nullptr, 0);
    --sleepers_;
  }

 private:
  std::atomic<Ticket> rings_ = 0;
  std::atomic<std::uint32_t> sleepers_ = 0;
  std::atomic<int> awaited_ = 0;  ///< One more than the rank, or zero for any.
};

}  // namespace heatfront::sync
