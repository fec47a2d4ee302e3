// Which windows of a group are shaded at each solar node.
#include "models/building/solar/shade_positions.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <string>

#include "models/building/solar/group_table.hpp"
#include "models/building/solar/table_budget.hpp"

namespace heatfront::building {

/// A window that has a control.
struct ShadedGlass {
  const input::Surface* surface;
  std::span<const ShadeSetting> settings;
  std::size_t face;
};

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

/// Empty without a schedule. The last node, which closes the run, repeats the one before.
std::vector<float> values_at_nodes(const input::Building& building, input::Index schedule,
                                   std::span<const input::Day> days) {
  std::vector<float> values;
  if (schedule == input::kNone) return values;
  for (const input::Day& day : days) {
    const input::DayProfile profile = input::standard_time_profile(building.schedules[schedule], day);
    for (int second = 0; second < input::kSecondsPerDay; second += kSolarNodeSeconds)
      values.push_back(static_cast<float>(input::value_at(profile, second)));
  }
  values.push_back(values.empty() ? 0 : values.back());
  return values;
}

/// One character for each controlled window: 0 while it is bare, and else one more than its setting.
using PositionKey = std::u32string;

/// When each position is taken: node * kCombinations + triggers.
using Occurrences = std::map<PositionKey, std::vector<std::size_t>>;

/// The area of glass that two positions shade differently. Turning slats from closed to open counts as much
/// as raising them.
double differing_m2(const PositionKey& a, const PositionKey& b, std::span<const ShadedGlass> windows) {
  double sum_m2 = 0;
  for (std::size_t i = 0; i < windows.size(); ++i) {
    if (a[i] == b[i]) continue;
    double share = 1;
    if (a[i] != 0 && b[i] != 0) {
      const ShadeSetting& first = windows[i].settings[a[i] - 1];
      const ShadeSetting& second = windows[i].settings[b[i] - 1];
      if (first.shading.construction == second.shading.construction)
        share = std::min(1.0, static_cast<double>(std::abs(first.slat_deg - second.slat_deg)) / 90);
    }
    sum_m2 += share * windows[i].surface->area_m2;
  }
  return sum_m2;
}

/// Keeps the commonest position, and then each time the one whose stand-in errs most, in area times duration.
ShadePositions representatives(const Occurrences& occurrences, std::span<const ShadedGlass> windows,
                               std::size_t face_count, std::size_t node_count, std::size_t most) {
  struct Candidate {
    const PositionKey* position;
    std::span<const std::size_t> times;
    double error_m2 = 1e30;
    std::uint8_t stand_in = 0;
  };
  std::vector<Candidate> candidates;
  for (const auto& [position, times] : occurrences) candidates.push_back({&position, times});
  const auto error = [](const Candidate& each) {
    return each.error_m2 * static_cast<double>(each.times.size());
  };

  ShadePositions result;
  for (std::size_t kept = 0; kept < most; ++kept) {
    const Candidate worst = *std::ranges::max_element(candidates, {}, error);
    if (worst.error_m2 == 0) break;
    std::vector<bool>& is_shaded = result.is_shaded.emplace_back(face_count);
    std::vector<std::uint32_t>& settings = result.settings.emplace_back(face_count);
    for (std::size_t i = 0; i < windows.size(); ++i) {
      if ((*worst.position)[i] == 0) continue;
      is_shaded[windows[i].face] = true;
      settings[windows[i].face] = (*worst.position)[i] - 1;
    }
    for (Candidate& each : candidates) {
      const double error_m2 = differing_m2(*each.position, *worst.position, windows);
      if (error_m2 < each.error_m2)
        each = {each.position, each.times, error_m2, static_cast<std::uint8_t>(kept)};
    }
  }
  if (result.is_shaded.size() == 1) return result;

  result.plan.by_node.resize(node_count);
  for (const Candidate& each : candidates) {
    for (const std::size_t when : each.times)
      result.plan.by_node[when / ZoneTriggers::kCombinations][when % ZoneTriggers::kCombinations] =
          each.stand_in;
  }
  return result;
}

}  // namespace

/// Its exposure and receiver are null when no sun reaches it.
struct ShadeControls::Controlled {
  ShadedGlass glass;
  const Exposure* exposure = nullptr;
  const Receiver* receiver = nullptr;
  DiffuseIncidence diffuse{};

  [[nodiscard]] double sun_w_m2(const SolarNode& light) const {
    if (receiver == nullptr) return 0;
    return (light.beam + light.circumsolar) * receiver->sunlit[light.row] * exposure->suns[light.row][2] +
           light.dome * diffuse.dome + light.horizon * diffuse.horizon + light.ground * diffuse.ground;
  }

  /// Without a beam on the window, the slats return to the blind's own angle.
  [[nodiscard]] double blocking_angle_deg(const input::Slats& slats, const SolarNode& light) const {
    if (receiver == nullptr || light.beam <= 0 || receiver->sunlit[light.row] <= 0) return slats.angle_deg;
    const physics::Point& sun = exposure->suns[light.row];
    return physics::blocking_slat_angle_deg({slats.width_m, slats.separation_m},
                                            {slats.min_angle_deg, slats.max_angle_deg},
                                            std::atan2(slats.are_horizontal ? sun[1] : sun[0], sun[2]));
  }
};

ZoneTriggers triggers_of(const ShadingControl& control) {
  ZoneTriggers triggers;
  if (control.zone_air_above_c) triggers.warm_above_c = static_cast<float>(*control.zone_air_above_c);
  if (control.zone_cooling_above_w)
    triggers.cooling_above_w = static_cast<float>(*control.zone_cooling_above_w);
  if (control.night == ShadingControl::Night::kOnIfZoneAirBelow) {
    triggers.cold_below_c = static_cast<float>(control.night_setpoint_c);
  }
  if (control.night == ShadingControl::Night::kOnIfHeating)
    triggers.heating_above_w = static_cast<float>(control.night_heating_above_w);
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
    const std::vector<float> allowed = values_at_nodes(building, control.schedule, days);
    std::vector<std::uint8_t>& needs = needs_.emplace_back();
    for (std::size_t node = 0; node + 1 < allowed.size(); ++node) {
      const input::Day& day = days[node / kSolarNodesPerDay];
      needs.push_back(
          allowed[node] > 0 ? needed_triggers(control, conditions_at(weather, day, sunlight, node)) : kNever);
    }
    needs.push_back(needs.empty() ? kNever : needs.back());
    selecting_.push_back(values_at_nodes(building, control.selecting_schedule, days));
    slat_angles_deg_.push_back(values_at_nodes(building, control.slat_angle_schedule, days));
  }
}

std::vector<ShadeControls::Controlled> ShadeControls::controlled_windows(
    const Windows& windows, const LightGroups& places, const LightGroup& group,
    std::span<const Exposure> exposures) const {
  std::vector<Controlled> controlled;
  for (const input::Index zone : group.zones) {
    for (const input::Index index : building_.zones[zone].surfaces) {
      if (windows.of(index).settings.empty()) continue;
      controlled.push_back({{&building_.surfaces[index], windows.of(index).settings,
                             static_cast<std::size_t>(places.surfaces[index].face)}});
    }
  }
  const auto face_of = [](const Controlled& window) { return window.glass.face; };
  for (const Exposure& exposure : exposures) {
    for (const Receiver& receiver : exposure.receivers) {
      if (windows.of(receiver.surface).settings.empty()) continue;
      const auto face = static_cast<std::size_t>(places.surfaces[receiver.surface].face);
      Controlled& window = *std::ranges::lower_bound(controlled, face, {}, face_of);
      window = {window.glass, &exposure, &receiver, diffuse_incidence(*window.glass.surface, receiver)};
    }
  }
  return controlled;
}

input::WindowShading ShadeControls::shading_in_charge(const input::Surface& window, std::size_t node) const {
  const auto is_selected = [&](const input::WindowShading& shading) {
    return selecting_[shading.control].empty() || selecting_[shading.control][node] > 0;
  };
  const input::WindowShading first{window.shading_control, window.shaded_construction};
  if (is_selected(first)) return first;
  const auto later = std::ranges::find_if(window.later_shadings, is_selected);
  return later == window.later_shadings.end() ? first : *later;
}

std::size_t ShadeControls::setting_of(const Controlled& window, const input::WindowShading& shading,
                                      std::size_t node) const {
  const std::span<const ShadeSetting> settings = window.glass.settings;
  if (settings.size() == 1) return 0;
  const ShadingControl::SlatControl slat_control = building_.shading_controls[shading.control].slat_control;
  const std::optional<input::ShadingDevice>& device =
      building_.constructions[shading.construction].glazing.device;
  double wanted_deg = 0;
  if (slat_control == ShadingControl::SlatControl::kScheduled) {
    wanted_deg = slat_angles_deg_[shading.control][node];
  } else if (slat_control == ShadingControl::SlatControl::kBlockBeam && device && device->slats) {
    wanted_deg = window.blocking_angle_deg(*device->slats, sunlight_.nodes()[node]);
  }
  const auto nearest = std::ranges::min_element(settings, {}, [&](const ShadeSetting& setting) {
    return setting.shading.control == shading.control
               ? std::abs(static_cast<double>(setting.slat_deg) - wanted_deg)
               : HUGE_VAL;
  });
  return static_cast<std::size_t>(nearest - settings.begin());
}

ShadePositions ShadeControls::positions(const LightGroups& places, const LightGroup& group,
                                        std::span<const Exposure> exposures) const {
  return positions(Windows(building_), places, group, exposures);
}

ShadePositions ShadeControls::positions(const Windows& windows, const LightGroups& places,
                                        const LightGroup& group, std::span<const Exposure> exposures) const {
  const std::vector<Controlled> controlled = controlled_windows(windows, places, group, exposures);
  if (controlled.empty())
    return {{std::vector<bool>(group.face_count)}, {}, std::vector<std::vector<std::uint32_t>>(1)};
  const SolarNodes nodes = sunlight_.nodes();
  Occurrences occurrences;
  std::vector<std::uint8_t> needs(controlled.size());
  PositionKey drawn(controlled.size(), 0);
  PositionKey position = drawn;
  auto last = occurrences.end();
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    for (std::size_t i = 0; i < controlled.size(); ++i) {
      const input::WindowShading shading = shading_in_charge(*controlled[i].glass.surface, node);
      const auto& limit = building_.shading_controls[shading.control].solar_on_window_above_w_m2;
      const bool is_too_dim = nodes[node].sun_is_up && !exceeds(controlled[i].sun_w_m2(nodes[node]), limit);
      needs[i] = is_too_dim ? kNever : needs_[shading.control][node];
      drawn[i] = static_cast<char32_t>(1 + setting_of(controlled[i], shading, node));
    }
    for (std::size_t met = 0; met < ZoneTriggers::kCombinations; ++met) {
      for (std::size_t i = 0; i < controlled.size(); ++i) position[i] = (needs[i] & ~met) == 0 ? drawn[i] : 0;
      if (last == occurrences.end() || last->first != position)
        last = occurrences.try_emplace(position).first;
      last->second.push_back(node * ZoneTriggers::kCombinations + met);
    }
  }

  std::vector<ShadedGlass> glass(controlled.size());
  std::ranges::transform(controlled, glass.begin(), &Controlled::glass);
  std::size_t most = ShadePositions::kMost;
  for (const input::Index zone : group.zones)
    most = std::min(most, affordable_shade_positions(places.zones[zone].face_count, sunlight_.suns.size()));
  ShadePositions result = representatives(occurrences, glass, group.face_count, nodes.size(), most);
  // The controls of one window have the same thresholds.
  for (const ShadedGlass& window : glass)
    add_triggers(triggers_of(building_.shading_controls[window.surface->shading_control]),
                 result.plan.triggers);
  return result;
}

}  // namespace heatfront::building
