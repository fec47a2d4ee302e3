// The public interface, as a user calls it.
#include <gmock/gmock.h>

#include <cmath>
#include <future>
#include <heatfront/heatfront.hpp>
#include <numeric>

#include "models/building/controls.hpp"
#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "tests/support/files.hpp"
#include "tests/support/text.hpp"

namespace heatfront {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::ThrowsMessage;

#define EXPECT_ERROR(statement, words) \
  EXPECT_THAT([&] { static_cast<void>(statement); }, ThrowsMessage<Error>(HasSubstr(words)))

const Weather& weather() {
  static const Weather made_up = Weather::parse(input::made_up_epw());
  return made_up;
}

Model cottage() { return Model::load(testing::source_path("models/examples/cottage.idf")); }

Model in_january(Model model) {
  model.set({"RunPeriod", "", "end_month"}, 1);
  return model;
}

using testing::replaced;

/// Turns on at once, and stays on.
struct Heater : devs::Atomic {
  struct State {
    bool is_on = false;
  };

  static devs::Time time_advance(const State& state) {
    return state.is_on ? devs::kNever : devs::Time::zero();
  }
  void internal(State& state, devs::Context& context) const {
    context.send(power_w, 50.0);
    state.is_on = true;
  }

  devs::Output<double> power_w{this, "power_w"};
};

/// A cell that exchanges no heat but its equipment's, which the system must then remove.
constexpr std::string_view kCell = R"({
  "Version": {"Version 1": {"version_identifier": "25.2"}},
  "Building": {"Cell": {}},
  "GlobalGeometryRules": {"Rules": {"starting_vertex_position": "UpperLeftCorner",
    "vertex_entry_direction": "Counterclockwise", "coordinate_system": "World"}},
  "RunPeriod": {"Week": {"begin_month": 1, "begin_day_of_month": 1, "end_month": 1, "end_day_of_month": 7}},
  "Material": {"Board": {"roughness": "Smooth", "thickness": 0.01, "conductivity": 0.2, "density": 500,
    "specific_heat": 1000}},
  "Construction": {"Thin": {"outside_layer": "Board"}},
  "Zone": {"Room, east": {"volume": 30, "multiplier": 3}},
  "BuildingSurface:Detailed": {"Floor": {"surface_type": "Floor", "construction_name": "Thin",
    "zone_name": "Room, east", "outside_boundary_condition": "Adiabatic", "vertices": [
      {"vertex_x_coordinate": 0, "vertex_y_coordinate": 0, "vertex_z_coordinate": 0},
      {"vertex_x_coordinate": 0, "vertex_y_coordinate": 4, "vertex_z_coordinate": 0},
      {"vertex_x_coordinate": 3, "vertex_y_coordinate": 0, "vertex_z_coordinate": 0}]}},
  "Schedule:Constant": {"On": {"hourly_value": 1}, "Cool": {"hourly_value": 2}, "Limit": {"hourly_value": 23}},
  "ElectricEquipment": {"Server": {"zone_or_zonelist_or_space_or_spacelist_name": "Room, east",
    "schedule_name": "On", "design_level": 100}},
  "ThermostatSetpoint:SingleCooling": {"Limit": {"setpoint_temperature_schedule_name": "Limit"}},
  "ZoneControl:Thermostat": {"Dial": {"zone_or_zonelist_name": "Room, east", "control_type_schedule_name": "Cool",
    "control_1_object_type": "ThermostatSetpoint:SingleCooling", "control_1_name": "Limit"}},
  "Fan:OnOff": {"Unread": {"pressure_rise": 75}}
})";

TEST(Library, GivesTheLoadThatAChangedGainMustCause) {
  Model model = Model::parse(std::string(kCell));
  model.set({"ElectricEquipment", "server", "design_level"}, 250);
  const Results results = run(model, weather());
  const ZoneResults& room = results.zone("ROOM, EAST");
  ASSERT_EQ(results.days.size(), 7);
  ASSERT_EQ(room.cooling_w.size(), 7 * 24);
  EXPECT_EQ(results.days.back().day, 7);
  EXPECT_NEAR(room.cooling_w.back(), 3 * 250, 1);
  EXPECT_NEAR(room.air_c.back(), 23, 0.01);
  EXPECT_NEAR(results.cooling_kwh, 3 * 0.25 * 7 * 24, 0.2);
  EXPECT_NEAR(std::accumulate(room.cooling_w.begin(), room.cooling_w.end(), 0.0) / 1000, room.cooling_kwh,
              1e-3);
  EXPECT_ERROR(results.zone("Room, west"), "did you mean \"Room, east\"");

  const Results totals = run(model, weather(), {.hourly = false});
  EXPECT_EQ(totals.result_hash, results.result_hash);
  EXPECT_THAT(totals.zones[0].air_c, IsEmpty());
  EXPECT_EQ(run(model, weather(), {.whole_year = true}).outdoor_air_c.size(), 8760);
}

TEST(Library, ChangesIdfAsAnEditorWould) {
  Model model =
      Model::parse("Version, 25.2;\r\nZone, ! a, b;\r\n  A , ! name\r\n  , ! blank\r\n 2; Zone, B;\r\n");
  model.set({"zone", "a", "direction_of_relative_north"}, 30);
  model.set({"Zone", "A", "x_origin"}, 0.1);
  model.set({"Zone", "B", "y_origin"}, -4);
  model.set({"Zone", "A", "name"}, "Küche");
  EXPECT_EQ(
      model.text(),
      "Version, 25.2;\r\nZone, ! a, b;\r\n  Küche , ! name\r\n  30, ! blank\r\n 0.1; Zone, B,,,-4;\r\n");
  EXPECT_EQ(model.number({"Zone", "B", "y_origin"}), -4);
  EXPECT_EQ(model.get({"Zone", "B", "volume"}), "");
  model.remove("Zone", "Küche");
  model.add("Zone, C;");
  EXPECT_EQ(model.text(), "Version, 25.2;\r\n\n\n\n Zone, B,,,-4;\r\n\nZone, C;\n");
  EXPECT_THAT(model.names("Zone"), ElementsAre("B", "C"));
  EXPECT_THAT(model.names("People"), IsEmpty());
}

TEST(Library, ChangesEpJsonAndKeepsWhatItDoesNotRead) {
  Model model = Model::parse(std::string(kCell));
  const std::string floor = "BuildingSurface:Detailed";
  model.set({floor, "Floor", "vertex_y_coordinate", 2}, 4);
  for (const auto& [key, metres] : {std::pair{"x", 3}, {"y", 0}, {"z", 0}}) {
    model.set({floor, "Floor", std::string("vertex_") + key + "_coordinate", 3}, metres);
  }
  model.set({"Zone", "", "multiplier"}, "");
  model.set({"Schedule:Constant", "On", "name"}, "Spare");
  EXPECT_ERROR(model.check(), "\"On\"");
  model.add(R"({"Schedule:Constant": {"On": {"hourly_value": 0.5}}})");
  EXPECT_THAT(model.names("Schedule:Constant"), ElementsAre("Spare", "Cool", "Limit", "On"));
  model.remove("Schedule:Constant", "spare");

  const ZoneResults room = run(model, weather()).zones.at(0);
  EXPECT_DOUBLE_EQ(room.floor_area_m2, 12);
  EXPECT_NEAR(room.cooling_w.back(), 50, 0.5);
  EXPECT_THAT(model.text(), HasSubstr("\"pressure_rise\": 75"));
  EXPECT_ERROR(model.add(R"({"Schedule:Constant": {"cool": {}}})"), "is named \"cool\"");
  EXPECT_ERROR(model.add("Zone, B;"), "epJSON");
  EXPECT_ERROR(model.set({"Schedule:Constant", "On", "name"}, "Cool"), "is named \"Cool\"");
  EXPECT_ERROR(model.set({"Fan:OnOff", "Unread", "pressure_rise"}, 1), "reads no field");
  EXPECT_ERROR(Model::parse(R"({"Zone": {"A": {}}, "Zone": {"B": {}}})").remove("Zone", "B"),
               "repeats a type");
}

TEST(Library, RunsAChangedModelAsItRunsTheChangedFile) {
  Model model = in_january(cottage());
  const Model original = model;
  model.set({"Material", "Mineral wool", "thickness"}, 0.25);
  model.set({"Schedule:Compact", "Heating", "field", 5}, 22);
  const std::string by_hand =
      replaced(replaced(original.text(), "0.120, 0.038", "0.25, 0.038"), "22:00, 20", "22:00, 22");
  EXPECT_EQ(run(model, weather()).result_hash, run(Model::parse(by_hand), weather()).result_hash);
  EXPECT_NE(run(model, weather()).result_hash, run(original, weather()).result_hash);
}

TEST(Library, RefusesAWrongChangeAndKeepsTheModel) {
  Model model = cottage();
  const std::string before = model.text();
  EXPECT_ERROR(model.set({"Materiel", "Brick", "thickness"}, 1), "did you mean \"Material\"");
  EXPECT_ERROR(model.set({"Material", "Brik", "thickness"}, 1), "did you mean \"Brick\"");
  EXPECT_ERROR(model.set({"Material", "Brick", "thicknes"}, 1), "did you mean \"thickness\"");
  EXPECT_ERROR(model.set({"Material", "", "thickness"}, 1), "7 objects");
  EXPECT_ERROR(model.set({"Material", "Brick", "thickness", 1}, 1), "does not repeat");
  EXPECT_ERROR(model.set({"Material", "Brick", "thickness"}, NAN), "cannot be nan");
  EXPECT_ERROR(model.set({"Shading:Zone:Detailed", "Eaves", "vertex_x_coordinate", 5}, 1), "4 rows");
  EXPECT_ERROR(model.set({"Zone", "Attic", "name"}, "A; Zone, B"), "cannot stand in a field");
  EXPECT_ERROR(model.set({"Zone", "Attic", "name"}, "A\nB"), "line break");
  EXPECT_ERROR(model.add("Zone, Unfinished"), "semicolon");
  EXPECT_ERROR(model.number({"Material", "Brick", "roughness"}), "not a number");
  EXPECT_EQ(model.text(), before);
}

TEST(Library, NamesWhatMakesAChangedModelUnsound) {
  Model thin = cottage();
  thin.set({"Material", "Brick", "thickness"}, -1);
  EXPECT_ERROR(run(thin, weather()), "cottage.idf:13: Material \"Brick\": thickness");
  Model lost = cottage();
  lost.remove("Material", "Block");
  EXPECT_ERROR(lost.check(), "\"Block\"");
  EXPECT_ERROR(run(cottage(), weather(), {.quantum_k = 0}), "quantum");
  EXPECT_ERROR(run(cottage(), weather(), {.threads = 0}), "threads");
  EXPECT_ERROR(Model::load("absent.idf"), "absent.idf");
  EXPECT_ERROR(Weather::parse("no weather"), "weather");
}

TEST(Library, GivesThreadsThatRunAtOnceTheResultsOfRunsInTurn) {
  const Model block = in_january(Model::parse(input::grid_idf({.rooms = {3, 2, 2}, .occupied = true})));
  const auto turned = [&](int quarter, int threads) {
    Model model = block;
    model.set({"Building", "", "north_axis"}, 20 * quarter);
    model.set({"RunPeriod", "", "end_day_of_month"}, 10 + quarter);
    return run(model, weather(), {.threads = threads}).result_hash;
  };
  std::vector<std::future<std::string>> runs(6);
  for (int at = 0; at < 6; ++at) runs[at] = std::async(std::launch::async, turned, at, 1 + at % 2);
  for (int at = 0; at < 6; ++at) EXPECT_EQ(runs[at].get(), turned(at, 1));
}

TEST(Run, GivesTheRequestedVariables) {
  Model model = in_january(Model::parse(std::string(kCell)));
  model.add(
      R"({"Output:Meter": {"Power": {"key_name": "Electricity:Facility", "reporting_frequency": "Daily"}}})");
  const Results results = run_with(model, weather(), {.variables = true});
  ASSERT_EQ(results.variables.back().name, "Electricity:Facility");
  EXPECT_EQ(results.variables.back().unit, "J");
  // Three copies of 100 W, for seven days.
  EXPECT_THAT(results.variables.back().values, ::testing::SizeIs(7));
  EXPECT_THAT(results.variables.back().values, ::testing::Each(::testing::DoubleNear(3 * 100 * 86400, 1)));
}

TEST(Run, TakesAController) {
  const Model model = Model::parse(std::string(kCell));
  const auto add_heater = [](building::Controls& controls) {
    controls.model().connect(controls.model().add<Heater>("heater").power_w, controls.zone(0, 1).gain_w);
  };
  // The system removes the heater's 50 W too, in each of three copies, for 168 hours.
  EXPECT_NEAR(run_with(model, weather(), {.controller = add_heater}).cooling_kwh, 3 * 150 * 0.168, 0.1);
}

TEST(Run, WritesFilesAndResumesFromTheirFolder) {
  Model model = in_january(cottage());
  model.add("Output:Variable, *, Zone Mean Air Temperature, Monthly;");
  const testing::ScratchFolder scratch;
  int questions = 0;
  Extras extras{.variables = true, .folder = scratch.path() / "whole", .checkpoint_days = 5, .resume = true};
  extras.must_stop = [&] { return ++questions == 0; };
  const Results whole = run_with(model, weather(), extras);

  // The same run again, stopped when it asks for the last time but one.
  questions = 1 - questions;
  extras.folder = scratch.path() / "broken";
  EXPECT_ERROR(run_with(model, weather(), extras), "stopped with a checkpoint");
  EXPECT_FALSE(exists(extras.folder / "summary.json"));
  const Results resumed = run_with(model, weather(), extras);

  EXPECT_EQ(resumed.result_hash, whole.result_hash);
  EXPECT_EQ(resumed.zones.front().air_c, whole.zones.front().air_c);
  EXPECT_EQ(resumed.variables.back().values, whole.variables.back().values);
  EXPECT_TRUE(testing::read_file(extras.folder / "eplusout.csv") ==
              testing::read_file(scratch.path() / "whole/eplusout.csv"));
  EXPECT_ERROR(run_with(model, weather(), {.resume = true}), "need a folder");
}

}  // namespace
}  // namespace heatfront
