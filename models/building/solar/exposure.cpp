// How much of the sun and sky each outdoor surface sees: geometry only, no optics.
#include "models/building/solar/exposure.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "models/physics/solar/shadows.hpp"
#include "models/physics/solar/sun.hpp"

namespace heatfront::building {
namespace {

using input::Index;
using input::kNone;

std::vector<Index> transmittance_schedules(const input::Building& building) {
  std::vector<Index> schedules;
  for (const input::ShadingPolygon& polygon : building.shading) {
    if (polygon.transmittance_schedule != kNone) schedules.push_back(polygon.transmittance_schedule);
  }
  std::sort(schedules.begin(), schedules.end());
  schedules.erase(std::unique(schedules.begin(), schedules.end()), schedules.end());
  return schedules;
}

std::vector<physics::Caster> casters_of(const input::Building& building,
                                        const std::vector<Index>& schedules) {
  std::vector<physics::Caster> casters;
  if (building.solar.distribution == input::SolarDistribution::kMinimalShadowing) return casters;
  for (const input::Surface& surface : building.surfaces) {
    if (surface.base == kNone && surface.boundary == input::Boundary::kOutdoors) {
      casters.push_back({surface.vertices, surface.normal});
    }
  }
  for (const input::ShadingPolygon& polygon : building.shading) {
    physics::Caster& caster = casters.emplace_back(physics::Caster{polygon.vertices, polygon.normal, true});
    if (polygon.transmittance_schedule == kNone) continue;
    caster.transmittance = static_cast<std::int32_t>(
        std::lower_bound(schedules.begin(), schedules.end(), polygon.transmittance_schedule) -
        schedules.begin());
  }
  return casters;
}

/// Each base surface that has a shape, followed by its doors and windows.
using Families = std::map<Index, std::vector<Index>>;

Families families_of(const input::Building& building, const input::Enclosure& enclosure) {
  Families families;
  for (const Index index : enclosure.surfaces) {
    const input::Surface& surface = building.surfaces[index];
    if (surface.vertices.size() >= 3) families[surface.base == kNone ? index : surface.base].push_back(index);
  }
  return families;
}

std::vector<physics::RoomSurface> room_of(const input::Building& building, const Families& families) {
  const auto shape = [&](Index index) {
    const input::Surface& surface = building.surfaces[index];
    return physics::RoomSurface{
        index, surface.normal, physics::convex_pieces(surface.vertices, surface.normal), {}};
  };
  std::vector<physics::RoomSurface> room;
  for (const auto& [base, members] : families) {
    room.push_back(shape(members[0]));
    for (const Index opening : std::span(members).subspan(1)) room.back().openings.push_back(shape(opening));
  }
  return room;
}

bool is_window(const input::Building& building, Index surface) {
  return building.constructions[building.surfaces[surface].construction].kind ==
         input::Construction::Kind::kGlazing;
}

/// Finds the sunlit shares of a base surface and its openings, for one sun after another.
class Family {
 public:
  Family(const input::Building& building, std::span<const Index> surfaces, const physics::Skyline& skyline)
      : shadows_(skyline, building.surfaces[surfaces[0]].vertices, building.surfaces[surfaces[0]].normal) {
    for (const Index index : surfaces) {
      const input::Surface& surface = building.surfaces[index];
      Member& member = members_.emplace_back();
      member.outline = shadows_.frame().outline(surface.vertices);
      member.depth_m = surface.reveal_depth_m;
      for (const physics::Convex& piece : member.outline) member.area_m2 += piece.area();
      if (!is_window(building, index)) continue;
      for (const physics::Convex& piece : member.outline) {
        for (const physics::PlanePoint& vertex : piece) windows_.include(vertex);
      }
    }
  }

  [[nodiscard]] const physics::PlaneFrame& frame() const { return shadows_.frame(); }
  [[nodiscard]] const physics::PlaneBox& windows() const { return windows_; }
  [[nodiscard]] bool is_always_in_the_open() const {
    return !shadows_.are_possible() && std::none_of(members_.begin(), members_.end(),
                                                    [](const Member& member) { return member.depth_m > 0; });
  }

  void cast(const physics::Point& sun, std::span<const double> transmittances) {
    shadows_.cast(sun, transmittances);
    double net_m2 = members_[0].area_m2;
    double net_lit_m2 = lit_m2(members_[0], 0);
    for (Member& member : std::span(members_).subspan(1)) {
      const double opening_m2 = lit_m2(member, 0);
      const double glass_m2 = member.depth_m > 0 ? lit_m2(member, member.depth_m) : opening_m2;
      member.sunlit = share(glass_m2, member.area_m2);
      member.reveal_sunlit = share(opening_m2 - glass_m2, member.area_m2);
      net_m2 -= member.area_m2;
      net_lit_m2 -= opening_m2;
    }
    members_[0].sunlit = share(net_lit_m2, net_m2);
  }

  [[nodiscard]] float sunlit(std::size_t member) const { return members_[member].sunlit; }
  [[nodiscard]] float reveal_sunlit(std::size_t member) const { return members_[member].reveal_sunlit; }

  /// Of an opening, after `cast`.
  const physics::LitRegion& lit_region(std::size_t index) {
    Member& member = members_[index];
    if (!member.region_is_current) shadows_.light(member.outline, 0, member.region);
    return member.region;
  }

 private:
  struct Member {
    std::vector<physics::Convex> outline;
    double area_m2 = 0;
    double depth_m = 0;
    physics::LitRegion region;
    bool region_is_current = false;
    float sunlit = 0;
    float reveal_sunlit = 0;
  };

  static float share(double part_m2, double whole_m2) {
    return whole_m2 > 1e-9 ? static_cast<float>(std::clamp(part_m2 / whole_m2, 0.0, 1.0)) : 0;
  }

  double lit_m2(Member& member, double depth_m) {
    member.region_is_current = shadows_.are_present() || depth_m > 0;
    if (!member.region_is_current) return member.area_m2;
    shadows_.light(member.outline, depth_m, member.region);
    return member.region.area();
  }

  physics::Shadows shadows_;
  std::vector<Member> members_;
  physics::PlaneBox windows_;
};

void find_sky_shares(Family& family, std::span<const double> transmittances,
                     std::vector<Receiver>& receivers) {
  if (family.is_always_in_the_open()) return;
  struct Sums {
    double dome = 0;
    double horizon = 0;
  };
  Sums open;
  std::vector<Sums> seen(receivers.size());
  for (const physics::SkyPatch& patch : physics::sky_patches()) {
    const double cosine = physics::dot(patch.direction, family.frame().normal());
    if (cosine < physics::kSunIsUp) continue;
    family.cast(patch.direction, transmittances);
    const auto add = [&](Sums& sums, double share) {
      sums.dome += share * cosine * patch.solid_angle_sr;
      if (patch.is_at_horizon) sums.horizon += share * cosine * patch.solid_angle_sr;
    };
    add(open, 1);
    for (std::size_t i = 0; i < seen.size(); ++i) add(seen[i], family.sunlit(i));
  }
  for (std::size_t i = 0; i < seen.size(); ++i) {
    if (open.dome > 0) receivers[i].dome_share = static_cast<float>(seen[i].dome / open.dome);
    if (open.horizon > 0) receivers[i].horizon_share = static_cast<float>(seen[i].horizon / open.horizon);
  }
}

/// `patches` is null where beams are not traced.
void record_row(Family& family, std::size_t row, physics::SunPatches* patches,
                std::vector<Receiver>& receivers) {
  for (std::size_t i = 0; i < receivers.size(); ++i) {
    Receiver& receiver = receivers[i];
    receiver.sunlit[row] = family.sunlit(i);
    if (!receiver.reveal_sunlit.empty()) receiver.reveal_sunlit[row] = family.reveal_sunlit(i);
    if (patches == nullptr || receiver.first_patch.empty() || family.sunlit(i) <= 0) continue;
    patches->trace(family.lit_region(i), receiver.patches);
  }
}

}  // namespace

Surroundings::Surroundings(const input::Building& building, std::span<const input::Day> days,
                           const Sunlight& sunlight)
    : building_(building),
      sunlight_(sunlight),
      schedules_(transmittance_schedules(building)),
      skyline_(casters_of(building, schedules_)) {
  // As in EnergyPlus, the sky sees a schedule's least value, and a period the values of its first day.
  for (const Index schedule : schedules_) transmittances_.push_back(building.schedules[schedule].min());
  for (const MeanSun& sun : std::span(sunlight.suns).subspan(1)) {
    for (const Index schedule : schedules_) {
      const input::DayProfile profile =
          input::standard_time_profile(building.schedules[schedule], days[sun.first_day]);
      transmittances_.push_back(input::value_at(profile, sun.second_of_day));
    }
  }
}

std::vector<Exposure> Surroundings::exposures(const input::Enclosure& enclosure) const {
  const auto is_exposed = [&](Index surface) { return building_.surfaces[surface].sun_exposed; };
  if (std::none_of(enclosure.surfaces.begin(), enclosure.surfaces.end(), is_exposed)) return {};
  const Families families = families_of(building_, enclosure);
  const bool is_traced = building_.solar.distribution == input::SolarDistribution::kFullInteriorAndExterior;
  std::vector<physics::RoomSurface> room;
  std::vector<Exposure> result;
  for (const auto& [base, members] : families) {
    if (!is_exposed(base)) continue;
    if (is_traced && room.empty() && members.size() > 1) room = room_of(building_, families);
    result.push_back(exposure(members, room));
  }
  return result;
}

Exposure Surroundings::exposure(std::span<const Index> surfaces,
                                std::span<const physics::RoomSurface> room) const {
  const std::size_t rows = sunlight_.suns.size();
  Family family(building_, surfaces, skyline_);
  Exposure result{std::vector<physics::Point>(rows), {}};
  std::optional<physics::SunPatches> patches;
  for (const Index surface : surfaces) {
    Receiver& receiver = result.receivers.emplace_back();
    receiver.surface = surface;
    receiver.sunlit.resize(rows);
    if (building_.surfaces[surface].reveal_depth_m > 0) receiver.reveal_sunlit.resize(rows);
    if (room.empty() || !is_window(building_, surface)) continue;
    receiver.first_patch.resize(rows + 1);
    if (!patches) patches.emplace(room, family.frame(), family.windows());
  }
  find_sky_shares(family, transmittances(0), result.receivers);

  for (std::size_t row = 1; row < rows; ++row) {
    const physics::Point& sun = sunlight_.suns[row].direction;
    result.suns[row] = family.frame().direction(sun);
    if (result.suns[row][2] >= physics::kSunIsUp) {
      family.cast(sun, transmittances(row));
      if (patches) patches->cast(sun);
      record_row(family, row, patches ? &*patches : nullptr, result.receivers);
    }
    for (Receiver& receiver : result.receivers) {
      if (!receiver.first_patch.empty())
        receiver.first_patch[row + 1] = static_cast<std::uint32_t>(receiver.patches.size());
    }
  }
  return result;
}

}  // namespace heatfront::building
