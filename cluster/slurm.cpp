#include "cluster/slurm.hpp"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <system_error>

namespace heatfront::cluster {
namespace {

bool is_made_of(std::string_view word, std::string_view punctuation) {
  return !word.empty() && std::all_of(word.begin(), word.end(), [&](unsigned char letter) {
    return std::isalnum(letter) != 0 || punctuation.find(static_cast<char>(letter)) != std::string_view::npos;
  });
}

std::string shell_word(std::string_view word) {
  if (is_made_of(word, "-_./:=+,")) return std::string(word);
  std::string quoted = "'";
  for (const char letter : word) quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  return quoted + "'";
}

/// sbatch has no sure way to quote, so what would need it is refused.
std::string directive(const std::string& option) {
  if (!option.starts_with('-') || !is_made_of(option, "-_./:=+,@%&|[]*")) {
    throw std::invalid_argument(
        "an option for sbatch must be one word without quotes, as --mem=8G, and this is not: " +
        shell_word(option));
  }
  return "#SBATCH " + option + '\n';
}

std::string directives(const SlurmJob& job) {
  const SlurmOptions& options = job.options;
  std::vector<std::string> all{
      "--job-name=heatfront", fmt::format("--nodes={}", options.nodes),
      fmt::format("--ntasks-per-node={}", options.ranks_per_node),
      job.threads > 0 ? fmt::format("--cpus-per-task={}", job.threads) : "--exclusive"};
  if (!options.time.empty()) all.push_back("--time=" + options.time);
  if (!options.partition.empty()) all.push_back("--partition=" + options.partition);
  if (!options.account.empty()) all.push_back("--account=" + options.account);
  all.insert(all.end(), {"--requeue", "--signal=B:USR1@30", "--open-mode=append"});
  all.insert(all.end(), options.more.begin(), options.more.end());
  std::string text;
  for (const std::string& option : all) text += directive(option);
  return text;
}

constexpr std::string_view kScript = R"sh(#!/bin/bash
{directives}
saved_bytes() {{ stat -c %s {progress_file} 2>/dev/null || echo 0; }}
saved_before=$(saved_bytes)

# Slurm sends USR1 shortly before the time limit.
time_is_up=
trap 'time_is_up=1' USR1

threads={threads}
srun {mpi}--kill-on-bad-exit --cpus-per-task="$threads" \
  {command}-j "$threads" &
step=$!

# A job that has saved nothing would do no better the next time, so only one that has is requeued.
while kill -0 "$step" 2>/dev/null; do
  if [ -n "$time_is_up" ] && [ "$(saved_bytes)" -gt "$saved_before" ]; then
    echo "The time limit is near: the job is requeued, and will resume."
    scontrol requeue "$SLURM_JOB_ID"
    break
  fi
  sleep 0.5
done
wait "$step"
)sh";

}  // namespace

std::string slurm_script(const SlurmJob& job) {
  const int ranks_per_node = job.options.ranks_per_node;
  std::string command;
  for (const std::string& word : job.command) command += shell_word(word) + ' ';
  const bool has_ranks = job.options.nodes > 1 || ranks_per_node > 1;
  return fmt::format(
      kScript, fmt::arg("directives", directives(job)),
      fmt::arg("progress_file", shell_word(job.progress_file.string())),
      fmt::arg("threads", job.threads > 0 ? std::to_string(job.threads)
                                          : fmt::format("$((SLURM_CPUS_ON_NODE / {}))", ranks_per_node)),
      fmt::arg("mpi", has_ranks ? "--mpi=\"${SLURM_MPI_TYPE:-pmix}\" " : ""), fmt::arg("command", command));
}

void submit(const std::filesystem::path& script) {
  std::string program = "sbatch";
  std::string file = std::filesystem::absolute(script).string();
  std::string log = "--output=";
  for (const char letter : std::filesystem::absolute(script).parent_path().string()) {
    log.append(letter == '%' ? 2 : 1, letter);
  }
  log += "/slurm-%j.out";
  char* const words[] = {program.data(), log.data(), file.data(), nullptr};
  pid_t process = 0;
  if (const int error = posix_spawnp(&process, words[0], nullptr, nullptr, words, environ); error != 0) {
    throw std::system_error(error, std::generic_category(), "cannot run Slurm's sbatch");
  }
  int status = 0;
  while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
  }
  if (status != 0) throw std::runtime_error("sbatch did not accept " + file);
}

}  // namespace heatfront::cluster
