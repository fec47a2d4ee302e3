// Reads the controls that draw shades and blinds or darken glazing, and gives them to their windows.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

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

/// What a shading type says of the shaded construction.
struct ShadingType {
  std::optional<ShadingDevice::Position> position;  ///< None for switchable glazing.
  bool has_slats = false;
};

ShadingType shading_type(const Object& o) {
  using enum ShadingDevice::Position;
  return o["shading_type"].choice<ShadingType>({{"InteriorShade", {kInterior}},
                                                {"InteriorBlind", {kInterior, true}},
                                                {"ExteriorShade", {kExterior}},
                                                {"ExteriorBlind", {kExterior, true}},
                                                {"ExteriorScreen", {kExterior}},
                                                {"BetweenGlassShade", {kBetweenGlass}},
                                                {"BetweenGlassBlind", {kBetweenGlass, true}},
                                                {"SwitchableGlazing", {}}});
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
  const bool is_scheduled = !type.is("AlwaysOn") && o["shading_control_is_scheduled"].yes_or(false);
  if (type.is("OnIfScheduleAllows") && !is_scheduled)
    o["shading_control_is_scheduled"].fail("it must be Yes for OnIfScheduleAllows");
  control.schedule = is_scheduled ? schedules.use_or(o["schedule_name"], 1) : schedules.constant(1);
  control.night = rule.night;
  control.night_setpoint_c = o["setpoint"].number_or(0);
  if (rule.night == ShadingControl::Night::kOnIfHeating)
    control.night_heating_above_w = o["setpoint"].number_or(0);
  control.off_by_day = rule.day == Rule::Day::kOff;
  if (rule.day == Rule::Day::kCooling) control.zone_cooling_above_w = 0;
  if (rule.first != nullptr) control.*rule.first = o["setpoint"].number_or(0);
  if (rule.second != nullptr) control.*rule.second = o["setpoint_2"].number_or(0);
  if (!shading_type(o).has_slats) return control;

  control.slat_control = o["type_of_slat_angle_control_for_blinds"].choice<ShadingControl::SlatControl>(
      {{"FixedSlatAngle", kFixed}, {"ScheduledSlatAngle", kScheduled}, {"BlockBeamSolar", kBlockBeam}});
  if (control.slat_control == kScheduled)
    control.slat_angle_schedule = schedules.use(o["slat_angle_schedule_name"]);
  return control;
}

/// Why a window cannot turn from one construction into the other; empty if it can.
std::string_view shading_fault(const Construction& bare, const Construction& shaded,
                               const ShadingType& type) {
  if (shaded.kind != Construction::Kind::kGlazing) return "it must be glazing";
  const std::optional<ShadingDevice>& device = shaded.glazing.device;
  if (!type.position) return "";
  if (!device || device->position != type.position || device->slats.has_value() != type.has_slats)
    return "it must have the kind of shade or blind that the shading type names, in that place";
  if (!std::ranges::equal(bare.glazing.panes, shaded.glazing.panes, {}, &Pane::name, &Pane::name))
    return "it must have the same panes as the window's own construction";
  return "";
}

Index shaded_construction(const Object& o, const Surface& window, Reading& reading) {
  const ShadingType type = shading_type(o);
  const bool is_named = !o["construction_with_shading_name"].empty();
  const Field name = o[is_named ? "construction_with_shading_name" : "shading_device_material_name"];
  const Index shaded = is_named ? reading.constructions.use(name)
                                : reading.constructions.with_device(
                                      window.construction, name,
                                      type.position.value_or(ShadingDevice::Position::kBetweenGlass));
  if (shaded == kNone || window.construction == kNone) return shaded;
  const std::vector<Construction>& constructions = reading.building.constructions;
  const std::string_view fault =
      shading_fault(constructions[window.construction], constructions[shaded], type);
  if (!fault.empty()) name.fail(fault);
  return shaded;
}

/// The controls of one window may differ only in their schedules and in what they draw.
bool are_similar_controls(const Object& a, const Object& b) {
  const auto same_choice = [&](std::string_view key, std::string_view blank) {
    return same_word(a[key].empty() ? blank : a[key].text(), b[key].empty() ? blank : b[key].text());
  };
  const auto same_number = [&](std::string_view key) { return a[key].number_or(0) == b[key].number_or(0); };
  return same_choice("shading_type", "") && same_choice("shading_control_type", "") &&
         same_choice("shading_control_is_scheduled", "No") &&
         same_choice("type_of_slat_angle_control_for_blinds", "FixedSlatAngle") && same_number("setpoint") &&
         same_number("setpoint_2");
}

/// Gives the last of `objects` to the window that `name` stands for.
void give_control(std::span<const Object> objects, const Field& name, Reading& reading) {
  const Index* found = name.find_in(reading.surface_by_name, "window");
  if (found == nullptr || *found == kNone) return;
  Surface& window = reading.building.surfaces[*found];
  if (window.surface_class != SurfaceClass::kWindow || window.boundary != Boundary::kOutdoors) {
    name.fail("only exterior windows and glass doors can be shaded");
    return;
  }
  const auto control = static_cast<Index>(objects.size()) - 1;
  const Index last =
      window.later_shadings.empty() ? window.shading_control : window.later_shadings.back().control;
  if (last == control) return;

  const Index construction = shaded_construction(objects.back(), window, reading);
  if (window.shading_control == kNone) {
    window.shading_control = control;
    window.shaded_construction = construction;
    return;
  }
  const Object& first = objects[window.shading_control];
  if (!are_similar_controls(first, objects.back())) {
    name.fail("this window also has " + first.label() +
              "; its controls may differ only in their schedules, constructions and devices");
  }
  window.later_shadings.push_back({control, construction});
  // The schedule selects among them even where it is not said to be in use.
  for (const Index each : {window.shading_control, control})
    reading.building.shading_controls[each].selecting_schedule =
        reading.schedules.use_if_given(objects[each]["schedule_name"]);
}

}  // namespace

void read_shading_controls(Reading& reading) {
  const std::vector<Object> objects = reading.document.all("WindowShadingControl");
  std::vector<ShadingControl>& controls = reading.building.shading_controls;
  for (const Object& o : reading.document.each(objects)) {
    controls.push_back(read_control(o, reading.schedules));
    for (const Field& name : o.from("fenestration_surfaces")) {
      if (!name.empty()) give_control(std::span(objects).first(controls.size()), name, reading);
    }
  }
}

}  // namespace heatfront::input
