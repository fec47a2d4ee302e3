// The stored checkpoints of format 4 go on, on any layout.
#include "tests/cli/queue/long_run.hpp"

namespace heatfront::testing {
namespace {

class StoredShards : public LongRun {
 protected:
  /// Resumes a copy of the sample in place.
  void resume(const std::string& sample, int ranks, const std::string& output) const {
    copy(stored / "format-4" / sample, folder.path() / output, std::filesystem::copy_options::recursive);
    const Launched launched = shell(on_ranks(ranks) + run + "rooms.idf --resume -d " + output);
    ASSERT_EQ(launched.status, 0) << launched.err;
  }

  static double heating_kwh(const std::string& summary) {
    const std::string key = "\"heating_kwh\":";
    return std::stod(summary.substr(summary.rfind(key) + key.size()));
  }

  const std::filesystem::path stored = source_path("tests/cli/stored");
};

TEST_F(StoredShards, OneFileAndThreeShardsGoOnAlike) {
  folder.write("rooms.idf", read_file(stored / "format-4/rooms.idf"));
  folder.write("in.epw", read_file(stored / "format-1/days.epw"));
  resume("one-rank", 1, "plain");
  // A later release may reckon the days after the checkpoint a little otherwise.
  const std::string csv = read_file(stored / "format-4/one-rank/eplusout.csv");
  EXPECT_THAT(file("plain/eplusout.csv"), ::testing::StartsWith(csv.substr(0, csv.find(" 01/03"))));
  EXPECT_NEAR(heating_kwh(file("plain/summary.json")) /
                  heating_kwh(read_file(stored / "format-4/one-rank/summary.json")),
              1, 0.01);
  // Only the checkpoint asks for it.
  EXPECT_TRUE(has("plain/eplusout.h5"));

  for (const auto& [sample, ranks] : {std::pair("one-rank", 2), {"three-ranks", 1}, {"three-ranks", 2}}) {
    const std::string output = sample + std::to_string(ranks);
    resume(sample, ranks, output);
    expect_plain_results(output);
    EXPECT_TRUE(has(output + "/eplusout.h5"));
  }
}

}  // namespace
}  // namespace heatfront::testing
