// Heat transfer across the gas between two panes, after ISO 15099.
#include "models/physics/solar/gas_gap.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "models/physics/constants.hpp"
#include "models/physics/solar/point.hpp"

namespace heatfront::physics {
namespace {

constexpr double kGasConstantJKmolK = 8314.51;
constexpr double kPressurePa = 1e5;

GasState pure_state(const FillGas& gas, double t) {
  const auto at = [t](const std::array<double, 3>& c) { return c[0] + t * (c[1] + t * c[2]); };
  return {at(gas.conductivity_w_mk), at(gas.viscosity_pa_s), at(gas.specific_heat_j_kgk),
          kPressurePa * gas.molar_mass_g_mol / (kGasConstantJKmolK * t)};
}

double vertical_nusselt(double rayleigh, double aspect) {
  double tall = 0;
  if (rayleigh <= 1e4) {
    tall = 1 + 1.7596678e-10 * std::pow(rayleigh, 2.2984755);
  } else {
    tall = rayleigh <= 5e4 ? 0.028154 * std::pow(rayleigh, 0.4134) : 0.0673838 * std::cbrt(rayleigh);
  }
  // The second correlation passes 1 only above this ratio.
  return rayleigh < 180 * aspect ? tall : std::max(tall, 0.242 * std::pow(rayleigh / aspect, 0.272));
}

double sixty_degree_nusselt(double rayleigh, double aspect) {
  const double onset = 0.5 / std::pow(1 + std::pow(rayleigh / 3160, 20.6), 0.1);
  const double tall = std::pow(1 + std::pow(0.0936 * std::pow(rayleigh, 0.314) / (1 + onset), 7), 1.0 / 7);
  return std::max(tall, (0.104 + 0.175 / aspect) * std::pow(rayleigh, 0.283));
}

/// Hollands et al. (1976).
double shallow_nusselt(double rayleigh, double tilt_rad) {
  const double driving = rayleigh * std::cos(tilt_rad);
  if (driving <= 1708) return 1;
  return 1 + 1.44 * (1 - 1708 / driving) * (1 - 1708 * std::pow(std::sin(1.8 * tilt_rad), 1.6) / driving) +
         std::max(0.0, std::cbrt(driving / 5830) - 1);
}

}  // namespace

double GasState::rayleigh(double length_m, double expansion) const {
  return kGravityMS2 * length_m * length_m * length_m * expansion * density_kg_m3 * density_kg_m3 *
         specific_heat_j_kgk / (viscosity_pa_s * conductivity_w_mk);
}

double GasState::plate_convection_w_m2k(double height_m, double expansion) const {
  return 0.56 * std::pow(rayleigh(height_m, expansion), 0.25) * conductivity_w_mk / height_m;
}

GasState gas_state(std::span<const FillGas> gases, double temperature_k) {
  if (gases.size() == 1) return pure_state(gases[0], temperature_k);
  GasState mix;
  for (const FillGas& gas : gases) {
    if (gas.fraction <= 0) continue;
    const GasState own = pure_state(gas, temperature_k);
    // Wilke's rule hinders momentum and internal energy alike; translation has a factor more.
    double hindrance = 0;
    double translation_hindrance = 0;
    for (const FillGas& other : gases) {
      const double masses = gas.molar_mass_g_mol / other.molar_mass_g_mol;
      const double viscosities = own.viscosity_pa_s / pure_state(other, temperature_k).viscosity_pa_s;
      const double root = 1 + std::sqrt(viscosities / std::sqrt(masses));
      const double term = root * root / std::sqrt(8 * (1 + masses)) * other.fraction / gas.fraction;
      hindrance += term;
      translation_hindrance +=
          term * (1 + 2.41 * (masses - 1) * (masses - 0.142) / ((masses + 1) * (masses + 1)));
    }
    const double translation = 3.75 * kGasConstantJKmolK / gas.molar_mass_g_mol * own.viscosity_pa_s;
    mix.conductivity_w_mk +=
        translation / translation_hindrance + (own.conductivity_w_mk - translation) / hindrance;
    mix.viscosity_pa_s += own.viscosity_pa_s / hindrance;
    mix.density_kg_m3 += gas.fraction * own.density_kg_m3;
    mix.specific_heat_j_kgk += gas.fraction * own.density_kg_m3 * own.specific_heat_j_kgk;
  }
  mix.specific_heat_j_kgk /= mix.density_kg_m3;
  return mix;
}

double gap_nusselt(double rayleigh, double height_over_width, double tilt_deg) {
  if (tilt_deg < 60) return shallow_nusselt(rayleigh, tilt_deg * kRadiansPerDegree);
  const double vertical = vertical_nusselt(rayleigh, height_over_width);
  if (tilt_deg == 90) return vertical;
  if (tilt_deg > 90) return 1 + (vertical - 1) * std::sin(tilt_deg * kRadiansPerDegree);
  return std::lerp(sixty_degree_nusselt(rayleigh, height_over_width), vertical, (tilt_deg - 60) / 30);
}

double GasGap::convection_w_m2k(double outer_k, double inner_k) const {
  const double mean_k = (outer_k + inner_k) / 2;
  const GasState gas = gas_state(gases, mean_k);
  const double rayleigh = gas.rayleigh(thickness_m, std::abs(inner_k - outer_k) / mean_k);
  const double flow_tilt_deg = inner_k >= outer_k ? tilt_deg : 180 - tilt_deg;
  return gap_nusselt(rayleigh, height_m / thickness_m, flow_tilt_deg) * gas.conductivity_w_mk / thickness_m;
}

double GasGap::radiation_w_m2k(double outer_k, double inner_k) const {
  const double both = outer_emissivity * inner_emissivity;
  if (both <= 0) return 0;
  return both / (outer_emissivity + inner_emissivity - both) * kStefanBoltzmannWM2K4 *
         (outer_k * outer_k + inner_k * inner_k) * (outer_k + inner_k);
}

double GlazingChain::resistance_m2k_w(double outer_c, double inner_c, std::vector<double>& gaps_m2k_w) const {
  const double solids = std::accumulate(solids_m2k_w.begin(), solids_m2k_w.end(), 0.0);
  if (gaps_m2k_w.size() != gaps.size())
    gaps_m2k_w.assign(gaps.size(), 0.2);  // Else the last answer is the guess.
  double total = std::accumulate(gaps_m2k_w.begin(), gaps_m2k_w.end(), solids);
  double change = 1;
  for (int pass = 0; pass < 50 && change > 1e-3 * total; ++pass) {
    const double flux_w_m2 = (inner_c - outer_c) / total;
    double face_k = outer_c + kZeroCelsiusK;
    change = 0;
    for (std::size_t i = 0; i < gaps.size(); ++i) {
      const double from_k = face_k + flux_w_m2 * solids_m2k_w[i];
      face_k = from_k + flux_w_m2 * gaps_m2k_w[i];
      const double gap = 1 / (edge_factor * (gaps[i].convection_w_m2k(from_k, face_k) +
                                             gaps[i].radiation_w_m2k(from_k, face_k)));
      change += std::abs(gap - gaps_m2k_w[i]);
      gaps_m2k_w[i] = gap;
    }
    total = std::accumulate(gaps_m2k_w.begin(), gaps_m2k_w.end(), solids);
  }
  return total;
}

}  // namespace heatfront::physics
