// Reads infiltration, ventilation, and the mixing of air between zones.
#include <algorithm>
#include <set>

#include "models/input/objects/flow_limit_check.hpp"
#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {
namespace {

using Formula = OutdoorAirFlow::Formula;

constexpr double kSecondsPerHour = 3600;

double design_flow_m3_s(const Object& o, const Extent& extent) {
  using Basis = std::pair<std::string_view, double>;
  const Field method = o["design_flow_rate_calculation_method"];
  const Basis basis = method.choice<Basis>(
      {{"Flow/Zone", {"design_flow_rate", 1}},
       {"Flow/Area", {"flow_rate_per_floor_area", extent.floor_area_m2}},
       {"Flow/Person", {"flow_rate_per_person", extent.occupants}},
       {"Flow/ExteriorArea", {"flow_rate_per_exterior_surface_area", extent.exterior_area_m2}},
       {"Flow/ExteriorWallArea", {"flow_rate_per_exterior_surface_area", extent.exterior_wall_area_m2}},
       {"AirChanges/Hour", {"air_changes_per_hour", extent.volume_m3 / kSecondsPerHour}}});
  if (!o.has_key(basis.first)) {
    method.fail("this type of object does not have that method");
    return 0;
  }
  if (o[basis.first].empty())
    o.warn("No air flows where the field that the calculation method names is blank");
  if (method.is("Flow/Person") && extent.occupants == 0)
    o.warn("No air flows by the person in a zone that has no people");
  return o[basis.first].number_or(0, kNotNegative) * basis.second;
}

void read_design_formula(const Object& o, OutdoorAirFlow& flow) {
  using enum OutdoorAirFlow::Density;
  flow.constant = o["constant_term_coefficient"].number_or(1);
  flow.temperature = o["temperature_term_coefficient"].number_or(0);
  flow.wind = o["velocity_term_coefficient"].number_or(0);
  flow.wind_squared = o["velocity_squared_term_coefficient"].number_or(0);
  flow.density = o["density_basis"].choice<OutdoorAirFlow::Density>(
      {{"Outdoor", kOutdoor}, {"Indoor", kIndoor}, {"Standard", kStandard}});
  if (flow.constant == 0 && flow.temperature == 0 && flow.wind == 0 && flow.wind_squared == 0)
    o.warn("No air flows where all four coefficients are 0");
  if (!o.has_key("ventilation_type")) return;
  const auto [intake_fans, fans] = o["ventilation_type"].choice<std::pair<int, int>>(
      {{"Natural", {0, 0}}, {"Exhaust", {0, 1}}, {"Intake", {1, 1}}, {"Balanced", {1, 2}}});
  if (fans == 0) return;
  const double each_j_m3 =
      o["fan_pressure_rise"].number_or(0, kNotNegative) / o["fan_total_efficiency"].number_or(1, kPositive);
  flow.fan_heat_j_m3 = intake_fans * each_j_m3;
  flow.fan_energy_j_m3 = fans * each_j_m3;
}

void read_leakage_area(const Object& o, OutdoorAirFlow& flow) {
  flow.formula = Formula::kLeakageArea;
  flow.area_m2 = o["effective_air_leakage_area"].number(kNotNegative) / 1000;
  flow.stack = o["stack_coefficient"].number(kNotNegative);
  flow.wind_squared = o["wind_coefficient"].number(kNotNegative);
}

void read_flow_coefficient(const Object& o, OutdoorAirFlow& flow) {
  flow.formula = Formula::kFlowCoefficient;
  flow.flow_m3_s = o["flow_coefficient"].number(kNotNegative);
  flow.stack = o["stack_coefficient"].number(kNotNegative);
  flow.exponent = o["pressure_exponent"].number_or(0.67, {0, 2, true});
  flow.wind = o["wind_coefficient"].number(kNotNegative);
  flow.shelter = o["shelter_factor"].number(kNotNegative);
}

void read_open_area(const Object& o, OutdoorAirFlow& flow) {
  flow.formula = Formula::kOpenArea;
  flow.area_m2 = o["opening_area"].number_or(0, kNotNegative);
  flow.effectiveness = o["opening_effectiveness"].number_if_given(kFraction);
  flow.opening_azimuth_deg = o["effective_angle"].number_or(0, {0, 360});
  flow.height_m = o["height_difference"].number_or(0, kNotNegative);
  flow.discharge = o["discharge_coefficient_for_opening"].number_if_given(kFraction);
}

/// A number, or the schedule in the next field. The number `never` is EnergyPlus's way to set no limit.
Index read_limit(const Field& number, double never, ScheduleBook& schedules) {
  if (!number.next().empty()) return schedules.use(number.next());
  const double value = number.number_or(never);
  return value == never ? kNone : schedules.constant(value);
}

void read_ventilation_limits(const Object& o, OutdoorAirFlow& flow, ScheduleBook& schedules) {
  flow.is_ventilation = true;
  flow.indoor = {read_limit(o["minimum_indoor_temperature"], -100, schedules),
                 read_limit(o["maximum_indoor_temperature"], 100, schedules)};
  flow.outdoor = {read_limit(o["minimum_outdoor_temperature"], -100, schedules),
                  read_limit(o["maximum_outdoor_temperature"], 100, schedules)};
  flow.min_difference_schedule = read_limit(o["delta_temperature"], -100, schedules);
  flow.max_wind_m_s = o["maximum_wind_speed"].number_or(40, kNotNegative);
}

void read_outdoor_flow(const Object& o, void (*read_formula)(const Object&, OutdoorAirFlow&),
                       Reading& reading, FlowLimitCheck& check) {
  OutdoorAirFlow flow;
  flow.name = o.name();
  flow.line = o.line();
  read_formula(o, flow);
  flow.schedule = reading.schedules.use_or(
      o[o.has_key("schedule_name") ? "schedule_name" : "opening_area_fraction_schedule_name"], 1);
  if (o.type().starts_with("ZoneVentilation")) read_ventilation_limits(o, flow, reading.schedules);
  for (const TemperatureRange& range : {flow.indoor, flow.outdoor})
    check.warn_if_empty(o, flow.schedule, range);
  for (const Place& place : reading.each_place(o["name"].next())) {
    if (flow.formula == Formula::kDesignFlow) flow.flow_m3_s = design_flow_m3_s(o, reading.extent(place));
    reading.building.zones[place.zone].outdoor_air_flows.push_back(flow);
    check.warn_of_set_points(o, flow.schedule, flow.indoor, place.zone);
  }
}

TemperatureRange read_range(const Field& minimum, ScheduleBook& schedules) {
  return {schedules.use_if_given(minimum), schedules.use_if_given(minimum.next())};
}

/// Adds the flow that goes back from `zone` to the source, under the same conditions.
void add_return_flow(Mixing mixing, Index zone, Reading& reading) {
  const Index source = std::exchange(mixing.source_zone, zone);
  std::swap(mixing.zone, mixing.source);
  if (mixing.difference_schedule != kNone) {
    mixing.difference_schedule = reading.schedules.add(
        transform(reading.building.schedules[mixing.difference_schedule], [](double k) { return 0 - k; }));
  }
  reading.building.zones[source].mixing.push_back(mixing);
}

void read_mixing(const Object& o, Reading& reading, FlowLimitCheck& check) {
  ScheduleBook& schedules = reading.schedules;
  const bool is_cross = o.type() == "ZoneCrossMixing";
  const std::vector<Place> sources = reading.places(o["source_zone_or_space_name"]);
  if (sources.size() > 1) o["source_zone_or_space_name"].fail("it must be one zone or space");
  Mixing mixing;
  mixing.name = o.name();
  mixing.line = o.line();
  mixing.schedule = schedules.use_or(o["schedule_name"], 1);
  mixing.difference_schedule = read_limit(o["delta_temperature"], 0, schedules);
  mixing.zone = read_range(o["minimum_receiving_temperature_schedule_name"], schedules);
  mixing.source = read_range(o["minimum_source_temperature_schedule_name"], schedules);
  mixing.outdoor = read_range(o["minimum_outdoor_temperature_schedule_name"], schedules);
  if (!is_cross && mixing.difference_schedule != kNone &&
      reading.building.schedules[mixing.difference_schedule].min() < 0) {
    o.warn("Mixing with a negative delta temperature cools its zone, which in EnergyPlus it fails to do");
  }
  if (is_cross && mixing.difference_schedule != kNone) {  // A negative difference stops cross-mixing.
    mixing.difference_schedule =
        schedules.add(transform(reading.building.schedules[mixing.difference_schedule],
                                [](double k) { return k < 0 ? kUnlimited : k; }));
  }
  for (const TemperatureRange& range : {mixing.zone, mixing.source, mixing.outdoor})
    check.warn_if_empty(o, mixing.schedule, range);
  for (const Place& place : reading.each_place(o["zone_or_space_name"])) {
    mixing.flow_m3_s = design_flow_m3_s(o, reading.extent(place));
    if (sources.empty()) continue;
    if (sources[0].zone == place.zone) {
      o.warn("Mixing within one zone does nothing, since a zone's air has one temperature");
      continue;
    }
    mixing.source_zone = sources[0].zone;
    check.warn_of_set_points(o, mixing.schedule, mixing.zone, place.zone);
    check.warn_of_set_points(o, mixing.schedule, mixing.source, mixing.source_zone);
    reading.building.zones[place.zone].mixing.push_back(mixing);
    if (is_cross) add_return_flow(mixing, place.zone, reading);
  }
}

/// Two spaces exchange air once, however many air boundaries join them, by the smaller one's volume.
void mix_across_air_boundaries(Reading& reading) {
  Building& building = reading.building;
  std::set<std::pair<Index, Index>> joined;
  for (const Index i : reading.each_surface()) {
    const Surface& surface = building.surfaces[i];
    if (!reading.is_air_boundary(surface) || surface.partner == kNone ||
        building.surfaces[surface.partner].zone == surface.zone)
      continue;
    const Object& o = reading.constructions.source(surface.construction);
    const Index near = reading.surfaces[i].space;
    const Index far = reading.surfaces[surface.partner].space;
    if (!o["air_exchange_method"].choice<bool>({{"None", false}, {"SimpleMixing", true}}) ||
        !joined.insert(std::minmax(near, far)).second)
      continue;
    Mixing mixing;
    mixing.name = o.name();
    mixing.line = o.line();
    mixing.source_zone = building.surfaces[surface.partner].zone;
    mixing.flow_m3_s = o["simple_mixing_air_changes_per_hour"].number_or(0.5, kNotNegative) /
                       kSecondsPerHour *
                       std::min(reading.spaces[near].extent.volume_m3, reading.spaces[far].extent.volume_m3);
    mixing.schedule = reading.schedules.use_or(o["simple_mixing_schedule_name"], 1);
    building.zones[surface.zone].mixing.push_back(mixing);
    add_return_flow(mixing, surface.zone, reading);
  }
}

}  // namespace

void read_air_flows(Reading& reading) {
  FlowLimitCheck check(reading.building);
  const auto read_all = [&](std::string_view type, void (*read_formula)(const Object&, OutdoorAirFlow&)) {
    for (const Object& o : reading.document.each(type)) read_outdoor_flow(o, read_formula, reading, check);
  };
  read_all("ZoneInfiltration:DesignFlowRate", read_design_formula);
  read_all("ZoneInfiltration:EffectiveLeakageArea", read_leakage_area);
  read_all("ZoneInfiltration:FlowCoefficient", read_flow_coefficient);
  read_all("ZoneVentilation:DesignFlowRate", read_design_formula);
  read_all("ZoneVentilation:WindandStackOpenArea", read_open_area);
  for (const Object& o : reading.document.each("ZoneMixing ZoneCrossMixing")) read_mixing(o, reading, check);
  mix_across_air_boundaries(reading);
}

}  // namespace heatfront::input
