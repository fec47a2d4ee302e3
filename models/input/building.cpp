// Reads a model from end to end.
#include "models/input/building.hpp"

#include <algorithm>
#include <numeric>

#include "models/input/objects/reading.hpp"
#include "models/input/read_excerpt.hpp"
#include "models/input/syntax/field_log.hpp"
#include "models/input/weather.hpp"

namespace heatfront::input {
namespace {

/// Sorts the surfaces zone by zone, each base just before its openings, and renumbers all references.
void sort_surfaces(Building& building) {
  std::vector<Surface>& surfaces = building.surfaces;
  std::vector<std::array<Index, 3>> order(surfaces.size());
  for (Index i = 0; i < std::ssize(surfaces); ++i)
    order[i] = {surfaces[i].zone, surfaces[i].base == kNone ? i : surfaces[i].base,
                surfaces[i].base == kNone ? kNone : i};
  std::sort(order.begin(), order.end());
  std::vector<Index> place(surfaces.size());
  for (Index i = 0; i < std::ssize(order); ++i) place[order[i][2] == kNone ? order[i][1] : order[i][2]] = i;

  const auto renumber = [&](Index& index) { index = index == kNone ? kNone : place[index]; };
  for (Surface& surface : surfaces) {
    renumber(surface.base);
    renumber(surface.partner);
  }
  for (ShadingPolygon& polygon : building.shading) renumber(polygon.base);
  for (Index i = 0; i < std::ssize(surfaces); ++i) {
    while (place[i] != i) {
      std::swap(surfaces[i], surfaces[place[i]]);
      std::swap(place[i], place[place[i]]);
    }
  }
}

void list_surfaces(Reading& reading) {
  Building& building = reading.building;
  for (Index i = 0; i < std::ssize(building.surfaces); ++i) {
    const Surface& surface = building.surfaces[i];
    if (reading.is_air_boundary(surface)) continue;
    building.zones[surface.zone].surfaces.push_back(i);
    building.enclosures[surface.enclosure].surfaces.push_back(i);
  }
  for (const Index i : reading.each_zone()) {
    if (building.zones[i].surfaces.empty())
      reading.zones[i].object.fail("it has no surface that passes heat");
  }
}

void read_objects(const Document& document, Checks checks, Building& building) {
  Diagnostics& diagnostics = document.diagnostics();
  take_inventory(document, building);

  Reading reading(document, building);
  for (const auto step :
       {read_settings, read_calendar, read_outputs, read_zones, read_surfaces, read_boundaries, measure_zones,
        read_windows, read_convection, read_shading, check_surfaces, find_enclosures, read_thermostats,
        read_gains, read_air_flows, read_ideal_systems, check_fields}) {
    if (checks == Checks::kAll || (step != check_surfaces && step != check_fields)) step(reading);
  }
  diagnostics.stop_if_failed();
  sort_surfaces(building);
  list_surfaces(reading);
  diagnostics.stop_if_failed();
  building.sources.insert(building.sources.end(), reading.schedules.sources().begin(),
                          reading.schedules.sources().end());
  building.day_problems = reading.schedules.day_problems();
  building.warnings = diagnostics.warnings();
}

Building read_model(std::string bytes, const std::string& file_name, Quirks quirks, FieldLog* log = nullptr) {
  Building building;
  building.file = file_name;
  building.digest = std::hash<std::string_view>()(bytes);
  building.sources = {{file_name, stable_digest(bytes)}};
  building.quirks = quirks;
  Diagnostics diagnostics(file_name);
  read_objects(Document(decode_text(std::move(bytes), file_name), diagnostics, log), Checks::kAll, building);
  return building;
}

}  // namespace

Building read_building(const std::filesystem::path& path) { return read_building(path, Quirks::kFollowed); }

Building read_building(const std::filesystem::path& path, Quirks quirks) {
  return read_model(read_bytes(path), path.string(), quirks);
}

Building parse_building(std::string_view bytes, const std::string& file_name) {
  return parse_building(bytes, file_name, Quirks::kFollowed);
}

Building parse_building(std::string_view bytes, const std::string& file_name, Quirks quirks) {
  return read_model(std::string(bytes), file_name, quirks);
}

Building parse_building(std::string_view bytes, const std::string& file_name, FieldLog& log) {
  return read_model(std::string(bytes), file_name, Quirks::kFollowed, &log);
}

Building read_excerpt(std::string text, const Excerpt& excerpt, Journal& journal,
                      const std::string& file_name, Quirks quirks, Checks checks) {
  Building building;
  building.file = file_name;
  building.quirks = quirks;
  Diagnostics diagnostics(file_name, journal);
  read_objects(Document(std::move(text), diagnostics, excerpt), checks, building);
  return building;
}

Monthly fc_factor_ground_c(const Site& site, const Weather& weather) {
  constexpr Monthly kUnstatedC{13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13, 13};
  return site.fc_factor_ground_c.value_or(weather.shallow_ground_c.value_or(kUnstatedC));
}

std::string upper_case(std::string_view name) {
  std::string upper(name);
  std::transform(upper.begin(), upper.end(), upper.begin(), to_upper);
  return upper;
}

}  // namespace heatfront::input
