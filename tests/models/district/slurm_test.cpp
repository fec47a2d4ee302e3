// Jobs for Slurm, and their run under the real one that cluster/local-slurm starts.
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

TEST(Slurm, ADryRunPrintsTheScriptAndTouchesNothing) {
  const ScratchFolder folder;
  folder.write("in.epw", short_epw(1));
  folder.write("it's $mine.json", street(1));
  const std::string command = kBatch + R"("it's \$mine.json" -d result --slurm --dry-run )";
  const Launched dry = launch(folder, command +
                                          "--nodes 4 --time 2:00:00 --partition short --account p1 -j 8 "
                                          "--keep-idf --sbatch=--mem=8G | tee job && bash -n job");
  ASSERT_EQ(dry.status, 0) << dry.err;
  for (const char* option :
       {"nodes=4", "time=2:00:00", "partition=short", "account=p1", "cpus-per-task=8", "mem=8G", "requeue"}) {
    EXPECT_THAT(dry.out, HasSubstr(fmt::format("\n#SBATCH --{}\n", option)));
  }
  EXPECT_THAT(dry.out, HasSubstr("/it'\\''s $mine.json' "));
  EXPECT_THAT(dry.out, HasSubstr(" --keep-idf "));
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "result"));

  const Launched two_lines = launch(folder, command + "--account 'a\nb'");
  EXPECT_EQ(two_lines.status, 1);
  EXPECT_EQ(two_lines.out, "");
  EXPECT_EQ(launch(folder, kBatch + "d.json --nodes 2").status, 2);
}

/// The test sends the signal that Slurm sends before the time limit, which is a minute at the least. One
/// model of the list is a pipe that nothing writes to, so the job is still running then; the real model
/// replaces it.
constexpr std::string_view kSlurmSession = R"sh(
set -e
await() { until eval "$1"; do sleep 0.2; done; }
heatfront=$1
srun --mpi=pmix --kill-on-bad-exit -n 2 "$heatfront" run block.idf -d ranks -q

mv late.idf late.real
mkfifo late.idf
"$heatfront" batch list.csv -d 'job %j' --slurm --ntasks-per-node 2 -j 2 --time 10 --partition local
await '[ "$(stat -c %s "job %j/batch-state.bin" 2>&-)" -gt 99 ] 2>&-'
scancel --batch --signal=USR1 2
await 'scontrol show job 2 | grep -q Restarts=1'
mv late.real late.idf
await '[ -z "$(squeue --noheader)" ]'
scontrol show job 2
)sh";

TEST(Slurm, RunsOneBuildingOnRanksAndABatchThatIsRequeued) {
  const ScratchFolder folder;
  folder.write("in.epw", input::made_up_epw());
  folder.write("early.idf", read_file(source_path("models/examples/cottage.idf")));
  folder.write("list.csv", "model\nearly.idf\nlate.idf\n");
  folder.write("session", kSlurmSession);
  ASSERT_EQ(launch(folder, HEATFRONT_PROGRAM
                               " generate grid 2x2x1 --occupied -o block.idf && cp block.idf late.idf && " +
                               kBatch + "list.csv -d plain")
                .status,
            0);
  const Launched session =
      launch(folder, "'" + source_path("cluster/local-slurm").string() + "' bash session " HEATFRONT_PROGRAM);
  if (session.status == kCannotRunHere) GTEST_SKIP() << session.err;
  ASSERT_EQ(session.status, 0) << session.out << session.err;

  const std::string single = read_file(folder.path() / "ranks/summary.json");
  EXPECT_THAT(single, HasSubstr("\"ranks\": 2"));
  EXPECT_THAT(single, HasSubstr(read_rows(folder.path() / "plain/results.csv").at(1).at("result_hash")));
  EXPECT_THAT(session.out, HasSubstr("JobState=COMPLETED"));
  EXPECT_THAT(session.out, HasSubstr("Restarts=1"));
  EXPECT_THAT(read_file(folder.path() / "job %j/slurm-2.out"), HasSubstr("1 simulated, 1 reused"));
  EXPECT_EQ(read_file(folder.path() / "job %j/results.csv"), read_file(folder.path() / "plain/results.csv"));
}

}  // namespace
}  // namespace heatfront::testing
