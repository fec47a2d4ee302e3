#include "models/district/district_fabric.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace heatfront::district {

std::string DistrictFabric::add(const std::string& name,
                                const std::function<std::string(std::string_view)>& idf_of) {
  const auto [entry, is_new] = name_of_content_.try_emplace(idf_of(""), name);
  if (is_new) text_ += idf_of(name);
  return entry->second;
}

const FabricNames& DistrictFabric::names_of(const input::Archetype& archetype) {
  const auto [entry, is_new] = names_.try_emplace(&archetype);
  FabricNames& names = entry->second;
  if (!is_new) return names;

  const std::string label = labels_.add(fmt::format("{}-{}", archetype.name, archetype.built_until));
  const auto add_schedule = [&](const char* use, const input::Archetype::Week& week) {
    return add(label + use, [&](std::string_view name) { return schedule_idf(name, week); });
  };
  names.outer_wall =
      add(label + " wall", [&](std::string_view name) { return outer_wall_idf(name, archetype); });
  names.roof = add(label + " roof", [&](std::string_view name) { return roof_idf(name, archetype); });
  names.window = add(label + " window", [&](std::string_view name) {
    return window_idf(name, fmt::format("{} glazing", name), archetype);
  });
  names.people = add_schedule(" people", archetype.people);
  names.lights = add_schedule(" lights", archetype.lights);
  names.equipment = add_schedule(" equipment", archetype.equipment);
  const std::string heating = add_schedule(" heating", archetype.heating_c);
  const std::string cooling = add_schedule(" cooling", archetype.cooling_c);
  names.set_points =
      add(label + " comfort", [&](std::string_view name) { return set_points_idf(name, heating, cooling); });
  return names;
}

std::string DistrictFabric::party_wall(const input::Archetype& inside, const input::Archetype& beyond) {
  const std::string& near = names_of(inside).outer_wall;
  const std::string& far = names_of(beyond).outer_wall;
  std::vector<std::string> materials = outer_wall_materials(far, beyond);
  std::ranges::reverse(materials);
  std::ranges::move(outer_wall_materials(near, inside), std::back_inserter(materials));
  return add(fmt::format("{} against {}", near, far), [&](std::string_view name) {
    return fmt::format("Construction, {}, {};\n", name, fmt::join(materials, ", "));
  });
}

}  // namespace heatfront::district
