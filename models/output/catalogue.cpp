// The variables of the site, of zones, of ideal systems and of surfaces.
#include "models/output/catalogue.hpp"

#include <algorithm>

#include "models/input/syntax/text.hpp"
#include "models/input/weather.hpp"

namespace heatfront::output {
namespace {

using building::Quantity;
using input::Building;
using input::Index;
using enum building::Quantity;

/// A weighted sum of two quantities of one subject.
struct Mix {
  constexpr Mix(Quantity only) : first(only), second(only) {}
  constexpr Mix(double a_weight, Quantity a, double b_weight, Quantity b)
      : first(a), second(b), first_weight(a_weight), second_weight(b_weight) {}

  Quantity first;
  Quantity second;
  double first_weight = 1;
  double second_weight = 0;
};

constexpr Mix less(Quantity a, Quantity b) { return {1, a, -1, b}; }
constexpr Mix negated(Quantity a) { return {-1, a, 0, a}; }

enum Handling : std::uint8_t {
  kAsIs,
  kAtZoneStep,  ///< In a table whose other variables are of the system.
  kPositivePart,
  kWithoutLatent,
  kTimesArea,
  kTimesCopies,
  kAtZoneDensity,  ///< A mass becomes a volume.
  kAtStandardDensity,
  kAtOutdoorDensity,
};

using Test = bool (*)(const Building&, Index);

struct Row {
  std::string_view name;
  std::string_view units;
  Mix mix;
  Handling handling = kAsIs;
  Test applies = nullptr;
};

template <bool kIsVentilation>
bool has_flow(const Building& building, Index zone) {
  const std::vector<input::OutdoorAirFlow>& flows = building.zones[zone].outdoor_air_flows;
  return std::any_of(flows.begin(), flows.end(),
                     [](const auto& flow) { return flow.is_ventilation == kIsVentilation; });
}
bool has_mixing(const Building& building, Index zone) { return !building.zones[zone].mixing.empty(); }
bool is_in_sun(const Building& building, Index surface) { return building.surfaces[surface].sun_exposed; }
bool is_opaque(const Building& building, Index surface) {
  return building.surfaces[surface].surface_class != input::SurfaceClass::kWindow;
}
bool is_outer_window(const Building& building, Index surface) {
  return !is_opaque(building, surface) && building.surfaces[surface].boundary == input::Boundary::kOutdoors;
}
bool is_outer_wall(const Building& building, Index surface) {
  return is_opaque(building, surface) && building.surfaces[surface].boundary == input::Boundary::kOutdoors;
}

// clang-format off
constexpr Row kSiteRows[] = {
    {"Site Outdoor Air Drybulb Temperature", "C", kOutdoorAirC},
    {"Site Outdoor Air Dewpoint Temperature", "C", kDewPointC},
    {"Site Outdoor Air Wetbulb Temperature", "C", kWetBulbC},
    {"Site Outdoor Air Humidity Ratio", "kgWater/kgDryAir", kHumidityRatio},
    {"Site Outdoor Air Relative Humidity", "%", kRelativeHumidityPercent},
    {"Site Outdoor Air Barometric Pressure", "Pa", kPressurePa},
    {"Site Wind Speed", "m/s", kWindMS},
    {"Site Wind Direction", "deg", kWindDirectionDeg},
    {"Site Sky Temperature", "C", kSkyC},
    {"Site Horizontal Infrared Radiation Rate per Area", "W/m2", kHorizontalInfraredWM2},
    {"Site Diffuse Solar Radiation Rate per Area", "W/m2", kDiffuseHorizontalWM2},
    {"Site Direct Solar Radiation Rate per Area", "W/m2", kDirectNormalWM2},
    {"Site Ground Temperature", "C", kGroundC},
    {"Site Outdoor Air Density", "kg/m3", kOutdoorDensityKgM3},
    {"Site Solar Azimuth Angle", "deg", kSunAzimuthDeg},
    {"Site Solar Altitude Angle", "deg", kSunAltitudeDeg},
    {"Site Rain Status", "", kRain},
};

constexpr Row kZoneOutdoorRows[] = {
    {"Zone Outdoor Air Drybulb Temperature", "C", kZoneOutdoorAirC},
    {"Zone Outdoor Air Wind Speed", "m/s", kZoneWindMS},
};

constexpr Row kZoneSolarRows[] = {
    {"Enclosure Windows Total Transmitted Solar Radiation *", "W J", kZoneTransmittedSolarW},
};

constexpr Row kSunRows[] = {
    {"Surface Outside Face Sunlit Area", "m2", kSunlitShare, kTimesArea, is_in_sun},
    {"Surface Outside Face Sunlit Fraction", "", kSunlitShare, kAsIs, is_in_sun},
    {"Surface Outside Face Incident Solar Radiation Rate per Area", "W/m2", kIncidentSolarWM2, kAsIs, is_in_sun},
    {"Surface Outside Face Incident Beam Solar Radiation Rate per Area", "W/m2", kIncidentBeamWM2, kAsIs, is_in_sun},
    {"Surface Outside Face Incident Sky Diffuse Solar Radiation Rate per Area", "W/m2", kIncidentSkyWM2, kAsIs, is_in_sun},
    {"Surface Outside Face Incident Ground Diffuse Solar Radiation Rate per Area", "W/m2", kIncidentGroundWM2, kAsIs, is_in_sun},
    {"Surface Window Transmitted Solar Radiation *", "W", kWindowTransmittedSolarW, kAsIs, is_outer_window},
    {"Surface Window Heat Gain *", "W", kWindowGainW, kAsIs, is_outer_window},
    {"Surface Window Heat Loss *", "W", kWindowLossW, kAsIs, is_outer_window},
    {"Surface Window Net Heat Transfer *", "W", less(kWindowGainW, kWindowLossW), kAsIs, is_outer_window},
    {"Surface Window Transmitted Solar Radiation *", "J", kWindowTransmittedSolarW, kAsIs, is_outer_window},
    {"Surface Window Heat Gain *", "J", kWindowGainW, kAsIs, is_outer_window},
    {"Surface Window Heat Loss *", "J", kWindowLossW, kAsIs, is_outer_window},
    {"Surface Window Net Heat Transfer *", "J", less(kWindowGainW, kWindowLossW), kAsIs, is_outer_window},
};

constexpr Mix kMeanConduction{0.5, kInsideConductionW, -0.5, kOutsideConductionW};
constexpr Mix kStorage{-1, kInsideConductionW, -1, kOutsideConductionW};
constexpr Row kFaceRows[] = {
    {"Surface Inside Face Temperature", "C", kInsideFaceC},
    {"Surface Outside Face Temperature", "C", kOutsideFaceC},
    {"Surface Inside Face Convection Heat Transfer Coefficient", "W/m2-K", kInsideFilmWM2K},
    {"Surface Inside Face Convection Heat Gain *", "W W/m2 J", kInsideConvectionW},
    {"Surface Inside Face Net Surface Thermal Radiation Heat Gain *", "W W/m2 J", kInsideLongWaveW},
    {"Surface Inside Face Solar Radiation Heat Gain *", "W W/m2 J", kInsideSolarW, kAsIs, is_opaque},
    {"Surface Outside Face Solar Radiation Heat Gain *", "W W/m2 J", kOutsideSolarW, kAsIs, is_outer_wall},
    {"Surface Inside Face Conduction Heat Transfer *", "W", kInsideConductionW, kAsIs, is_opaque},
    {"Surface Inside Face Conduction Heat Gain *", "W", kInsideConductionW, kPositivePart, is_opaque},
    {"Surface Inside Face Conduction Heat Loss *", "W", negated(kInsideConductionW), kPositivePart, is_opaque},
    {"Surface Inside Face Conduction Heat Transfer *", "W/m2 J", kInsideConductionW, kAsIs, is_opaque},
    {"Surface Outside Face Conduction Heat Transfer *", "W", kOutsideConductionW, kAsIs, is_opaque},
    {"Surface Outside Face Conduction Heat Gain *", "W", kOutsideConductionW, kPositivePart, is_opaque},
    {"Surface Outside Face Conduction Heat Loss *", "W", negated(kOutsideConductionW), kPositivePart, is_opaque},
    {"Surface Outside Face Conduction Heat Transfer *", "W/m2 J", kOutsideConductionW, kAsIs, is_opaque},
    {"Surface Average Face Conduction Heat Transfer *", "W W/m2 J", kMeanConduction, kAsIs, is_opaque},
    {"Surface Heat Storage *", "W W/m2 J", kStorage, kAsIs, is_opaque},
};

constexpr Row kAirBalanceRows[] = {
    {"Zone Mean Air Temperature", "C", kAirC, kAtZoneStep},
    {"Zone Operative Temperature", "C", {0.5, kAirC, 0.5, kMeanRadiantC}, kAtZoneStep},
    {"Zone Air Heat Balance Internal Convective Heat Gain *", "W", kConvectiveGainW},
    {"Zone Air Heat Balance Surface Convection *", "W", kSurfaceConvectionW},
    {"Zone Air Heat Balance Interzone Air Transfer *", "W", kMixingW},
    {"Zone Air Heat Balance Outdoor Air Transfer *", "W", kOutdoorAirW},
    {"Zone Air Heat Balance System Air Transfer *", "W", less(kHeatingW, kCoolingW), kTimesCopies},
    {"Zone Air Heat Balance Air Energy Storage *", "W", kAirStorageW},
};

constexpr std::array<Row, 13> flow_rows(Quantity loss, Quantity gain, Quantity mass, Test applies) {
  return {{{"Sensible Heat Loss *", "J", loss, kAsIs, applies},
           {"Sensible Heat Gain *", "J", gain, kAsIs, applies},
           {"Total Heat Loss *", "J", loss, kWithoutLatent, applies},
           {"Total Heat Gain *", "J", gain, kWithoutLatent, applies},
           {"Current Density Volume Flow Rate", "m3/s", mass, kAtZoneDensity, applies},
           {"Standard Density Volume Flow Rate", "m3/s", mass, kAtStandardDensity, applies},
           {"Outdoor Density Volume Flow Rate", "m3/s", mass, kAtOutdoorDensity, applies},
           {"Current Density Volume", "m3", mass, kAtZoneDensity, applies},
           {"Standard Density Volume", "m3", mass, kAtStandardDensity, applies},
           {"Mass", "kg", mass, kAsIs, applies},
           {"Mass Flow Rate", "kg/s", mass, kAsIs, applies},
           {"Current Density Air Change Rate", "ach", mass, kAtZoneDensity, applies},
           {"Standard Density Air Change Rate", "ach", mass, kAtStandardDensity, applies}}};
}
constexpr auto kInfiltrationRows = flow_rows(kInfiltrationLossW, kInfiltrationGainW, kInfiltrationKgS, has_flow<false>);
constexpr auto kVentilationRows = flow_rows(kVentilationLossW, kVentilationGainW, kVentilationKgS, has_flow<true>);

constexpr Row kVentilationFanRows[] = {
    {"Zone Ventilation Fan Electricity *", "J", kVentilationFanW, kAsIs, has_flow<true>},
};

constexpr Row kMixingRows[] = {
    {"Zone Mixing Sensible Heat Loss *", "J", kMixingLossW, kAsIs, has_mixing},
    {"Zone Mixing Sensible Heat Gain *", "J", kMixingGainW, kAsIs, has_mixing},
};

constexpr Row kZoneLoadRows[] = {
    {"Zone Air Temperature", "C", kAirC},
    {"Zone Mean Radiant Temperature", "C", kMeanRadiantC, kAtZoneStep},
    {"Zone Air System Sensible Heating *", "J", kHeatingW},
    {"Zone Air System Sensible Cooling *", "J", kCoolingW},
    {"Zone Air System Sensible Heating *", "W", kHeatingW},
    {"Zone Air System Sensible Cooling *", "W", kCoolingW},
    {"Zone Thermostat Heating Setpoint Temperature", "C", kHeatingSetPointC},
    {"Zone Thermostat Cooling Setpoint Temperature", "C", kCoolingSetPointC},
};

constexpr std::array<Row, 8> ideal_rows(std::string_view unit) {
  return {{{"Supply Air Sensible Heating *", unit, kCoilHeatingW},
           {"Supply Air Total Heating *", unit, kCoilHeatingW, kWithoutLatent},
           {"Supply Air Sensible Cooling *", unit, kCoilCoolingW},
           {"Supply Air Total Cooling *", unit, kCoilCoolingW, kWithoutLatent},
           {"Zone Sensible Heating *", unit, kHeatingW},
           {"Zone Total Heating *", unit, kHeatingW, kWithoutLatent},
           {"Zone Sensible Cooling *", unit, kCoolingW},
           {"Zone Total Cooling *", unit, kCoolingW, kWithoutLatent}}};
}
constexpr auto kIdealEnergyRows = ideal_rows("J");
constexpr auto kIdealRateRows = ideal_rows("W");
constexpr Row kIdealAirRows[] = {
    {"Outdoor Air Mass Flow Rate", "kg/s", kSystemOutdoorAirKgS},
    {"Outdoor Air Standard Density Volume Flow Rate", "m3/s", kSystemOutdoorAirKgS, kAtStandardDensity},
};
// clang-format on

std::vector<Subject> system_subjects(const Building& building) {
  std::vector<Subject> subjects;
  for (Index at = 0; at < std::ssize(building.zones); ++at) {
    const input::Zone& zone = building.zones[at];
    if (!zone.thermostat) continue;
    // As in EnergyPlus, a system serves all copies of its zone, and the zone's own variables are of one.
    subjects.push_back({input::upper_case(zone.system.name.empty() ? zone.name + " Ideal Loads Air System"
                                                                   : zone.system.name),
                        at, input::kNone, static_cast<double>(zone.multiplier)});
  }
  return subjects;
}

std::vector<Subject> surface_subjects(const Building& building) {
  using enum input::SurfaceClass;
  std::vector<Subject> subjects;
  for (const input::Zone& zone : building.zones) {
    for (const input::SurfaceClass kind : {kWall, kFloor, kRoof, kInternalMass, kDoor, kWindow}) {
      for (const Index at : zone.surfaces) {
        if (building.surfaces[at].surface_class == kind)
          subjects.push_back({surface_key(building.surfaces[at]), at});
      }
    }
  }
  return subjects;
}

Formula formula_of(const Row& row, std::string_view unit, const Subject& subject, const Building& building,
                   double standard_kg_m3) {
  constexpr double kZeroCelsiusK = 273.15;
  const Index index = subject.index;
  double scale = subject.share;
  if (unit == "W/m2" && row.name.ends_with('*')) scale /= building.surfaces[index].area_m2;
  if (unit == "ach") scale *= 3600 / building.zones[index].volume_m3;
  if (row.handling == kTimesArea) scale *= building.surfaces[index].area_m2;
  if (row.handling == kTimesCopies) scale *= building.zones[index].multiplier;
  if (row.handling == kAtStandardDensity) scale /= standard_kg_m3;

  Formula formula;
  formula.is_positive_part = row.handling == kPositivePart;
  formula.terms.reserve(2);
  formula.terms.push_back({{row.mix.first, index}, scale * row.mix.first_weight});
  if (row.mix.second_weight != 0)
    formula.terms.push_back({{row.mix.second, index}, scale * row.mix.second_weight});
  const Formula::Factor per_density{{kOutdoorDensityKgM3}, 0, true};
  if (row.handling == kAtOutdoorDensity) formula.factors = std::vector{per_density};
  if (row.handling == kAtZoneDensity) {
    formula.factors = std::vector<Formula::Factor>{
        per_density, {{kAirC, index}, kZeroCelsiusK, false}, {{kOutdoorAirC}, kZeroCelsiusK, true}};
  }
  return formula;
}

/// EnergyPlus nets a zone's windows before it tells gain from loss.
void add_window_totals(const Building& building, Family& family) {
  for (const char* unit : {"W", "J"}) {
    for (const double sign : {1, -1}) {
      const auto formula = [&building, sign](const Subject& zone) {
        Formula net{.is_positive_part = true};
        for (const Index at : building.zones[zone.index].surfaces) {
          if (!is_outer_window(building, at)) continue;
          net.terms.push_back({{kWindowGainW, at}, sign});
          net.terms.push_back({{kWindowLossW, at}, -sign});
        }
        return net;
      };
      family.add(sign > 0 ? "Zone Windows Total Heat Gain *" : "Zone Windows Total Heat Loss *", unit,
                 [&](std::string_view) {
                   return Variable{{}, formula};
                 });
    }
  }
}

Family schedule_family(const Building& building) {
  const std::vector<input::Schedule>& schedules = building.reported_schedules;
  const auto subjects = [&schedules] {
    std::vector<Subject> all;
    all.reserve(schedules.size());
    for (Index at = 0; at < std::ssize(schedules); ++at)
      all.push_back({input::upper_case(schedules[at].name), at});
    return all;
  };
  const auto formula = [&schedules](const Subject& subject) {
    return Formula{.terms = {{.schedule = &schedules[subject.index]}}};
  };
  return {subjects, {{{"Schedule Value", ""}, formula}}};
}

}  // namespace

void Family::add(std::string_view name, std::string_view units,
                 const std::function<Variable(std::string_view unit)>& make) {
  do {
    const std::string_view unit = input::take_until(units, ' ');
    Variable& variable = variables.emplace_back(make(unit));
    variable.name = name;
    variable.unit = unit;
    if (!name.ends_with('*')) continue;
    variable.name.pop_back();
    variable.name += unit == "J" ? "Energy" : (unit == "W" ? "Rate" : "Rate per Area");
  } while (!units.empty());
}

std::string surface_key(const input::Surface& surface) {
  // EnergyPlus marks the other sides that it makes itself in lower case.
  std::string key = input::upper_case(surface.name);
  if (surface.name.starts_with("iz-")) std::copy_n(surface.name.begin(), 2, key.begin());
  return key;
}

std::vector<Subject> zone_subjects(const Building& building) {
  std::vector<Subject> subjects;
  subjects.reserve(building.zones.size());
  for (Index at = 0; at < std::ssize(building.zones); ++at)
    subjects.push_back({input::upper_case(building.zones[at].name), at});
  return subjects;
}

std::vector<Family> families_of(const Building& building, double elevation_m) {
  const double standard_kg_m3 = input::standard_pressure_pa(elevation_m) / (287.0 * 293.15);
  std::vector<Family> families;
  const auto extend = [&](std::span<const Row> rows, bool is_of_system, const std::string& prefix = "") {
    for (const Row& row : rows) {
      families.back().add(prefix + std::string(row.name), row.units, [&](std::string_view unit) {
        const auto formula = [&building, &row, unit, standard_kg_m3](const Subject& subject) {
          const bool applies = row.applies == nullptr || row.applies(building, subject.index);
          return applies ? std::optional(formula_of(row, unit, subject, building, standard_kg_m3))
                         : std::nullopt;
        };
        return Variable{{"", unit, false, is_of_system && row.handling != kAtZoneStep},
                        formula,
                        row.handling == kWithoutLatent};
      });
    }
  };
  const auto add = [&](auto subjects, std::span<const Row> rows, bool is_of_system = false,
                       const std::string& prefix = "") {
    families.push_back({[&building, subjects] { return subjects(building); }});
    extend(rows, is_of_system, prefix);
  };

  add([](const Building&) { return std::vector<Subject>{{"Environment"}}; }, kSiteRows);
  add(zone_subjects, kZoneOutdoorRows);
  add_gain_families(building, families);
  add(zone_subjects, kZoneSolarRows);
  add_window_totals(building, families.back());
  add(surface_subjects, kSunRows);
  add(surface_subjects, kFaceRows);
  add(zone_subjects, kAirBalanceRows, true);
  add(zone_subjects, kInfiltrationRows, true, "Zone Infiltration ");
  add(zone_subjects, kVentilationRows, true, "Zone Ventilation ");
  extend(kVentilationFanRows, true);
  add(zone_subjects, kMixingRows, true);
  add(zone_subjects, kZoneLoadRows, true);
  add(system_subjects, kIdealEnergyRows, true, "Zone Ideal Loads ");
  extend(kIdealRateRows, true, "Zone Ideal Loads ");
  extend(kIdealAirRows, true, "Zone Ideal Loads ");
  families.back().is_listed_by_key = true;
  families.push_back(schedule_family(building));
  return families;
}

std::string earlier_name(std::string_view name) {
  constexpr std::pair<std::string_view, std::string_view> kRenamed[] = {
      {"Electricity Energy", "Electric Energy"},
      {"Electricity Rate", "Electric Power"},
      {"NaturalGas", "Gas"},
      {"DistrictHeatingWater", "DistrictHeating"},
      {"Enclosure Windows", "Zone Windows"},
      {"Current Density Air Change", "Air Change"}};
  for (const auto& [now, earlier] : kRenamed) {
    if (const std::size_t at = name.find(now); at != std::string_view::npos)
      return std::string(name).replace(at, now.size(), earlier);
  }
  return "";
}

}  // namespace heatfront::output
