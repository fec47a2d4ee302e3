#include "models/building/solar/room_beams.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::building {
namespace {

using input::Index;

/// Clipping tries each window on each convex piece of the room, and the pieces on each other.
constexpr std::size_t kMostRoomPieces = 512;
constexpr std::size_t kMostWindowsTimesPieces = 1 << 15;

constexpr double kLeastRoomRays = 2048;

/// Empty if they are too many.
std::vector<physics::RoomSurface> room_in_pieces(const input::Building& building, const Families& families) {
  std::vector<physics::RoomSurface> room;
  std::size_t pieces = 0;
  std::size_t windows = 0;
  for (const auto& [base, members] : families) {
    for (const Index index : members) {
      const input::Surface& surface = building.surfaces[index];
      auto shape = physics::simple_pieces(surface.vertices, surface.normal);
      if (!shape) return {};
      pieces += shape->size();
      windows += is_window(building, index) ? 1 : 0;
      if (pieces > kMostRoomPieces || windows * pieces > kMostWindowsTimesPieces) return {};
      (index == members[0] ? room : room.back().openings)
          .push_back({index, surface.normal, std::move(*shape), {}});
    }
  }
  return room;
}

}  // namespace

RoomBeams::RoomBeams(const input::Building& building, const Families& families, const ExposedExtent& extent)
    : building_(building), families_(families), pieces_(room_in_pieces(building, families)) {
  // The more surfaces, the smaller they are, and the more rays it takes to light them evenly.
  double surfaces = 0;
  for (const auto& [base, members] : families) surfaces += static_cast<double>(members.size());
  if (extent.windows_m2 > 0)
    rays_per_m2_ = std::max(kLeastRoomRays, 50 * std::sqrt(surfaces)) / extent.windows_m2;
}

void RoomBeams::make_scene() {
  std::vector<physics::Caster> polygons;
  for (const auto& [base, members] : families_) {
    for (const Index index : members) {
      const input::Surface& surface = building_.surfaces[index];
      physics::Caster& polygon =
          polygons.emplace_back(physics::Caster{surface.vertices, physics::scaled(surface.normal, -1)});
      surfaces_.push_back(index);
      if (index == base) continue;
      // A door or window is moved to just before its base, so that rays meet it first.
      const input::Surface& around = building_.surfaces[base];
      for (physics::Point& vertex : polygon.vertices) {
        const double outside_m = physics::dot(physics::difference(vertex, around.vertices[0]), around.normal);
        vertex = physics::difference(vertex, physics::scaled(around.normal, std::max(outside_m + 1e-5, 0.0)));
      }
    }
  }
  scene_.emplace(polygons);
}

void RoomBeams::trace_rays(SunlitFamily& family, std::size_t member, Index window, const physics::Point& sun,
                           std::vector<physics::SunPatch>& patches) {
  if (!scene_) make_scene();
  const input::Surface& glass = building_.surfaces[window];
  const auto count = static_cast<std::size_t>(std::max(1.0, std::round(rays_per_m2_ * glass.area_m2)));
  const double cosine = physics::dot(sun, family.frame().normal());
  const physics::Point inwards = physics::scaled(sun, -1);

  hits_.clear();
  double all_light = 0;
  std::size_t visits = 0;
  for (const SunlitFamily::Spot& spot : family.lit_spots(member, count)) {
    all_light += spot.light;
    if (const auto hit =
            scene_->first_hit({family.frame().world(spot.at), inwards, physics::kInPlaneM / cosine}, visits))
      hits_.emplace_back(surfaces_[*hit], spot.light);
    if (visits > kMostVisitsPerRay * count) break;
  }

  std::sort(hits_.begin(), hits_.end());
  const double m2_per_light = family.sunlit(member) * glass.gross_area_m2 / all_light;
  for (auto hit = hits_.begin(); hit != hits_.end();) {
    const Index surface = hit->first;
    double light = 0;
    for (; hit != hits_.end() && hit->first == surface; ++hit) light += hit->second;
    // A ray stands for more light than could fall on a tiny surface. What that leaves is scattered.
    constexpr double kMostSuns = 10;
    const double most_m2 = kMostSuns * building_.surfaces[surface].area_m2 / cosine;
    patches.push_back({surface, static_cast<float>(std::min(light * m2_per_light, most_m2))});
  }
}

}  // namespace heatfront::building
