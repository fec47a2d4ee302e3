#include "models/report/building_data.hpp"

#include <algorithm>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "models/report/page.hpp"

namespace heatfront::report {
namespace {

using nlohmann::json;

bool has_thermostat(const input::Zone& zone) { return zone.thermostat.has_value(); }

json flows_data(const Flows& flows) {
  json data;
  for (const double wh : flows.in_wh) data["in_kwh"].push_back(rounded(wh / 1000, 1000));
  for (const double wh : flows.out_wh) data["out_kwh"].push_back(rounded(wh / 1000, 1000));
  return data;
}

json zones_data(const input::Building& building, const output::Summary& summary, const Tallies& tallies) {
  json zones = json::array();
  for (std::size_t at = 0; at < summary.zones.size(); ++at) {
    const output::ZoneSummary& zone = summary.zones[at];
    json& data = zones.emplace_back(flows_data(tallies.zones()[at]));
    data["name"] = building.zones[at].name;
    data["multiplier"] = zone.multiplier;
    data["area_m2"] = reference_area_m2(building.zones[at]);
    data["has_floor"] = zone.floor_area_m2 > 0;
    data["conditioned"] = has_thermostat(building.zones[at]) || zone.heating_kwh + zone.cooling_kwh > 0;
    data["heating_kwh"] = rounded(zone.heating_kwh, 1000);
    data["cooling_kwh"] = rounded(zone.cooling_kwh, 1000);
    data["peak_heating_w"] = rounded(zone.peak_heating_w, 10);
    data["peak_cooling_w"] = rounded(zone.peak_cooling_w, 10);
    data["mean_c"] = rounded(zone.mean_air_c, 1000);
    data["min_c"] = rounded(zone.min_air_c, 1000);
    data["max_c"] = rounded(zone.max_air_c, 1000);
  }
  return zones;
}

/// The zone, or -1 for none; the kind; then x, y and z of each corner in centimetres.
json polygon_data(input::Index zone, const char* kind, const std::vector<input::Point>& vertices) {
  json data = json::array({zone, kind});
  for (const input::Point& vertex : vertices) {
    for (const double metres : vertex) data.push_back(std::llround(100 * metres));
  }
  return data;
}

json polygons_data(const input::Building& building) {
  json polygons = json::array();
  for (const input::Surface& surface : building.surfaces) {
    if (surface.vertices.empty()) continue;
    const char* kind = surface.surface_class == input::SurfaceClass::kWindow ? "window"
                       : surface.surface_class == input::SurfaceClass::kDoor ? "door"
                                                                             : "wall";
    std::vector<input::Point> vertices = surface.vertices;
    // An opening in a reveal would be hidden behind its base, which is drawn whole.
    for (input::Point& vertex : vertices) {
      for (int axis = 0; axis < 3; ++axis) vertex[axis] += surface.reveal_depth_m * surface.normal[axis];
    }
    polygons.push_back(polygon_data(surface.zone, kind, vertices));
  }
  for (const input::ShadingPolygon& shade : building.shading) {
    const input::Index zone = shade.base == input::kNone ? input::kNone : building.surfaces[shade.base].zone;
    polygons.push_back(polygon_data(zone, "shade", shade.vertices));
  }
  return polygons;
}

json run_data(const output::Summary& summary) {
  const building::RunReport& run = summary.run;
  json data;
  data["engine"] = run.engine;
  data["ranks"] = run.ranks;
  data["threads"] = run.threads;
  data["logical_processes"] = run.logical_processes;
  data["worker_of_zone"] = run.worker_of_zone;
  data["quantum_k"] = run.quantum_k;
  data["warm_up_days"] = run.warm_up_days;
  data["events"] = run.events;
  data["zone_steps"] = run.zone_steps;
  data["messages"] = run.messages;
  data["rollbacks"] = run.rollbacks;
  data["energy_balance_error"] = run.energy_balance_error;
  data["seconds"] = summary.seconds;
  data["result_hash"] = summary.result_hash;
  return data;
}

}  // namespace

double reference_area_m2(const input::Zone& zone) { return zone.floor_area_m2 > 0 ? zone.floor_area_m2 : 1; }

double reference_area_m2(const input::Building& building) {
  const bool all_float = std::none_of(building.zones.begin(), building.zones.end(), has_thermostat);
  double area_m2 = 0;
  for (const input::Zone& zone : building.zones) {
    if (all_float || has_thermostat(zone)) area_m2 += zone.multiplier * zone.floor_area_m2;
  }
  return area_m2 > 0 ? area_m2 : 1;
}

json building_data(const input::Building& building, const input::Weather& weather,
                   const output::Summary& summary, const Tallies& tallies) {
  json data;
  data["name"] = building.name;
  data["file"] = std::filesystem::path(building.file).filename().string();
  data["place"] = weather.place;
  data["days"] = summary.hours / std::int64_t{building::kHoursPerDay};
  data["area_m2"] = reference_area_m2(building);
  data["all_float"] = std::none_of(building.zones.begin(), building.zones.end(), has_thermostat);
  data["heating_kwh"] = summary.heating_kwh;
  data["cooling_kwh"] = summary.cooling_kwh;
  data["peak_heating_w"] = tallies.peak_heating_w();
  data["peak_cooling_w"] = tallies.peak_cooling_w();
  data["has_paths"] = tallies.has_paths();
  data["months"] = json::array();
  for (const MonthFlows& month : tallies.months()) {
    json& entry = data["months"].emplace_back(flows_data(month.flows));
    entry["year"] = month.year;
    entry["month"] = month.month;
  }
  data["zones"] = zones_data(building, summary, tallies);
  data["polygons"] = polygons_data(building);
  data["warnings"] = summary.run.warnings;
  data["run"] = run_data(summary);
  return data;
}

}  // namespace heatfront::report
