// Saves a simulation between two runs, and resumes it on any engine, ranks and threads.
#pragma once

#include <filesystem>
#include <span>

#include "kernel/sync/simulation.hpp"

namespace heatfront::sync {

/// The latest two checkpoints in a folder, which only rank 0 needs to see. Every call is collective, and
/// a fault throws std::runtime_error on all ranks.
class Checkpoints {
 public:
  /// The kernel compares the models' names, ports and couplings, but lets them gain ports. `identity` stands
  /// for whatever else must not change between saving and restoring, such as a digest of the input files.
  explicit Checkpoints(std::filesystem::path folder, std::string identity = "")
      : folder_(std::move(folder)), identity_(std::move(identity)) {}

  /// Whenever the process is killed, the folder holds this checkpoint or the one before, whole.
  /// `driver_data` is that of rank 0.
  void save(const Simulation& simulation, std::string_view driver_data = "") const;

  struct Restored {
    std::string driver_data;  ///< On every rank.
    std::string warning;      ///< Not empty if the latest checkpoint was damaged and the one before is used.
  };

  /// Puts a simulation that has not yet run into the state of the latest sound checkpoint.
  Restored restore(Simulation& simulation) const;

  /// What `restore` would return, for a driver that needs it to build its model. Nothing is compared yet.
  [[nodiscard]] std::string peek(Transport& transport) const;

  /// The first of `identities` with which `restore` would take the checkpoint; empty if there is none.
  [[nodiscard]] std::string first_fitting(const Simulation& simulation,
                                          std::span<const std::string> identities) const;

 private:
  std::filesystem::path folder_;
  std::string identity_;
};

/// Removes the checkpoints of an earlier run from a folder. Not collective.
void remove_checkpoints(const std::filesystem::path& folder);

}  // namespace heatfront::sync
