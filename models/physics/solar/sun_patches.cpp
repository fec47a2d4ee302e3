// Where the beam that enters through the windows of one wall lands in the room.
#include "models/physics/solar/sun_patches.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace heatfront::physics {
namespace {

constexpr double kSmallestPatchM2 = 1e-7;

/// A point of the region that the polygon covers.
PlanePoint point_within(const LitRegion& region, const Convex& polygon) {
  Convex common;
  for (const LitRegion::Piece& piece : region.pieces()) {
    if (!intersect(piece.polygon, polygon, common)) continue;
    PlanePoint mean{0, 0};
    for (const PlanePoint& vertex : common) {
      mean = {mean.x + vertex.x / common.size(), mean.y + vertex.y / common.size()};
    }
    return mean;
  }
  return polygon[0];
}

}  // namespace

SunPatches::SunPatches(std::span<const RoomSurface> room, const PlaneFrame& frame, const PlaneBox& windows)
    : frame_(frame) {
  for (const RoomSurface& surface : room) {
    const std::size_t count = targets_.size();
    add_targets(surface, surface.id, windows);
    if (targets_.size() == count) continue;
    for (const RoomSurface& opening : surface.openings) add_targets(opening, surface.id, windows);
  }
}

void SunPatches::add_targets(const RoomSurface& surface, std::int32_t base_id, const PlaneBox& windows) {
  const Point normal = frame_.direction(surface.normal);
  for (const Polygon& piece : surface.pieces) {
    if (auto silhouette = Silhouette::make(piece, frame_, Silhouette::Side::kBehind, windows)) {
      targets_.push_back(
          {std::move(*silhouette), surface.id, base_id, normal, dot(normal, frame_.position(piece[0]))});
    }
  }
}

void SunPatches::cast(const Point& sun) {
  const Point local_sun = frame_.direction(sun);
  slope_ = ray_slope(local_sun);
  surfaces_.clear();
  openings_.clear();
  Image image;
  for (const Target& target : targets_) {
    if (dot(target.normal, local_sun) >= 0 || !target.silhouette.may_hit(slope_)) continue;
    if (!target.silhouette.project(slope_, image.polygon)) continue;
    image.box = image.polygon.box();
    image.target = &target;
    (target.id == target.base_id ? surfaces_ : openings_).push_back(image);
  }
}

void SunPatches::trace(const LitRegion& window, std::vector<SunPatch>& patches) {
  hits_.clear();
  double total_m2 = 0;
  for (const Image& image : surfaces_) {
    const double area_m2 = window.area_within(image.polygon, image.box);
    if (area_m2 < kSmallestPatchM2) continue;
    hits_.push_back({&image, area_m2, 0});
    total_m2 += area_m2;
  }
  if (hits_.size() > 1 && total_m2 > 1.0001 * window.area()) {
    trace_nearest_first(window, patches);
    return;
  }
  for (const Hit& hit : hits_) add_patches(window, *hit.image, hit.area_m2, patches);
}

void SunPatches::trace_nearest_first(const LitRegion& window, std::vector<SunPatch>& patches) {
  for (Hit& hit : hits_) {
    const PlanePoint entry = point_within(window, hit.image->polygon);
    const Target& target = *hit.image->target;
    hit.depth_m = (dot(target.normal, {entry.x, entry.y, 0}) - target.offset_m) /
                  dot(target.normal, {slope_.x, slope_.y, 1});
  }
  std::sort(hits_.begin(), hits_.end(), [](const Hit& a, const Hit& b) {
    return std::tie(a.depth_m, a.image) < std::tie(b.depth_m, b.image);
  });
  unclaimed_ = window;
  for (const Hit& hit : hits_) {
    const Image& image = *hit.image;
    add_patches(unclaimed_, image, unclaimed_.area_within(image.polygon, image.box), patches);
    unclaimed_.shade(image.polygon, image.box, 0);
  }
}

void SunPatches::add_patches(const LitRegion& light, const Image& image, double area_m2,
                             std::vector<SunPatch>& patches) const {
  Convex common;
  for (const Image& opening : openings_) {
    if (opening.target->base_id != image.target->id || light.area_within(opening.polygon, opening.box) <= 0)
      continue;
    if (!intersect(opening.polygon, image.polygon, common)) continue;
    const double opening_m2 = light.area_within(common, opening.box);
    if (opening_m2 > kSmallestPatchM2)
      patches.push_back({opening.target->id, static_cast<float>(opening_m2)});
    area_m2 -= opening_m2;
  }
  if (area_m2 > kSmallestPatchM2) patches.push_back({image.target->id, static_cast<float>(area_m2)});
}

}  // namespace heatfront::physics
