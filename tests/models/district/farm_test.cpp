// The farm, and the state that a batch resumes from.
#include "cluster/farm.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "models/district/journal.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

using district::digest_of;
using district::Journal;

TEST(Farm, HandsOutTheLargestFirst) {
  std::string order;
  EXPECT_TRUE(cluster::run_farm(
      std::vector<double>{2, 9, 1, 9, 5}, [](std::size_t task) { return std::to_string(task); },
      [&](const cluster::TaskResult& result) { order += result.bytes; }, {}));
  EXPECT_EQ(order, "13402");
}

TEST(Farm, RunsAsManyAtOnceAsAskedWhateverTheCores) {
  constexpr int kThreads = 9;
  const ScratchFolder meeting;
  const auto meet = [&](std::size_t task) {
    meeting.write(std::to_string(task), "");
    while (std::distance(std::filesystem::directory_iterator(meeting.path()), {}) < kThreads) usleep(1000);
    return "";
  };
  cluster::run_farm(std::vector<double>(kThreads), meet,
                    [](const cluster::TaskResult& result) { EXPECT_FALSE(result.failed); },
                    {.threads = kThreads, .timeout_s = 60});
}

TEST(Farm, AFaultCostsOnlyItsTask) {
  const auto work = [](std::size_t task) -> std::string {
    const rlimit no_core_file{0, 0};
    setrlimit(RLIMIT_CORE, &no_core_file);
    if (task == 0) throw std::runtime_error("bad input");
    if (task == 1) std::raise(SIGSEGV);
    if (task == 2) std::raise(SIGKILL);
    if (task == 3) pause();
    return std::string(1 << 20, 'x');
  };
  std::vector<cluster::TaskResult> results(8);
  cluster::run_farm(std::vector<double>(8), work,
                    [&](const cluster::TaskResult& result) { results[result.task] = result; },
                    {.threads = 2, .timeout_s = 3});
  EXPECT_EQ(results[0].bytes, "bad input");
  EXPECT_THAT(results[1].bytes, HasSubstr("crashed with signal 11"));
  EXPECT_THAT(results[2].bytes, HasSubstr("killed by signal 9"));
  EXPECT_THAT(results[3].bytes, HasSubstr("timeout of 3 s"));
  for (std::size_t task = 0; task < results.size(); ++task) EXPECT_EQ(results[task].failed, task < 4);
  EXPECT_EQ(results[7].bytes.size(), 1 << 20);
}

std::string record_of(const std::string& name) {
  return district::to_bytes({digest_of(name), {}, name, "", std::vector<district::DayLoads>(2)});
}

TEST(BatchJournal, LosesOnlyTheRecordThatIsCutOrDamaged) {
  const ScratchFolder folder;
  {
    Journal journal(folder.path());
    for (const char* name : {"first", "second", "third"}) journal.append(record_of(name));
  }
  std::string bytes = read_file(folder.path() / district::kJournalName);
  bytes[bytes.find("first")] ^= 1;
  folder.write(district::kJournalName, bytes.substr(0, bytes.size() - 5));
  Journal(folder.path()).append(record_of("fourth"));

  const Journal journal(folder.path());
  EXPECT_EQ(journal.all_inputs().size(), 2 * district::kDigestBytes);
  EXPECT_EQ(journal.read(digest_of("second")).result_hash, "second");
  EXPECT_EQ(journal.read(digest_of("fourth")).result_hash, "fourth");
}

TEST(BatchJournal, DropsOldRecordsOnceTheyAreMost) {
  const ScratchFolder folder;
  {
    Journal journal(folder.path());
    for (const char* name : {"a", "b", "c"}) journal.append(record_of(name));
    journal.close({digest_of("b")});
  }
  EXPECT_EQ(Journal(folder.path()).all_inputs(), digest_of("b"));
}

TEST(BatchJournal, ReadsFormat1AndLeavesALaterOneAlone) {
  const ScratchFolder folder;
  folder.write(district::kJournalName,
               read_file(source_path("tests/models/district/stored/format-1/batch-state.bin")));
  {
    const Journal journal(folder.path());
    const district::Record record = journal.read(journal.all_inputs());
    const Cells row = read_rows(source_path("tests/models/district/stored/format-1/results.csv")).at(0);
    EXPECT_EQ(record.result_hash, row.at("result_hash"));
    EXPECT_NEAR(record.totals.heating_kwh, std::stod(row.at("heating_kwh")), 1e-3);
    ASSERT_EQ(record.days.size(), 2);
    EXPECT_EQ(record.days[1].day, 2);
  }
  const std::string later = "heatfront batch state, format 2\nmore";
  folder.write(district::kJournalName, later);
  EXPECT_THAT([&] { const Journal journal(folder.path()); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("later release")));
  EXPECT_EQ(read_file(folder.path() / district::kJournalName), later);
}

}  // namespace
}  // namespace heatfront::testing
