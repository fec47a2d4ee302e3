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

std::string directives(const SlurmOptions& options, int threads, std::initializer_list<std::string> own) {
  std::vector<std::string> all{"--job-name=heatfront", fmt::format("--nodes={}", options.nodes),
                               fmt::format("--ntasks-per-node={}", options.ranks_per_node),
                               threads > 0 ? fmt::format("--cpus-per-task={}", threads) : "--exclusive"};
  if (!options.time.empty()) all.push_back("--time=" + options.time);
  if (!options.partition.empty()) all.push_back("--partition=" + options.partition);
  if (!options.account.empty()) all.push_back("--account=" + options.account);
  all.insert(all.end(), {"--requeue", "--open-mode=append"});
  all.insert(all.end(), own);
  all.insert(all.end(), options.more.begin(), options.more.end());
  std::string text;
  for (const std::string& option : all) text += directive(option);
  return text;
}

/// The lines that start the command on every rank, without their last newline.
std::string launch_lines(const SlurmOptions& options, int threads, const std::vector<std::string>& command) {
  const bool has_ranks = options.nodes > 1 || options.ranks_per_node > 1;
  std::string lines =
      fmt::format("threads={}\nsrun {}--kill-on-bad-exit --cpus-per-task=\"$threads\" \\\n  ",
                  threads > 0 ? std::to_string(threads)
                              : fmt::format("$((SLURM_CPUS_ON_NODE / {}))", options.ranks_per_node),
                  has_ranks ? "--mpi=\"${SLURM_MPI_TYPE:-pmix}\" " : "");
  for (const std::string& word : command) lines += shell_word(word) + ' ';
  return lines + "-j \"$threads\"";
}

constexpr std::string_view kScript = R"sh(#!/bin/bash
{directives}
saved_bytes() {{ stat -c %s {progress_file} 2>/dev/null || echo 0; }}
saved_before=$(saved_bytes)

# Slurm sends USR1 shortly before the time limit.
time_is_up=
trap 'time_is_up=1' USR1

{launch} &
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

constexpr std::string_view kTimedScript = R"sh(#!/bin/bash
{directives}
cd {working_folder} || exit

# When Slurm preempts the job, the ranks get time for a checkpoint only while this script lives.
trap : TERM

# The program gets the time that is left, less 30 s to start its ranks and to requeue the job.
wall_time=()
end=$(SLURM_TIME_FORMAT=%s squeue --noheader --jobs="$SLURM_JOB_ID" --format=%e)
if [[ $end =~ ^[0-9]+$ ]]; then
  left=$((end - $(date +%s) - 30))
  wall_time=(--wall-time "$((left > 0 ? left : 1))s")
else
  echo "Slurm tells of no time limit, so the job will not stop for one."
fi

{launch} "${{wall_time[@]}}"
status=$?

# This status comes only after progress, so the job cannot go round for ever.
if [ "$status" = {unfinished_status} ]; then
  echo "The time limit is near: the job is requeued, and will resume."
  scontrol requeue "$SLURM_JOB_ID"
fi
exit "$status"
)sh";

}  // namespace

std::string slurm_script(const SlurmJob& job) {
  return fmt::format(kScript,
                     fmt::arg("directives", directives(job.options, job.threads, {"--signal=B:USR1@30"})),
                     fmt::arg("progress_file", shell_word(job.progress_file.string())),
                     fmt::arg("launch", launch_lines(job.options, job.threads, job.command)));
}

std::string timed_slurm_script(const TimedSlurmJob& job) {
  return fmt::format(kTimedScript, fmt::arg("directives", directives(job.options, job.threads, {})),
                     fmt::arg("working_folder", shell_word(job.working_folder.string())),
                     fmt::arg("launch", launch_lines(job.options, job.threads, job.command)),
                     fmt::arg("unfinished_status", job.unfinished_status));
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
