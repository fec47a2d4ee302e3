// Internal. The doorbells of the ranks on one host. MPI can only spin for a message, so a rank sleeps on its
// bell instead, and whoever sends to it rings.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "kernel/sync/doorbell.hpp"

namespace heatfront::cluster {

/// They only shorten sleeps. Where memory cannot be shared, a rank is as if alone on its host.
class HostBells {
 public:
  HostBells() = default;
  HostBells(const HostBells&) = delete;
  HostBells& operator=(const HostBells&) = delete;
  ~HostBells();

  /// Collective. `job` is the same on all ranks and in no other job, and `barrier` waits for all ranks.
  void join(const std::string& job, int rank, int ranks, const std::function<void()>& barrier);

  [[nodiscard]] sync::Doorbell& own() { return *own_; }

  /// Does nothing for a rank on another host.
  void ring(int rank);
  void ring_all();

  /// Likewise if it awaits only another rank.
  void ring_if_awaited(int rank);

  [[nodiscard]] bool has_all_ranks() const { return has_all_ranks_; }

  /// To be called on starting a collective that none can leave before all have started it. Returns whether
  /// this is the last rank of the host to do so, which must then ring all.
  [[nodiscard]] bool arrive();

  /// Whether that ring is yet to come.
  [[nodiscard]] bool awaits_arrivals() const;

 private:
  struct Counts;
  struct Place;

  Counts* counts_ = nullptr;  ///< The start of the shared memory, in which the places follow.
  std::size_t bytes_ = 0;
  int rank_ = 0;
  sync::Doorbell unshared_;
  sync::Doorbell* own_ = &unshared_;
  std::map<int, sync::Doorbell*> others_;  ///< By rank.
  std::uint64_t arrivals_due_ = 0;
  bool has_all_ranks_ = false;
};

}  // namespace heatfront::cluster
