#include "models/building/solar/in_whole.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace heatfront::building {

const input::WholeSolar& whole_solar(const input::Building& part) {
  if (!part.part || !part.part->solar)
    throw std::logic_error("the sun of a part of a model needs agree_on_solar first");
  return *part.part->solar;
}

std::vector<input::Index> own_zones_of(const input::Building& building) {
  if (building.part) return building.part->own_zones;
  std::vector<input::Index> all(building.zones.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

input::Index surface_number_in_whole(const input::Building& building, input::Index surface) {
  if (!building.part) return surface;
  return surface + whole_solar(building).surface_offsets[building.surfaces[surface].zone];
}

std::vector<input::Index> transmittance_schedules(const input::Building& building) {
  std::vector<input::Index> schedules;
  const auto add_those_of = [&](const auto& polygons) {
    for (const auto& polygon : polygons) {
      if (polygon.transmittance_schedule != input::kNone) schedules.push_back(polygon.transmittance_schedule);
    }
  };
  if (building.part) {
    add_those_of(building.part->casters);
  } else {
    add_those_of(building.shading);
  }
  std::sort(schedules.begin(), schedules.end());
  schedules.erase(std::unique(schedules.begin(), schedules.end()), schedules.end());
  return schedules;
}

std::vector<physics::Caster> casters_of(const input::Building& building,
                                        std::span<const input::Index> schedules) {
  std::vector<physics::Caster> casters;
  if (building.solar.distribution == input::SolarDistribution::kMinimalShadowing) return casters;
  const auto add = [&](const auto& polygon, bool is_sheet, input::Index schedule) {
    physics::Caster& caster =
        casters.emplace_back(physics::Caster{polygon.vertices, polygon.normal, is_sheet});
    if (schedule == input::kNone) return;
    caster.transmittance =
        static_cast<std::int32_t>(std::ranges::lower_bound(schedules, schedule) - schedules.begin());
  };

  if (building.part) {
    casters.reserve(building.part->casters.size());
    for (const input::CastingPolygon& polygon : building.part->casters)
      add(polygon, polygon.is_two_sided, polygon.transmittance_schedule);
    return casters;
  }
  for (const input::Surface& surface : building.surfaces) {
    if (surface.base == input::kNone && surface.boundary == input::Boundary::kOutdoors)
      add(surface, false, input::kNone);
  }
  for (const input::ShadingPolygon& polygon : building.shading)
    add(polygon, true, polygon.transmittance_schedule);
  return casters;
}

}  // namespace heatfront::building
