#include "models/building/zone/radiant_network.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "models/building/solar/enclosure_face.hpp"
#include "models/physics/face_groups.hpp"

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

/// Fills the matrix of all pairs, and returns each face's link to the radiant node.
std::vector<double> put_pairs(std::span<const Members> enclosures, std::span<const FaceSpec> specs,
                              Faces& faces) {
  physics::PairAreas exchange{specs.size(), std::vector<double>(specs.size() * specs.size())};
  for (const Members& members : enclosures) add_exchange(members, exchange);

  const std::size_t columns = faces.blocks.size() * kLanes;
  faces.exchange.resize(faces.blocks.size() * columns);
  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (specs[i].area_m2 <= 0) continue;
    Lanes* const row = &faces.exchange[i / kLanes * columns];
    double with_all = 0;
    for (std::size_t j = 0; j < specs.size(); ++j) {
      row[j][i % kLanes] = static_cast<float>(exchange(i, j) / specs[i].area_m2);
      with_all += exchange(i, j) / specs[i].area_m2;
    }
    row[i][i % kLanes] = static_cast<float>(-with_all);
  }
  return physics::radiant_node_areas_m2(exchange);
}

/// The groups of one enclosure, and then each of the zone's openings in it as a group of its own.
class EnclosureGroups {
 public:
  explicit EnclosureGroups(const Members& members) {
    const physics::GroupedAreas exchange = physics::grouped_exchange_areas(members.faces);
    const std::size_t count = exchange.between_groups.size;
    shares_.resize(count);
    std::map<std::size_t, std::vector<double>> shares_behind_opening;
    for (std::size_t i = 0; i < members.faces.size(); ++i) {
      const std::size_t face = members.face_of_member[i];
      const bool is_own = i < members.own_count;
      std::vector<double>& shares =
          is_own ? shares_ : shares_behind_opening.try_emplace(face, count).first->second;
      shares[exchange.group_of_face[i]] += exchange.share_of_face[i];
      if (is_own) parts_.push_back({face, exchange.group_of_face[i], exchange.share_of_face[i]});
    }

    areas_.size = count + shares_behind_opening.size();
    areas_.m2.resize(areas_.size * areas_.size);
    for (std::size_t g = 0; g < count; ++g)
      std::copy_n(&exchange.between_groups.m2[g * count], count, &areas_.m2[g * areas_.size]);
    for (const auto& [face, shares] : shares_behind_opening)
      add_opening(face, shares, exchange.between_groups);
  }

  /// Adds each face's exchange area with all others to `with_others_m2`.
  void append_to(RadiantGroups& groups, std::span<const FaceSpec> specs,
                 std::span<double> with_others_m2) const {
    std::vector<double> with_all_m2(areas_.size);
    for (std::size_t g = 0; g < areas_.size; ++g) {
      for (std::size_t h = 0; h < areas_.size; ++h) with_all_m2[g] += areas_(g, h) * shares_[h];
    }
    const std::size_t first = std::accumulate(groups.sizes.begin(), groups.sizes.end(), std::size_t{0});
    for (const auto [face, group, share] : parts_) {
      groups.members[face] = {static_cast<std::uint32_t>(first + group), static_cast<float>(share),
                              static_cast<float>(share / specs[face].area_m2)};
      with_others_m2[face] += share * (with_all_m2[group] - share * areas_(group, group));
    }
    groups.sizes.push_back(static_cast<std::uint32_t>(areas_.size));
    groups.between_groups_m2.insert(groups.between_groups_m2.end(), areas_.m2.begin(), areas_.m2.end());
  }

 private:
  struct Part {
    std::size_t face;
    std::size_t group;
    double share;
  };

  /// As the function of this name does for pairs of faces.
  void add_opening(std::size_t face, std::span<const double> shares_behind,
                   const physics::PairAreas& exchange) {
    std::vector<double> to_other_m2(exchange.size);
    double all_m2 = 0;
    for (std::size_t g = 0; g < exchange.size; ++g) {
      for (std::size_t h = 0; h < exchange.size; ++h) to_other_m2[g] += exchange(g, h) * shares_behind[h];
      all_m2 += shares_[g] * to_other_m2[g];
    }
    const std::size_t opening = shares_.size();
    parts_.push_back({face, opening, 1});
    shares_.push_back(1);
    for (std::size_t g = 0; g < exchange.size && all_m2 > 0; ++g) {
      add_pair(g, opening, 2 * to_other_m2[g], areas_);
      for (std::size_t h = 0; h < exchange.size; ++h)
        areas_.m2[g * areas_.size + h] -= to_other_m2[g] * to_other_m2[h] / all_m2;
    }
  }

  std::vector<Part> parts_;
  std::vector<double> shares_;  ///< Of each group, in this zone.
  physics::PairAreas areas_;
};

/// Fills the groups, and returns each face's link to the radiant node.
std::vector<double> put_groups(std::span<const Members> enclosures, std::span<const FaceSpec> specs,
                               Faces& faces) {
  faces.radiant_groups.members.resize(faces.blocks.size() * kLanes);
  std::vector<double> with_others_m2(specs.size());
  for (const Members& members : enclosures) {
    if (!members.faces.empty())
      EnclosureGroups(members).append_to(faces.radiant_groups, specs, with_others_m2);
  }
  return physics::radiant_links_m2(with_others_m2);
}

}  // namespace

void add_radiant_network(const input::Building& building, std::span<const FaceSpec> specs,
                         std::span<const Index> sources, Faces& faces) {
  std::vector<Members> enclosures;
  std::size_t most_faces = specs.size();
  for (std::size_t source = 0; source < sources.size(); ++source) {
    const Members& members = enclosures.emplace_back(members_of(building, specs, sources[source]));
    share_gains(members, specs, source, faces);
    most_faces = std::max(most_faces, members.faces.size());
  }
  const std::vector<double> link_m2 = most_faces > physics::kMostUngroupedFaces
                                          ? put_groups(enclosures, specs, faces)
                                          : put_pairs(enclosures, specs, faces);

  // The floors keep the radiant node defined among faces that do not radiate.
  static constexpr double kLeastLink = 1e-4;
  const auto emissive_m2 = [](const FaceSpec& face) {
    return face.surface == nullptr ? 0 : face.area_m2 * std::max<double>(face.inner.emissivity, kLeastLink);
  };
  double all_emissive_m2 = 0;
  for (const FaceSpec& face : specs) all_emissive_m2 += emissive_m2(face);

  for (std::size_t i = 0; i < specs.size(); ++i) {
    if (specs[i].area_m2 <= 0) continue;
    const std::size_t block = i / kLanes;
    const std::size_t lane = i % kLanes;
    faces.blocks[block].radiant_link[lane] =
        static_cast<float>(std::max(link_m2[i] / specs[i].area_m2, kLeastLink));
    faces.blocks[block].emissive_share[lane] = static_cast<float>(emissive_m2(specs[i]) / all_emissive_m2);
  }
}

}  // namespace heatfront::building
