// The shadows that fall on one plane surface and on the openings in it.
#include "models/physics/solar/shadows.hpp"

#include <utility>

namespace heatfront::physics {

Shadows::Shadows(const Skyline& skyline, std::span<const Point> receiver, const Point& normal)
    : frame_(receiver, normal) {
  for (const Point& vertex : receiver) {
    const Point local = frame_.position(vertex);
    box_.include({local[0], local[1]});
  }
  for (const Skyline::Candidate& candidate : skyline.candidates(receiver, normal)) {
    if (auto silhouette =
            Silhouette::make(candidate.caster->vertices, frame_, Silhouette::Side::kInFront, box_)) {
      casters_.push_back({candidate.reach, std::move(*silhouette), candidate.caster});
    }
  }
}

void Shadows::cast(const Point& sun, std::span<const double> transmittances) {
  slope_ = ray_slope(frame_.direction(sun));
  shadows_.clear();
  Shadow shadow;
  for (const Prepared& each : casters_) {
    if (each.reach < sun[2]) break;
    if (!each.silhouette.may_hit(slope_)) continue;
    const Caster& caster = *each.caster;
    if (!caster.is_sheet && dot(caster.normal, sun) > 0) continue;
    shadow.transmittance = caster.transmittance == Caster::kOpaque ? 0 : transmittances[caster.transmittance];
    if (shadow.transmittance >= 1 || !each.silhouette.project(slope_, shadow.polygon)) continue;
    shadow.box = shadow.polygon.box();
    if (shadow.box.overlaps(box_)) shadows_.push_back(shadow);
  }
}

void Shadows::light(std::span<const Convex> outline, double depth_m, LitRegion& region) const {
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
    region.shade(shadow.polygon, shadow.box, shadow.transmittance);
  }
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
