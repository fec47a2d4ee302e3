#include "models/building/zone/radiant_network.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "models/building/solar/enclosure_face.hpp"

namespace heatfront::building {
namespace {

using input::Index;

/// All that radiates in one enclosure, this zone's faces first.
struct Members {
  std::vector<physics::EnclosureFace> faces;
  /// The zone's face for each: its own, or the opening behind which it lies.
  std::vector<std::size_t> face_of_member;
  std::size_t own_count = 0;

  void add(const input::Surface& surface, double area_m2, double emissivity, std::size_t face) {
    if (area_m2 <= 0) return;
    faces.push_back(enclosure_face(surface, area_m2, emissivity));
    face_of_member.push_back(face);
  }
};

Members members_of(const input::Building& building, std::span<const FaceSpec> specs, Index enclosure) {
  Members members;
  for (std::size_t face = 0; face < specs.size(); ++face) {
    const FaceSpec& spec = specs[face];
    if (spec.enclosure != enclosure) continue;
    if (spec.surface != nullptr) {
      members.add(*spec.surface, spec.area_m2 * spec.inner.radiation_factor, spec.inner.emissivity, face);
      members.own_count = members.faces.size();
      continue;
    }
    for (const Index at : building.enclosures[enclosure].surfaces) {
      const input::Surface& surface = building.surfaces[at];
      if (surface.zone != spec.link->other_zone) continue;
      members.add(surface, surface.area_m2,
                  building.constructions[surface.construction].inside.thermal_absorptance, face);
    }
  }
  return members;
}

void add_pair(std::size_t a, std::size_t b, double area_m2, physics::PairAreas& total) {
  total.m2[a * total.size + b] += area_m2;
  total.m2[b * total.size + a] += area_m2;
}

/// A face should exchange `to_other_m2` with the mean of another zone's faces. The opening settles half-way
/// between the two zones' means, so the face takes twice that to the opening, less once to its own zone's
/// mean.
void add_opening(const Members& members, std::size_t opening, const std::vector<double>& to_other_m2,
                 physics::PairAreas& total) {
  const double all_m2 = std::accumulate(to_other_m2.begin(), to_other_m2.end(), 0.0);
  for (std::size_t i = 0; i < members.own_count && all_m2 > 0; ++i) {
    add_pair(members.face_of_member[i], opening, 2 * to_other_m2[i], total);
    for (std::size_t j = 0; j < i; ++j) {
      add_pair(members.face_of_member[i], members.face_of_member[j],
               -to_other_m2[i] * to_other_m2[j] / all_m2, total);
    }
  }
}

void add_exchange(const Members& members, physics::PairAreas& total) {
  const physics::PairAreas exchange =
      physics::exchange_areas(members.faces, physics::view_areas(members.faces));
  std::map<std::size_t, std::vector<double>> through_opening_m2;
  for (std::size_t i = 0; i < members.own_count; ++i) {
    for (std::size_t j = 0; j < i; ++j)
      add_pair(members.face_of_member[i], members.face_of_member[j], exchange(i, j), total);
    for (std::size_t j = members.own_count; j < members.faces.size(); ++j) {
      through_opening_m2.try_emplace(members.face_of_member[j], members.own_count).first->second[i] +=
          exchange(i, j);
    }
  }
  for (const auto& [opening, to_other_m2] : through_opening_m2)
    add_opening(members, opening, to_other_m2, total);
}

void share_gains(const Members& members, std::span<const FaceSpec> specs, std::size_t source, Faces& faces) {
  double absorbing_m2 = 0;
  for (const physics::EnclosureFace& face : members.faces) absorbing_m2 += face.area_m2 * face.emissivity;
  const std::size_t source_count = faces.sources.size() / faces.blocks.size();
  for (std::size_t i = 0; i < members.own_count && absorbing_m2 > 0; ++i) {
    const std::size_t face = members.face_of_member[i];
    faces.sources[face / kLanes * source_count + source].long_wave[face % kLanes] = static_cast<float>(
        members.faces[i].area_m2 * members.faces[i].emissivity / absorbing_m2 / specs[face].area_m2);
  }
}

}  // namespace

void add_radiant_network(const input::Building& building, std::span<const FaceSpec> specs,
                         std::span<const Index> sources, Faces& faces) {
  physics::PairAreas exchange{specs.size(), std::vector<double>(specs.size() * specs.size())};
  for (std::size_t source = 0; source < sources.size(); ++source) {
    const Members members = members_of(building, specs, sources[source]);
    add_exchange(members, exchange);
    share_gains(members, specs, source, faces);
  }

  // The floors keep the radiant node defined among faces that do not radiate.
  static constexpr double kLeastLink = 1e-4;
  const auto emissive_m2 = [](const FaceSpec& face) {
    return face.surface == nullptr ? 0 : face.area_m2 * std::max<double>(face.inner.emissivity, kLeastLink);
  };
  double all_emissive_m2 = 0;
  for (const FaceSpec& face : specs) all_emissive_m2 += emissive_m2(face);

  const std::vector<double> link_m2 = physics::radiant_node_areas_m2(exchange);
  const std::size_t columns = faces.blocks.size() * kLanes;
  faces.exchange.resize(faces.blocks.size() * columns);
  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (specs[i].area_m2 <= 0) continue;
    const std::size_t block = i / kLanes;
    const std::size_t lane = i % kLanes;
    faces.blocks[block].radiant_link[lane] =
        static_cast<float>(std::max(link_m2[i] / specs[i].area_m2, kLeastLink));
    faces.blocks[block].emissive_share[lane] = static_cast<float>(emissive_m2(specs[i]) / all_emissive_m2);
    double with_all = 0;
    for (std::size_t j = 0; j < specs.size(); ++j) {
      faces.exchange[block * columns + j][lane] = static_cast<float>(exchange(i, j) / specs[i].area_m2);
      with_all += exchange(i, j) / specs[i].area_m2;
    }
    faces.exchange[block * columns + i][lane] = static_cast<float>(-with_all);
  }
}

}  // namespace heatfront::building
