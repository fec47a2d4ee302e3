// The optics and heat transfer of a building's windows, worked out once for all that are equal.
#include "models/building/solar/windows.hpp"

#include <algorithm>
#include <cmath>

#include "models/building/solar/in_whole.hpp"
#include "models/building/solar/window_designs.hpp"

namespace heatfront::building {
namespace {

constexpr double kEdgeOfGlassM = 0.0635;

/// The mean conductance of the glass over that of its centre.
double edge_factor(const input::FrameAndDivider& frame, const input::Surface& window) {
  const double level = frame.horizontal_dividers;
  const double upright = frame.vertical_dividers;
  const double bar_m = frame.divider.width_m;
  const double by_frame_m2 =
      2 * kEdgeOfGlassM * (window.height_m + window.width_m - 2 * kEdgeOfGlassM - (level + upright) * bar_m);
  const double by_dividers_m2 =
      2 * kEdgeOfGlassM *
          (level * (window.width_m - 2 * kEdgeOfGlassM) + upright * (window.height_m - 2 * kEdgeOfGlassM)) -
      4 * kEdgeOfGlassM * level * upright * (kEdgeOfGlassM + bar_m);
  const double extra_m2 = by_frame_m2 * (frame.frame.edge_conductance_ratio - 1) +
                          by_dividers_m2 * (frame.divider.edge_conductance_ratio - 1);
  return std::max(1.0, 1 + extra_m2 * window.multiplier / window.area_m2);
}

/// `outline_m` is the length of the sides that a projection has.
Trim trim_of(const input::FrameMember& member, double area_m2, double outline_m) {
  // The sides of a projection face the air fully, and half of their view is the window itself.
  const double outside_sides = outline_m * member.outside_projection_m / area_m2;
  const double inside_sides = outline_m * member.inside_projection_m / area_m2;
  const auto face = [&](double sides) {
    return WindowFace{static_cast<float>(member.emissivity), static_cast<float>(1 + sides),
                      static_cast<float>(1 + sides / 2)};
  };
  return {.part = {.area_m2 = area_m2, .outer = face(outside_sides), .inner = face(inside_sides)},
          .absorbing_m2 = area_m2 * (1 + inside_sides / 2) * member.solar_absorptance,
          .solar_absorptance = member.solar_absorptance,
          .outside_sides_m2 = outside_sides * area_m2,
          .inside_sides_m2 = inside_sides * area_m2};
}

/// In EnergyPlus the room's long-wave radiation warms the trim but is taken from no other surface, so only
/// convection reaches the zone. A smaller face that has the whole film as convection does the same.
void keep_convection_only(Trim& trim, double emissivity, double window_height_m) {
  const double film_over_convection =
      1 + emissivity * physics::kNominalBlackWM2K / physics::nominal_room_convection_w_m2k(window_height_m);
  const double inside_sides = trim.inside_sides_m2 / trim.part.area_m2;
  trim.part.inner = {0, static_cast<float>((1 + inside_sides) * film_over_convection), 1};
  trim.part.area_m2 /= film_over_convection;
}

/// Switchable glazing changes its optics and, as in EnergyPlus, nothing else.
physics::WindowDesign switched(physics::WindowDesign light, const physics::WindowDesign& dark) {
  if (light.panes.size() != dark.panes.size()) return dark;
  for (std::size_t i = 0; i < light.panes.size(); ++i) light.panes[i].bands = dark.panes[i].bands;
  return light;
}

void let_slats_block_beam(const input::Glazing& glazing, physics::WindowDesign& design) {
  if (!glazing.device || !glazing.device->slats || !design.device || !design.device->blind) return;
  const input::Slats& slats = *glazing.device->slats;
  design.device->blind->blocks_beam = {slats.min_angle_deg, slats.max_angle_deg};
}

/// The share of one of the glass's dimensions on which a frame and dividers that project throw no shadow.
double unshaded_share(double glass_m, int dividers, double frame_shadow_m, double divider_shadow_m) {
  const double light_m = glass_m / (dividers + 1);
  if (light_m <= 0) return 0;
  return 1 - (std::min(frame_shadow_m, light_m) + dividers * std::min(divider_shadow_m, light_m)) / glass_m;
}

}  // namespace

bool has_absorbing_reveal(const input::Building& building) {
  return std::ranges::any_of(building.surfaces, [&](const input::Surface& surface) {
    return surface.frame != input::kNone && surface.reveal_depth_m > 0 &&
           building.constructions[surface.construction].kind == input::Construction::Kind::kGlazing &&
           building.frames[surface.frame].outside_reveal_absorptance > 0;
  });
}

Windows::Windows(const input::Building& building)
    : windows_(building.surfaces.size()),
      reveals_reflect_(building.part ? whole_solar(building).reveals_reflect
                                     : has_absorbing_reveal(building)) {
  for (input::Index index = 0; index < static_cast<input::Index>(windows_.size()); ++index) {
    const input::Surface& surface = building.surfaces[index];
    if (building.constructions[surface.construction].kind != input::Construction::Kind::kGlazing) continue;
    windows_[index].bare = type(building, surface, surface.construction);
    if (surface.shading_control != input::kNone) {
      add_settings(building, index, {surface.shading_control, surface.shaded_construction});
      for (const input::WindowShading& shading : surface.later_shadings)
        add_settings(building, index, shading);
      windows_[index].shaded = windows_[index].settings.front().type;
    }
    if (surface.frame != input::kNone)
      add_trims(building.frames[surface.frame], surface, index, building.quirks);
  }
}

void Windows::add_settings(const input::Building& building, input::Index index,
                           const input::WindowShading& shading) {
  std::vector<long>& angles = slat_angles_[{shading.control, shading.construction}];
  if (angles.empty()) angles = slat_angles_deg(building, shading);
  const bool blocks_beam = building.shading_controls[shading.control].slat_control ==
                           input::ShadingControl::SlatControl::kBlockBeam;
  for (const long slat_deg : angles) {
    windows_[index].settings.push_back(
        {shading, slat_deg,
         type(building, building.surfaces[index], shading.construction, slat_deg, blocks_beam)});
  }
}

const WindowType* Windows::type(const input::Building& building, const input::Surface& window,
                                input::Index construction, long slat_deg, bool blocks_beam) {
  const input::Glazing& glazing = building.constructions[construction].glazing;
  const bool has_gaps = !glazing.gaps.empty();
  const bool has_device = glazing.device.has_value();
  // Steps too small to matter let nearly equal windows share a type.
  const long tilt_deg = has_gaps || has_device ? std::lround(window.tilt_deg) : 90;
  const long height_dm = has_gaps || has_device ? std::max(1L, std::lround(10 * window.height_m)) : 10;
  const long width_dm = has_device ? std::max(1L, std::lround(10 * window.width_m)) : 10;
  const bool has_edge = has_gaps && window.frame != input::kNone;
  const long edge_steps =
      has_edge ? std::lround(500 * edge_factor(building.frames[window.frame], window)) : 500;

  const Key key{construction, window.construction, tilt_deg, height_dm,
                width_dm,     edge_steps,          slat_deg, blocks_beam};
  auto found = types_.find(key);
  if (found == types_.end()) {
    physics::WindowDesign design = window_design(glazing, static_cast<double>(slat_deg), building.quirks);
    if (!has_device && construction != window.construction) {
      design = switched(
          window_design(building.constructions[window.construction].glazing, 0, building.quirks), design);
    }
    if (blocks_beam) let_slats_block_beam(glazing, design);
    design.tilt_deg = static_cast<double>(tilt_deg);
    design.height_m = static_cast<double>(height_dm) / 10;
    design.width_m = static_cast<double>(width_dm) / 10;
    design.edge_factor = static_cast<double>(edge_steps) / 500;
    found = types_.try_emplace(key, design).first;
  }
  return &found->second;
}

const physics::GlazingResistance* Windows::constant_resistance(double conductance_w_m2k) {
  const auto resistance = [=](double, double) { return 1 / std::max(conductance_w_m2k, 1e-3); };
  return &constant_resistances_.try_emplace(conductance_w_m2k, resistance).first->second;
}

void Windows::add_trims(const input::FrameAndDivider& frame, const input::Surface& surface,
                        input::Index index, input::Quirks quirks) {
  Window& window = windows_[index];
  const double level_m =
      surface.multiplier * (surface.width_m - frame.vertical_dividers * frame.divider.width_m);
  const double upright_m =
      surface.multiplier * (surface.height_m - frame.horizontal_dividers * frame.divider.width_m);
  const auto add = [&](const input::FrameMember& member, double area_m2, int level_count, int upright_count) {
    if (area_m2 <= 0) return;
    Trim& trim = window.trims.emplace_back(
        trim_of(member, area_m2, 2 * (level_count * level_m + upright_count * upright_m)));
    if (follows(quirks, input::Quirk::kFrames))
      keep_convection_only(trim, member.emissivity, std::max(surface.height_m, 0.1));
    trim.part.window = index;
    trim.part.resistance = constant_resistance(member.conductance_w_m2k);
  };
  add(frame.frame, surface.frame_area_m2, 1, 1);
  input::FrameMember divider = frame.divider;
  if (frame.divider_is_suspended) {  // It lies behind glass.
    const physics::LightShares glass = window.bare->optics.beam({0, 0, 1}).all;
    const double reaching = std::sqrt(glass.transmitted);
    divider.solar_absorptance =
        (glass.outer + glass.inner) / 2 * (1 + reaching * (1 - divider.solar_absorptance)) +
        reaching * divider.solar_absorptance;
    divider.emissivity = window.bare->heat.inner.emissivity;
    divider.outside_projection_m = divider.inside_projection_m = 0;
  }
  add(divider, surface.divider_area_m2, frame.horizontal_dividers, frame.vertical_dividers);
}

PastTrim past_trim(const input::FrameAndDivider& frame, const input::Surface& window,
                   const physics::PlanePoint& slope) {
  const auto share = [&](double frame_m, double divider_m) {
    const double bar_m = frame.divider_is_suspended ? 0 : divider_m;
    const double across = std::abs(slope.x);
    const double down = std::abs(slope.y);
    return unshaded_share(window.width_m - frame.vertical_dividers * frame.divider.width_m,
                          frame.vertical_dividers, across * frame_m, across * bar_m) *
           unshaded_share(window.height_m - frame.horizontal_dividers * frame.divider.width_m,
                          frame.horizontal_dividers, down * frame_m, down * bar_m);
  };
  return {share(frame.frame.outside_projection_m, frame.divider.outside_projection_m),
          share(frame.frame.outside_projection_m + frame.frame.inside_projection_m,
                frame.divider.outside_projection_m + frame.divider.inside_projection_m)};
}

}  // namespace heatfront::building
