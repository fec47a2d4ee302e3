// Writes and submits a Slurm job for a command that can be killed and run again.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace heatfront::cluster {

/// What is empty or 0 is left to the cluster's defaults.
struct SlurmOptions {
  int nodes = 1;
  int ranks_per_node = 1;
  std::string time;  ///< In any of sbatch's forms.
  std::string partition;
  std::string account;
  std::vector<std::string> more;  ///< Further options of sbatch, as --mem=8G.
};

struct SlurmJob {
  SlurmOptions options;
  int threads = 0;                   ///< Of each rank; when 0, the job takes whole nodes.
  std::vector<std::string> command;  ///< It gets `-j THREADS` as well.
  /// It grows as work is saved. The job is requeued at its time limit only if it has grown, since a job that
  /// can finish nothing in its time would go round for ever.
  std::filesystem::path progress_file;
};

/// Throws std::invalid_argument for an option that cannot stand in a script.
std::string slurm_script(const SlurmJob& job);

/// A job whose command stops by itself in the time that it is given, and goes on when it is run again.
struct TimedSlurmJob {
  SlurmOptions options;
  int threads = 0;                   ///< Of each rank; when 0, the job takes whole nodes.
  std::vector<std::string> command;  ///< It gets `-j THREADS` and `--wall-time SECONDSs` as well.
  std::filesystem::path working_folder;
  /// With which the command says that it got further but did not finish. Only then is the job requeued.
  int unfinished_status = 0;
};

/// Throws as `slurm_script` does.
std::string timed_slurm_script(const TimedSlurmJob& job);

/// Runs sbatch, which prints the job's number. The job's log goes beside the script. Throws if it fails.
void submit(const std::filesystem::path& script);

}  // namespace heatfront::cluster
