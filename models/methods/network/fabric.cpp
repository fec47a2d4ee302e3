#include "models/methods/network/fabric.hpp"

#include <fmt/core.h>

#include "models/building/solar/enclosure_face.hpp"
#include "models/input/error.hpp"
#include "models/methods/network/view_factors.hpp"

namespace heatfront::methods {

Fabric::Fabric(const building::Scene& of_scene, ViewFactors view_factors)
    : scene(of_scene), rooms(scene.building.enclosures.size()), radiosities_(rooms.size()) {
  std::vector<std::size_t> wall_of_surface(scene.building.surfaces.size());
  for (Index zone = 0; zone < std::ssize(scene.building.zones); ++zone) add_zone(zone, wall_of_surface);
  // These methods keep the exchange of every pair of faces.
  constexpr std::size_t kMostFacesOfRoom = 2000;
  for (std::size_t room = 0; room < rooms.size(); ++room) {
    if (rooms[room].faces.size() <= kMostFacesOfRoom) continue;
    const input::Zone& zone = scene.building.zones[scene.building.enclosures[room].zones.front()];
    throw input::InputError(
        {scene.building.file, zone.line, fmt::format("Zone \"{}\"", zone.name),
         fmt::format("its room has {} faces, but only the default method takes more than {}",
                     rooms[room].faces.size(), kMostFacesOfRoom)});
  }
  if (view_factors == ViewFactors::kExact) find_exact_views();
}

void Fabric::add_zone(Index zone, std::vector<std::size_t>& wall_of_surface) {
  ZoneFaces& added = zones.emplace_back();
  added.solar = scene.solar.zone(zone);
  for (const building::SolarTable& table : added.solar.tables) {
    added.specs_by_position.push_back(building::describe_faces(scene, zone, added.solar, table));
  }
  added.sources = building::radiant_sources(added.specs_by_position.front(), added.solar.tables.front());

  for (const building::FaceSpec& spec : added.specs_by_position.front()) {
    const input::Surface& surface = *spec.surface;
    const auto at = static_cast<Index>(&surface - scene.building.surfaces.data());
    const Face inner{.surface = &surface,
                     .area_m2 = spec.area_m2,
                     .zone = zone,
                     .room = spec.enclosure,
                     .owner = zone,
                     .place = added.faces.size(),
                     .convection = {.natural = building::inside_convection(scene, spec)}};
    const bool is_shared = surface.boundary == input::Boundary::kPartner &&
                           inner.place < scene.building.zones[zone].surfaces.size();
    std::size_t face = face_of(walls.size(), kNear);
    if (is_shared && surface.partner < at) {
      face = face_of(wall_of_surface[surface.partner], kFar);
      faces[face] = inner;
    } else {
      if (is_shared) wall_of_surface[at] = walls.size();
      physics::Slab slab = building::slab_of(scene.building, at);
      if (spec.is_glazing) slab.layers.clear();
      walls.push_back({std::move(slab.layers), slab.film_w_m2k});
      faces.insert(faces.end(), {outer_face(inner, spec), inner});
    }
    added.faces.push_back(face);
    rooms[spec.enclosure].faces.push_back(face);
  }
}

Face Fabric::outer_face(Face inner, const building::FaceSpec& spec) const {
  const input::Surface& surface = *spec.surface;
  inner.zone = inner.room = input::kNone;
  inner.convection = building::outside_convection(scene, surface);
  inner.above_station_k = scene.above_station_k(surface.centroid[2]);
  inner.wind_ratio = surface.wind_exposed ? scene.wind_ratio(surface.centroid[2]) : 0;
  inner.sky_share = physics::sky_share(surface.normal[2], spec.open_sky_share);
  return inner;
}

void Fabric::find_exact_views() {
  std::vector<Index> refused_zones;
  for (std::size_t room = 0; room < rooms.size(); ++room) {
    const input::Enclosure& enclosure = scene.building.enclosures[room];
    if (enclosure.surfaces.size() == rooms[room].faces.size()) {
      rooms[room].exact_view = exact_view_areas(scene.building, enclosure.surfaces);
    }
    if (!rooms[room].exact_view) refused_zones.push_back(enclosure.zones.front());
  }
  if (refused_zones.empty()) return;
  warnings.push_back(
      fmt::format("View factors: {} room(s) keep the approximate ones, since exact ones need a closed, "
                  "convex room without "
                  "internal mass, frames or window multipliers. The first is zone \"{}\".",
                  refused_zones.size(), scene.building.zones[refused_zones.front()].name));
}

const Radiosity& Fabric::radiosity(std::size_t room, std::span<const std::size_t> positions) const {
  std::vector<std::size_t> key;
  for (const Index zone : scene.building.enclosures[room].zones) key.push_back(positions[zone]);
  auto entry = radiosities_[room].find(key);
  if (entry == radiosities_[room].end()) {
    std::vector<physics::EnclosureFace> members;
    for (const std::size_t at : rooms[room].faces) {
      const Face& face = faces[at];
      const building::WindowFace& inner =
          zones[face.zone].specs_by_position[positions[face.zone]][face.place].inner;
      members.push_back(
          building::enclosure_face(*face.surface, face.area_m2 * inner.radiation_factor, inner.emissivity));
    }
    entry = radiosities_[room].try_emplace(std::move(key), members, rooms[room].exact_view).first;
  }
  return entry->second;
}

}  // namespace heatfront::methods
