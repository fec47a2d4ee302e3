// Shades and blinds on their own: the light they pass, and the air that rises behind them.
#pragma once

#include <cstdint>
#include <optional>

#include "models/physics/solar/gas_gap.hpp"
#include "models/physics/solar/pane_optics.hpp"

namespace heatfront::physics {

/// Shares of the light that falls on a device.
struct Scattering {
  double direct = 0;  ///< Passes between the slats.
  double transmitted = 0;
  double reflected = 0;
};

/// Flat slats that scatter diffusely. Their front is the upper side.
struct SlatGeometry {
  double width_m = 0;
  double separation_m = 0;
  double thickness_m = 0;
  double angle_deg = 45;  ///< Between the outward normals of the glazing and a slat's front; 90 is open.
};

/// The profile angle is the sun's height as seen along the slats.
Scattering blind_beam(const SlatGeometry& slats, const PaneOptics& material, double profile_rad);

/// How far slats can turn.
struct SlatTravel {
  double min_angle_deg = 0;
  double max_angle_deg = 180;
};

/// Of the two angles at which slats just stop the beam, the more open one that they can reach. Slats too
/// narrow to stop it face the sun.
double blocking_slat_angle_deg(const SlatGeometry& slats, const SlatTravel& travel, double profile_rad);

/// The whole blind as one diffusing layer, for light or long-wave radiation.
PaneOptics blind_diffuse(const SlatGeometry& slats, const PaneOptics& material);

/// Open areas around a device, as shares of the section of the gap behind it.
struct VentOpenings {
  double top = 0;
  double bottom = 0;
  double sides = 0;         ///< Left plus right.
  double permeability = 0;  ///< As a share of the device's area.
};

/// The air between glass and a device as a star, in W/m2K.
struct VentedGap {
  double face_to_gap = 0;  ///< For each of the two faces.
  double gap_to_air = 0;
};

/// Natural flow after ISO 15099, with the two faces `excess_k` warmer than the air that enters.
VentedGap vented_gap(const GasGap& gap, double width_m, const VentOpenings& openings, double excess_k);

}  // namespace heatfront::physics
