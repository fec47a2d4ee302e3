// What must hold of any building that the readers accept, however odd its file was.
#pragma once

#include <algorithm>
#include <cmath>

#include "models/input/building.hpp"

namespace heatfront::input::samples {

template <class List>
bool is_in(Index index, const List& list) {
  return index >= 0 && index < std::ssize(list);
}

inline bool is_sound(const Surface& s, const Building& b) {
  const bool has_partner = is_in(s.partner, b.surfaces) && is_in(b.surfaces[s.partner].partner, b.surfaces) &&
                           &b.surfaces[b.surfaces[s.partner].partner] == &s;
  return is_in(s.zone, b.zones) && is_in(s.enclosure, b.enclosures) &&
         is_in(s.construction, b.constructions) && s.area_m2 > 0 &&
         std::isfinite(s.area_m2 + s.tilt_deg + s.azimuth_deg + s.centroid[2]) &&
         (s.boundary == Boundary::kPartner) == has_partner &&
         (s.boundary != Boundary::kOtherSide || is_in(s.other_side, b.other_sides)) &&
         (s.shading_control == kNone || is_in(s.shaded_construction, b.constructions));
}

inline bool is_sound(const Zone& zone, const Building& b) {
  return zone.volume_m3 > 0 && std::isfinite(zone.volume_m3) && !zone.surfaces.empty() &&
         std::all_of(zone.gains.begin(), zone.gains.end(), [&](const Gain& g) {
           return is_in(g.schedule, b.schedules) && std::isfinite(g.power_w);
         });
}

inline bool is_sound(const Schedule& schedule, const Building& /*building*/) {
  return std::all_of(schedule.profiles.begin(), schedule.profiles.end(), [](const DayProfile& steps) {
    const auto is_out_of_order = [](const Step& a, const Step& b) {
      return a.start_s >= b.start_s || a.value == b.value;
    };
    return !steps.empty() && steps[0].start_s == 0 && steps.back().start_s < kSecondsPerDay &&
           std::adjacent_find(steps.begin(), steps.end(), is_out_of_order) == steps.end();
  });
}

inline bool is_sound(const Building& b) {
  const auto all_sound = [&](const auto& list) {
    return std::all_of(list.begin(), list.end(), [&](const auto& item) { return is_sound(item, b); });
  };
  return all_sound(b.surfaces) && all_sound(b.zones) && all_sound(b.schedules);
}

}  // namespace heatfront::input::samples
