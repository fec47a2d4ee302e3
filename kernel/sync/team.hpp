// Shares the workers of a rank among its threads, and keeps them going until a run ends.
#pragma once

#include <exception>
#include <functional>
#include <span>

#include "kernel/sync/synchronizer.hpp"
#include "kernel/sync/threads.hpp"

namespace heatfront::sync {

/// No thread ever waits for a worker that has no thread: there are no more threads than cores, and each
/// stands in for any that has not come, sleeps, or seems to have lost its core.
class Team {
 public:
  /// With `takes_over`, a thread that waits for a round to end serves any worker that has yet to begin it.
  /// That is for synchronizers that do all of a round in one poll.
  Team(std::vector<std::unique_ptr<Synchronizer>> synchronizers, Exchange& exchange, int threads,
       bool takes_over);

  /// The driver's thread first calls `meanwhile`, if there is one.
  void run(Time start, Time end, const std::function<void()>& meanwhile);
  void add_costs(Statistics& statistics) const;

  /// See Simulation::working_seconds.
  [[nodiscard]] double working_seconds() const;

 private:
  /// One thread at a time serves a worker.
  struct alignas(64) Seat {
    std::unique_ptr<Synchronizer> synchronizer;
    std::atomic<bool> taken = false;
    std::atomic<std::uint64_t> waits_for = 0;  ///< It has nothing to do until so many rounds have ended.
  };

  /// The workers of one thread.
  struct alignas(64) Crew {
    std::span<Seat> seats;
    std::atomic<bool> attended = false;  ///< Its own thread is at work, as far as is known.
    alignas(64) Backoff backoff;         ///< Of that thread.
    std::chrono::nanoseconds worked{};   ///< By that thread.
  };

  void attend(std::size_t index);
  void work(std::size_t index);
  bool help_others(std::size_t index, std::uint64_t rounds, bool has_waited);
  bool serve(Seat& seat, std::uint64_t rounds);

  Exchange& exchange_;
  bool takes_over_;
  std::vector<Seat> seats_;
  std::vector<Crew> crews_;
  Threads threads_;
  const std::function<void()>* meanwhile_ = nullptr;
  std::atomic<std::size_t> unfinished_ = 0;
  std::atomic<bool> broken_ = false;
  std::exception_ptr breakage_;  ///< A fault of the engine itself, such as a lack of memory.
};

}  // namespace heatfront::sync
