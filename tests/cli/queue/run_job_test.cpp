// A run as a job, under the real Slurm that cluster/local-slurm starts.
#include "tests/cli/queue/long_run.hpp"

namespace heatfront::testing {
namespace {

using RunJob = LongRun;

TEST_F(RunJob, ADryRunPrintsAScriptThatPassesEveryWordOnAsItIs) {
  prepare("1x1x1", "1, 1, , 1, 2");
  folder.write("it's $mine.idf", file("in.idf"));
  folder.write("squeue", "#!/bin/sh\necho NONE");
  folder.write("srun", "#!/bin/sh\nprintf '<%s>' \"$@\"");
  const std::string dry = program + R"(run "it's \$mine.idf" -d '$(touch hit); a' --slurm --dry-run )";
  const Launched launched = shell(dry + "-p '' --hdf5 -j 8 --nodes 4 --time 2:00:00 --quantum=0.1 >job && " +
                                  "chmod +x squeue srun && cat job && PATH=$PWD:$PATH bash job");
  ASSERT_EQ(launched.status, 0) << launched.err;
  for (const char* part : {"\n#SBATCH --nodes=4\n", "\n#SBATCH --time=2:00:00\n",
                           "\n#SBATCH --cpus-per-task=8\n", "\n#SBATCH --requeue\n",
                           "/it's $mine.idf><--output-directory><$(touch hit); a><--output-prefix><><--hdf5>",
                           "<--hdf5><--quantum><0.1><--resume><--checkpoint-every><30d><-j><8>"}) {
    EXPECT_THAT(launched.out, HasSubstr(part));
  }
  EXPECT_FALSE(has("hit") || has("$(touch hit); a"));

  EXPECT_THAT(shell(dry + "-w missing.epw").err, HasSubstr("missing.epw"));
  EXPECT_EQ(shell(run + "--nodes 2").status, 2);
}

/// Two jobs are frozen after their first checkpoint: job 1 for much of its time, and job 2 until it is
/// preempted. Job 3 fails. The fifth is a plain srun.
constexpr std::string_view kJobsSession = R"sh(
set -e
heatfront=$1
await() { until eval "$1"; do sleep "${2:-0.2}"; done; }
submit() { "$heatfront" run -j 1 --slurm --ntasks-per-node 2 "$@"; }
ranks_of() {
  for file in $(grep -lsxz SLURM_JOB_ID=$1 /proc/[0-9]*/environ); do
    if [ ${file%environ}exe -ef "$heatfront" ]; then echo ${file//[^0-9]/}; fi
  done
}

submit -d 'limited %j' --time 1 --partition urgent
await '[ -e "limited %j/checkpoint.bin" ]' 0.002
kill -STOP $(ranks_of 1)
submit -d preempted --checkpoint-every 999d
await '[ -e preempted/checkpoint.bin ]' 0.002
kill -STOP $(ranks_of 2)
cp in.epw gone.epw
submit -d failed -w gone.epw --sbatch=--hold
rm gone.epw

srun --partition urgent -n 3 true
cp preempted/eplusout.err preempted.err
scontrol release 3
# After so long a lap, the 30 s that the program was given have no room for another.
sleep 8
kill -CONT $(ranks_of 1)

srun --mpi=pmix -n 2 "$heatfront" run -q -d signalled &
await '[ -e signalled/eplusout.csv.partial ]' 0.002
scancel --signal=USR1 5
wait $!

await '[ -z "$(squeue --noheader)" ]'
for job in 1 2 3; do scontrol show job $job | grep -oE '(JobState|Restarts)=\w+' | xargs echo $job; done
)sh";

TEST_F(RunJob, SurvivesItsTimeLimitAndPreemptionButIsNotRequeuedAfterAFailure) {
  prepare("6x6x4", "1, 1, , 12, 31");
  folder.write("session", kJobsSession);
  const Launched session = shell("LOCAL_SLURM_CPUS=5 '" + source_path("cluster/local-slurm").string() +
                                 "' bash session " + program);
  if (session.status == kCannotRunHere) GTEST_SKIP() << session.err;
  ASSERT_EQ(session.status, 0) << session.out << session.err;
  EXPECT_THAT(session.out, ::testing::ContainsRegex(
                               "1 JobState=COMPLETED Restarts=[1-9]\n2 JobState=COMPLETED Restarts=1\n"
                               "3 JobState=FAILED Restarts=0\n"));
  EXPECT_THAT(file("limited %j/slurm-1.out"), HasSubstr("the wall time is nearly over"));
  EXPECT_THAT(file("preempted.err"), HasSubstr("stopped with a checkpoint"));
  EXPECT_THAT(file("failed/slurm-3.out"), HasSubstr("gone.epw"));
  EXPECT_TRUE(has("signalled/checkpoint.bin"));
  for (const char* output : {"limited %j", "preempted", "signalled"}) expect_plain_results(output);
}

}  // namespace
}  // namespace heatfront::testing
