#include "tests/models/input/parts/description.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <set>

namespace heatfront::testing {
namespace {

using input::Index;
using input::kNone;

template <class Value>
std::string word(const Value& value) {
  if constexpr (std::is_enum_v<Value>) {
    return std::to_string(static_cast<int>(value));
  } else if constexpr (requires { value.has_value(); }) {
    return value ? word(*value) : "none";
  } else {
    return fmt::format("{}", value);  // The shortest digits that give the same bits.
  }
}

template <class... Values>
std::string row(const Values&... values) {
  return ((word(values) + " ") + ...) + "\n";
}

std::string values_of(const input::Schedule& schedule) {
  std::string text = row(schedule.weeks, schedule.week_of_date, schedule.follows_daylight_saving);
  for (const input::DayProfile& profile : schedule.profiles) {
    for (const input::Step& step : profile) text += row(step.start_s, step.value);
  }
  if (schedule.in_daylight_saving) text += values_of(*schedule.in_daylight_saving);
  return std::to_string(std::hash<std::string>()(text));
}

std::string portions_of(const std::vector<input::Portion>& portions) {
  std::string text;
  for (const input::Portion& portion : portions) text += row(portion.key, portion.space_type, portion.amount);
  return text;
}

std::vector<input::CastingPolygon> casters_of(const input::Building& building) {
  if (building.part) return building.part->casters;
  std::vector<input::CastingPolygon> casters;
  for (const input::Surface& surface : building.surfaces) {
    if (surface.base == kNone && surface.boundary == input::Boundary::kOutdoors)
      casters.push_back({surface.vertices, surface.normal});
  }
  for (const input::ShadingPolygon& polygon : building.shading)
    casters.push_back({polygon.vertices, polygon.normal, true, polygon.transmittance_schedule});
  return casters;
}

}  // namespace

Description::Description(const input::Building& building) : building_(building) {
  for (const input::Schedule& each : building.schedules) schedules_.push_back(values_of(each));
}

std::string Description::schedule(Index index) const {
  return index == kNone ? "none" : schedules_.at(index);
}

std::string Description::range(const input::TemperatureRange& limits) const {
  return schedule(limits.min_schedule) + "-" + schedule(limits.max_schedule);
}

std::string Description::construction(Index index) const {
  if (index == kNone) return "none";
  const input::Construction& c = building_.constructions.at(index);
  std::string text = row(input::upper_case(c.name), c.line, c.kind, c.glazing.panes.size());
  for (const input::Layer& layer : c.layers) text += layer.name;
  return c.glazing.device ? text + row(c.glazing.device->name, c.glazing.device->position) : text;
}

std::string Description::enclosure(Index index) const {
  std::string text;
  for (const Index zone : building_.enclosures.at(index).zones) text += row(number_in_whole(building_, zone));
  for (const Index each : building_.enclosures.at(index).surfaces) text += surface_name(each);
  return text;
}

std::string Description::shading(Index control, Index shaded) const {
  if (control == kNone) return "";
  const input::ShadingControl& c = building_.shading_controls.at(control);
  return row(c.name, c.line, schedule(c.schedule), schedule(c.slat_angle_schedule),
             schedule(c.selecting_schedule), construction(shaded));
}

std::string Description::surface_name(Index index) const {
  if (index == kNone) return "none";
  return row(number_in_whole(building_, building_.surfaces.at(index).zone), building_.surfaces[index].name);
}

std::string Description::surface(Index index) const {
  const input::Surface& s = building_.surfaces.at(index);
  std::string text =
      row(surface_name(index), s.line, s.surface_class, construction(s.construction), surface_name(s.base),
          s.vertices, s.normal, s.centroid, s.tilt_deg, s.azimuth_deg, s.width_m, s.height_m, s.gross_area_m2,
          s.area_m2, s.multiplier, s.boundary, surface_name(s.partner), s.sun_exposed, s.wind_exposed,
          s.ground_view_factor, s.sky_view_factor, s.inside_convection.model,
          schedule(s.inside_convection.schedule), s.outside_convection.model,
          schedule(s.outside_convection.schedule), s.frame_area_m2, s.divider_area_m2, s.reveal_depth_m,
          shading(s.shading_control, s.shaded_construction));
  for (const input::WindowShading& later : s.later_shadings)
    text += shading(later.control, later.construction);
  if (s.frame != kNone) text += building_.frames.at(s.frame).name;
  if (s.other_side == kNone) return text;
  const input::OtherSide& side = building_.other_sides.at(s.other_side);
  return text + row(side.name, schedule(side.temperature_schedule));
}

std::string Description::gains(const input::Zone& zone) const {
  std::string text;
  for (const input::Gain& g : zone.gains) {
    text += row(g.name, g.line, g.kind, enclosure(g.enclosure), g.power_w, schedule(g.schedule),
                g.convective_fraction, g.radiant_fraction, g.visible_fraction, g.latent_fraction,
                g.lost_fraction, g.return_air_fraction, g.fuel, g.end_use, portions_of(g.portions));
  }
  for (const input::People& p : zone.people) {
    text +=
        row(p.name, p.line, enclosure(p.enclosure), p.count, schedule(p.schedule),
            schedule(p.activity_schedule), p.radiant_fraction, p.sensible_fraction, portions_of(p.portions));
  }
  return text;
}

std::string Description::flows(const input::Zone& zone) const {
  std::string text;
  for (const input::OutdoorAirFlow& f : zone.outdoor_air_flows) {
    text +=
        row(f.name, f.line, f.is_ventilation, f.formula, f.density, schedule(f.schedule), f.flow_m3_s,
            f.area_m2, f.constant, f.temperature, f.wind, f.wind_squared, f.stack, f.exponent, f.shelter,
            f.effectiveness, f.discharge, f.opening_azimuth_deg, f.height_m, f.fan_heat_j_m3, range(f.indoor),
            range(f.outdoor), schedule(f.min_difference_schedule), f.max_wind_m_s, f.fan_energy_j_m3);
  }
  for (const input::Mixing& m : zone.mixing) {
    text += row(m.name, m.line, number_in_whole(building_, m.source_zone), m.flow_m3_s, schedule(m.schedule),
                schedule(m.difference_schedule), range(m.zone), range(m.source), range(m.outdoor));
  }
  return text;
}

std::string Description::control(const input::Zone& zone) const {
  const input::IdealSystem& s = zone.system;
  std::string text = row(s.name, s.line, schedule(s.availability_schedule), s.cooling_sensible_heat_ratio,
                         s.economizer, s.heat_recovery_effectiveness);
  for (const input::IdealCoil& c : {s.heating, s.cooling}) {
    text += row(schedule(c.availability_schedule), c.capacity_w, c.max_flow_m3_s, c.supply_limit_c,
                c.max_outdoor_air_m3_s, schedule(c.load_fraction_schedule), c.fuel,
                schedule(c.fuel_per_heat_schedule));
  }
  if (const auto& air = s.outdoor_air)
    text += row(air->fixed_m3_s, air->per_occupant_m3_s, air->takes_largest, schedule(air->schedule));
  if (const auto& t = zone.thermostat) {
    text += row(t->name, t->line, schedule(t->heating_schedule), schedule(t->cooling_schedule),
                schedule(t->radiant_fraction_schedule), t->cutout_difference_k);
  }
  return text;
}

std::string Description::of_zone(Index zone) const {
  const input::Zone& z = building_.zones.at(zone);
  std::string text =
      row(z.name, z.line, z.multiplier, z.floor_area_m2, z.volume_m3, z.centroid, z.capacitance_multiplier) +
      gains(z) + flows(z) + control(z);
  std::set<Index> enclosures;
  std::set<Index> constructions;
  for (const Index index : z.surfaces) {
    const input::Surface& s = building_.surfaces[index];
    text += surface(index);
    enclosures.insert(s.enclosure);
    constructions.insert({s.construction, s.shaded_construction});
    if (s.partner == kNone) continue;
    const input::Surface& beyond = building_.surfaces[s.partner];
    text += surface(s.partner) + row(building_.zones[beyond.zone].multiplier);
    constructions.insert(beyond.construction);
  }
  // In the order of their indices, which a simulation follows.
  for (const Index index : constructions) text += construction(index);
  for (const Index index : enclosures) {
    text += enclosure(index);
    for (const Index each : building_.enclosures[index].zones) text += gains(building_.zones[each]);
  }
  return text;
}

std::string Description::casters() const {
  std::string text;
  std::set<Index> transmittances;
  for (const input::CastingPolygon& c : casters_of(building_)) {
    text += row(c.vertices, c.normal, c.is_two_sided, schedule(c.transmittance_schedule));
    transmittances.insert(c.transmittance_schedule);
  }
  for (const Index index : transmittances) text += row(schedule(index));
  return text;
}

std::string Description::of_model() const {
  const input::Building& b = building_;
  std::string text =
      row(b.file, b.name, b.version, b.steps_per_hour, b.quirks, whole_zone_count(b), b.site.ground_c,
          b.site.wind.exponent, schedule(b.site.rain_schedule), b.solar.distribution,
          b.solar.shadow_update_days, b.warm_up.max_days, b.run_periods.size(), b.special_days.size(),
          b.files.eso, b.files.mtr, b.files.sql, b.files.rdd, b.frames.size(), b.other_sides.size());
  for (const std::string& warning : b.warnings) text += row(warning);
  for (const input::SourceFile& file : b.sources) text += row(file.path, file.digest);
  for (const input::InventoryEntry& entry : b.inventory)
    text += row(entry.type, entry.count, entry.treatment);
  for (const input::OutputRequest& o : b.outputs)
    text += row(o.key, o.variable, o.frequency, schedule(o.schedule), o.line);
  for (const input::MeterRequest& meter : b.meters) text += row(meter.name, meter.frequency);
  for (const input::Schedule& reported : b.reported_schedules)
    text += row(reported.name, values_of(reported));
  std::set<std::string> seen;  // A repeated problem adds nothing to a run.
  for (const input::DayProblem& day : b.day_problems) {
    const std::string problem =
        row(to_string(day.problem), day.dates.to_string(), day.types.to_string(), day.is_error);
    if (seen.insert(problem).second) text += problem;
  }
  return text + casters();
}

}  // namespace heatfront::testing
