// The program's commands. Each returns its exit code, or throws when its input is refused or it fails.
#pragma once

#include <string>

#include "cli/wall_time.hpp"
#include "cluster/slurm.hpp"
#include "models/building/simulate.hpp"
#include "models/input/grid.hpp"
#include "models/output/file_names.hpp"

namespace heatfront::cli {

enum ExitCode { kSuccess = 0, kFailure = 1, kWrongUsage = 2, kSomeBuildingsFailed = 3, kOutOfWallTime = 4 };

struct SlurmRequest {
  [[nodiscard]] bool is_made() const { return submits || is_dry_run; }

  bool submits = false;
  bool is_dry_run = false;
  cluster::SlurmOptions options;
};

struct RunCommand {
  [[nodiscard]] std::string output_folder() const {
    return !folder.empty() ? folder : !restart.empty() ? restart : ".";
  }

  std::string model = "in.idf";
  std::string weather = "in.epw";
  std::string folder;  ///< When empty, that of the restart or the current one.
  building::RunOptions options;
  std::size_t checkpoint_days = 0;
  std::string restart;  ///< An earlier output folder.
  bool resumes = false;
  std::optional<Seconds> wall_time;
  SlurmRequest slurm;
  std::vector<std::string> words_for_job;  ///< The options as given, without Slurm's and `-j`.
  bool quiet = false;
  output::FileNames names;
  bool in_energyplus_order = false;
  bool hdf5 = false;
  bool report = false;
  /// Of EnergyPlus's flags that cannot be honoured: those without which the run is still of use, and the
  /// others.
  std::vector<std::string> warnings;
  std::string refusal;
  /// Reads the controller's script, if there is one. A bad one then fails the run as a bad model does.
  std::function<std::function<void(building::Controls&)>()> read_controller;
  input::Quirks quirks = input::Quirks::kFollowed;
};

struct PartitionCommand {
  std::string model;
  int ranks = 1;
  int threads = 1;
  double quantum_k = building::kDefaultQuantumK;
};

struct ScaleCommand {
  std::string model;
  std::string weather = "in.epw";
  std::string folder = ".";
  building::RunOptions options;
  std::size_t days = 0;  ///< Chosen to suit the model when zero.
  double latency_us = 2;
  double network_gb_s = 10;
  double disk_gb_s = 5;
  std::size_t checkpoint_days = 0;
  input::Quirks quirks = input::Quirks::kFollowed;
};

struct CheckCommand {
  std::string model;
  input::Quirks quirks = input::Quirks::kFollowed;
};

struct GenerateCommand {
  std::optional<input::Grid> grid;  ///< Made-up weather when absent.
  std::string file;                 ///< Standard output when empty.
};

// Every rank runs these.
ExitCode execute(const RunCommand& command);
ExitCode execute(const ScaleCommand& command);

// Only rank 0 runs these.
void hand_to_slurm(const RunCommand& command);
ExitCode execute(const PartitionCommand& command);
ExitCode execute(const CheckCommand& command);
ExitCode execute(const GenerateCommand& command);

}  // namespace heatfront::cli
