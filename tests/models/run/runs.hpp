// Runs of a model's file into a folder, on ranks that are threads.
#pragma once

#include "models/input/grid.hpp"
#include "models/run/folder_run.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {

class Runs {
 public:
  struct Outcome {
    output::Summary summary;
    std::vector<std::size_t> zones_held;  ///< By rank, with the halo, at the end.
  };

  /// In made-up weather, unless a file is named.
  explicit Runs(const std::string& model, const std::filesystem::path& weather = {});

  /// `act` may do anything with a rank's driver. The run is then finished, unless it returns false.
  Outcome run(const std::string& name, int ranks, building::RunOptions options = {},
              const std::function<bool(driver::Driver&)>& act = {}) const;

  [[nodiscard]] std::filesystem::path path(const std::string& name) const { return folder_.path() / name; }

  /// Options with checkpoints in that folder, which go on from one if it is there.
  [[nodiscard]] building::RunOptions resuming(const std::string& name) const;

  /// Expects every byte of the CSV files, and all of the summary that does not tell how the run was done.
  void expect_same(const std::string& name, const Outcome& outcome, const std::string& other_name,
                   const Outcome& other) const;

 private:
  ScratchFolder folder_;
  driver::Files files_;
};

/// The model with other run periods in place of its first.
std::string with_periods(std::string model, const std::string& periods);

std::string occupied_grid(std::array<int, 3> rooms,
                          input::Grid::Partition partition = input::Grid::Partition::kBrick);

}  // namespace heatfront::testing
