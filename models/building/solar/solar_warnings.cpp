// Says what the solar model approximates in a building.
#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "models/building/solar/shade_positions.hpp"
#include "models/building/solar/solar_model.hpp"

namespace heatfront::building {
namespace {

/// Adds one warning that names the first few of the objects for which `applies` holds.
template <class Object, class Predicate>
void warn(std::vector<std::string>& warnings, std::string_view type, const std::vector<Object>& objects,
          Predicate applies, std::string_view consequence) {
  constexpr std::size_t kMostNames = 3;
  std::string names;
  std::size_t count = 0;
  for (const Object& object : objects) {
    if (applies(object) && ++count <= kMostNames)
      names += fmt::format("{}\"{}\"", count > 1 ? ", " : "", object.name);
  }
  if (count > kMostNames) names += fmt::format(" and {} more", count - kMostNames);
  if (count > 0) warnings.push_back(fmt::format("{} {}: {}", type, names, consequence));
}

/// For each control, whether an earlier one of its zone has already set another threshold on the zone's
/// state.
std::vector<bool> overruled_controls(const input::Building& building) {
  std::vector<bool> is_overruled(building.shading_controls.size());
  std::vector<ZoneTriggers> of_zone(building.zones.size());
  for (const input::Surface& surface : building.surfaces) {
    if (surface.shading_control == input::kNone) continue;
    const ZoneTriggers own = triggers_of(building.shading_controls[surface.shading_control]);
    add_triggers(own, of_zone[surface.zone]);
    ZoneTriggers own_first = own;
    add_triggers(of_zone[surface.zone], own_first);
    if (own_first != of_zone[surface.zone]) is_overruled[surface.shading_control] = true;
  }
  return is_overruled;
}

}  // namespace

std::vector<std::string> solar_warnings(const input::Building& building) {
  const auto varies = [&](input::Index schedule) {
    return schedule != input::kNone && !building.schedules[schedule].is_constant();
  };
  std::vector<std::string> warnings;
  warn(
      warnings, "Construction", building.constructions,
      [](const input::Construction& construction) { return construction.glazing.device.has_value(); },
      "heat flow around the shade or blind is found once, for typical temperatures, and shades move on the "
      "half hour.");
  const std::vector<bool> is_overruled = overruled_controls(building);
  warn(
      warnings, "WindowShadingControl", building.shading_controls,
      [&](const input::ShadingControl& control) {
        return is_overruled[&control - building.shading_controls.data()];
      },
      "it follows the zone's temperature or load by the threshold of the zone's first such control.");
  warn(
      warnings, "WindowProperty:FrameAndDivider", building.frames,
      [](const input::FrameAndDivider& frame) {
        return (frame.inside_sill_depth_m > 0 && frame.inside_sill_absorptance > 0) ||
               (frame.inside_reveal_depth_m > 0 && frame.inside_reveal_absorptance > 0);
      },
      "inside sills and reveals are left out, so the sun that they would catch reaches the room's other "
      "surfaces.");
  warn(
      warnings, "WindowProperty:FrameAndDivider", building.frames,
      [&](const input::FrameAndDivider& frame) {
        return follows(building.quirks, input::Quirk::kFrames) &&
               (frame.frame.width_m > 0 || frame.divider.width_m > 0);
      },
      "as in EnergyPlus 25.2, sunlight does not warm it, and only the convected part of its heat reaches the "
      "zone; typical films set that part. --no-quirks gives the physical answer.");
  warn(
      warnings, "Window", building.surfaces,
      [&](const input::Surface& surface) {
        return surface.partner != input::kNone &&
               building.constructions[surface.construction].kind == input::Construction::Kind::kGlazing;
      },
      "heatfront conserves the light that meets a window between zones. EnergyPlus 25.2 loses or creates "
      "part of it, so its temperatures on both sides may differ by a kelvin or more.");
  warn(
      warnings, "Construction", building.constructions,
      [](const input::Construction& construction) {
        const std::optional<input::ShadingDevice>& device = construction.glazing.device;
        return device && device->slats && !device->slats->are_horizontal;
      },
      "vertical slats tell the sun on their left from the sun on their right. EnergyPlus 25.2 does not, so "
      "at a fixed angle it passes another amount of sun.");
  warn(
      warnings, "Shading surface", building.shading,
      [&](const input::ShadingPolygon& polygon) {
        return building.solar.detailed_sky_diffuse && varies(polygon.transmittance_schedule);
      },
      "the sky's diffuse light passes it at its least transmittance, as with SimpleSkyDiffuseModeling.");
  return warnings;
}

}  // namespace heatfront::building
