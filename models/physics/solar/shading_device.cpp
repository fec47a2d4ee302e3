// Shades and blinds on their own: the light they pass, and the air that rises behind them.
#include "models/physics/solar/shading_device.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include "models/physics/constants.hpp"
#include "models/physics/solar/convex.hpp"
#include "models/physics/solar/point.hpp"

namespace heatfront::physics {
namespace {

/// The sides of the space between two slats, in order around it. Each slat is cut in two.
enum CellSide : std::uint8_t {
  kLowerOuter,
  kLowerInner,
  kInnerOpening,
  kUpperInner,
  kUpperOuter,
  kOuterOpening
};
constexpr std::size_t kCellSides = 6;
using CellPower = std::array<double, kCellSides>;

/// Closed slats would leave the cell no area.
double slat_angle_rad(const SlatGeometry& slats) {
  return std::clamp(slats.angle_deg, 2.0, 178.0) * kRadiansPerDegree;
}

/// The share of what leaves each side that reaches each other one, by Hottel's crossed strings.
std::array<CellPower, kCellSides> cell_views(const SlatGeometry& slats, double outer_part) {
  const double x = slats.width_m * std::sin(slat_angle_rad(slats));
  const double y = slats.width_m * std::cos(slat_angle_rad(slats));
  const double cut = std::clamp(outer_part, 1e-3, 1 - 1e-3);
  const double up = slats.separation_m;
  const std::array<PlanePoint, kCellSides> corners{
      {{0, 0}, {cut * x, cut * y}, {x, y}, {x, y + up}, {cut * x, cut * y + up}, {0, up}}};
  const auto string = [&](std::size_t from, std::size_t to) {
    const PlanePoint& a = corners[from % kCellSides];
    const PlanePoint& b = corners[to % kCellSides];
    return std::hypot(a.x - b.x, a.y - b.y);
  };
  std::array<CellPower, kCellSides> views{};
  for (std::size_t i = 0; i < kCellSides; ++i) {
    for (std::size_t j = 0; j < kCellSides; ++j) {
      if (i == j) continue;
      views[i][j] = (string(i, j) + string(i + 1, j + 1) - string(i, j + 1) - string(i + 1, j)) /
                    (2 * string(i, i + 1));
    }
  }
  return views;
}

/// Follows the light that arrives at each side from bounce to bounce. What passes a slat enters the next
/// cell, which is the same as this one.
Scattering bounce(const std::array<CellPower, kCellSides>& views, const PaneOptics& slat,
                  CellPower arriving) {
  Scattering result;
  for (int pass = 0; pass < 200; ++pass) {
    result.transmitted += arriving[kInnerOpening];
    result.reflected += arriving[kOuterOpening];
    CellPower leaving{};
    for (const auto& [lower, upper] :
         {std::pair{kLowerOuter, kUpperOuter}, std::pair{kLowerInner, kUpperInner}}) {
      leaving[lower] = slat.front_reflectance * arriving[lower] + slat.transmittance * arriving[upper];
      leaving[upper] = slat.back_reflectance * arriving[upper] + slat.transmittance * arriving[lower];
    }
    if (*std::max_element(leaving.begin(), leaving.end()) < 1e-7) break;
    arriving = {};
    for (std::size_t i = 0; i < kCellSides; ++i) {
      for (std::size_t j = 0; j < kCellSides; ++j) arriving[j] += leaving[i] * views[i][j];
    }
  }
  return result;
}

/// The slats' edges take their share first.
Scattering with_edges(const Scattering& open, double edge_share, double reflectance) {
  const double rest = 1 - std::min(edge_share, 1.0);
  return {rest * open.direct, rest * open.transmitted, rest * open.reflected + (1 - rest) * reflectance};
}

double pressure_loss(double gap_m2, double opening_m2) {
  const double contraction = gap_m2 / (0.6 * opening_m2 + 1e-9) - 1;
  return contraction * contraction;
}

}  // namespace

Scattering blind_beam(const SlatGeometry& slats, const PaneOptics& material, double profile_rad) {
  const double from_normal = slat_angle_rad(slats) - profile_rad;
  const double opening_m = slats.separation_m * std::max(std::cos(profile_rad), 1e-6);
  const double coverage = slats.width_m * std::abs(std::cos(from_normal)) / opening_m;
  CellPower arriving{};
  arriving[std::cos(from_normal) > 0 ? kLowerOuter : kUpperOuter] = std::min(coverage, 1.0);
  Scattering open = bounce(cell_views(slats, 1 / std::max(coverage, 1.0)), material, arriving);
  open.direct = std::max(0.0, 1 - coverage);
  return with_edges(open, slats.thickness_m * std::abs(std::sin(from_normal)) / opening_m,
                    material.front_reflectance);
}

double blocking_slat_angle_deg(const SlatGeometry& slats, const SlatTravel& travel, double profile_rad) {
  // A slat's shadow just reaches the next one where width |cos(angle - profile)| = separation cos(profile).
  const double turn_rad =
      std::acos(std::min(1.0, slats.separation_m * std::cos(profile_rad) / slats.width_m));
  double open_deg = (profile_rad + turn_rad) / kRadiansPerDegree;
  double closed_deg = 180 + (profile_rad - turn_rad) / kRadiansPerDegree;
  if (profile_rad < 0) std::swap(open_deg, closed_deg);

  const auto nearest = [&](double angle_deg) {
    return std::max(travel.min_angle_deg, std::min(angle_deg, travel.max_angle_deg));
  };
  const bool reaches_only_closed = nearest(open_deg) != open_deg && nearest(closed_deg) == closed_deg;
  return reaches_only_closed ? closed_deg : nearest(open_deg);
}

PaneOptics blind_diffuse(const SlatGeometry& slats, const PaneOptics& material) {
  const auto views = cell_views(slats, 0.5);
  const double edges = slats.thickness_m / slats.separation_m;
  const Scattering front =
      with_edges(bounce(views, material, views[kOuterOpening]), edges, material.front_reflectance);
  const Scattering back = bounce(views, material, views[kInnerOpening]);
  return {front.transmitted, front.reflected,
          with_edges({0, 0, back.transmitted}, edges, material.front_reflectance).reflected};
}

VentedGap vented_gap(const GasGap& gap, double width_m, const VentOpenings& openings, double excess_k) {
  constexpr double kAirK = 293;
  const double still = 2 * gap.convection_w_m2k(kAirK, kAirK + excess_k);
  const double rise_m = gap.height_m * std::abs(std::sin(gap.tilt_deg * kRadiansPerDegree));
  const double section_m2 = gap.thickness_m * width_m;
  const double around_m2 =
      gap.height_m * (openings.sides * gap.thickness_m + openings.permeability * width_m);
  const double top_share = (openings.top + 1e-6) / (openings.top + openings.bottom + 2e-6);
  const double losses =
      1 + pressure_loss(section_m2, openings.bottom * section_m2 + top_share * around_m2 / 2) +
      pressure_loss(section_m2, openings.top * section_m2 + (1 - top_share) * around_m2 / 2);
  const GasState air = gas_state(gap.gases, kAirK);
  const double inertia = air.density_kg_m3 * losses / 2;
  const double friction = 12 * air.viscosity_pa_s * gap.height_m / (gap.thickness_m * gap.thickness_m);

  VentedGap result{still, 0};
  double warmed = 0.5;  // The gap's mean excess over that of its faces.
  for (int pass = 0; pass < 30 && rise_m > 0.0872 * gap.height_m; ++pass) {
    const double buoyancy_pa = air.density_kg_m3 * kGravityMS2 * rise_m * warmed * excess_k / kAirK;
    const double speed_m_s =
        2 * buoyancy_pa / (friction + std::sqrt(friction * friction + 4 * inertia * buoyancy_pa));
    result.face_to_gap = still + 4 * speed_m_s;
    const double stream =
        air.density_kg_m3 * air.specific_heat_j_kgk * gap.thickness_m * speed_m_s / gap.height_m;
    const double carried = -stream * std::expm1(-2 * result.face_to_gap / stream);
    warmed = (warmed + 1 - carried / (2 * result.face_to_gap)) / 2;
    result.gap_to_air = carried / warmed;
  }
  return result;
}

}  // namespace heatfront::physics
