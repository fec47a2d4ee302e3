// Waiting for another thread or rank: spinning for as long as that has lately paid, and then sleeping.
#pragma once

#include <algorithm>
#include <thread>
#include <utility>

#include "kernel/sync/doorbell.hpp"

namespace heatfront::sync {

/// Call `wait` after each look that found nothing, and `reset` after one that found something. It never
/// yields, since on a busy machine that gives a whole time slice away.
class Backoff {
 public:
  /// Where nothing rings.
  void wait() {
    if (!spin()) std::this_thread::sleep_for(next_sleep());
  }

  /// `will_ring` says that whatever is awaited rings the bell, so that there is no need to wake and look.
  void wait(Doorbell& bell, bool will_ring) {
    if (spin()) return;
    if (phase_ == Phase::kSpunOut) {
      phase_ = Phase::kSleeping;
      ticket_ = bell.ticket();
      return;
    }
    bell.sleep(ticket_, will_ring && phase_ != Phase::kRung ? kLongestSleepOnBell : next_sleep());
    if (const Doorbell::Ticket ticket = bell.ticket(); std::exchange(ticket_, ticket) != ticket) {
      // If the next look finds nothing, the ring has outrun what it announced.
      phase_ = Phase::kRung;
      rung_at_ = since_ = Clock::now();
    }
  }

  /// Whether it is about to sleep again so soon after a ring that the wake cost more than it gave.
  [[nodiscard]] bool was_woken_in_vain() const {
    return phase_ >= Phase::kSleeping && since_ - rung_at_ < kLongestSpin;
  }

  /// For a thread that others can stand in for: in place of `wait`, sleeps for a while on a bell that is
  /// rung only for what cannot wait.
  void nap(Doorbell& bell, Doorbell::Ticket ticket) {
    bell.sleep(ticket, kLongestSleep / 2);
    rung_at_ = {};
    phase_ = Phase::kSpunOut;
  }

  void reset() {
    if (phase_ == Phase::kSpinning) spin_ = std::min(kLongestSpin, std::max(spin_, 2 * spun_));
    phase_ = Phase::kWorking;
  }

  /// Whether this wait has outlasted its spinning.
  [[nodiscard]] bool is_long() const { return phase_ > Phase::kSpinning; }

 private:
  using Clock = std::chrono::steady_clock;
  enum class Phase : std::uint8_t { kWorking, kSpinning, kSpunOut, kSleeping, kRung };

  /// Sleeping and waking again takes some tens of microseconds.
  static constexpr Clock::duration kLongestSpin = std::chrono::microseconds(100);
  static constexpr Clock::duration kShortestSpin = std::chrono::microseconds(2);
  static constexpr Clock::duration kShortestSleep = std::chrono::microseconds(20);
  static constexpr Clock::duration kLongestSleep = std::chrono::milliseconds(2);
  static constexpr Clock::duration kLongestSleepOnBell = std::chrono::milliseconds(20);

  /// One wait in so many spins for the longest time, to find out whether that pays again.
  static constexpr unsigned kWaitsPerTrial = 64;

  /// Returns false once it is time to sleep.
  bool spin() {
    if (is_long()) return false;
    const Clock::time_point now = Clock::now();
    if (phase_ == Phase::kWorking) {
      phase_ = Phase::kSpinning;
      since_ = now;
      ++waits_;
    }
    spun_ = now - since_;
    if (spun_ < (waits_ % kWaitsPerTrial == 0 ? kLongestSpin : spin_)) {
#if defined(__x86_64__)
      __builtin_ia32_pause();
#endif
      return true;
    }
    phase_ = Phase::kSpunOut;
    spin_ = std::max(kShortestSpin, spin_ * 3 / 4);
    return false;
  }

  /// Sleeping so makes a wait longer by an eighth at most.
  [[nodiscard]] Clock::duration next_sleep() const {
    return std::clamp((Clock::now() - since_) / 8, kShortestSleep, kLongestSleep);
  }

  Phase phase_ = Phase::kWorking;
  Doorbell::Ticket ticket_ = 0;
  unsigned waits_ = 0;
  Clock::time_point since_;
  Clock::time_point rung_at_;
  Clock::duration spun_{};
  Clock::duration spin_ = kLongestSpin;
};

}  // namespace heatfront::sync
