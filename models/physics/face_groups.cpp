#include "models/physics/face_groups.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <tuple>

namespace heatfront::physics {
namespace {

constexpr std::size_t kMostDirections = 64;

/// The group of each face, with directions rounded to `step_deg`; nothing if they are too many.
std::optional<std::vector<std::uint32_t>> groups_by_direction(std::span<const EnclosureFace> faces,
                                                              double step_deg) {
  double all_m2 = 0;
  for (const EnclosureFace& face : faces) all_m2 += face.area_m2;

  std::map<std::tuple<EnclosureFace::Kind, long, long, bool>, std::uint32_t> groups;
  std::vector<std::uint32_t> group_of_face;
  group_of_face.reserve(faces.size());
  for (const EnclosureFace& face : faces) {
    const bool has_direction = face.kind == EnclosureFace::Kind::kPlain;
    const long azimuth = std::lround(face.azimuth_deg / step_deg) % std::lround(360 / step_deg);
    const long tilt = std::lround(face.tilt_deg / step_deg);
    // A face that is about as large as all others together sees itself, which its neighbours do not.
    const bool is_dominant = face.area_m2 > 0.49 * all_m2;
    const auto entry = groups.try_emplace(
        {face.kind, has_direction ? azimuth : 0, has_direction ? tilt : 0, is_dominant}, groups.size());
    if (groups.size() > kMostDirections) return std::nullopt;
    group_of_face.push_back(entry.first->second);
  }
  return group_of_face;
}

std::vector<std::uint32_t> finest_groups(std::span<const EnclosureFace> faces) {
  for (const double step_deg : {0.01, 1.0, 3.0, 6.0, 12.0, 18.0, 30.0}) {
    if (auto groups = groups_by_direction(faces, step_deg)) return std::move(*groups);
  }
  return *groups_by_direction(faces, 45);  // 8 azimuths by 5 tilts always fit.
}

/// Each group as one face, with the mean direction of its members.
std::vector<EnclosureFace> whole_groups(std::span<const EnclosureFace> faces,
                                        std::span<const std::uint32_t> group_of_face) {
  std::vector<EnclosureFace> groups;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const EnclosureFace& face = faces[i];
    if (group_of_face[i] == groups.size()) {
      groups.push_back(face);
      continue;
    }
    EnclosureFace& group = groups[group_of_face[i]];
    group.area_m2 += face.area_m2;
    const double weight = face.area_m2 / group.area_m2;
    group.azimuth_deg += weight * std::remainder(face.azimuth_deg - group.azimuth_deg, 360);
    group.tilt_deg += weight * (face.tilt_deg - group.tilt_deg);
  }
  return groups;
}

}  // namespace

GroupedAreas grouped_view_areas(std::span<const EnclosureFace> faces) {
  GroupedAreas view{finest_groups(faces), {}, {}};
  const std::vector<EnclosureFace> groups = whole_groups(faces, view.group_of_face);
  std::vector<std::size_t> counts(groups.size());
  for (std::size_t i = 0; i < faces.size(); ++i) {
    ++counts[view.group_of_face[i]];
    view.share_of_face.push_back(faces[i].area_m2 / groups[view.group_of_face[i]].area_m2);
  }
  view.between_groups = view_areas(groups, counts);
  return view;
}

GroupedAreas grouped_exchange_areas(std::span<const EnclosureFace> faces) {
  GroupedAreas areas = grouped_view_areas(faces);
  const PairAreas& view = areas.between_groups;
  std::vector<EnclosureFace> groups = whole_groups(faces, areas.group_of_face);

  // Where views are incomplete, each face sees the rest, s, of itself and not of its group. That is the same
  // as a face of area A (1 − s) and emissivity ε / (1 − s (1 − ε)) whose view is complete.
  std::vector<double> seen_share(groups.size());
  for (std::size_t g = 0; g < groups.size(); ++g) {
    for (std::size_t h = 0; h < groups.size(); ++h) seen_share[g] += view(g, h) / groups[g].area_m2;
    seen_share[g] = std::max(seen_share[g], 1e-9);
    groups[g].area_m2 *= seen_share[g];
    groups[g].emissivity = 0;
  }
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const std::size_t g = areas.group_of_face[i];
    const double emissivity = std::max(faces[i].emissivity, 1e-6);
    areas.share_of_face[i] *= emissivity / (1 - (1 - seen_share[g]) * (1 - emissivity));
    groups[g].emissivity += areas.share_of_face[i];
  }
  for (std::size_t i = 0; i < faces.size(); ++i)
    areas.share_of_face[i] /= groups[areas.group_of_face[i]].emissivity;
  areas.between_groups = exchange_areas(groups, view);
  return areas;
}

}  // namespace heatfront::physics
