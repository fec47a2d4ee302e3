// All short-wave radiation and glazing of one building over one run period.
#include "models/building/solar/solar_model.hpp"

#include <algorithm>
#include <iterator>
#include <mutex>

#include "models/building/solar/group_table.hpp"
#include "models/building/solar/shade_positions.hpp"
#include "models/building/solar/surface_sunlight.hpp"

namespace heatfront::building {
namespace {

/// One zone's columns of its group's table.
SolarTable columns_of(const SolarTable& whole, const LightGroups::ZonePlace& place) {
  const std::size_t stride = std::max<std::size_t>(place.face_count, 1);
  const auto columns = [&](const std::vector<float>& values) {
    const std::size_t sides = whole.stride > 0 ? values.size() / whole.stride : 0;
    std::vector<float> part(sides * stride);
    for (std::size_t side = 0; side < sides; ++side) {
      std::copy_n(values.data() + side * whole.stride + place.first_face, place.face_count,
                  part.data() + side * stride);
    }
    return part;
  };
  SolarTable table{stride, columns(whole.direct), columns(whole.diffuse), {}, {}};
  for (const LightResponse& light : whole.lights)
    table.lights.push_back({light.enclosure, columns(light.absorbed)});
  for (WindowPart part : whole.windows) {
    part.face -= static_cast<std::int32_t>(place.first_face);
    if (part.face >= 0 && part.face < static_cast<std::int32_t>(place.face_count))
      table.windows.push_back(part);
  }
  return table;
}

}  // namespace

struct SolarModel::Shared {
  /// Of a group of several zones, kept for the others.
  struct Solved {
    std::once_flag once;
    ZoneSolar solar;
  };

  Shared(const input::Building& model, const input::Weather& weather, std::span<const input::Day> days,
         std::shared_ptr<const Sunlight> sunlight)
      : building(model),
        owned_light(std::move(sunlight)),
        light(*owned_light),
        surroundings(model, days, light),
        windows(model),
        places(model, windows),
        controls(model, weather, days, light),
        solved(places.groups.size()) {}

  [[nodiscard]] std::vector<Exposure> exposures_of(const LightGroup& group) const {
    std::vector<Exposure> exposures;
    for (const input::Index enclosure : group.enclosures) {
      std::vector<Exposure> more = surroundings.exposures(building.enclosures[enclosure]);
      std::move(more.begin(), more.end(), std::back_inserter(exposures));
    }
    return exposures;
  }

  [[nodiscard]] ZoneSolar solve(const LightGroup& group) const {
    const std::size_t stride = std::max<std::size_t>(group.face_count, 1);
    const std::vector<Exposure> exposures = exposures_of(group);
    ShadePositions shades = controls.positions(windows, places, group, exposures);
    ZoneSolar solar{group.face_count, open_sky_shares(group, exposures), {}, std::move(shades.plan)};
    Views views(building);
    for (std::size_t at = 0; at < shades.is_shaded.size(); ++at) {
      const GroupState state{building,           windows, places, group, shades.is_shaded[at], stride,
                             shades.settings[at]};
      solar.tables.push_back(group_table(state, light.suns, exposures, views));
    }
    return solar;
  }

  [[nodiscard]] std::vector<float> open_sky_shares(const LightGroup& group,
                                                   std::span<const Exposure> exposures) const {
    std::vector<float> shares(group.face_count, 1);
    for (const Exposure& exposure : exposures) {
      for (const Receiver& receiver : exposure.receivers) {
        const LightGroups::SurfacePlace& place = places.surfaces[receiver.surface];
        shares[place.face] = receiver.dome_share;
        std::fill_n(shares.begin() + place.first_trim_face, windows.of(receiver.surface).trims.size(),
                    receiver.dome_share);
      }
    }
    return shares;
  }

  const input::Building& building;
  std::shared_ptr<const Sunlight> owned_light;
  const Sunlight& light;
  Surroundings surroundings;
  Windows windows;
  LightGroups places;
  ShadeControls controls;
  std::vector<Solved> solved;
};

SolarModel::SolarModel(const input::Building& building, const input::Weather& weather,
                       std::span<const input::Day> days, bool use_snow)
    : SolarModel(building, weather, days,
                 std::make_shared<const Sunlight>(sunlight(building, weather, days, use_snow))) {}

SolarModel::SolarModel(const input::Building& building, const input::Weather& weather,
                       std::span<const input::Day> days, std::shared_ptr<const Sunlight> light)
    : shared_(std::make_unique<Shared>(building, weather, days, std::move(light))) {}

SolarModel::~SolarModel() = default;

SolarNodes SolarModel::nodes() const { return shared_->light.nodes(); }

ZoneSolar SolarModel::zone(input::Index zone) const {
  const LightGroups::ZonePlace& place = shared_->places.zones[zone];
  const LightGroup& group = shared_->places.groups[place.group];
  if (group.zones.size() == 1) return shared_->solve(group);

  Shared::Solved& solved = shared_->solved[place.group];
  std::call_once(solved.once, [&] { solved.solar = shared_->solve(group); });
  const float* shares = solved.solar.open_sky_share.data() + place.first_face;
  ZoneSolar solar{place.face_count, {shares, shares + place.face_count}, {}, solved.solar.shades};
  for (const SolarTable& table : solved.solar.tables) solar.tables.push_back(columns_of(table, place));
  return solar;
}

std::vector<SurfaceSunlight> SolarModel::surface_sunlight(input::Index zone) const {
  const input::Building& building = shared_->building;
  const LightGroup& group = shared_->places.groups[shared_->places.zones[zone].group];
  const std::vector<Exposure> exposures = shared_->exposures_of(group);
  const ShadePositions shades =
      shared_->controls.positions(shared_->windows, shared_->places, group, exposures);
  std::vector<SurfaceSunlight> all;
  for (const Exposure& exposure : exposures) {
    for (const Receiver& receiver : exposure.receivers) {
      const input::Surface& surface = building.surfaces[receiver.surface];
      if (surface.zone != zone) continue;
      SurfaceSunlight& light =
          all.emplace_back(heatfront::building::surface_sunlight(surface, exposure, receiver));
      for (std::size_t at = 0; at < shades.is_shaded.size(); ++at) {
        const GroupState state{building, shared_->windows,   shared_->places, group, shades.is_shaded[at],
                               0,        shades.settings[at]};
        if (const WindowType* window = state.window_type(receiver.surface))
          light.transmitted_w.push_back(transmitted_w(building, exposure, receiver, window->optics));
      }
    }
  }
  return all;
}

}  // namespace heatfront::building
