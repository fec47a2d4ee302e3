#include "models/building/solar/solar_warnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "models/building/solar/in_whole.hpp"
#include "models/building/solar/shade_positions.hpp"
#include "models/building/solar/solar_model.hpp"
#include "models/building/solar/sunlit_family.hpp"

namespace heatfront::building {
namespace {

constexpr std::size_t kMostNames = 3;

/// Adds a finding with the objects for which `applies` holds.
template <class Object, class Predicate>
void add_finding(std::vector<SolarFinding>& findings, std::string_view type,
                 const std::vector<Object>& objects, Predicate applies, std::string_view consequence) {
  SolarFinding& finding = findings.emplace_back(SolarFinding{type, consequence});
  for (const Object& object : objects) {
    if (applies(object)) finding.objects.emplace(object.line, object.name);
  }
}

/// Each is in one zone, so no other part counts it, and only the first few need their names.
void find_windows_between_zones(const input::Building& building, SolarFinding& finding) {
  for (const input::Index zone : own_zones_of(building)) {
    for (const input::Index index : building.zones[zone].surfaces) {
      const input::Surface& surface = building.surfaces[index];
      if (surface.partner == input::kNone || !is_window(building, index)) continue;
      if (finding.objects.size() < kMostNames) {
        finding.objects.emplace(surface_number_in_whole(building, index), surface.name);
      } else {
        ++finding.unnamed;
      }
    }
  }
}

/// For each control, whether an earlier one of its zone has already set another threshold on the zone's
/// state.
std::vector<bool> overruled_controls(const input::Building& building) {
  std::vector<bool> is_overruled(building.shading_controls.size());
  for (const input::Index zone : own_zones_of(building)) {
    ZoneTriggers of_zone;
    for (const input::Index surface : building.zones[zone].surfaces) {
      const input::Index control = building.surfaces[surface].shading_control;
      if (control == input::kNone) continue;
      const ZoneTriggers own = triggers_of(building.shading_controls[control]);
      add_triggers(own, of_zone);
      ZoneTriggers own_first = own;
      add_triggers(of_zone, own_first);
      if (own_first != of_zone) is_overruled[control] = true;
    }
  }
  return is_overruled;
}

}  // namespace

std::vector<SolarFinding> solar_findings(const input::Building& building) {
  const auto varies = [&](input::Index schedule) {
    return schedule != input::kNone && !building.schedules[schedule].is_constant();
  };
  std::vector<SolarFinding> findings;
  add_finding(
      findings, "Construction", building.constructions,
      [](const input::Construction& construction) { return construction.glazing.device.has_value(); },
      "heat flow around the shade or blind is found once, for typical temperatures, and shades move on the "
      "half hour.");
  const std::vector<bool> is_overruled = overruled_controls(building);
  add_finding(
      findings, "WindowShadingControl", building.shading_controls,
      [&](const input::ShadingControl& control) {
        return is_overruled[&control - building.shading_controls.data()];
      },
      "it follows the zone's temperature or load by the threshold of the zone's first such control.");
  add_finding(
      findings, "WindowProperty:FrameAndDivider", building.frames,
      [](const input::FrameAndDivider& frame) {
        return (frame.inside_sill_depth_m > 0 && frame.inside_sill_absorptance > 0) ||
               (frame.inside_reveal_depth_m > 0 && frame.inside_reveal_absorptance > 0);
      },
      "inside sills and reveals are left out, so the sun that they would catch reaches the room's other "
      "surfaces.");
  add_finding(
      findings, "WindowProperty:FrameAndDivider", building.frames,
      [&](const input::FrameAndDivider& frame) {
        return follows(building.quirks, input::Quirk::kFrames) &&
               (frame.frame.width_m > 0 || frame.divider.width_m > 0);
      },
      "as in EnergyPlus 25.2, sunlight does not warm it, and only the convected part of its heat reaches the "
      "zone; typical films set that part. --no-quirks gives the physical answer.");
  findings.push_back(
      {"Window",
       "heatfront conserves the light that meets a window between zones. EnergyPlus 25.2 loses or creates "
       "part of it, so its temperatures on both sides may differ by a kelvin or more."});
  find_windows_between_zones(building, findings.back());
  add_finding(
      findings, "Construction", building.constructions,
      [](const input::Construction& construction) {
        const std::optional<input::ShadingDevice>& device = construction.glazing.device;
        return device && device->slats && !device->slats->are_horizontal;
      },
      "vertical slats tell the sun on their left from the sun on their right. EnergyPlus 25.2 does not, so "
      "at a fixed angle it passes another amount of sun.");
  add_finding(
      findings, "Shading surface", building.shading,
      [&](const input::ShadingPolygon& polygon) {
        return building.solar.detailed_sky_diffuse && varies(polygon.transmittance_schedule);
      },
      "the sky's diffuse light passes it at its least transmittance, as with SimpleSkyDiffuseModeling.");
  return findings;
}

std::vector<std::string> warnings_of(std::span<const SolarFinding> findings) {
  std::vector<std::string> warnings;
  for (const SolarFinding& finding : findings) {
    const std::size_t count = finding.objects.size() + finding.unnamed;
    if (count == 0) continue;
    std::string names;
    auto object = finding.objects.begin();
    for (std::size_t at = 0; at < std::min(count, kMostNames); ++at, ++object)
      names += fmt::format("{}\"{}\"", at > 0 ? ", " : "", object->second);
    if (count > kMostNames) names += fmt::format(" and {} more", count - kMostNames);
    warnings.push_back(fmt::format("{} {}: {}", finding.type, names, finding.consequence));
  }
  return warnings;
}

std::vector<std::string> solar_warnings(const input::Building& building) {
  return warnings_of(solar_findings(building));
}

}  // namespace heatfront::building
