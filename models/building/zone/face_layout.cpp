#include "models/building/zone/face_layout.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "models/building/zone/radiant_network.hpp"
#include "models/input/error.hpp"
#include "models/physics/convection.hpp"
#include "models/physics/longwave.hpp"

namespace heatfront::building {
namespace {

using input::Boundary;
using input::Index;
using Model = input::Convection::Model;
using Use = WallLibrary::Use;

/// Writes doubles into one lane.
struct LaneWriter {
  std::size_t lane;
  void operator()(Lanes& lanes, double value) const { lanes[lane] = static_cast<float>(value); }
};

const physics::ModalWall& wall_behind(const Scene& scene, Index at, const FaceSpec& face) {
  physics::Slab slab = slab_of(scene.building, at);
  if (face.link == nullptr) {
    const bool is_imposed = is_far_face_imposed(scene.building, *face.surface);
    return scene.walls.wall(slab, is_imposed ? Use::kFarFaceImposed : Use::kWhole);
  }
  // Glass between two rooms stays near their temperature, so its resistance is taken as constant.
  if (face.resistance != nullptr) slab.layers = {{face.resistance->at(21, 21), 0}};
  return scene.walls.wall(slab, face.link->delay_s > 0 ? Use::kDelayedHalf : Use::kHalf);
}

/// Any area would do that both zones agree on. This one gives the opening a room's usual film.
double opening_area_m2(const input::Building& building, Index zone, const Link& link) {
  double here_m2 = 0;
  double there_m2 = 0;
  double all_m2 = 0;
  for (const Index at : building.enclosures[link.subject].surfaces) {
    const input::Surface& surface = building.surfaces[at];
    all_m2 += surface.area_m2;
    if (surface.zone == zone) here_m2 += surface.area_m2;
    if (surface.zone == link.other_zone) there_m2 += surface.area_m2;
  }
  return std::max(2 * (here_m2 * there_m2) / all_m2, 1e-3);
}

void put_outdoors(const Scene& scene, const FaceSpec& face, LaneWriter put, OutdoorLanes& lanes) {
  const input::Surface& surface = *face.surface;
  const physics::OutsideConvection convection = outside_convection(scene, surface);
  const double factor = face.outer.convection_factor;
  put(lanes.warm_natural, factor * convection.natural.warm.coefficient);
  put(lanes.cool_natural, factor * convection.natural.cool.coefficient);
  put(lanes.constant, factor * convection.constant);
  put(lanes.linear, factor * convection.linear);
  put(lanes.quadratic, factor * convection.quadratic);
  put(lanes.sparrow, factor * convection.sparrow);
  put(lanes.roughness, convection.roughness);
  put(lanes.windward, factor * convection.windward);
  put(lanes.leeward, factor * convection.leeward);
  put(lanes.least_h_w_m2k, physics::kLeastConvectionWM2K);
  if (std::abs(surface.normal[2]) < 0.98) {
    put(lanes.normal_east, surface.normal[0]);
    put(lanes.normal_north, surface.normal[1]);
  }
  put(lanes.above_station_k, scene.above_station_k(surface.centroid[2]));
  put(lanes.emissivity, outside_emissivity(scene, face));
  put(lanes.sky_share, physics::sky_share(surface.normal[2], face.open_sky_share));
  put(lanes.gets_wet, surface.wind_exposed ? 1 : 0);
}

void put_far_boundary(const Scene& scene, const FaceSpec& face, LaneWriter put, FaceBlock& block) {
  const input::Surface& surface = *face.surface;
  const double film_w_m2k = face.wall->film_w_m2k[physics::kFar];
  const double contact_w_m2k = 100 * film_w_m2k;
  put(block.is_whole, 1);
  put(block.far_film_m2k_w, 1 / film_w_m2k);
  if (surface.boundary == Boundary::kAdiabatic) {
    put(block.mirror_h_w_m2k, contact_w_m2k);
    return;
  }
  put(block.outer_area_m2, face.area_m2);
  if (surface.boundary == Boundary::kOutdoors) {
    put_outdoors(scene, face, put, block.outdoors);
    return;
  }
  put(block.imposed_h_w_m2k, is_far_face_imposed(scene.building, surface) ? contact_w_m2k : film_w_m2k);
}

void put_face(const Scene& scene, const FaceSpec& face, LaneWriter put, FaceBlock& block) {
  put(block.area_m2, face.area_m2);
  if (face.link != nullptr) {
    put(block.is_cut, face.link->delay_s > 0 ? 1 : 0);
  } else {
    put_far_boundary(scene, face, put, block);
  }
  if (face.surface == nullptr) return;
  const physics::NaturalConvection convection = inside_convection(scene, face);
  put(block.warm.coefficient, face.inner.convection_factor * convection.warm.coefficient);
  put(block.warm.exponent, convection.warm.exponent);
  put(block.cool.coefficient, face.inner.convection_factor * convection.cool.coefficient);
  put(block.cool.exponent, convection.cool.exponent);
  put(block.least_h_w_m2k, physics::kLeastConvectionWM2K);
}

void put_lights(const SolarTable& table, std::size_t face_count, std::span<const Index> sources,
                Faces& faces) {
  for (const LightResponse& lights : table.lights) {
    const auto source = static_cast<std::size_t>(std::find(sources.begin(), sources.end(), lights.enclosure) -
                                                 sources.begin());
    for (std::size_t face = 0; face < std::min(face_count, table.stride); ++face) {
      SourceLanes& share = faces.sources[face / kLanes * sources.size() + source];
      share.short_wave[physics::kFar][face % kLanes] = lights.absorbed[face];
      share.short_wave[physics::kNear][face % kLanes] = lights.absorbed[table.stride + face];
    }
  }
}

}  // namespace

physics::NaturalConvection inside_convection(const Scene& scene, const FaceSpec& face) {
  const input::Surface& surface = *face.surface;
  const double cos_tilt = -surface.normal[2];
  if (surface.inside_convection.model == Model::kGiven) return {};
  if (surface.inside_convection.model == Model::kSimple) return physics::simple_convection(cos_tilt);
  return face.is_glazing ? physics::glazing_convection(cos_tilt, surface.height_m, scene.pressure_pa)
                         : physics::tarp_convection(cos_tilt);
}

double outside_emissivity(const Scene& scene, const FaceSpec& face) {
  const bool is_in_film = face.surface->outside_convection.model == Model::kSimple;
  const bool radiates_twice =
      face.is_glazing && follows(scene.building.quirks, input::Quirk::kWindowRadiationTwice);
  return !is_in_film || radiates_twice ? face.outer.emissivity * face.outer.radiation_factor : 0;
}

physics::OutsideConvection outside_convection(const Scene& scene, const input::Surface& surface) {
  const auto roughness =
      static_cast<physics::Roughness>(scene.building.constructions[surface.construction].outside.roughness);
  const double wind_ratio = surface.wind_exposed ? scene.wind_ratio(surface.centroid[2]) : 0;
  switch (surface.outside_convection.model) {
    case Model::kSimple:
      return physics::simple_combined_convection(roughness, wind_ratio);
    case Model::kTarp: {
      // The wind meets the whole base surface, as a rectangle of its height.
      const input::Surface& base =
          surface.base == input::kNone ? surface : scene.building.surfaces[surface.base];
      const double perimeter_m = 2 * (base.gross_area_m2 / base.height_m + base.height_m);
      return physics::tarp_outside_convection(roughness, surface.normal[2], wind_ratio,
                                              perimeter_m / base.gross_area_m2);
    }
    case Model::kDoe2:
      return physics::doe2_convection(roughness, surface.normal[2], wind_ratio);
    case Model::kMowitt:
      return physics::mowitt_convection(wind_ratio);
    case Model::kGiven:
      break;
  }
  return {};
}

std::vector<FaceSpec> describe_faces(const Scene& scene, Index zone, const ZoneSolar& solar,
                                     const SolarTable& table) {
  const input::Building& building = scene.building;
  const input::Zone& description = building.zones[zone];
  if (description.surfaces.empty()) {
    throw input::InputError({building.file, description.line, "Zone \"" + description.name + '"',
                             "it has no surfaces that pass heat"});
  }
  std::vector<FaceSpec> faces;
  auto window = table.windows.begin();
  for (std::size_t index = 0; index < solar.face_count; ++index) {
    const WindowPart* part =
        window != table.windows.end() && window->face == std::ssize(faces) ? &*window++ : nullptr;
    const Index at = part != nullptr ? part->window : description.surfaces[index];
    const input::Surface& surface = building.surfaces[at];
    const input::Construction& construction = building.constructions[surface.construction];
    faces.push_back(
        {.surface = &surface,
         .resistance = part != nullptr ? part->resistance : nullptr,
         .enclosure = surface.enclosure,
         .area_m2 = part != nullptr ? part->area_m2 : surface.area_m2,
         .open_sky_share = solar.open_sky_share[index],
         .is_glazing = part != nullptr,
         .outer = part != nullptr ? part->outer
                                  : WindowFace{static_cast<float>(construction.outside.thermal_absorptance)},
         .inner = part != nullptr ? part->inner
                                  : WindowFace{static_cast<float>(construction.inside.thermal_absorptance)}});
  }
  return faces;
}

std::vector<FaceSpec> list_faces(const Scene& scene, Index zone, std::span<const Link> links,
                                 const ZoneSolar& solar, const SolarTable& table) {
  std::vector<FaceSpec> faces = describe_faces(scene, zone, solar, table);
  std::map<Index, const Link*> link_of_surface;
  for (const Link& link : links) {
    if (link.kind == Link::Kind::kWall) link_of_surface.emplace(link.subject, &link);
  }
  for (FaceSpec& face : faces) {
    const auto at = static_cast<Index>(face.surface - scene.building.surfaces.data());
    if (const auto link = link_of_surface.find(at); link != link_of_surface.end()) face.link = link->second;
    face.wall = &wall_behind(scene, at, face);
  }
  for (const Link& link : links) {
    if (link.kind != Link::Kind::kOpening) continue;
    faces.push_back({.link = &link,
                     .wall = &scene.walls.wall({{}, {kRoomFilmWM2K, kRoomFilmWM2K}}, Use::kHalf),
                     .enclosure = link.subject,
                     .area_m2 = opening_area_m2(scene.building, zone, link),
                     .outer = {},
                     .inner = {}});
  }
  return faces;
}

std::vector<Index> radiant_sources(std::span<const FaceSpec> specs, const SolarTable& table) {
  std::set<Index> sources;
  for (const FaceSpec& face : specs) sources.insert(face.enclosure);
  for (const LightResponse& lights : table.lights) sources.insert(lights.enclosure);
  return {sources.begin(), sources.end()};
}

Faces lay_out(const Scene& scene, std::span<const FaceSpec> specs, const SolarTable& table,
              std::span<const Index> sources) {
  Faces faces{.blocks = std::vector<FaceBlock>(blocks_for(specs.size())), .exchange = {}, .sources = {}};
  const double area_m2 = std::accumulate(specs.begin(), specs.end(), 0.0,
                                         [](double sum, const FaceSpec& face) { return sum + face.area_m2; });
  for (std::size_t face = 0; face < specs.size(); ++face) {
    const LaneWriter put{face % kLanes};
    put_face(scene, specs[face], put, faces.blocks[face / kLanes]);
    put(faces.blocks[face / kLanes].area_share, specs[face].area_m2 / area_m2);
  }
  faces.sources.resize(faces.blocks.size() * sources.size());
  add_radiant_network(scene.building, specs, sources, faces);
  put_lights(table, specs.size(), sources, faces);
  return faces;
}

}  // namespace heatfront::building
