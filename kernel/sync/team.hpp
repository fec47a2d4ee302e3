// Shares the workers of a rank among its threads, and keeps them going until a run ends.
#pragma once

#include <exception>

#include "kernel/sync/synchronizer.hpp"
#include "kernel/sync/threads.hpp"

namespace heatfront::sync {

/// No thread ever waits for a worker that has no thread: there are no more threads than cores, and the
/// driver's thread stands in for any that has not come.
class Team {
 public:
  Team(std::vector<std::unique_ptr<Synchronizer>> synchronizers, Exchange& exchange);

  void run(Time start, Time end);
  void add_costs(Statistics& statistics) const;

 private:
  /// The workers of one thread.
  struct alignas(64) Crew {
    bool poll();

    std::vector<Synchronizer*> members;
    // Each side sets its flag and then reads the other's, so they never both go ahead.
    std::atomic<bool> attended = false;  ///< Its own thread has come.
    std::atomic<bool> borrowed = false;  ///< The driver's thread is standing in.
    std::atomic<bool> done = false;
  };

  void attend(int index);
  void lead();
  void follow(Crew& crew);

  std::vector<std::unique_ptr<Synchronizer>> synchronizers_;
  Exchange& exchange_;
  std::vector<Crew> crews_;
  Threads threads_;
  std::atomic<bool> broken_ = false;
  std::exception_ptr breakage_;  ///< A fault of the engine itself, such as a lack of memory.
};

}  // namespace heatfront::sync
