// The example command and --controller, as users run them: on engines, threads and ranks, and restarted.
#include "tests/cluster/launch.hpp"
#include "tests/models/examples/figures.hpp"

namespace heatfront::testing {
namespace {

class Program : public ::testing::Test {
 protected:
  [[nodiscard]] Launched heatfront(const std::string& arguments, int ranks = 1) const {
    return launch(folder, on_ranks(ranks) + "'" HEATFRONT_PROGRAM "' " + arguments);
  }
  [[nodiscard]] std::string file(const std::string& name) const { return read_file(folder.path() / name); }

  /// A block of rooms with windows, for a few weeks of summer.
  void write_building() const {
    std::string model = heatfront("generate grid --occupied 3x2x2").out;
    const std::size_t start = model.find("RunPeriod,");
    model.replace(start, model.find(';', start) + 1 - start, "RunPeriod, Summer, 7, 1, , 7, 24, , Sunday;");
    folder.write("grid.idf", model);
    folder.write("occupants.lua", read_file(source_path("models/examples/occupants.lua")));
    ASSERT_EQ(heatfront("generate weather -o weather.epw").status, 0);
  }

  /// The hourly results and their hash.
  [[nodiscard]] std::string simulate(const std::string& arguments, int ranks = 1) const {
    const Launched launched = heatfront("run grid.idf -w weather.epw -q -d results " + arguments, ranks);
    EXPECT_EQ(launched.status, 0) << arguments << launched.err;
    const std::string summary = file("results/summary.json");
    return summary.substr(summary.find("\"result_hash\""), 40) +
           std::to_string(std::hash<std::string>()(file("results/eplusout.csv")));
  }

  ScratchFolder folder;
};

TEST(Examples, GiveTheSameBitsOnEveryEngine) {
  for (const examples::Example& example : examples::catalogue()) {
    if (example.run != nullptr || example.name == "sst-building") continue;
    const std::string plain = to_csv(draw(example.name, {}, {sync::Engine::kSequential}));
    EXPECT_GT(plain.size(), 1000U);
    for (const sync::Engine engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
      EXPECT_TRUE(to_csv(draw(example.name, {}, {engine, 3})) == plain) << example.name;
    }
  }
}

TEST_F(Program, ExamplesGiveTheSameBitsOnRanks) {
  for (const std::string name : {"decomposition", "occupants", "robots", "zeno"}) {
    const Launched launched = heatfront("example -d ranks --sync optimistic " + name, 2);
    ASSERT_EQ(launched.status, 0) << launched.err;
    EXPECT_TRUE(file("ranks/" + name + ".csv") == to_csv(draw(name))) << name;
  }
}

TEST_F(Program, ListsExamplesAndRunsAnEditedCopyOfOne) {
  const std::string list = heatfront("example").out;
  for (const examples::Example& example : examples::catalogue()) EXPECT_THAT(list, HasSubstr(example.name));
  folder.write("mine.lua", heatfront("example occupants --source").out);
  ASSERT_EQ(heatfront("example --set people=3 mine.lua --diagram -d figures").status, 0);
  EXPECT_EQ(file("figures/mine.csv"), to_csv(draw("occupants", {{"people", "3"}})));
  EXPECT_THAT(file("figures/mine.svg"), HasSubstr("<title>Occupants who open a window</title>"));
  EXPECT_THAT(file("figures/mine.dot"), HasSubstr("[label=\"is_open\"]"));

  EXPECT_THAT(heatfront("example barel").err, HasSubstr("did you mean \"barrel\""));
  EXPECT_EQ(heatfront("example barrel --seed 1").status, 2);
  EXPECT_EQ(heatfront("example occupants --seed -1").status, 2);
  EXPECT_EQ(heatfront("example missing.lua").status, 1);
}

TEST(Figure, KeepsNamesAsTextAndSurvivesOddNumbers) {
  const Series odd{"=a<b>, &", examples::Style::kSteps, {0, 1, 2}, {-1.5, HUGE_VAL, -1.5}};
  const Figure figure{"", {{"p", "x", "y", {odd}}, {"empty", "", "", {}, true, true}}};
  EXPECT_THAT(to_csv(figure), HasSubstr("p,\"'=a<b>, &\",x,y,0,-1.5\n"));
  EXPECT_THAT(to_svg(figure),
              AllOf(HasSubstr("=a&#60;b&#62;, &#38;"), Not(HasSubstr("nan")), Not(HasSubstr("inf"))));
}

TEST_F(Program, RandomOccupantsGiveTheSameBitsOnEveryEngineThreadsAndRanks) {
  write_building();
  const std::string plain = simulate("--controller occupants.lua --sync sequential");
  EXPECT_NE(simulate("--controller occupants.lua --set open_share=0"), plain);
  EXPECT_NE(simulate("--controller occupants.lua --seed 1"), plain);
  for (const std::string engine : {"conservative", "optimistic"}) {
    EXPECT_EQ(simulate("--controller occupants.lua -j 3 --sync " + engine), plain) << engine;
    EXPECT_EQ(simulate("--controller occupants.lua -j 2 --sync " + engine, 2), plain) << engine;
  }
}

TEST_F(Program, AControlledRunRestartsUnlessItsScriptHasChanged) {
  write_building();
  const std::string plain = simulate("--controller occupants.lua --checkpoint-every 14d");
  EXPECT_EQ(simulate("--controller occupants.lua --restart results -j 2"), plain);

  const std::string restart =
      "run grid.idf -w weather.epw --restart results -d again --controller occupants.lua";
  EXPECT_THAT(heatfront(restart + " --seed 1").err, HasSubstr("have changed since the checkpoint"));
  std::string script = file("occupants.lua");
  folder.write("occupants.lua", script.replace(script.find("23 +"), 2, "25"));
  const Launched changed = heatfront(restart);
  EXPECT_EQ(changed.status, 1);
  EXPECT_THAT(changed.err, HasSubstr("occupants.lua, its seed or its settings have changed"));
}

TEST_F(Program, AControllerHoldsASetPointAndIsToldOfItsMistakes) {
  write_building();
  const std::string script = R"(local Order = atomic{inputs = {"today"}, outputs = {"value"}}
    function Order:external(_, today) if today.day == 2 and today.type == "Monday" then send("value", self.value) end end
    return coupled{port = "heating_c", value = 41, build = function(self, building)
      local room, order = couple(building.zones[1]), add("order", Order, {value = self.value})
      connect(room.today, order.today)
      connect(order.value, room[self.port])
    end})";
  folder.write("order.lua", script);
  EXPECT_NE(simulate("--controller order.lua"), "");
  const std::string summary = file("results/summary.json");
  EXPECT_NEAR(std::stod(summary.substr(summary.find("\"max_air_c\":") + 12)), 41, 1e-3);

  const std::string run = "run grid.idf -w weather.epw -d results --controller order.lua ";
  EXPECT_THAT(heatfront(run + "--set port=opening_m2 --set value=-1").err,
              HasSubstr("order.lua:6: opening_m2 takes a finite number that is not negative"));
  EXPECT_THAT(heatfront(run + "--set port=heat").err, HasSubstr("order.lua:6: a zone has no port \"heat\""));
  EXPECT_THAT(heatfront(run + "--set vale=1").err, HasSubstr("no setting \"vale\"; it has port value"));
}

TEST_F(Program, TheControllerInCppSavesCooling) {
  write_building();
  const auto cooling_kwh = [&](const std::string& output) {
    const std::string summary = file(output + "/summary.json");
    return std::stod(summary.substr(summary.find("\n  \"cooling_kwh\":") + 17));
  };
  EXPECT_NE(simulate(""), "");
  ASSERT_EQ(launch(folder, "'" HEATFRONT_NIGHT_COOLING "' grid.idf weather.epw vented").status, 0);
  EXPECT_LT(cooling_kwh("vented"), 0.9 * cooling_kwh("results"));
}

}  // namespace
}  // namespace heatfront::testing
