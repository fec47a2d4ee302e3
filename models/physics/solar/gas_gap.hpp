// Heat transfer across the gas between two panes, after ISO 15099.
#pragma once

#include <array>
#include <span>
#include <vector>

namespace heatfront::physics {

/// Each property is c[0] + c[1] T + c[2] T^2, with T in kelvin.
struct FillGas {
  double fraction = 1;
  std::array<double, 3> conductivity_w_mk{};
  std::array<double, 3> viscosity_pa_s{};
  std::array<double, 3> specific_heat_j_kgk{};
  double molar_mass_g_mol = 0;
};

constexpr FillGas kFillAir{
    1, {2.873e-3, 7.76e-5, 0}, {3.723e-6, 4.94e-8, 0}, {1002.737, 1.2324e-2, 0}, 28.97};

struct GasState {
  double conductivity_w_mk = 0;
  double viscosity_pa_s = 0;
  double specific_heat_j_kgk = 0;
  double density_kg_m3 = 0;

  /// `expansion` is the temperature difference over the absolute temperature.
  [[nodiscard]] double rayleigh(double length_m, double expansion) const;

  /// Along an upright plate in laminar flow.
  [[nodiscard]] double plate_convection_w_m2k(double height_m, double expansion) const;
};

/// Of a mixture at 100 kPa.
GasState gas_state(std::span<const FillGas> gases, double temperature_k);

/// `tilt_deg` is 0 when heat flows straight up, 90 in a vertical gap and 180 when it flows down.
double gap_nusselt(double rayleigh, double height_over_width, double tilt_deg);

struct GasGap {
  std::vector<FillGas> gases;
  double thickness_m = 0;
  double height_m = 1;
  double tilt_deg = 90;            ///< Of the outer face; 0 faces up.
  double outer_emissivity = 0.84;  ///< Of the faces that bound it.
  double inner_emissivity = 0.84;

  [[nodiscard]] double convection_w_m2k(double outer_k, double inner_k) const;
  [[nodiscard]] double radiation_w_m2k(double outer_k, double inner_k) const;
};

/// Solid layers with a gap between each two, from outside to inside.
struct GlazingChain {
  std::vector<double> solids_m2k_w;
  std::vector<GasGap> gaps;
  double edge_factor = 1;  ///< On the gaps' conductance, for the spacers at the edge of the glass.

  /// The face-to-face resistance while nothing is absorbed. `gaps_m2k_w` receives each gap's part.
  double resistance_m2k_w(double outer_c, double inner_c, std::vector<double>& gaps_m2k_w) const;
};

}  // namespace heatfront::physics
