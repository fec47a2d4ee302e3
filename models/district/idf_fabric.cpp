#include "models/district/idf_fabric.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace heatfront::district {
namespace {

/// The materials are those of the DOE reference buildings.
struct Layer {
  std::string_view name;
  std::string_view roughness;
  double thickness_m;
  double conductivity_w_mk;
  double density_kg_m3;
  double specific_heat_j_kgk;
};

constexpr Layer kGypsum{"gypsum", "Smooth", 0.0127, 0.16, 784.9, 830};
constexpr Layer kConcrete{"concrete", "Rough", 0.1016, 1.311, 2240, 836.8};
constexpr Layer kThickConcrete{"concrete", "Rough", 0.2032, 1.311, 2240, 836.8};
constexpr Layer kStucco{"stucco", "Smooth", 0.0253, 0.6918, 1858, 837};
constexpr Layer kSiding{"siding", "MediumSmooth", 0.01, 0.11, 544.62, 1210};
constexpr Layer kMembrane{"membrane", "VeryRough", 0.0095, 0.16, 1121.29, 1460};
constexpr Layer kWood{"wood", "MediumSmooth", 0.15, 0.12, 540, 1210};

/// The still air on both faces that a U-factor of ASHRAE 90.1 includes.
constexpr double kWallFilmsM2kW = 0.150;
constexpr double kRoofFilmsM2kW = 0.137;

std::string material_idf(std::string_view owner, const Layer& layer) {
  return fmt::format("Material, {} {}, {}, {}, {:.5g}, {}, {};\n", owner, layer.name, layer.roughness,
                     layer.thickness_m, layer.conductivity_w_mk, layer.density_kg_m3,
                     layer.specific_heat_j_kgk);
}

/// From outside to inside. The insulation lies behind the innermost layer.
std::vector<std::string> material_names(std::string_view owner, std::span<const Layer> layers) {
  std::vector<std::string> names;
  for (const Layer& layer : layers) {
    if (&layer == &layers.back()) names.push_back(fmt::format("{} insulation", owner));
    names.push_back(fmt::format("{} {}", owner, layer.name));
  }
  return names;
}

/// Insulation makes up the resistance. If there is too much already, the layers conduct better.
std::string insulated_idf(std::string_view name, std::vector<Layer> layers, double resistance_m2k_w) {
  constexpr double kLeastInsulationM2kW = 0.01;
  double bare_m2k_w = 0;
  for (const Layer& layer : layers) bare_m2k_w += layer.thickness_m / layer.conductivity_w_mk;
  const double insulation_m2k_w = std::max(resistance_m2k_w - bare_m2k_w, kLeastInsulationM2kW);
  std::string text = fmt::format("Material:NoMass, {} insulation, Rough, {:.4f};\n", name, insulation_m2k_w);
  for (Layer& layer : layers) {
    layer.conductivity_w_mk *= bare_m2k_w / (resistance_m2k_w - insulation_m2k_w);
    text += material_idf(name, layer);
  }
  return text + fmt::format("Construction, {}, {};\n", name, fmt::join(material_names(name, layers), ", "));
}

std::vector<Layer> wall_layers(const input::Archetype& archetype) {
  if (archetype.has_heavy_walls) return {kStucco, kThickConcrete, kGypsum};
  return {kSiding, kGypsum};
}

/// A calendar year, or all that the weather has if that is something else.
std::string run_period_idf(const input::Weather& weather) {
  const input::Weather::Date& first = weather.dates.front();
  const input::Weather::Date& last = weather.dates.back();
  if (weather.dates.size() < 365) {
    return fmt::format("RunPeriod, Weather, {}, {}, , {}, {}, ;\n", first.month, first.day, last.month,
                       last.day);
  }
  const bool is_leap_year = weather.dates.size() == 366 && first.year == last.year && first.year % 4 == 0;
  return fmt::format("RunPeriod, Year, 1, 1, {0}, 12, 31, {0};\n",
                     is_leap_year ? std::to_string(first.year) : "");
}

std::string location_idf(const input::Location& site) {
  // The range of the field; the weather's own elevation is simulated.
  return fmt::format("Site:Location, Site, {}, {}, {}, {};\n", site.latitude_deg, site.longitude_deg,
                     site.time_zone_h, std::clamp(site.elevation_m, -300.0, 8899.0));
}

std::string inner_materials_idf() {
  return material_idf("Inner", kGypsum) + material_idf("Inner", kConcrete) + material_idf("Inner", kWood) +
         "Material:NoMass, Carpet, VeryRough, 0.2165;\n";
}

constexpr std::string_view kInnerConstructionsAndConstants =
    R"(Construction, Partition, Inner gypsum, Inner gypsum;
Construction, Floor, Inner concrete;
Construction, Slab, Inner concrete, Carpet;
Construction, Furniture, Inner wood;

ScheduleTypeLimits, Number;
Schedule:Constant, Always, Number, 1;
Schedule:Constant, Activity, Number, 120;
Schedule:Constant, Dual set points, Number, 4;
)";

}  // namespace

std::string run_settings_idf(std::string_view name, const input::Weather* weather, int most_warm_up_days) {
  return fmt::format(R"(Version, 25.2;
SimulationControl, No, No, No, No, Yes;
Building, {}, 0, Urban, 0.04, 0.4, FullExterior, {}, 1;
Timestep, 6;
! EnergyPlus's default scheme for the air overstates the load where a set point jumps.
ZoneAirHeatBalanceAlgorithm, AnalyticalSolution;
{}Site:GroundTemperature:BuildingSurface, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18;
{}GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
Output:Variable, *, Zone Mean Air Temperature, Hourly;
Output:Variable, *, Zone Ideal Loads Zone Sensible Heating Energy, Hourly;
Output:Variable, *, Zone Ideal Loads Zone Sensible Cooling Energy, Hourly;

)",
                     name, most_warm_up_days, weather != nullptr ? location_idf(weather->location) : "",
                     weather != nullptr ? run_period_idf(*weather) : "RunPeriod, Year, 1, 1, , 12, 31, ;\n");
}

std::string settings_idf(std::string_view name, const input::Weather& weather) {
  constexpr int kMostWarmUpDaysAlone = 100;
  return "! Made by heatfront from a footprint. Coordinates are metres east and north of its westernmost "
         "corner.\n\n" +
         run_settings_idf(name, &weather, kMostWarmUpDaysAlone);
}

std::string common_fabric_idf() { return inner_materials_idf().append(kInnerConstructionsAndConstants); }

std::string outer_wall_idf(std::string_view name, const input::Archetype& archetype) {
  return insulated_idf(name, wall_layers(archetype), 1 / archetype.wall_u_w_m2k - kWallFilmsM2kW);
}

std::vector<std::string> outer_wall_materials(std::string_view name, const input::Archetype& archetype) {
  return material_names(name, wall_layers(archetype));
}

std::string roof_idf(std::string_view name, const input::Archetype& archetype) {
  return insulated_idf(name, {kMembrane, kGypsum}, 1 / archetype.roof_u_w_m2k - kRoofFilmsM2kW);
}

std::string window_idf(std::string_view name, std::string_view glazing, const input::Archetype& archetype) {
  return fmt::format("WindowMaterial:SimpleGlazingSystem, {1}, {2}, {3};\nConstruction, {0}, {1};\n", name,
                     glazing, archetype.window_u_w_m2k, archetype.window_shgc);
}

std::string set_points_idf(std::string_view name, std::string_view heating, std::string_view cooling) {
  return fmt::format("ThermostatSetpoint:DualSetpoint, {}, {}, {};\n", name, heating, cooling);
}

std::string schedule_idf(std::string_view name, const input::Archetype::Week& week) {
  constexpr std::array kDays{"Weekdays", "Saturday", "AllOtherDays"};
  std::string text = fmt::format("Schedule:Compact, {}, Number, Through: 12/31", name);
  for (std::size_t day = 0; day < week.size(); ++day) {
    text += fmt::format(",\n  For: {}", kDays[day]);
    for (std::size_t at = 0; at < week[day].size(); ++at) {
      const int until_h = at + 1 < week[day].size() ? week[day][at + 1].start_s / 3600 : 24;
      text += fmt::format(",{}Until: {}:00, {}", at % 5 == 4 ? "\n    " : " ", until_h, week[day][at].value);
    }
  }
  return text + ";\n";
}

std::string archetype_idf(const input::Archetype& archetype) {
  const FabricNames names;
  return outer_wall_idf(names.outer_wall, archetype) + roof_idf(names.roof, archetype) +
         inner_materials_idf() +
         window_idf(names.window, "Glazing", archetype).append(kInnerConstructionsAndConstants) +
         set_points_idf(names.set_points, "Heating", "Cooling") +
         schedule_idf(names.people, archetype.people) + schedule_idf(names.lights, archetype.lights) +
         schedule_idf(names.equipment, archetype.equipment) + schedule_idf("Heating", archetype.heating_c) +
         schedule_idf("Cooling", archetype.cooling_c);
}

}  // namespace heatfront::district
