// How much of the sun and sky each outdoor surface sees: geometry only, no optics.
#include "models/building/solar/exposure.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>

#include "models/building/solar/in_whole.hpp"
#include "models/building/solar/room_beams.hpp"
#include "models/physics/solar/sun.hpp"

namespace heatfront::building {
namespace {

using input::Index;
using input::kNone;

Families families_of(const input::Building& building, const input::Enclosure& enclosure) {
  Families families;
  for (const Index index : enclosure.surfaces) {
    const input::Surface& surface = building.surfaces[index];
    if (surface.vertices.size() >= 3) families[surface.base == kNone ? index : surface.base].push_back(index);
  }
  return families;
}

ExposedExtent extent_of(const input::Building& building, const Families& families) {
  ExposedExtent extent;
  for (const auto& [base, members] : families) {
    if (!building.surfaces[base].sun_exposed) continue;
    ++extent.bases;
    for (const Index index : members)
      (is_window(building, index) ? extent.windows_m2 : extent.opaque_m2) += building.surfaces[index].area_m2;
  }
  return extent;
}

void find_sky_shares(SunlitFamily& family, std::span<const double> transmittances,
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

/// `room` is null where beams are not traced, and `patches` also where they are not clipped.
void record_row(SunlitFamily& family, std::size_t row, const physics::Point& sun, RoomBeams* room,
                physics::SunPatches* patches, std::vector<Receiver>& receivers) {
  for (std::size_t i = 0; i < receivers.size(); ++i) {
    Receiver& receiver = receivers[i];
    receiver.sunlit[row] = family.sunlit(i);
    if (!receiver.reveal_sunlit.empty()) receiver.reveal_sunlit[row] = family.reveal_sunlit(i);
    if (room == nullptr || receiver.first_patch.empty() || family.sunlit(i) <= 0) continue;
    if (const physics::LitRegion* region = patches != nullptr ? family.lit_region(i) : nullptr) {
      patches->trace(*region, receiver.patches);
    } else {
      room->trace_rays(family, i, receiver.surface, sun, receiver.patches);
    }
  }
}

}  // namespace

struct Surroundings::LazyScene {
  const physics::RayScene& of(const physics::Skyline& skyline) {
    if (!is_made) {
      std::call_once(once, [&] { scene.emplace(skyline.true_casters()); });
      is_made = true;
    }
    return *scene;
  }

  std::once_flag once;
  std::atomic<bool> is_made;  ///< Quicker to ask, for each ray.
  std::optional<physics::RayScene> scene;
};

Surroundings::Surroundings(const input::Building& building, std::span<const input::Day> days,
                           const Sunlight& sunlight)
    : building_(building),
      sunlight_(sunlight),
      schedules_(transmittance_schedules(building)),
      skyline_(casters_of(building, schedules_), physics::Skyline::Intricate::kStandIn),
      scene_(std::make_shared<LazyScene>()) {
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
  const ExposedExtent extent = extent_of(building_, families);
  std::optional<RoomBeams> room;
  std::vector<Exposure> result;
  for (const auto& [base, members] : families) {
    if (!is_exposed(base)) continue;
    if (is_traced && !room && members.size() > 1) room.emplace(building_, families, extent);
    result.push_back(exposure(members, extent, room ? &*room : nullptr));
  }
  return result;
}

Exposure Surroundings::exposure(std::span<const Index> surfaces, const ExposedExtent& extent,
                                RoomBeams* room) const {
  const std::size_t rows = sunlight_.suns.size();
  SunlitFamily family(
      building_, surfaces, skyline_, [this]() -> const physics::RayScene& { return scene_->of(skyline_); },
      extent);
  Exposure result{std::vector<physics::Point>(rows), {}};
  std::optional<physics::SunPatches> patches;
  for (const Index surface : surfaces) {
    Receiver& receiver = result.receivers.emplace_back();
    receiver.surface = surface;
    receiver.sunlit.resize(rows);
    if (building_.surfaces[surface].reveal_depth_m > 0) receiver.reveal_sunlit.resize(rows);
    if (room == nullptr || !is_window(building_, surface)) continue;
    receiver.first_patch.resize(rows + 1);
    if (patches || room->pieces().empty()) continue;
    patches.emplace(room->pieces(), family.frame(), family.windows());
    family.keep_regions();
  }
  find_sky_shares(family, transmittances(0), result.receivers);

  for (std::size_t row = 1; row < rows; ++row) {
    const physics::Point& sun = sunlight_.suns[row].direction;
    result.suns[row] = family.frame().direction(sun);
    if (result.suns[row][2] >= physics::kSunIsUp) {
      family.cast(sun, transmittances(row));
      if (patches) patches->cast(sun);
      record_row(family, row, sun, room, patches ? &*patches : nullptr, result.receivers);
    }
    for (Receiver& receiver : result.receivers) {
      if (!receiver.first_patch.empty())
        receiver.first_patch[row + 1] = static_cast<std::uint32_t>(receiver.patches.size());
    }
  }
  return result;
}

}  // namespace heatfront::building
