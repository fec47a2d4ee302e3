// The command that writes a district as one model, and the controller that sheds its load.
#include <nlohmann/json.hpp>

#include "models/building/solar/solar_model.hpp"
#include "models/building/solar/surface_sunlight.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {
namespace {

using input::Boundary;
using ::testing::IsEmpty;

std::string building_of(std::string_view id, std::string_view use, int storeys, double height_m,
                        Ring outline) {
  return feature(
      fmt::format(R"("id":"{}","use":"{}","levels":{},"height":{},"year":1970)", id, use, storeys, height_m),
      {std::move(outline)});
}

/// A hotel of 20 storeys of 3 m, and flats of 9 storeys of 4.5 m. They share 12 m of wall.
const std::vector<std::string> kTwoTowers{building_of("hotel", "hotel", 20, 60, box(0, 0, 10, 12)),
                                          building_of("flats", "apartment", 9, 40.5, box(10, 0, 10, 12))};

/// Gross, with multipliers.
double walls_m2(const input::Building& model, std::string_view id, Boundary boundary, bool is_party_wall) {
  double sum_m2 = 0;
  for (const input::Surface& surface : model.surfaces) {
    const bool leads_out =
        surface.partner != input::kNone && !model.surfaces[surface.partner].name.starts_with(id) &&
        !surface.name.starts_with("iz-") && !model.surfaces[surface.partner].name.starts_with("iz-");
    if (surface.surface_class == input::SurfaceClass::kWall && surface.name.starts_with(id) &&
        surface.boundary == boundary && leads_out == is_party_wall) {
      sum_m2 += model.zones[surface.zone].multiplier * surface.gross_area_m2;
    }
  }
  return sum_m2;
}

double party_m2(const input::Building& model, std::string_view id) {
  return walls_m2(model, id, Boundary::kPartner, true);
}
double outdoor_m2(const input::Building& model, std::string_view id) {
  return walls_m2(model, id, Boundary::kOutdoors, false);
}
double adiabatic_m2(const input::Building& model, std::string_view id) {
  return walls_m2(model, id, Boundary::kAdiabatic, false);
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

class DistrictModel : public ::testing::Test {
 protected:
  DistrictModel() { folder_.write("in.epw", short_epw(3)); }

  Launched heatfront(const std::string& arguments, int ranks = 1) {
    return launch(folder_, on_ranks(ranks) + HEATFRONT_PROGRAM " " + arguments);
  }
  std::string file(const std::string& name) { return read_file(folder_.path() / name); }
  bool exists(const std::string& name) { return std::filesystem::exists(folder_.path() / name); }
  nlohmann::json summary(const std::string& out) {
    return nlohmann::json::parse(file(out + "/summary.json"));
  }

  Launched generate(const std::vector<std::string>& features, const std::string& options = "") {
    folder_.write("town.geojson", collection(features));
    return heatfront("generate district town.geojson -o town.idf " + options);
  }

  input::Building model_of(const std::vector<std::string>& features, const std::string& options = "") {
    const Launched launched = generate(features, options);
    EXPECT_EQ(launched.status, 0) << launched.err;
    input::Building model = input::read_building(folder_.path() / "town.idf");
    EXPECT_THAT(model.warnings, IsEmpty());
    return model;
  }

  ScratchFolder folder_;
};

TEST_F(DistrictModel, JoinsWhatTwoWallsHaveInCommonAndLeavesTheRestOutdoors) {
  // They have 15 m in common, up to 7 m. No floor of one is level with a floor of the other.
  const input::Building model = model_of({building_of("west", "office", 3, 9, box(0, 0, 12, 20)),
                                          building_of("east", "hotel", 2, 7, box(12.2, 5, 14, 20))});
  for (const char* id : {"west", "east"}) {
    EXPECT_NEAR(party_m2(model, id), 15 * 7, 0.05) << id;
    EXPECT_EQ(adiabatic_m2(model, id), 0) << id;
  }
  EXPECT_NEAR(outdoor_m2(model, "west"), 64 * 9 - 15 * 7, 0.1);
  EXPECT_NEAR(outdoor_m2(model, "east"), 68 * 7 - 15 * 7, 0.1);
  EXPECT_THAT(model.shading, IsEmpty());
}

TEST_F(DistrictModel, SharesOneWallAmongSeveralNeighboursButNotAcrossAnAlley) {
  const input::Building model = model_of({building_of("long", "office", 2, 8, box(0, 0, 30, 10)),
                                          building_of("low", "retail", 1, 5, box(0, 10, 12, 10)),
                                          building_of("high", "hotel", 4, 12, box(12, 10, 8, 10)),
                                          building_of("apart", "office", 2, 8, box(31, 0, 10, 10))});
  EXPECT_NEAR(party_m2(model, "long"), 12 * 5 + 8 * 8, 0.1);
  EXPECT_NEAR(party_m2(model, "low"), 12 * 5 + 10 * 5, 0.1);
  EXPECT_NEAR(party_m2(model, "high"), 8 * 8 + 10 * 5, 0.1);
  EXPECT_EQ(party_m2(model, "apart"), 0);
}

TEST_F(DistrictModel, MultipliedStoreysKeepTheRealAreaOfContact) {
  for (const char* options : {"", "--every-storey"}) {
    const input::Building model = model_of(kTwoTowers, options);
    EXPECT_NEAR(party_m2(model, "hotel"), 12 * 40.5, 0.2) << options;
    EXPECT_NEAR(party_m2(model, "flats"), 12 * 40.5, 0.2) << options;
    EXPECT_NEAR(outdoor_m2(model, "hotel"), 44 * 60 - 12 * 40.5, 0.5) << options;
    const bool joins_unlike_zones = std::ranges::any_of(model.surfaces, [&](const input::Surface& surface) {
      return surface.partner != input::kNone &&
             model.zones[surface.zone].multiplier !=
                 model.zones[model.surfaces[surface.partner].zone].multiplier;
    });
    EXPECT_EQ(joins_unlike_zones, *options == '\0');
  }
}

TEST_F(DistrictModel, TheHeatThatLeavesOneTowerEntersTheOther) {
  folder_.write("in.epw", short_epw(20));  // Until the concrete has settled.
  const input::Building model = model_of(kTwoTowers, "-w in.epw");
  std::string idf = file("town.idf");
  for (const auto& [archetype, held_c] : {std::pair("hotel", 40), std::pair("apartment", 10)}) {
    const std::size_t at = idf.find(fmt::format("ThermostatSetpoint:DualSetpoint, {}-", archetype));
    idf.replace(
        at, idf.find(';', at) - at,
        fmt::format(
            "Schedule:Constant, {0}, , {1}; ThermostatSetpoint:DualSetpoint, {0}-1979 comfort, {0}, {0}",
            archetype, held_c));
  }
  // With perfect films, the faces are at the temperatures of the air.
  std::map<std::string, int> copies_of_column;
  for (const input::Surface& surface : model.surfaces) {
    if (surface.name.find("Party wall") == std::string::npos) continue;
    idf += fmt::format(
        "SurfaceProperty:ConvectionCoefficients, {0}, Inside, Value, 1000;\n"
        "Output:Variable, {0}, Surface Inside Face Conduction Heat Transfer Rate, Hourly;\n",
        surface.name);
    copies_of_column[input::upper_case(surface.name)] = model.zones[surface.zone].multiplier;
  }
  folder_.write("held.idf", idf);
  const Launched run = heatfront("run held.idf -d run");
  ASSERT_EQ(run.status, 0) << run.err;

  std::map<std::string, double> gain_w;
  const std::vector<Cells> hours = read_rows(folder_.path() / "run/eplusout.csv", "Date/Time");
  constexpr int kLastHours = 240;
  for (const Cells& hour : std::span(hours).last(kLastHours)) {
    for (const auto& [column, value] : hour) {
      const auto wall = copies_of_column.find(input::upper_case(column.substr(0, column.find(':'))));
      if (wall != copies_of_column.end())
        gain_w[wall->first.substr(0, 5)] += wall->second * std::stod(value) / kLastHours;
    }
  }
  // The U-factors of the built-in table include films of 0.15 m2 K/W.
  const double both_walls_m2k_w = (1 / 0.886 - 0.15) + (1 / 0.886 - 0.15);
  const double expected_w = 12 * 40.5 * (40 - 10) / both_walls_m2k_w;
  EXPECT_NEAR(gain_w["FLATS"], expected_w, 0.005 * expected_w);
  EXPECT_NEAR(gain_w["HOTEL"], -gain_w["FLATS"], 0.001 * expected_w);
}

TEST_F(DistrictModel, ATowerWithMultipliersCastsItsWholeShadow) {
  // The hut's south wall, 4 m wide and 3 m high, stands 20 m north of the middle of the tower.
  const input::Building model = model_of({building_of("tower", "office", 30, 90, box(-20, -40, 40, 20)),
                                          building_of("hut", "office", 1, 3, box(-2, 0, 4, 4))});
  ASSERT_LT(model.zones.size(), 50);
  const input::Weather weather = input::parse_weather(input::made_up_epw(), "w.epw");
  const std::vector<input::Day> days = input::simulated_days(model, input::whole_year(model), weather);
  const auto light =
      std::make_shared<const building::Sunlight>(building::sunlight(model, weather, days, true));
  const std::vector<building::SurfaceSunlight> of_hut =
      building::SolarModel(model, weather, days, light)
          .surface_sunlight(static_cast<int>(model.zones.size()) - 1);
  const auto south = std::ranges::find_if(of_hut, [&](const building::SurfaceSunlight& each) {
    return model.surfaces[each.surface].normal[1] < -0.9;
  });

  std::map<float, int> suns_by_share;
  for (std::size_t row = 1; row < light->suns.size(); ++row) {
    const auto [x, y, z] = light->suns[row].direction;
    const double aside_m = std::abs(20 * x / y);
    const double rise_m = -20 * z / y;
    const bool is_hidden = aside_m < 17.9 && rise_m < 86.9;
    if (y > -0.05 || z < 0.05 || (!is_hidden && aside_m < 22.1)) continue;
    EXPECT_NEAR(south->sunlit[row], is_hidden ? 0 : 1, 1e-6)
        << aside_m << " m aside and " << rise_m << " m up";
    ++suns_by_share[is_hidden ? 0 : 1];
  }
  EXPECT_GT(suns_by_share[0], 100);
  EXPECT_GT(suns_by_share[1], 100);
}

TEST_F(DistrictModel, ALoneBuildingIsTheBatchs) {
  model_of({building_of("only", "hotel", 12, 40, {{0, 0}, {24, 3}, {22, 19}, {-2, 16}})}, "-w in.epw");
  ASSERT_EQ(heatfront("run town.idf -d one").status, 0);
  ASSERT_EQ(heatfront("batch town.geojson -d batch").status, 0);
  EXPECT_EQ(summary("one")["result_hash"],
            read_rows(folder_.path() / "batch/results.csv").at(0).at("result_hash"));
}

TEST_F(DistrictModel, IdsStayTextAndSharedObjectsAreWrittenOnce) {
  const input::Building model = model_of({feature(R"("id":"a;\nZone, b;","year":1950)", {box(0, 0, 8, 8)}),
                                          feature(R"("id":"way/7","year":1990)", {box(8, 0, 8, 8)}),
                                          feature(R"("id":"WAY 7","year":1950)", {box(16, 0, 8, 8)})});
  std::set<std::string> ids;
  for (const input::Zone& zone : model.zones) ids.insert(zone.name.substr(0, zone.name.find(' ')));
  EXPECT_THAT(ids, ::testing::UnorderedElementsAre("a__Zone__b_", "way_7", "WAY_7.2"));

  // Two eras of offices differ in their walls, and not in their hours.
  const std::string idf = file("town.idf");
  EXPECT_EQ(occurrences(idf, "Schedule:Compact,"), 5);
  EXPECT_EQ(occurrences(idf, "wall insulation, Rough"), 2);
  EXPECT_THAT(idf, HasSubstr("\n! Building way/7\n"));
  EXPECT_EQ(heatfront("generate district town.geojson").out, idf);
}

TEST_F(DistrictModel, AnUnusableFootprintCostsOnlyItself) {
  const Launched launched =
      generate({building_of("good", "office", 1, 4, box(0, 0, 8, 8)),
                building_of("next", "office", 1, 4, box(8, 0, 8, 8)),
                building_of("knot", "office", 1, 4, {{30, 0}, {40, 10}, {40, 0}, {30, 10}}),
                building_of("stray", "office", 1, 4, box(0, 80'000, 8, 8)),
                building_of("shed", "shed", 1, 3, box(0, 20, 3, 3))});
  EXPECT_EQ(launched.status, 3);
  EXPECT_THAT(launched.err, HasSubstr("failed: knot: the footprint's outline crosses itself"));
  EXPECT_THAT(launched.err, HasSubstr("failed: stray: it lies 80 km from the middle"));
  EXPECT_THAT(launched.out, HasSubstr("Buildings: 4 (2 written, 2 failed), in 2 zones\nFloor area: 128 m2\n"
                                      "Party walls: 32 m2\nLeft out: unheated 1\n"));
  EXPECT_EQ(input::read_building(folder_.path() / "town.idf").zones.size(), 2);
}

TEST_F(DistrictModel, ARefusedFileLeavesNoModel) {
  const Launched empty = generate({building_of("speck", "office", 1, 4, box(0, 0, 0.5, 0.5))});
  EXPECT_EQ(empty.status, 1);
  EXPECT_THAT(empty.err, HasSubstr("no footprint is usable"));
  folder_.write("list.csv", "id,model\na,a.idf\n");
  EXPECT_THAT(heatfront("generate district list.csv -o town.idf").err, HasSubstr("it is a list of models"));
  EXPECT_EQ(generate(kTwoTowers, "--field storeys=absent").status, 1);
  EXPECT_FALSE(exists("town.idf"));

  EXPECT_THAT(heatfront("generate district town.geojson -o town.geojson").err, HasSubstr("would replace"));
  EXPECT_EQ(file("town.geojson"), collection(kTwoTowers));
}

class LoadShedding : public DistrictModel {
 protected:
  /// A Monday and a Tuesday in July.
  LoadShedding() {
    generate({building_of("west", "office", 6, 24, box(0, 0, 20, 20)),
              building_of("east", "apartment", 3, 9, box(20, 0, 10, 14))});
    std::string idf = file("town.idf");
    const std::size_t at = idf.find("RunPeriod,");
    folder_.write("town.idf",
                  idf.replace(at, idf.find(';', at) - at, "RunPeriod, July, 7, 17, , 7, 18, , Monday"));
    folder_.write("in.epw", input::made_up_epw());
    folder_.write("shed.lua", read_file(source_path("models/examples/load_shedding.lua")));
  }

  /// Of the whole town, for each hour.
  std::vector<double> cooling_j(const std::string& options) {
    const Launched run = heatfront("run town.idf -d run " + options);
    EXPECT_EQ(run.status, 0) << run.err;
    std::vector<double> sums;
    for (const Cells& hour : read_rows(folder_.path() / "run/eplusout.csv", "Date/Time")) {
      double& sum = sums.emplace_back();
      for (const auto& [column, value] : hour)
        sum += input::upper_case(column).find("COOLING") != std::string::npos ? std::stod(value) : 0;
    }
    return sums;
  }
};

TEST_F(LoadShedding, LowersThePeakOfTheEventAndThenLetsGo) {
  const std::vector<double> plain = cooling_j("");
  const std::vector<double> shed = cooling_j("--controller shed.lua");
  ASSERT_EQ(shed.size(), 48);
  for (const int midnight : {0, 24}) {
    const auto event_peak = [&](const std::vector<double>& load) {
      return std::ranges::max(std::span(load).subspan(midnight + 14, 3));
    };
    EXPECT_LT(event_peak(shed), 0.8 * event_peak(plain));
    EXPECT_NEAR(shed[midnight + 13], plain[midnight + 13], 0.05 * plain[midnight + 13]);
    EXPECT_GT(shed[midnight + 19], plain[midnight + 19]);  // The heat that was stored comes back.
  }
  EXPECT_EQ(summary("run")["run"]["logical_processes"], summary("run")["zones"].size());
}

TEST_F(LoadShedding, GivesTheSameBitsOnThreadsAndRanks) {
  const auto results = [&](const std::string& options, int ranks) {
    const Launched run = heatfront("run town.idf -d run --controller shed.lua " + options, ranks);
    EXPECT_EQ(run.status, 0) << run.err;
    return file("run/eplusout.csv") + summary("run")["result_hash"].get<std::string>();
  };
  const std::string plain = results("--sync sequential", 1);
  EXPECT_TRUE(results("-j 2 --sync conservative", 1) == plain);
  EXPECT_TRUE(results("-j 2 --sync optimistic", 1) == plain);
  EXPECT_TRUE(results("-j 1", 3) == plain);
}

}  // namespace
}  // namespace heatfront::testing
