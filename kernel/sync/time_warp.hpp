// Optimistic synchronization: Time Warp (Jefferson, "Virtual time", 1985).
#pragma once

#include "kernel/sync/synchronizer.hpp"

namespace heatfront::sync {

/// Instants that lookahead proves safe run for good. Beyond them the worker speculates, and journals what it
/// does. A straggler or an anti-message rolls its logical process back. Output leaves, and memory is
/// reclaimed, as the GVT passes.
class TimeWarp final : public Synchronizer {
 public:
  TimeWarp(Worker& worker, Exchange& exchange, Time lookahead);

  bool poll() override;
  void add_costs(Statistics& statistics) const override;

 private:
  /// The instants of one logical process that are neither committed nor undone.
  struct History {
    std::uint32_t latest = 0;
    std::uint32_t length = 0;
    bool reversible = true;
    Time threw_at = Time::min();  ///< While speculating; that instant now waits until it is safe.
  };

  void run_safe_instants();
  std::uint32_t speculate();
  bool extend_histories(std::span<const std::uint32_t> leaders);
  bool make_room();
  bool run_journaled(std::uint32_t leader);
  void absorb(const Batch& batch);
  void absorb_stragglers();
  void roll_back(std::uint32_t leader, Time time);
  void undo(Journal::Instant& instant);
  void collect_fossils();
  void commit(const Journal::Instant& instant);
  void tune();

  Journal journal_;
  std::vector<History> histories_;  ///< By slot; only those of leaders are used.
  Batch local_mail_;

  std::uint32_t most_optimism_;  ///< The bound on memory.
  std::uint32_t optimism_;       ///< How many instants the journal may hold.
  std::uint32_t recently_run_ = 0;
  std::uint32_t recently_undone_ = 0;
  bool held_back_ = false;

  std::uint64_t rollbacks_ = 0;
  std::uint64_t events_undone_ = 0;
  std::uint64_t anti_messages_ = 0;
};

}  // namespace heatfront::sync
