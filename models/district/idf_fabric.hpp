// The objects of a generated model that do not depend on its shape.
#pragma once

#include <string>
#include <vector>

#include "models/input/district/archetypes.hpp"
#include "models/input/weather.hpp"

namespace heatfront::district {

/// The version, the site, the run period and the outputs.
std::string settings_idf(std::string_view name, const input::Weather& weather);

/// The constructions Outer wall, Roof, Window, Partition, Floor, Slab and Furniture, and the schedules
/// People, Activity, Lights, Equipment, Always and Dual set points with the set points Comfort.
std::string archetype_idf(const input::Archetype& archetype);

/// Of the objects that differ between archetypes. The defaults are those of `archetype_idf`.
struct FabricNames {
  std::string outer_wall = "Outer wall";
  std::string roof = "Roof";
  std::string window = "Window";
  std::string people = "People";
  std::string lights = "Lights";
  std::string equipment = "Equipment";
  std::string set_points = "Comfort";
};

// The pieces of those two, for a model of several archetypes.

/// Without a weather, the run period is a year, and the site is left to the weather of the run.
std::string run_settings_idf(std::string_view name, const input::Weather* weather, int most_warm_up_days);

/// All of `archetype_idf` that is the same for every archetype.
std::string common_fabric_idf();

// A construction with its materials.
std::string outer_wall_idf(std::string_view name, const input::Archetype& archetype);
std::string roof_idf(std::string_view name, const input::Archetype& archetype);
std::string window_idf(std::string_view name, std::string_view glazing, const input::Archetype& archetype);

/// The names of those in `outer_wall_idf`, from outside to inside.
std::vector<std::string> outer_wall_materials(std::string_view name, const input::Archetype& archetype);

std::string schedule_idf(std::string_view name, const input::Archetype::Week& week);
std::string set_points_idf(std::string_view name, std::string_view heating, std::string_view cooling);

}  // namespace heatfront::district
