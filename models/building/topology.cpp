#include "models/building/topology.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/building/disjoint_sets.hpp"

namespace heatfront::building {
namespace {

using input::Index;

/// A wall that heat crosses sooner than this gives a parallel run nothing, and its messages would be too
/// many.
constexpr double kLeastLookaheadS = 60;

double far_film_w_m2k(const input::Building& building, const input::Surface& surface) {
  constexpr double kOutdoorWM2K = 20;
  constexpr double kImposedWM2K = 500;
  if (surface.boundary == input::Boundary::kOutdoors) return kOutdoorWM2K;
  if (surface.boundary == input::Boundary::kPartner) return kRoomFilmWM2K;
  if (is_far_face_imposed(building, surface)) return kImposedWM2K;
  return building.other_sides[surface.other_side].film_coefficient_w_m2k;
}

std::vector<physics::SlabLayer> layers_of(const input::Building& building, Index surface) {
  std::vector<physics::SlabLayer> layers;
  for (const input::Layer& layer : building.constructions[building.surfaces[surface].construction].layers) {
    layers.push_back(
        {layer.resistance_m2k_w, layer.thickness_m * layer.density_kg_m3 * layer.specific_heat_j_kgk});
  }
  return layers;
}

/// Many files name one construction on both sides without reversing it. Heat crosses it alike in either
/// order, so each half can keep its own, as in EnergyPlus.
bool are_one_wall(const input::Building& building, Index surface) {
  const std::vector<physics::SlabLayer> here = layers_of(building, surface);
  const std::vector<physics::SlabLayer> there = layers_of(building, building.surfaces[surface].partner);
  return here == there || std::equal(here.begin(), here.end(), there.rbegin(), there.rend());
}

void add_link(std::vector<std::vector<Link>>& links, Index zone, Link here, Link::Kind kind_there,
              Index subject_there) {
  const auto position = static_cast<std::uint32_t>(links[zone].size());
  links[zone].push_back(here);
  links[zone].back().other_link = static_cast<std::uint32_t>(links[here.other_zone].size());
  links[here.other_zone].push_back({kind_there, subject_there, zone, position, here.delay_s});
}

std::vector<std::vector<Link>> find_links(const input::Building& building, WallLibrary& walls) {
  std::vector<std::vector<Link>> links(building.zones.size());
  for (Index zone = 0; zone < std::ssize(building.zones); ++zone) {
    for (const Index at : building.zones[zone].surfaces) {
      const input::Surface& surface = building.surfaces[at];
      if (surface.boundary != input::Boundary::kPartner || surface.partner < at) continue;
      const double delay_s = walls.delay_s(slab_of(building, at));
      add_link(links, zone, {Link::Kind::kWall, at, building.surfaces[surface.partner].zone, 0, delay_s},
               Link::Kind::kWall, surface.partner);
    }
    const std::vector<input::Mixing>& mixing = building.zones[zone].mixing;
    for (Index at = 0; at < std::ssize(mixing); ++at) {
      add_link(links, zone, {Link::Kind::kAirIn, at, mixing[at].source_zone}, Link::Kind::kAirOut,
               input::kNone);
    }
  }
  for (Index enclosure = 0; enclosure < std::ssize(building.enclosures); ++enclosure) {
    const std::vector<Index>& zones = building.enclosures[enclosure].zones;
    for (std::size_t a = 0; a < zones.size(); ++a) {
      for (std::size_t b = a + 1; b < zones.size(); ++b) {
        add_link(links, zones[a], {Link::Kind::kOpening, enclosure, zones[b]}, Link::Kind::kOpening,
                 enclosure);
      }
    }
  }
  return links;
}

}  // namespace

bool is_far_face_imposed(const input::Building& building, const input::Surface& surface) {
  if (surface.boundary == input::Boundary::kOtherSide)
    return building.other_sides[surface.other_side].film_coefficient_w_m2k <= 0;
  return surface.boundary != input::Boundary::kOutdoors && surface.boundary != input::Boundary::kPartner;
}

physics::Slab slab_of(const input::Building& building, Index at) {
  const input::Surface& surface = building.surfaces[at];
  physics::Slab slab{layers_of(building, at), {far_film_w_m2k(building, surface), kRoomFilmWM2K}};
  if (surface.boundary == input::Boundary::kPartner && surface.partner < at && !are_one_wall(building, at)) {
    slab.layers = layers_of(building, surface.partner);
    std::reverse(slab.layers.begin(), slab.layers.end());
  }
  return slab;
}

UnlikeWalls unlike_walls(const input::Building& building) {
  UnlikeWalls unlike;
  for (Index at = 0; at < std::ssize(building.surfaces); ++at) {
    const input::Surface& surface = building.surfaces[at];
    if (surface.boundary != input::Boundary::kPartner || surface.partner > at || are_one_wall(building, at))
      continue;
    if (!is_own(building, surface.zone) || unlike.count++ > 0) continue;
    unlike.first_zone = number_in_whole(building, surface.zone);
    unlike.example = fmt::format("Surface \"{}\" (line {}) gets those of \"{}\".", surface.name, surface.line,
                                 building.surfaces[surface.partner].name);
  }
  return unlike;
}

std::vector<std::string> UnlikeWalls::warnings() const {
  if (count == 0) return {};
  return {
      fmt::format("Construction: the two sides of {} wall(s) between zones have different layers, and both "
                  "get those of the side that comes first. {}",
                  count, example)};
}

std::vector<std::string> wall_warnings(const input::Building& building) {
  return unlike_walls(building).warnings();
}

bool is_own(const input::Building& building, Index zone) {
  return !building.part || std::ranges::binary_search(building.part->own_zones, zone);
}

Topology::Topology(const Scene& scene) : Topology(scene.building, scene.walls) {}

Topology::Topology(const input::Building& building, WallLibrary& walls)
    : links_of_zone(find_links(building, walls)), place_of_zone(links_of_zone.size()) {
  const auto zone_count = static_cast<Index>(links_of_zone.size());
  DisjointSets joined(links_of_zone.size());
  for (Index zone = 0; zone < zone_count; ++zone) {
    for (const Link& link : links_of_zone[zone]) {
      if (link.delay_s < kLeastLookaheadS) joined.join(zone, link.other_zone);
    }
  }
  for (Index zone = 0; zone < zone_count; ++zone) {
    const Index first = joined.find(zone);
    if (first == zone) groups.emplace_back();
    const auto group =
        first == zone ? static_cast<std::uint32_t>(groups.size() - 1) : place_of_zone[first].group;
    place_of_zone[zone] = {group, static_cast<std::uint32_t>(groups[group].size())};
    groups[group].push_back(zone);
    for (Link& link : links_of_zone[zone]) {
      if (joined.find(link.other_zone) == first) link.delay_s = 0;
    }
  }
}

}  // namespace heatfront::building
