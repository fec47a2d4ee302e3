// A room with a south window, and the sums by which tests of windows judge it.
#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "models/building/solar/solar_model.hpp"
#include "tests/models/building/simulation.hpp"
#include "tests/support/files.hpp"
#include "tests/support/text.hpp"

namespace heatfront::testing {

/// 4 m wide, deep and high, black inside, and held at 20 C for two days. It lacks the window itself.
inline const std::string kBlackRoom = R"(
  Version, 25.2;
  Building, Test, 0, Country, , , FullExterior;
  GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
  RunPeriod, Days, 1, 1, , 1, 2;
  Site:HeightVariation, 0.14, 270, 0;
  Material:NoMass, Soot, Rough, 1000, 0.99999, 1, 1;
  Construction, Black, Soot;
  WindowMaterial:Glazing, Pane, SpectralAverage, , 0.003, 0.8, 0.08, 0.08, 0.9, 0.08, 0.08, 0, 0.84, 0.84, 1;
  Construction, Glass, Pane;
  Zone, Room;
  BuildingSurface:Detailed, S, Wall, Black, Room, , Outdoors, , , , , 4, 0,0,4, 0,0,0, 4,0,0, 4,0,4;
  BuildingSurface:Detailed, E, Wall, Black, Room, , Outdoors, , , , , 4, 4,0,4, 4,0,0, 4,4,0, 4,4,4;
  BuildingSurface:Detailed, N, Wall, Black, Room, , Outdoors, , , , , 4, 4,4,4, 4,4,0, 0,4,0, 0,4,4;
  BuildingSurface:Detailed, West, Wall, Black, Room, , Outdoors, , , , , 4, 0,4,4, 0,4,0, 0,0,0, 0,0,4;
  BuildingSurface:Detailed, Roof, Roof, Black, Room, , Outdoors, , , , , 4, 0,4,4, 0,0,4, 4,0,4, 4,4,4;
  BuildingSurface:Detailed, Floor, Floor, Black, Room, , Adiabatic, , , , , 4, 0,0,0, 0,4,0, 4,4,0, 4,0,0;
  Schedule:Constant, Dual, , 4;
  Schedule:Constant, Twenty, , 20;
  ThermostatSetpoint:DualSetpoint, Band, Twenty, Twenty;
  ZoneControl:Thermostat, Stat, Room, Dual, ThermostatSetpoint:DualSetpoint, Band;
)";

inline const std::string kSouthWindow = "Window, Glazed, Glass, S, , 1, 1, 1, 2, 2;";

/// A model's sunlight over a year at 45 degrees north, under the same light at all hours.
struct SunlitYear {
  static constexpr std::size_t kNoonNode = building::kSolarNodesPerDay / 2;

  SunlitYear(const std::string& text, double beam_w_m2, double diffuse_w_m2,
             input::Quirks quirks = input::Quirks::kFollowed)
      : model(input::parse_building(text, "test.idf", quirks)),
        weather(steady(beam_w_m2, diffuse_w_m2)),
        days(input::simulated_days(model, input::whole_year(model), weather)),
        solar(model, weather, days) {
    for (input::Index zone = 0; zone < std::ssize(model.zones); ++zone) zones.push_back(solar.zone(zone));
  }

  static input::Weather steady(double beam_w_m2, double diffuse_w_m2) {
    input::Weather result = made_up_weather();
    result.location = {45, 0, 0, 0};
    std::ranges::fill(result.direct_normal_w_m2, beam_w_m2);
    std::ranges::fill(result.diffuse_horizontal_w_m2, diffuse_w_m2);
    return result;
  }

  [[nodiscard]] const building::SolarTable& table(std::size_t node, input::Index zone = 0) const {
    return zones[zone].tables.at(zones[zone].shades.position(node, 0));
  }

  /// What the room's side of the surfaces absorbs whose names start with one of `initials`.
  [[nodiscard]] double inside_w(std::size_t node, std::string_view initials) const {
    double sum_w = 0;
    for (input::Index zone = 0; zone < std::ssize(zones); ++zone) {
      const building::SolarTable& light = table(node, zone);
      std::size_t column = light.stride;
      for (const input::Index index : model.zones[zone].surfaces) {
        const input::Surface& surface = model.surfaces[index];
        const double absorbed_w = surface.area_m2 * light.absorbed_w_m2(solar.nodes()[node], column++);
        if (initials.find(surface.name.front()) != std::string_view::npos) sum_w += absorbed_w;
      }
    }
    return sum_w;
  }

  input::Building model;
  input::Weather weather;
  std::vector<input::Day> days;
  building::SolarModel solar;
  std::vector<building::ZoneSolar> zones;
};

inline const input::Weather& chicago_weather() {
  static const input::Weather weather =
      input::read_weather(shared_path("weather/USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw"));
  return weather;
}

}  // namespace heatfront::testing
