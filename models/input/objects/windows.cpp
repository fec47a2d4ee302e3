// Fits doors and windows into their bases, with frames and shading controls, and sets net areas.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

/// What is left of a base that its openings fill, so that it still has a place in the heat balance.
constexpr double kLeastAreaM2 = 1e-4;

FrameAndDivider read_frame(const Object& o) {
  constexpr Range kLengthM{0, 10};
  FrameAndDivider result;
  result.name = o.name();
  result.line = o.line();
  // Both members list their projections, conductance, edge ratio, absorptances and emissivity in this order.
  const auto member = [&](const Field& width, const Field& projection, double blank_absorptance) {
    return FrameMember{width.number_or(0, kLengthM),
                       projection.number_or(0, kLengthM),
                       projection.next(1).number_or(0, kLengthM),
                       projection.next(2).number_or(0, kNotNegative),
                       projection.next(3).number_or(1, kPositive),
                       projection.next(4).number_or(blank_absorptance, kFraction),
                       projection.next(5).number_or(blank_absorptance, kFraction),
                       projection.next(6).number_or(0.9, {0, 1, true})};
  };
  result.frame = member(o["frame_width"], o["frame_outside_projection"], 0.7);
  result.divider = member(o["divider_width"], o["divider_outside_projection"], 0);
  result.divider_is_suspended = o["divider_type"].choice<bool>({{"DividedLite", false}, {"Suspended", true}});
  result.horizontal_dividers = o["number_of_horizontal_dividers"].integer_or(0, 0, 1000);
  result.vertical_dividers = o["number_of_vertical_dividers"].integer_or(0, 0, 1000);
  if (result.horizontal_dividers + result.vertical_dividers == 0) result.divider.width_m = 0;
  if (result.divider_is_suspended)
    result.divider.outside_projection_m = result.divider.inside_projection_m = 0;
  result.outside_reveal_absorptance = o["outside_reveal_solar_absorptance"].number_or(0, kFraction);
  result.inside_reveal_depth_m = o["inside_reveal_depth"].number_or(0, kLengthM);
  result.inside_reveal_absorptance = o["inside_reveal_solar_absorptance"].number_or(0, kFraction);
  result.inside_sill_depth_m =
      std::max(result.inside_reveal_depth_m, o["inside_sill_depth"].number_or(0, kLengthM));
  result.inside_sill_absorptance = o["inside_sill_solar_absorptance"].number_or(0, kFraction);
  return result;
}

void fit_frame(Surface& window, const Object& o, const WordMap<Index>& frames, const Building& building) {
  if (!o.has_key("frame_and_divider_name") || o["frame_and_divider_name"].empty()) return;
  const Index* found = o["frame_and_divider_name"].find_in(frames, "frame and divider");
  if (found == nullptr) return;
  if (window.surface_class != SurfaceClass::kWindow || window.boundary != Boundary::kOutdoors ||
      window.vertices.size() != 4) {
    o.warn("As in EnergyPlus, only four-sided exterior windows have frames; these have none");
    return;
  }
  window.frame = *found;
  const FrameAndDivider& parts = building.frames[*found];
  const double rim_m = parts.frame.width_m;
  const double bar_m = parts.divider.width_m;
  const double across = parts.horizontal_dividers;
  const double upright = parts.vertical_dividers;
  window.frame_area_m2 = window.multiplier * 2 * rim_m * (window.width_m + window.height_m + 2 * rim_m);
  window.divider_area_m2 =
      window.multiplier * bar_m * (across * window.width_m + upright * (window.height_m - across * bar_m));
  window.area_m2 -= window.divider_area_m2;
  if (window.area_m2 <= 0 || window.divider_area_m2 < 0) o.fail("its dividers cover all of it");
}

void align(Surface& opening, const Surface& base, const Object& o) {
  if (dot(opening.normal, base.normal) < 0) {
    o.warn("Doors and windows that face against their base surface are turned around");
    flip(opening);
  }
  const double depth_m = dot(base.centroid - opening.centroid, base.normal);
  if (depth_m > 2e-4) opening.reveal_depth_m = depth_m;
}

void set_view_factors(Surface& surface, const Object& o) {
  surface.sky_view_factor = 0.5 * (1 + surface.normal[2]);
  surface.ground_view_factor = 1 - surface.sky_view_factor;
  if (o.has_key("view_factor_to_ground") && surface.boundary == Boundary::kOutdoors) {
    surface.ground_view_factor =
        o["view_factor_to_ground"].number_if_given(kFraction).value_or(surface.ground_view_factor);
  }
}

/// What a type of shading control watches. The first and second set points follow the order of its name.
struct Rule {
  using Threshold = std::optional<double> ShadingControl::*;

  Threshold first = nullptr;
  Threshold second = nullptr;
  ShadingControl::Night night = ShadingControl::Night::kAsByDay;
  enum class Day : std::uint8_t { kAny, kOff, kCooling } day = Day::kAny;
  bool needs_daylighting = false;
};

Rule rule_of(const Field& type) {
  using enum ShadingControl::Night;
  constexpr Rule::Threshold kOnWindow = &ShadingControl::solar_on_window_above_w_m2;
  constexpr Rule::Threshold kHorizontal = &ShadingControl::horizontal_solar_above_w_m2;
  constexpr Rule::Threshold kOutdoorAir = &ShadingControl::outdoor_air_above_c;
  constexpr Rule::Threshold kZoneAir = &ShadingControl::zone_air_above_c;
  constexpr Rule kNever{.night = kOff, .day = Rule::Day::kOff};
  constexpr Rule kDaylit{.night = kOff, .day = Rule::Day::kOff, .needs_daylighting = true};
  constexpr Rule kSunOrGlare{.first = kOnWindow, .needs_daylighting = true};
  return type.choice<Rule>({
      {"AlwaysOn", {}},
      {"AlwaysOff", kNever},
      {"OnIfScheduleAllows", {}},
      {"OnIfHighSolarOnWindow", {kOnWindow}},
      {"OnIfHighHorizontalSolar", {kHorizontal}},
      {"OnIfHighOutdoorAirTemperature", {kOutdoorAir}},
      {"OnIfHighZoneAirTemperature", {kZoneAir}},
      {"OnIfHighZoneCooling", {&ShadingControl::zone_cooling_above_w}},
      {"OnIfHighOutdoorAirTempAndHighSolarOnWindow", {kOutdoorAir, kOnWindow}},
      {"OnIfHighOutdoorAirTempAndHighHorizontalSolar", {kOutdoorAir, kHorizontal}},
      {"OnIfHighZoneAirTempAndHighSolarOnWindow", {kZoneAir, kOnWindow}},
      {"OnIfHighZoneAirTempAndHighHorizontalSolar", {kZoneAir, kHorizontal}},
      {"OnNightIfLowOutdoorTempAndOffDay", {.night = kOnIfOutdoorAirBelow, .day = Rule::Day::kOff}},
      {"OnNightIfLowInsideTempAndOffDay", {.night = kOnIfZoneAirBelow, .day = Rule::Day::kOff}},
      {"OnNightIfHeatingAndOffDay", {.night = kOnIfHeating, .day = Rule::Day::kOff}},
      {"OnNightIfLowOutdoorTempAndOnDayIfCooling",
       {.night = kOnIfOutdoorAirBelow, .day = Rule::Day::kCooling}},
      {"OnNightIfHeatingAndOnDayIfCooling", {.night = kOnIfHeating, .day = Rule::Day::kCooling}},
      {"OffNightAndOnDayIfCoolingAndHighSolarOnWindow", {kOnWindow, nullptr, kOff, Rule::Day::kCooling}},
      {"OnNightAndOnDayIfCoolingAndHighSolarOnWindow", {kOnWindow, nullptr, kOn, Rule::Day::kCooling}},
      {"OnIfHighGlare", kDaylit},
      {"MeetDaylightIlluminanceSetpoint", kDaylit},
      {"OnIfHighSolarOrHighLuminanceTillMidnight", kSunOrGlare},
      {"OnIfHighSolarOrHighLuminanceTillSunset", kSunOrGlare},
      {"OnIfHighSolarOrHighLuminanceTillNextMorning", kSunOrGlare},
  });
}

ShadingControl read_control(const Object& o, ScheduleBook& schedules) {
  using enum ShadingControl::SlatControl;
  const Field type = o["shading_control_type"];
  const Rule rule = rule_of(type);
  if (rule.needs_daylighting || o["glare_control_is_active"].yes_or(false)) {
    o.warn("Shades do not respond to glare or daylight, so they are drawn less often than the model asks");
  }
  ShadingControl control;
  control.name = o.name();
  control.line = o.line();
  const bool is_scheduled = type.is("OnIfScheduleAllows") ||
                            (!type.is("AlwaysOn") && o["shading_control_is_scheduled"].yes_or(false));
  control.schedule = is_scheduled ? schedules.use_or(o["schedule_name"], 1) : schedules.constant(1);
  control.night = rule.night;
  control.night_setpoint_c = o["setpoint"].number_or(0);
  control.off_by_day = rule.day == Rule::Day::kOff;
  if (rule.day == Rule::Day::kCooling) control.zone_cooling_above_w = 0;
  if (rule.first != nullptr) control.*rule.first = o["setpoint"].number_or(0);
  if (rule.second != nullptr) control.*rule.second = o["setpoint_2"].number_or(0);
  control.slat_control = o["type_of_slat_angle_control_for_blinds"].choice<ShadingControl::SlatControl>(
      {{"FixedSlatAngle", kFixed}, {"ScheduledSlatAngle", kScheduled}, {"BlockBeamSolar", kBlockBeam}});
  if (control.slat_control == kScheduled)
    control.slat_angle_schedule = schedules.use(o["slat_angle_schedule_name"]);
  return control;
}

Index shaded_construction(const Object& o, const Surface& window, Reading& reading) {
  using enum ShadingDevice::Position;
  const Field name = o["construction_with_shading_name"];
  if (name.empty()) {
    const auto position =
        o["shading_type"].choice<ShadingDevice::Position>({{"InteriorShade", kInterior},
                                                           {"InteriorBlind", kInterior},
                                                           {"ExteriorShade", kExterior},
                                                           {"ExteriorBlind", kExterior},
                                                           {"ExteriorScreen", kExterior},
                                                           {"BetweenGlassShade", kBetweenGlass},
                                                           {"BetweenGlassBlind", kBetweenGlass},
                                                           {"SwitchableGlazing", kBetweenGlass}});
    return reading.constructions.with_device(window.construction, o["shading_device_material_name"],
                                             position);
  }
  const Index shaded = reading.constructions.use(name);
  if (shaded != kNone && reading.building.constructions[shaded].kind != Construction::Kind::kGlazing)
    name.fail("it must be glazing");
  return shaded;
}

void read_shading_control(const Object& o, Reading& reading) {
  Building& building = reading.building;
  building.shading_controls.push_back(read_control(o, reading.schedules));
  for (const Field& name : o.from("fenestration_surfaces")) {
    const Index* found = name.empty() ? nullptr : name.find_in(reading.surface_by_name, "window");
    if (found == nullptr || *found == kNone) continue;
    Surface& window = building.surfaces[*found];
    if (window.surface_class != SurfaceClass::kWindow || window.boundary != Boundary::kOutdoors) {
      name.fail("only exterior windows and glass doors can be shaded");
    } else if (window.shading_control != kNone) {
      reading.surfaces[*found].object.warn("Windows with several shading controls follow only the first");
    } else {
      window.shading_control = static_cast<Index>(building.shading_controls.size()) - 1;
      window.shaded_construction = shaded_construction(o, window, reading);
    }
  }
}

}  // namespace

void read_windows(Reading& reading) {
  Building& building = reading.building;
  WordMap<Index> frames;
  for (const Object& o : reading.document.all("WindowProperty:FrameAndDivider")) {
    register_name(frames, o, static_cast<Index>(building.frames.size()));
    building.frames.push_back(read_frame(o));
  }
  for (Surface& surface : building.surfaces) surface.area_m2 = surface.gross_area_m2 * surface.multiplier;
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    Surface& surface = building.surfaces[i];
    const Object& o = reading.surfaces[i].object;
    if (surface.base != kNone) {
      Surface& base = building.surfaces[surface.base];
      align(surface, base, o);
      fit_frame(surface, o, frames, building);
      base.area_m2 -= surface.gross_area_m2 * surface.multiplier + surface.frame_area_m2;
    }
    set_view_factors(surface, o);
  }
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    Surface& surface = building.surfaces[i];
    if (surface.base != kNone) continue;
    if (surface.area_m2 < -1e-3 * surface.gross_area_m2)
      reading.surfaces[i].object.fail("its doors, windows and frames are larger than it is");
    surface.area_m2 = std::max(surface.area_m2, std::min(kLeastAreaM2, surface.gross_area_m2));
  }
  for (const Object& o : reading.document.all("WindowShadingControl")) read_shading_control(o, reading);
}

}  // namespace heatfront::input
