// From a model's glazing to the layers that the physics takes.
#include "models/building/solar/window_designs.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "models/physics/solar/point.hpp"

namespace heatfront::building {
namespace {

using physics::WindowDesign;

physics::PaneOptics optics_of(const input::Optics& optics, double dirt_factor = 1) {
  return {optics.transmittance * dirt_factor, optics.front_reflectance, optics.back_reflectance};
}

/// Linear between measurements, and level beyond them.
input::Optics optics_at(const std::vector<input::SpectralPoint>& spectrum, double wavelength_um) {
  const auto above = std::partition_point(
      spectrum.begin(), spectrum.end(),
      [&](const input::SpectralPoint& point) { return point.wavelength_um <= wavelength_um; });
  if (above == spectrum.begin()) return spectrum.front().optics;
  if (above == spectrum.end()) return spectrum.back().optics;
  const input::SpectralPoint& below = *(above - 1);
  const double along = (wavelength_um - below.wavelength_um) / (above->wavelength_um - below.wavelength_um);
  const auto between = [&](double input::Optics::*value) {
    return std::lerp(below.optics.*value, above->optics.*value, along);
  };
  return {between(&input::Optics::transmittance), between(&input::Optics::front_reflectance),
          between(&input::Optics::back_reflectance)};
}

WindowDesign::Pane pane_of(const input::Pane& pane) {
  WindowDesign::Pane result{
      {}, pane.thickness_m / pane.conductivity_w_mk, pane.front_emissivity, pane.back_emissivity};
  if (pane.spectrum.empty()) {
    result.bands.push_back(physics::glass_by_angle(optics_of(pane.solar, pane.dirt_factor)));
    return result;
  }
  for (const physics::SpectralBand& band : physics::solar_spectrum()) {
    result.bands.push_back(
        physics::glass_by_angle(optics_of(optics_at(pane.spectrum, band.wavelength_um), pane.dirt_factor)));
  }
  return result;
}

WindowDesign::Gap gap_of(const input::Gap& gap) {
  WindowDesign::Gap result{{}, gap.thickness_m};
  for (const input::Gas& gas : gap.gases) {
    result.gases.push_back({gas.fraction, gas.conductivity_w_mk, gas.viscosity_pa_s, gas.specific_heat_j_kgk,
                            gas.molar_mass_g_mol});
  }
  return result;
}

WindowDesign::Device device_of(const input::ShadingDevice& device, std::size_t pane_count,
                               double slat_angle_deg) {
  using Position = input::ShadingDevice::Position;
  WindowDesign::Device result;
  if (device.position == Position::kInterior) result.panes_in_front = pane_count;
  if (device.position == Position::kBetweenGlass)
    result.panes_in_front = static_cast<std::size_t>(device.gap) + 1;
  result.solar = optics_of(device.solar);
  const double stopped = 1 - device.infrared_transmittance;
  result.infrared = {device.infrared_transmittance, std::max(0.0, stopped - device.front_emissivity),
                     std::max(0.0, stopped - device.back_emissivity)};
  result.resistance_m2k_w = device.conductivity_w_mk > 0 ? device.thickness_m / device.conductivity_w_mk : 0;
  result.distance_to_glass_m = device.distance_to_glass_m;
  result.openings = {device.top_opening, device.bottom_opening, device.left_opening + device.right_opening,
                     device.air_permeability};
  if (const auto& slats = device.slats) {
    result.blind = {{slats->width_m, slats->separation_m, device.thickness_m, slat_angle_deg},
                    optics_of(slats->beam_solar),
                    slats->are_horizontal};
    const double open =
        std::sin(slat_angle_deg * physics::kRadiansPerDegree) - device.thickness_m / slats->separation_m;
    result.openings.permeability = std::clamp(open, 0.0, 1.0);
  }
  return result;
}

}  // namespace

double slat_angle_deg(const input::Building& building, const input::Surface& window,
                      const input::ShadingDevice& device) {
  if (!device.slats) return 0;
  if (window.shading_control == input::kNone) return device.slats->angle_deg;
  const input::ShadingControl& control = building.shading_controls[window.shading_control];
  if (control.slat_control != input::ShadingControl::SlatControl::kScheduled) return device.slats->angle_deg;
  const input::Schedule& angles = building.schedules[control.slat_angle_schedule];
  return std::max(device.slats->min_angle_deg,
                  std::min((angles.min() + angles.max()) / 2, device.slats->max_angle_deg));
}

WindowDesign window_design(const input::Glazing& glazing, double slat_angle_deg) {
  return window_design(glazing, slat_angle_deg, input::Quirks::kFollowed);
}

WindowDesign window_design(const input::Glazing& glazing, double slat_angle_deg, input::Quirks quirks) {
  using enum input::Quirk;
  WindowDesign design;
  if (!follows(quirks, kDiffuseByTrapezoids)) design.quadrature = physics::Quadrature::kSimpson;
  if (const auto& simple = glazing.simple) {
    const physics::SimpleGlazingLayer layer = physics::simple_glazing_layer(
        simple->u_factor_w_m2k, simple->solar_heat_gain_coefficient,
        {follows(quirks, kSimpleGlazingFilms), follows(quirks, kSimpleGlazingRating)});
    constexpr double kEmissivity = physics::SimpleGlazingLayer::kEmissivity;
    design.panes.push_back({{layer.optics}, layer.resistance_m2k_w, kEmissivity, kEmissivity});
    design.convection_factor = layer.convection_factor;
  }
  for (const input::Pane& pane : glazing.panes) design.panes.push_back(pane_of(pane));
  for (const input::Gap& gap : glazing.gaps) design.gaps.push_back(gap_of(gap));
  design.is_diffusing = !glazing.panes.empty() && glazing.panes.back().is_diffusing;
  if (glazing.device) design.device = device_of(*glazing.device, design.panes.size(), slat_angle_deg);
  return design;
}

std::vector<long> slat_angles_deg(const input::Building& building, const input::WindowShading& shading) {
  using enum input::ShadingControl::SlatControl;
  const std::optional<input::ShadingDevice>& device =
      building.constructions[shading.construction].glazing.device;
  if (!device || !device->slats) return {0};
  const input::Slats& slats = *device->slats;
  const input::ShadingControl& control = building.shading_controls[shading.control];

  std::set<long> angles;
  const auto add = [&](double angle_deg) {
    angles.insert(std::lround(std::max(slats.min_angle_deg, std::min(angle_deg, slats.max_angle_deg))));
  };
  if (control.slat_control == kScheduled) {
    for (const input::DayProfile& profile : building.schedules[control.slat_angle_schedule].profiles) {
      for (const input::Step& step : profile) add(step.value);
    }
  }
  // Each angle costs a window's optics and a zone's table, so slats that take many move in steps.
  constexpr int kStepDeg = 10;
  if (control.slat_control == kBlockBeam || angles.size() > 180 / kStepDeg + 1) {
    angles.clear();
    for (int angle_deg = 0; angle_deg <= 180; angle_deg += kStepDeg) add(angle_deg);
  }
  if (control.slat_control != kScheduled) angles.insert(std::lround(slats.angle_deg));
  return {angles.begin(), angles.end()};
}

}  // namespace heatfront::building
