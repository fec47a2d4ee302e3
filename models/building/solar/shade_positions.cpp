// Which windows of a group are shaded at each solar node.
#include "models/building/solar/shade_positions.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "models/building/solar/group_table.hpp"

namespace heatfront::building {
namespace {

using input::ShadingControl;

struct Conditions {
  bool sun_is_up;
  double outdoor_c;
  double horizontal_w_m2;
};

bool exceeds(double value, const std::optional<double>& limit) { return !limit || value > *limit; }

constexpr std::uint8_t kNever = ZoneTriggers::kCombinations;

std::uint8_t needed_triggers(const ShadingControl& control, const Conditions& now) {
  if (!now.sun_is_up) {
    switch (control.night) {
      case ShadingControl::Night::kOff:
        return kNever;
      case ShadingControl::Night::kOn:
        return 0;
      case ShadingControl::Night::kOnIfOutdoorAirBelow:
        return now.outdoor_c < control.night_setpoint_c ? 0 : kNever;
      case ShadingControl::Night::kOnIfZoneAirBelow:
      case ShadingControl::Night::kOnIfHeating:
        return ZoneTriggers::kCold;
      case ShadingControl::Night::kAsByDay:
        if (control.solar_on_window_above_w_m2 || control.horizontal_solar_above_w_m2) return kNever;
    }
  } else if (control.off_by_day) {
    return kNever;
  }
  if (!exceeds(now.outdoor_c, control.outdoor_air_above_c) ||
      !exceeds(now.horizontal_w_m2, control.horizontal_solar_above_w_m2)) {
    return kNever;
  }
  return control.zone_air_above_c || control.zone_cooling_above_w ? ZoneTriggers::kWarm : 0;
}

Conditions conditions_at(const input::Weather& weather, const input::Day& day, const Sunlight& sunlight,
                         std::size_t node) {
  const auto of_day = static_cast<int>(node % kSolarNodesPerDay);
  const int next = day.first_weather_hour + of_day / 2;  // The row that ends the present hour.
  const double before_c = weather.dry_bulb_c[std::max(next - 1, 0)];
  const SolarNode& light = sunlight.nodes()[node];
  return {light.sun_is_up, of_day % 2 == 0 ? before_c : (before_c + weather.dry_bulb_c[next]) / 2,
          (light.beam + light.circumsolar) * sunlight.suns[light.row].direction[2] + light.dome};
}

/// A window that has a control. Its exposure and receiver are null when no sun reaches it.
struct Controlled {
  const input::Surface* surface;
  std::size_t face;
  const Exposure* exposure = nullptr;
  const Receiver* receiver = nullptr;
  DiffuseIncidence diffuse{};

  [[nodiscard]] double sun_w_m2(const SolarNode& light) const {
    if (receiver == nullptr) return 0;
    return (light.beam + light.circumsolar) * receiver->sunlit[light.row] * exposure->suns[light.row][2] +
           light.dome * diffuse.dome + light.horizon * diffuse.horizon + light.ground * diffuse.ground;
  }
};

std::vector<Controlled> controlled_windows(const input::Building& building, const LightGroups& places,
                                           const LightGroup& group, std::span<const Exposure> exposures) {
  std::vector<Controlled> windows;
  for (const input::Index zone : group.zones) {
    for (const input::Index index : building.zones[zone].surfaces) {
      if (building.surfaces[index].shading_control == input::kNone) continue;
      windows.push_back({&building.surfaces[index], static_cast<std::size_t>(places.surfaces[index].face)});
    }
  }
  for (const Exposure& exposure : exposures) {
    for (const Receiver& receiver : exposure.receivers) {
      if (building.surfaces[receiver.surface].shading_control == input::kNone) continue;
      const auto face = static_cast<std::size_t>(places.surfaces[receiver.surface].face);
      Controlled& window = *std::ranges::lower_bound(windows, face, {}, &Controlled::face);
      window = {window.surface, face, &exposure, &receiver, diffuse_incidence(*window.surface, receiver)};
    }
  }
  return windows;
}

/// Which of the controlled windows are shaded, one character each, and when: node * kCombinations + triggers.
using Occurrences = std::map<std::string, std::vector<std::size_t>>;

ShadePositions commonest(const Occurrences& occurrences, std::span<const Controlled> windows,
                         std::size_t face_count, std::size_t node_count) {
  std::vector<const Occurrences::value_type*> kept;
  for (const auto& occurrence : occurrences) kept.push_back(&occurrence);
  std::stable_sort(kept.begin(), kept.end(),
                   [](const auto* a, const auto* b) { return a->second.size() > b->second.size(); });
  kept.resize(std::min(kept.size(), ShadePositions::kMost));

  ShadePositions result;
  for (const auto* position : kept) {
    std::vector<bool>& is_shaded = result.is_shaded.emplace_back(face_count);
    for (std::size_t i = 0; i < windows.size(); ++i) is_shaded[windows[i].face] = position->first[i] != 0;
  }
  if (kept.size() == 1) return result;
  result.plan.by_node.resize(node_count);
  for (const auto& occurrence : occurrences) {
    std::vector<double> differing_m2(kept.size());
    for (std::size_t k = 0; k < kept.size(); ++k) {
      for (std::size_t i = 0; i < windows.size(); ++i) {
        if (kept[k]->first[i] != occurrence.first[i]) differing_m2[k] += windows[i].surface->area_m2;
      }
    }
    const auto nearest = std::min_element(differing_m2.begin(), differing_m2.end()) - differing_m2.begin();
    for (const std::size_t when : occurrence.second) {
      result.plan.by_node[when / ZoneTriggers::kCombinations][when % ZoneTriggers::kCombinations] =
          static_cast<std::uint8_t>(nearest);
    }
  }
  return result;
}

}  // namespace

ZoneTriggers triggers_of(const ShadingControl& control) {
  ZoneTriggers triggers;
  if (control.zone_air_above_c) triggers.warm_above_c = static_cast<float>(*control.zone_air_above_c);
  if (control.zone_cooling_above_w)
    triggers.cooling_above_w = static_cast<float>(*control.zone_cooling_above_w);
  if (control.night == ShadingControl::Night::kOnIfZoneAirBelow) {
    triggers.cold_below_c = static_cast<float>(control.night_setpoint_c);
  }
  if (control.night == ShadingControl::Night::kOnIfHeating) triggers.heating_above_w = 0;
  return triggers;
}

void add_triggers(const ZoneTriggers& more, ZoneTriggers& triggers) {
  if (std::isinf(triggers.warm_above_c) && std::isinf(triggers.cooling_above_w)) {
    triggers.warm_above_c = more.warm_above_c;
    triggers.cooling_above_w = more.cooling_above_w;
  }
  if (std::isinf(triggers.cold_below_c) && std::isinf(triggers.heating_above_w)) {
    triggers.cold_below_c = more.cold_below_c;
    triggers.heating_above_w = more.heating_above_w;
  }
}

ShadeControls::ShadeControls(const input::Building& building, const input::Weather& weather,
                             std::span<const input::Day> days, const Sunlight& sunlight)
    : building_(building), sunlight_(sunlight) {
  for (const ShadingControl& control : building.shading_controls) {
    std::vector<std::uint8_t>& needs = needs_.emplace_back();
    for (const input::Day& day : days) {
      const input::DayProfile profile =
          input::standard_time_profile(building.schedules[control.schedule], day);
      for (int second = 0; second < input::kSecondsPerDay; second += kSolarNodeSeconds) {
        needs.push_back(input::value_at(profile, second) > 0
                            ? needed_triggers(control, conditions_at(weather, day, sunlight, needs.size()))
                            : kNever);
      }
    }
    needs.push_back(needs.empty() ? kNever : needs.back());
  }
}

ShadePositions ShadeControls::positions(const LightGroups& places, const LightGroup& group,
                                        std::span<const Exposure> exposures) const {
  const std::vector<Controlled> windows = controlled_windows(building_, places, group, exposures);
  if (windows.empty()) return {{std::vector<bool>(group.face_count)}, {}};
  const SolarNodes nodes = sunlight_.nodes();
  Occurrences occurrences;
  std::vector<std::uint8_t> needs(windows.size());
  std::string position(windows.size(), 0);
  auto last = occurrences.end();
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    for (std::size_t i = 0; i < windows.size(); ++i) {
      const input::Index control = windows[i].surface->shading_control;
      const auto& limit = building_.shading_controls[control].solar_on_window_above_w_m2;
      const bool is_too_dim = nodes[node].sun_is_up && !exceeds(windows[i].sun_w_m2(nodes[node]), limit);
      needs[i] = is_too_dim ? kNever : needs_[control][node];
    }
    for (std::size_t met = 0; met < ZoneTriggers::kCombinations; ++met) {
      for (std::size_t i = 0; i < windows.size(); ++i)
        position[i] = static_cast<char>((needs[i] & ~met) == 0);
      if (last == occurrences.end() || last->first != position)
        last = occurrences.try_emplace(position).first;
      last->second.push_back(node * ZoneTriggers::kCombinations + met);
    }
  }
  ShadePositions result = commonest(occurrences, windows, group.face_count, nodes.size());
  for (const Controlled& window : windows) {
    add_triggers(triggers_of(building_.shading_controls[window.surface->shading_control]),
                 result.plan.triggers);
  }
  return result;
}

}  // namespace heatfront::building
