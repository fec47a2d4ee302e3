// The run command as a job of Slurm's.
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "models/output/output_file.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::cli {
namespace {

/// A larger model is not for the memory of a login node.
constexpr std::uintmax_t kMostBytesToCheck = 100'000'000;

/// Wrong input should be heard of now, and not after hours in the queue.
void check_before_queueing(const RunCommand& command) {
  if (!command.refusal.empty()) throw std::runtime_error(command.refusal);
  if (command.read_controller) command.read_controller();
  const input::Weather weather = input::read_weather(command.weather);
  std::error_code unreadable;
  if (std::filesystem::file_size(command.model, unreadable) > kMostBytesToCheck && !unreadable) return;
  const input::Building building = input::read_building(command.model, command.quirks);
  for (const input::RunPeriod& period : building::periods_to_run(building, command.options))
    input::simulated_days(building, period, weather);
}

std::vector<std::string> words_of_job(const RunCommand& command) {
  std::vector<std::string> words{std::filesystem::read_symlink("/proc/self/exe"), "run",
                                 std::filesystem::absolute(command.model)};
  words.insert(words.end(), command.words_for_job.begin(), command.words_for_job.end());
  if (!command.resumes) words.emplace_back("--resume");
  // A node that fails, or a preemption without grace, leaves no time for a checkpoint.
  if (command.checkpoint_days == 0) words.insert(words.end(), {"--checkpoint-every", "30d"});
  return words;
}

}  // namespace

void hand_to_slurm(const RunCommand& command) {
  check_before_queueing(command);
  const std::string script = cluster::timed_slurm_script({.options = command.slurm.options,
                                                          .threads = command.options.threads.value_or(0),
                                                          .command = words_of_job(command),
                                                          .working_folder = std::filesystem::current_path(),
                                                          .unfinished_status = kOutOfWallTime});
  if (command.slurm.is_dry_run) return fmt::print("{}", script);
  const std::filesystem::path folder = command.output_folder();
  runtime::FolderLock::require_unused(folder);
  create_directories(folder);
  output::write_file(folder / "job.sbatch", script);
  cluster::submit(folder / "job.sbatch");
}

}  // namespace heatfront::cli
