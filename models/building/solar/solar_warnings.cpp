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

bool follows_the_zone(const input::ShadingControl& control) {
  using Night = input::ShadingControl::Night;
  return control.zone_air_above_c || control.zone_cooling_above_w ||
         control.night == Night::kOnIfZoneAirBelow || control.night == Night::kOnIfHeating;
}

}  // namespace

std::vector<std::string> solar_warnings(const input::Building& building) {
  using SlatControl = input::ShadingControl::SlatControl;
  const auto varies = [&](input::Index schedule) {
    return schedule != input::kNone && !building.schedules[schedule].is_constant();
  };
  std::vector<std::string> warnings;
  warn(
      warnings, "Construction", building.constructions,
      [](const input::Construction& construction) { return construction.glazing.device.has_value(); },
      "heat flow around the shade or blind is found once, for typical temperatures, and shades move on the "
      "half hour.");
  warn(warnings, "WindowShadingControl", building.shading_controls, follows_the_zone,
       fmt::format("outdoor air above or below {} C stands in for the zone's temperature and loads.",
                   kBalancePointC));
  warn(
      warnings, "WindowShadingControl", building.shading_controls,
      [&](const input::ShadingControl& control) {
        return control.slat_control == SlatControl::kBlockBeam ||
               (control.slat_control == SlatControl::kScheduled && varies(control.slat_angle_schedule));
      },
      "the slats stay at one angle: the middle of their schedule's range, or else the blind's own.");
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
      [](const input::FrameAndDivider& frame) {
        return frame.frame.width_m > 0 || frame.divider.width_m > 0;
      },
      "as in EnergyPlus, only the convected part of its heat reaches the zone; typical films set that part.");
  warn(
      warnings, "Shading surface", building.shading,
      [&](const input::ShadingPolygon& polygon) {
        return building.solar.detailed_sky_diffuse && varies(polygon.transmittance_schedule);
      },
      "the sky's diffuse light passes it at its least transmittance, as with SimpleSkyDiffuseModeling.");
  return warnings;
}

}  // namespace heatfront::building
