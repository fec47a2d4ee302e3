#include "models/building/solar/set_up_cost.hpp"

#include <algorithm>
#include <span>

#include "models/physics/solar/point.hpp"

namespace heatfront::building {
namespace {

// Orders of magnitude, for some 300 suns and patches of sky in front of a surface.
constexpr double kOpenSurfaceS = 2e-5;
constexpr double kListedCasterS = 1e-6;
/// A search ends the growth with the casters. A roof sees every sun, and is seldom wholly dark.
constexpr double kSearchedWallS = 6e-4;
constexpr double kSearchedRoofS = 1.2e-3;

constexpr std::size_t kSampledCasters = 32;

/// By its first vertex, which is at its top.
bool may_shade(std::span<const input::Point> caster, const input::Surface& receiver) {
  constexpr double kClearM = 0.1;
  return !caster.empty() && caster[0][2] > receiver.centroid[2] &&
         physics::dot(physics::difference(caster[0], receiver.centroid), receiver.normal) > kClearM;
}

template <class Polygon>
double casters_in_front(const std::vector<Polygon>& polygons, const input::Surface& receiver) {
  const std::size_t stride = polygons.size() / kSampledCasters + 1;
  std::size_t count = 0;
  for (std::size_t at = 0; at < polygons.size(); at += stride)
    count += may_shade(polygons[at].vertices, receiver) ? stride : 0;
  return static_cast<double>(count);
}

double casters_of_surface(const input::Building& building, const input::Surface& surface) {
  if (building.solar.distribution == input::SolarDistribution::kMinimalShadowing) return 0;
  if (building.part) return casters_in_front(building.part->casters, surface);
  return casters_in_front(building.surfaces, surface) + casters_in_front(building.shading, surface);
}

}  // namespace

double solar_set_up_s(const input::Building& building, input::Index zone) {
  double sum_s = 0;
  for (const input::Index index : building.zones[zone].surfaces) {
    const input::Surface& surface = building.surfaces[index];
    if (!surface.sun_exposed) continue;
    sum_s += kOpenSurfaceS;
    if (surface.base != input::kNone) continue;
    const double most_s =
        surface.surface_class == input::SurfaceClass::kRoof ? kSearchedRoofS : kSearchedWallS;
    sum_s += std::min(most_s, kListedCasterS * casters_of_surface(building, surface));
  }
  return sum_s;
}

}  // namespace heatfront::building
