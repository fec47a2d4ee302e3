// The inside of a Simulation, which checkpoints share.
#pragma once

#include "kernel/sync/border.hpp"
#include "kernel/sync/pieces.hpp"
#include "kernel/sync/simulation.hpp"
#include "kernel/sync/team.hpp"

namespace heatfront::sync {

struct Simulation::Parts {
  Parts(devs::Network flattened, Options requested);

  /// Of the whole network. A model's number in that is Slot::number, or `number_in_whole`.
  [[nodiscard]] std::uint32_t model_count() const;
  [[nodiscard]] std::uint32_t number_in_whole(std::uint32_t model) const;

  /// Null if it is on another rank. Both take the numbers of `layout` and `network`.
  [[nodiscard]] Worker* local_worker(std::uint32_t worker) const;
  [[nodiscard]] Slot* local_slot(std::uint32_t model) const;

  /// Collective. Throws the earliest failure of any worker, if there is one.
  void throw_any_failure();

  /// Collective, after a run. Does the same, and else returns whether any worker has an event left.
  bool conclude_run();

  [[nodiscard]] const Failure& local_failure() const;

  /// Collective, once all ranks know that there is one.
  [[noreturn]] void throw_failure();

  /// Collective.
  Time latest_event();

  devs::Network network;
  Options options;
  Transport& transport;
  Pieces pieces;
  Layout layout;
  Border border;
  Exchange exchange;
  std::vector<std::unique_ptr<Worker>> workers;
  std::unique_ptr<Team> team;  ///< Null if there is one worker in all.
  Time now{};
  std::uint64_t injections = 0;  ///< Above the serial of every message from outside so far.
  bool started = false;          ///< It has run, or has had input.
  bool failed = false;
};

}  // namespace heatfront::sync
