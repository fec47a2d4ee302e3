// What a whole window, with its shade or blind, does with sunlight.
#include "models/physics/solar/window_optics.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace heatfront::physics {
namespace {

constexpr int kProfileSteps = 72;  // From straight down to straight up.

std::vector<Scattering> by_profile(const WindowDesign::Blind& blind,
                                   const std::optional<SlatTravel>& blocks_beam) {
  std::vector<Scattering> table;
  SlatGeometry slats = blind.slats;
  for (int step = 0; step <= kProfileSteps; ++step) {
    const double profile_rad = std::numbers::pi * step / kProfileSteps - std::numbers::pi / 2;
    if (blocks_beam) slats.angle_deg = blocking_slat_angle_deg(slats, *blocks_beam, profile_rad);
    table.push_back(blind_beam(slats, blind.beam, profile_rad));
  }
  return table;
}

}  // namespace

WindowOptics::WindowOptics(const WindowDesign& design, const WindowHeat& heat)
    : has_device_(design.device.has_value()),
      is_diffusing_(design.is_diffusing),
      device_inner_share_(heat.device_inner_share) {
  std::vector<OpticalPane> panes;
  panes.reserve(design.panes.size());
  for (std::size_t i = 0; i < design.panes.size(); ++i)
    panes.push_back({design.panes[i].bands, heat.pane_inner_shares[i]});
  const std::size_t in_front = design.device ? design.device->panes_in_front : panes.size();
  front_ = GlazingOptics(std::span(panes).first(in_front), design.quadrature);
  back_ = GlazingOptics(std::span(panes).subspan(in_front), design.quadrature);
  from_sky_ = from_ground_ = front_.diffuse(Incidence::kFront);
  from_room_ = front_.diffuse(Incidence::kBack);
  if (!design.device) return;

  device_ = design.device->solar;
  const std::optional<WindowDesign::Blind>& blind = design.device->blind;
  if (blind) {
    device_ = blind_diffuse(blind->slats, design.device->solar);
    slats_are_horizontal_ = blind->is_horizontal;
    blind_by_profile_ = by_profile(*blind, std::nullopt);
  }
  const bool tells_sky_from_ground = blind && slats_are_horizontal_;
  const Scattering even{0, device_.transmittance, device_.front_reflectance};
  from_sky_ =
      through_device(Incidence::kFront, from_sky_, tells_sky_from_ground ? mean_scattering(0, 90) : even, {});
  from_ground_ = through_device(Incidence::kFront, from_ground_,
                                tells_sky_from_ground ? mean_scattering(-90, 0) : even, {});
  from_room_ = through_device(Incidence::kBack, back_.diffuse(Incidence::kBack),
                              {0, device_.transmittance, device_.back_reflectance}, {});
  if (blind && blind->blocks_beam) blind_by_profile_ = by_profile(*blind, blind->blocks_beam);
}

WindowOptics::Beam WindowOptics::beam(const Point& sun) const {
  const LightShares near = front_.beam(Incidence::kFront, sun[2]);
  if (!has_device_) return {near, is_diffusing_ ? 0 : near.transmitted};
  const Scattering device = scattering(std::atan2(slats_are_horizontal_ ? sun[1] : sun[0], sun[2]));
  const LightShares far = back_.beam(Incidence::kFront, sun[2]);
  return {through_device(Incidence::kFront, near, device, far),
          near.transmitted * device.direct * far.transmitted};
}

LightShares WindowOptics::beam_from_room(double cosine) const {
  return has_device_ ? from_room_ : front_.beam(Incidence::kBack, cosine);
}

Scattering WindowOptics::scattering(double profile_rad) const {
  if (blind_by_profile_.empty()) return {0, device_.transmittance, device_.front_reflectance};
  const double steps = (profile_rad / std::numbers::pi + 0.5) * kProfileSteps;
  const int step = std::clamp(static_cast<int>(steps), 0, kProfileSteps - 1);
  const auto between = [&](double Scattering::*share) {
    return std::lerp(blind_by_profile_[step].*share, blind_by_profile_[step + 1].*share, steps - step);
  };
  return {between(&Scattering::direct), between(&Scattering::transmitted), between(&Scattering::reflected)};
}

Scattering WindowOptics::mean_scattering(double from_deg, double to_deg) const {
  constexpr int kSamples = 18;
  Scattering sum;
  double weights = 0;
  for (int sample = 0; sample < kSamples; ++sample) {
    const double profile_rad = std::lerp(from_deg, to_deg, (sample + 0.5) / kSamples) * kRadiansPerDegree;
    const Scattering each = scattering(profile_rad);
    sum.transmitted += std::cos(profile_rad) * (each.direct + each.transmitted);
    sum.reflected += std::cos(profile_rad) * each.reflected;
    weights += std::cos(profile_rad);
  }
  return {0, sum.transmitted / weights, sum.reflected / weights};
}

LightShares WindowOptics::through_device(Incidence side, const LightShares& near, const Scattering& device,
                                         const LightShares& far) const {
  // What the panes on either side do with diffuse light that comes from the device.
  LightShares near_panes = front_.diffuse(Incidence::kBack);
  LightShares far_panes = back_.diffuse(Incidence::kFront);
  double near_reflectance = device_.front_reflectance;
  double far_reflectance = device_.back_reflectance;
  if (side == Incidence::kBack) {
    std::swap(near_panes, far_panes);
    std::swap(near_reflectance, far_reflectance);
  }
  const double tau = device_.transmittance;
  const double direct = near.transmitted * device.direct;
  const double returned = direct * far.reflected();

  // The diffuse light that leaves the device backwards and onwards solves two equations.
  const double backward_source = near.transmitted * device.reflected + tau * returned;
  const double onward_source = near.transmitted * device.transmitted + far_reflectance * returned;
  const double near_loop = 1 - near_reflectance * near_panes.reflected();
  const double far_loop = 1 - far_reflectance * far_panes.reflected();
  const double determinant =
      near_loop * far_loop - tau * tau * near_panes.reflected() * far_panes.reflected();
  const double backward =
      (backward_source * far_loop + tau * far_panes.reflected() * onward_source) / determinant;
  const double onward =
      (onward_source * near_loop + tau * near_panes.reflected() * backward_source) / determinant;

  const double absorbed = near.transmitted * (1 - device.direct - device.transmitted - device.reflected) +
                          backward * near_panes.reflected() * (1 - tau - near_reflectance) +
                          (onward * far_panes.reflected() + returned) * (1 - tau - far_reflectance);
  LightShares result{0, near.outer + absorbed * (1 - device_inner_share_),
                     near.inner + absorbed * device_inner_share_};
  result.add({0, near_panes.outer, near_panes.inner}, backward);
  result.add(far_panes, onward);
  result.add(far, direct);
  return result;
}

}  // namespace heatfront::physics
