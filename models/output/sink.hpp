// Internal. What takes a run's results on all ranks, each for the zones that it steps.
#pragma once

#include <filesystem>
#include <span>

#include "kernel/sync/snapshot.hpp"
#include "models/building/probes.hpp"
#include "models/output/setting.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {

/// Every call is collective, and a fault is thrown on all ranks. The driver calls `plan` and `open`, and then
/// `add` for each day. When zones change ranks it calls `leave`, and begins again with `plan`.
class Sink {
 public:
  struct Opening {
    std::span<const input::Index> own_zones;  ///< In the building, rising. Each zone is one rank's.
    const building::Probing& probing;         ///< With the probes of all sinks.
    sync::Snapshot* saved = nullptr;          ///< To go on from; null at the start of a run.
    std::filesystem::path saved_in = {};      ///< The folder of that checkpoint; empty after `leave`.
  };

  virtual ~Sink() = default;

  /// Adds what it needs probed. The building is the whole, on all ranks, or this rank's part. All that it is
  /// given here and in `open` lasts until `leave` or `finish`.
  virtual void plan(const Setting& setting, building::Probing& probing) = 0;

  virtual void open(const Opening& opening) = 0;

  /// Of its zones and probes, only those that this rank steps have values. It may hold some days back.
  virtual void add(const building::DayResults& results) = 0;

  /// For a checkpoint: puts all results so far on the disk, and adds its own sections.
  virtual void save(sync::Snapshot& snapshot) = 0;

  /// Adds its sections without a promise to the disk, and lets go of the building.
  virtual void leave(sync::Snapshot& snapshot) = 0;

  /// Before any sink finishes, so that each sees the warnings of all. It is not collective.
  virtual void hand_over_warnings(Summary& /*summary*/) {}

  /// The summary comes with `run`, and with `seconds` so far; sinks fill and read the rest in their turn.
  /// Only that of rank 0 counts.
  virtual void finish(Summary& summary) = 0;
};

}  // namespace heatfront::output
