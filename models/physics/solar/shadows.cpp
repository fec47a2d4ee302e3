// The shadows that fall on one plane surface and on the openings in it.
#include "models/physics/solar/shadows.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "models/physics/solar/ray_scene.hpp"

namespace heatfront::physics {

Shadows::Shadows(const Skyline& skyline, std::span<const Point> receiver, const Point& normal)
    : Shadows(skyline, receiver, normal, skyline.casters().size()) {}

Shadows::Shadows(const Skyline& skyline, std::span<const Point> receiver, const Point& normal,
                 std::size_t most_casters)
    : frame_(receiver, normal) {
  for (const Point& vertex : receiver) {
    const Point local = frame_.position(vertex);
    box_.include({local[0], local[1]});
  }
  // Each caster is tried on each vertex, so the corners of its box serve for a receiver that has many.
  constexpr std::size_t kMostTriedVertices = 256;
  const std::array<Point, 4> corners = frame_.corners(box_);
  const std::span<const Point> tried = receiver.size() > kMostTriedVertices ? corners : receiver;
  const auto candidates = skyline.few_candidates(tried, normal, most_casters);
  are_listed_ = candidates.has_value();
  if (are_listed_) {
    list(*candidates);
    return;
  }
  tried_vertices_.assign(tried.begin(), tried.end());
  if (!skyline.is_district()) return;
  // Far, low buildings matter only to a low sun, so the higher ones may still have a list.
  for (const double sine : {0.1, 0.25, 0.5}) {
    if (const auto nearer = skyline.few_candidates(tried, normal, most_casters, sine)) {
      list(*nearer);
      lowest_listed_sine_ = sine;
      return;
    }
  }
}

void Shadows::list(std::span<const Skyline::Candidate> candidates) {
  for (const Skyline::Candidate& candidate : candidates) {
    if (auto silhouette =
            Silhouette::make(candidate.caster->vertices, frame_, Silhouette::Side::kInFront, box_)) {
      casters_.push_back({candidate.reach, std::move(*silhouette), candidate.caster});
    }
  }
}

void Shadows::cast(const Point& sun, std::span<const double> transmittances) {
  slope_ = ray_slope(frame_.direction(sun));
  shadows_.clear();
  for (const Prepared& each : casters_) {
    if (each.reach < sun[2]) break;
    if (!each.silhouette.may_hit(slope_)) continue;
    if (each.caster->is_sheet || dot(each.caster->normal, sun) <= 0)
      add_shadow(*each.caster, each.silhouette, box_, transmittances);
  }
}

bool Shadows::search(const Skyline& skyline, const RayScene& scene, const PlaneBox& extent, const Point& sun,
                     std::span<const double> transmittances) {
  slope_ = ray_slope(frame_.direction(sun));
  if (sun[2] >= lowest_listed_sine_) {
    shadows_.clear();
    for (const Prepared& each : casters_) {
      if (each.reach < sun[2] || (add_if_cast(each, sun, transmittances) && last_shadow_covers(extent)))
        break;
    }
    return true;
  }

  const auto is_cover = [&](const Prepared* caster) {
    shadows_.clear();
    return add_if_cast(*caster, sun, transmittances) && last_shadow_covers(extent);
  };
  // In a street, the same few facades hide most suns.
  if (const auto known = std::ranges::find_if(covers_, is_cover); known != covers_.end()) {
    std::rotate(covers_.begin(), known, known + 1);
    return true;
  }

  constexpr std::size_t kMostCovers = 16;
  constexpr std::size_t kMostMet = 1024;
  bool is_covered = false;
  std::size_t met = 0;
  in_beam_.clear();
  const bool has_met_all = scene.along_beam(frame_, box_, sun, [&](std::uint32_t index) {
    const Prepared* caster = prepared(skyline.casters()[index]);
    if (caster != nullptr) {
      is_covered = is_cover(caster);
      if (are_present()) in_beam_.push_back(caster);
    }
    return !is_covered && ++met <= kMostMet;
  });
  if (is_covered) {
    covers_.insert(covers_.begin(), in_beam_.back());
    if (covers_.size() > kMostCovers) covers_.pop_back();
    return true;
  }
  shadows_.clear();
  if (!has_met_all) return false;

  // In the order of a list, which decides the last bits of an area.
  std::ranges::sort(in_beam_, [](const Prepared* a, const Prepared* b) {
    return std::tie(b->reach, a->caster) < std::tie(a->reach, b->caster);
  });
  for (const Prepared* each : in_beam_) add_shadow(*each->caster, each->silhouette, box_, transmittances);
  return true;
}

const Shadows::Prepared* Shadows::prepared(const Caster& caster) {
  const auto [entry, is_new] = met_.try_emplace(&caster);
  std::optional<Prepared>& known = entry->second;
  if (const double reach = is_new ? Skyline::reach_of(caster, tried_vertices_, frame_.normal()) : 0;
      reach > 0) {
    if (auto silhouette = Silhouette::make(caster.vertices, frame_, Silhouette::Side::kInFront, box_))
      known = {reach, std::move(*silhouette), &caster};
  }
  return known ? &*known : nullptr;
}

inline bool Shadows::add_if_cast(const Prepared& caster, const Point& sun,
                                 std::span<const double> transmittances) {
  if (caster.reach < sun[2] || !caster.silhouette.may_hit(slope_)) return false;
  if (!caster.caster->is_sheet && dot(caster.caster->normal, sun) > 0) return false;
  const std::size_t before = shadows_.size();
  add_shadow(*caster.caster, caster.silhouette, box_, transmittances);
  return shadows_.size() > before;
}

bool Shadows::last_shadow_covers(const PlaneBox& extent) const {
  const Shadow& shadow = shadows_.back();
  return shadow.transmittance <= 0 && !shadow.is_of_stand_in && shadow.polygon.surrounds(extent);
}

void Shadows::cast_only(const Skyline& skyline, std::span<const std::uint32_t> casters, const PlaneBox& part,
                        const Point& sun, std::span<const double> transmittances) {
  slope_ = ray_slope(frame_.direction(sun));
  shadows_.clear();
  for (const std::uint32_t index : casters) {
    const Caster& caster = skyline.casters()[index];
    if (!caster.is_sheet && dot(caster.normal, sun) > 0) continue;
    if (const auto silhouette = Silhouette::make(caster.vertices, frame_, Silhouette::Side::kInFront, part))
      add_shadow(caster, *silhouette, part, transmittances);
  }
}

inline void Shadows::add_shadow(const Caster& caster, const Silhouette& silhouette, const PlaneBox& part,
                                std::span<const double> transmittances) {
  Shadow shadow;
  shadow.transmittance = caster.transmittance == Caster::kOpaque ? 0 : transmittances[caster.transmittance];
  if (shadow.transmittance >= 1 || !silhouette.project(slope_, shadow.polygon)) return;
  shadow.box = shadow.polygon.box();
  shadow.is_of_stand_in = caster.stands_for.has_value();
  if (shadow.box.overlaps(part)) shadows_.push_back(shadow);
}

void Shadows::light(std::span<const Convex> outline, double depth_m, LitRegion& region) const {
  static_cast<void>(try_light(outline, depth_m, std::numeric_limits<std::size_t>::max(), region));
}

bool Shadows::try_light(std::span<const Convex> outline, double depth_m, std::size_t most_pieces,
                        LitRegion& region) const {
  region.clear();
  if (depth_m <= 0) {
    for (const Convex& piece : outline) region.add(piece);
  } else {
    Convex image;
    Convex common;
    for (const Convex& recessed : outline) {
      image.clear();
      for (const PlanePoint& vertex : recessed) {
        image.add({vertex.x + depth_m * slope_.x, vertex.y + depth_m * slope_.y});
      }
      for (const Convex& piece : outline) {
        if (intersect(piece, image, common)) region.add(common);
      }
    }
  }
  for (const Shadow& shadow : shadows_) {
    if (region.pieces().empty()) break;
    if (!shadow.is_of_stand_in) {
      region.shade(shadow.polygon, shadow.box, shadow.transmittance);
    } else if (region.area_within(shadow.polygon, shadow.box) > 0) {
      return false;
    }
    if (region.pieces().size() > most_pieces) return false;
  }
  return true;
}

std::span<const SkyPatch> sky_patches() {
  static const std::vector<SkyPatch> patches = [] {
    constexpr double kStep = 15 * kRadiansPerDegree;
    std::vector<SkyPatch> all;
    for (int ring = 0; ring < 6; ++ring) {
      const double altitude = (ring + 0.5) * kStep;
      const double level = std::cos(altitude);
      for (int sector = 0; sector < 24; ++sector) {
        all.push_back(
            {{level * std::cos(sector * kStep), level * std::sin(sector * kStep), std::sin(altitude)},
             level * kStep * kStep,
             ring == 0});
      }
    }
    return all;
  }();
  return patches;
}

}  // namespace heatfront::physics
