// The reports, as a browser shows them.
#include <gmock/gmock.h>

#include <cmath>

#include "models/input/made_up_weather.hpp"
#include "models/report/building_report.hpp"
#include "models/report/district_report.hpp"
#include "tests/models/report/browser.hpp"
#include "tests/support/files.hpp"

namespace heatfront::report {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;
using testing::read_file;
using testing::ScratchFolder;

const std::string kHostile =
    R"(</script><!--<script>problems.push("ran")</script><img src=x> '"&amp; \ ${1} Küche)";

const input::Weather& made_up_weather() {
  static const input::Weather weather = input::parse_weather(input::made_up_epw(), "made-up.epw");
  return weather;
}

/// From 20 March to 10 April, with three attics.
input::Building spring_cottage() {
  input::Building building = input::read_building(testing::source_path("models/examples/cottage.idf"));
  input::RunPeriod& period = building.run_periods.at(0);
  period.begin_month = 3;
  period.begin_day = 20;
  period.end_month = 4;
  period.end_day = 10;
  building.zones.at(2).multiplier = 3;
  return building;
}

/// Keeps a run's days, so that reports can be made of any of them.
struct Recording : building::ResultSink {
  struct Day {
    input::Day date;
    std::array<float, 24> outdoor_air_c;
    std::vector<std::array<building::ZoneHour, 24>> zones;
    std::vector<float> probed;
  };

  explicit Recording(input::Building model, int slots_per_hour = 1) : building(std::move(model)) {
    options.probing = {{{building::Quantity::kOutdoorAirC}}, slots_per_hour};
    add_probes(building, options);
    const building::RunReport run = building::simulate(building, made_up_weather(), options, *this);
    output::Summarizer summarizer(building);
    replay(summarizer, 0, days.size());
    summary = summarizer.summary();
    summary.run = run;
  }

  void add(const building::DayResults& day) override {
    days.push_back({day.day,
                    day.outdoor_air_c,
                    {day.zones.begin(), day.zones.end()},
                    {day.probed.begin(), day.probed.end()}});
  }

  void replay(building::ResultSink& sink, std::size_t from, std::size_t to) const {
    for (const Day& day : std::span(days).subspan(from, to - from)) {
      sink.add({day.date, nullptr, day.outdoor_air_c, day.zones, day.probed});
    }
  }

  /// The page of a run that goes on at the day `from`.
  [[nodiscard]] std::string page(std::size_t from = 0, const std::filesystem::path& earlier = {},
                                 std::string_view saved = {}) const {
    const ScratchFolder folder;
    BuildingReport report(folder.path(), building, made_up_weather(), options.probing);
    report.resume(earlier, saved);
    replay(report, from, days.size());
    report.finish(summary);
    return read_file(folder.path() / "report.html");
  }

  input::Building building;
  building::RunOptions options;
  std::vector<Day> days;
  output::Summary summary;
};

json data_of(const std::string& page) {
  const std::size_t begin = page.find('{', page.find("id=\"data\""));
  return json::parse(page.substr(begin, page.find("</script>", begin) - begin));
}

double sum_of(const json& values) {
  double sum = 0;
  for (const json& value : values) sum += value.get<double>();
  return sum;
}

json shown(const std::string& page, const std::string& script) {
  const json answer =
      testing::ask_browser(page,
                           "const texts = (selector) => [...document.querySelectorAll(selector)].map((node) "
                           "=> node.textContent);" +
                               script);
  EXPECT_EQ(answer["problems"], json::array());
  return answer["result"];
}

TEST(BuildingPage, ShowsEveryPartAndKeepsNamesAsText) {
  SKIP_WITHOUT_BROWSER();
  input::Building building = spring_cottage();
  building.name = building.zones[0].name = kHostile;
  building.warnings = {kHostile, "cut \xC3"};
  Recording run(building);
  run.days[3].zones[0][5].heating_w = 3e6;  // Takes many digits.
  const json page = shown(run.page(), R"(
    const canvas = document.querySelector("#model canvas");
    const box = canvas.getBoundingClientRect();
    const pointer = { clientX: box.x + 0.45 * box.width, clientY: box.y + 0.72 * box.height, bubbles: true };
    canvas.dispatchEvent(new PointerEvent("pointermove", pointer));
    canvas.dispatchEvent(new MouseEvent("click", pointer));
    for (const button of document.querySelectorAll("#metric button, th button")) button.click();
    await view.pending;
    const copy = Object.assign(document.createElement("canvas"), { width: 50, height: 50 }).getContext("2d");
    copy.drawImage(canvas, 0, 0, 50, 50);
    const { air_c, load_w_m2 } = hours.of(0);
    return {
      drawn: document.body.dataset.drawn, title: texts("h1")[0], tip: texts("#tip div")[0], subject: texts("#balance-subject")[0],
      options: texts("#zone option"), cells: texts("#zones td.text"), warnings: texts("#warnings li"),
      images: document.images.length, bars: texts("#loads rect").length, flows: texts("#balance text").join(),
      is_partial: !document.getElementById("partial").hidden, map_days: document.querySelector("#air-map canvas").width,
      inked: new Uint32Array(copy.getImageData(0, 0, 50, 50).data.buffer).filter((pixel) => pixel !== 0xffffffff).length / 2500,
      air_c: [...air_c], load_w_m2: [...load_w_m2], outdoor_c: [...hours.of(-1).air_c], attic_c: [...hours.of(2).air_c],
    };)");
  EXPECT_EQ(page["drawn"], "yes");
  EXPECT_EQ(page["title"], kHostile);
  EXPECT_EQ(page["tip"], kHostile);
  EXPECT_EQ(page["subject"], "· " + kHostile);
  EXPECT_EQ(page["options"][1], kHostile);
  EXPECT_THAT(page["cells"].get<std::vector<std::string>>(), ::testing::Contains(kHostile));
  EXPECT_EQ(page["warnings"][0], kHostile);
  EXPECT_EQ(page["warnings"][1], "cut \uFFFD");
  EXPECT_EQ(page["images"], 0);
  EXPECT_EQ(page["bars"], 2 * 2);
  EXPECT_THAT(page["flows"].get<std::string>(), HasSubstr("Sun"));
  EXPECT_EQ(page["is_partial"], false);
  EXPECT_EQ(page["map_days"], 22);
  EXPECT_NEAR(page["inked"].get<double>(), 0.5, 0.35);

  ASSERT_EQ(page["air_c"].size(), 22 * 24);
  for (std::size_t at = 0; at < 22 * 24; ++at) {
    const Recording::Day& day = run.days[at / 24];
    const building::ZoneHour& hour = day.zones[0][at % 24];
    ASSERT_NEAR(page["air_c"][at].get<double>(), hour.air_c, 0.0501);
    ASSERT_NEAR(page["load_w_m2"][at].get<double>(), (hour.heating_w - hour.cooling_w) / (8 * 3.5), 0.0501);
    ASSERT_NEAR(page["outdoor_c"][at].get<double>(), day.outdoor_air_c[at % 24], 0.0501);
    ASSERT_NEAR(page["attic_c"][at].get<double>(), day.zones[2][at % 24].air_c, 0.0501);
  }
}

TEST(BuildingPage, BalancesTheHeatOfEachZoneAndMonth) {
  for (const int slots_per_hour : {1, 4}) {
    const Recording run(spring_cottage(), slots_per_hour);
    const json data = data_of(run.page());
    ASSERT_EQ(data["has_paths"], true);
    for (const char* part : {"zones", "months"}) {
      for (const json& flows : data[part]) {
        EXPECT_NEAR(sum_of(flows["in_kwh"]) / sum_of(flows["out_kwh"]), 1, 0.005) << flows;
      }
    }
    EXPECT_NEAR(data["months"][0]["in_kwh"][0].get<double>() + data["months"][1]["in_kwh"][0].get<double>(),
                run.summary.heating_kwh, 0.002);
    // The attic has neither gains nor windows, and the living room has 120 W all the time.
    EXPECT_EQ(data["zones"][2]["in_kwh"][2], 0);
    EXPECT_GT(data["zones"][0]["in_kwh"][2], 0.12 * 22 * 24);
  }
}

TEST(BuildingPage, IsTheSameAfterARestart) {
  const Recording run(spring_cottage());
  const ScratchFolder earlier;
  std::string saved;
  {
    BuildingReport stopped(earlier.path(), run.building, made_up_weather(), run.options.probing);
    run.replay(stopped, 0, 15);
    saved = stopped.save();
    run.replay(stopped, 15, 17);
  }
  EXPECT_FALSE(std::filesystem::exists(earlier.path() / "report.html"));
  EXPECT_TRUE(run.page(15, earlier.path(), saved) == run.page());
  saved[0] = 2;
  EXPECT_THAT([&] { static_cast<void>(run.page(15, earlier.path(), saved)); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("later release")));
}

TEST(BuildingPage, GoesOnFromAStoredCheckpointOfFormat1) {
  const Recording run(spring_cottage());
  const std::filesystem::path stored = testing::source_path("tests/models/report/format-1");
  const std::string page = run.page(2, stored, read_file(stored / "saved.bin"));
  EXPECT_TRUE(page.starts_with(read_file(stored / "report.html.partial")));
  EXPECT_NEAR(data_of(page)["zones"][0]["in_kwh"][0].get<double>() / run.summary.zones[0].heating_kwh, 1,
              0.02);
}

TEST(BuildingPage, SaysWhatItLacks) {
  SKIP_WITHOUT_BROWSER();
  Recording run(spring_cottage());
  run.options.probing = {};
  const json page = shown(run.page(15), R"(
    return { notice: texts('#partial:not([hidden])'), note: texts("#balance-note")[0], days: hours.dates.length };)");
  EXPECT_THAT(page["notice"].dump(), HasSubstr("last 7 days"));
  EXPECT_THAT(page["note"].get<std::string>(), HasSubstr("Only the default method"));
  EXPECT_EQ(page["days"], 7);
}

TEST(BuildingPage, ThatCannotBeWrittenThrowsAndLeavesNoFile) {
  const Recording run(spring_cottage());
  const ScratchFolder folder;
  std::filesystem::create_symlink("/dev/full", folder.path() / "report.html.partial");
  BuildingReport report(folder.path(), run.building, made_up_weather(), run.options.probing);
  EXPECT_THAT([&] { report.finish(run.summary); },
              ::testing::ThrowsMessage<std::runtime_error>(HasSubstr("report.html: No space left")));
  EXPECT_FALSE(std::filesystem::exists(folder.path() / "report.html"));
}

District three_buildings() {
  District district;
  district.title = kHostile;
  district.buildings = {
      {kHostile,
       false,
       "",
       100,
       5000,
       1000,
       4000,
       2000,
       {{{0, 0}, {10, 0}, {10, 10}, {0, 10}}, {{4, 4}, {6, 4}, {6, 6}}}},
      {"north", false, kHostile, 300, 3000, 1000, 4000, 2000, {{{0, 20}, {10, 20}, {10, 30}}}},
      {"broken", true, kHostile, NAN, 1e9, 0, 0, 0, {{{20, 0}, {30, 0}, {30, 10}}}}};
  district.hourly_heating_w.assign(48, 1000);
  district.hourly_cooling_w.assign(48, 0);
  district.hourly_heating_w[24 + 7] = 7500;
  return district;
}

TEST(DistrictPage, ShowsTheMapTheCurveAndTheFailures) {
  SKIP_WITHOUT_BROWSER();
  const json page = shown(district_html(three_buildings()), R"(
    const paths = [...document.querySelectorAll("#map path")];
    paths[0].dispatchEvent(new PointerEvent("pointermove"));
    return {
      title: texts("h1")[0], figures: texts("#figures dd"), failures: texts("#failures td"), tip: texts("#tip div"),
      colours: new Set(paths.map((path) => path.getAttribute("fill"))).size, images: document.images.length,
      north_is_up: paths[1].getBBox().y < paths[0].getBBox().y, curves: texts("#curve > svg > path").length,
    };)");
  EXPECT_EQ(page["title"], kHostile);
  EXPECT_EQ(page["figures"][0], "8.00 MWh20.0 kWh/m²");
  EXPECT_EQ(page["figures"][2], "7.50 kW2 Jan, 07:00 to 08:00");
  EXPECT_EQ(page["failures"], json::array({"broken", kHostile}));
  EXPECT_EQ(page["tip"][0], kHostile);
  EXPECT_EQ(page["tip"][2], "Heating 50.0 kWh/m², 5.00 MWh");
  EXPECT_EQ(page["colours"], 3);
  EXPECT_EQ(page["images"], 0);
  EXPECT_EQ(page["north_is_up"], true);
  EXPECT_EQ(page["curves"], 4);
}

TEST(DistrictPage, RanksAListOfModels) {
  SKIP_WITHOUT_BROWSER();
  District district = three_buildings();
  for (BuildingRow& row : district.buildings) row.footprint.clear();
  district.hourly_heating_w.clear();
  const json labels = shown(district_html(district), "return texts('#ranking text');");
  EXPECT_EQ(labels, json::array({kHostile.substr(0, 23) + "…", "60.0", "north", "13.3"}));
}

TEST(DistrictPage, StandsWhenEveryBuildingFailed) {
  SKIP_WITHOUT_BROWSER();
  District district = three_buildings();
  for (BuildingRow& row : district.buildings) row.failed = true;
  const json page = shown(
      district_html(district),
      "return [texts('#failures tbody tr').length, /NaN/.test(document.querySelector('main').innerHTML)];");
  EXPECT_EQ(page, json::array({3, false}));
}

}  // namespace
}  // namespace heatfront::report
