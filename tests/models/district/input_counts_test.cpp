// What the batch command tells of its input: defaults, unused fields, and what it left out.
#include <nlohmann/json.hpp>

#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

class InputCounts : public ::testing::Test {
 protected:
  InputCounts() {
    folder_.write("in.epw", short_epw(1));
    folder_.write(
        "d.json",
        collection(
            {feature(R"("id":"shed","building":"shed")", {box(-20, 0, 9, 9)}),
             feature(R"("id":"podium","building":"office","Etagen Zahl":3,"year":1990)", {box(0, 0, 40, 40)}),
             feature(R"("id":"tower","building":"church","levels":10)", {box(10, 10, 20, 20)}),
             feature(R"("id":"twin","levels":10)", {box(10, 10, 20, 20)}),
             feature(R"("type":"Site Origin")", {box(0, 0, 1, 1)}),
             feature(R"("height":6,"Etagen Zahl":1)", {box(60, 0, 10, 10)})}));
  }

  Launched run(const std::string& arguments) { return launch(folder_, kBatch + arguments); }
  nlohmann::json json(const std::string& name) {
    return nlohmann::json::parse(read_file(folder_.path() / name));
  }

  ScratchFolder folder_;
};

TEST_F(InputCounts, AreOnTheTerminalAndInTheSummary) {
  const Launched batch = run("d.json -d run --keep-idf --report");
  ASSERT_EQ(batch.status, 0) << batch.err;
  EXPECT_THAT(batch.out, HasSubstr("Buildings: 3 (3 simulated, 0 reused, 0 failed)"));
  EXPECT_THAT(batch.out,
              ::testing::EndsWith(
                  "Left out: unheated 1, covered by others 1, not a building 1\n"
                  "Buildings cut back where others overlap them: 1, by 400 m2 of ground\n"
                  "Buildings with a default: id 1, use 2, year 2, storeys 2, height 2, storeys and height 1\n"
                  "Uses that no archetype has: \"church\" 1\n"
                  "Fields not used (see --field): \"Etagen Zahl\" 2\n"));
  const nlohmann::json summary = json("run/summary.json");
  EXPECT_EQ(summary["defaults"].dump(),
            R"({"height":2,"id":1,"storeys":2,"storeys_and_height":1,"use":2,"year":2})");
  EXPECT_EQ(summary["left_out"]["covered_by_others"], 1);
  EXPECT_EQ(summary["overlaps"]["buildings"], 1);
  EXPECT_EQ(summary["unused_fields"].dump(), R"({"Etagen Zahl":2})");
  EXPECT_NEAR(summary["floor_area_m2"].get<double>(), 3 * 1200 + 10 * 400 + 2 * 100, 2);
}

TEST_F(InputCounts, WhatIsLeftOutIsOnTheMapButHasNoRow) {
  ASSERT_EQ(run("d.json -d run --keep-idf").status, 0);
  const std::vector<Cells> rows = read_rows(folder_.path() / "run/results.csv");
  ASSERT_EQ(rows.size(), 3);
  EXPECT_EQ(rows[1].at("id") + " " + rows[1].at("storeys") + " " + rows[1].at("idf"),
            "tower 10 idf/tower.idf");
  const nlohmann::json features = json("run/results.geojson")["features"];
  EXPECT_EQ(features[0]["properties"]["status"], "left out");
  EXPECT_EQ(features[0]["properties"]["message"], "it is no heated building: building=shed");
  EXPECT_EQ(features[2]["properties"]["result_hash"], rows[1].at("result_hash"));
  EXPECT_EQ(features[3]["properties"]["message"], R"(its ground is covered by "tower")");
}

TEST_F(InputCounts, AFieldIsNamedOnTheCommandLineAndInSlurmsScript) {
  const std::string fields =
      "--field 'storeys=Etagen Zahl' --field storeys=levels --field height_ft=height d.json -d run";
  ASSERT_EQ(run(fields).status, 0);
  EXPECT_EQ(json("run/summary.json")["defaults"]["storeys"], 0);
  EXPECT_THAT(run(fields + " --slurm --dry-run").out,
              HasSubstr(" --field 'storeys=Etagen Zahl' --field storeys=levels --field height_ft=height"));

  const Launched key = run("d.json -d wrong --field colour=levels");
  EXPECT_EQ(key.status, 2);
  EXPECT_THAT(key.err, HasSubstr("there is no key \"colour\""));
  for (const char* slurm : {"", " --slurm --dry-run"}) {
    const Launched name = run(std::string("d.json -d wrong --field year=Baujahr") + slurm);
    EXPECT_EQ(name.status, 1);
    EXPECT_THAT(name.err, HasSubstr("no building has a field \"Baujahr\""));
  }
  EXPECT_FALSE(std::filesystem::exists(folder_.path() / "wrong"));
}

TEST_F(InputCounts, TheSharedCasesHaveTheirFloorAreas) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [name, floor_m2] :
       std::map<std::string, double>{{"overlap", 7600},
                                     {"heightroof-feet", 3000},
                                     {"minus-one", (3 + 2) * 600},
                                     {"not-buildings", 4 * 120},
                                     {"unknown-fields", 10 * 600},
                                     {"comma-levels", (5 * 3 + 2 * 4) * 120}}) {
    ASSERT_EQ(run(shared_case("footprints-" + name + ".geojson").string() + " -d run").status, 0) << name;
    EXPECT_NEAR(json("run/summary.json")["floor_area_m2"].get<double>(), floor_m2, 1) << name;
  }
}

}  // namespace
}  // namespace heatfront::testing
