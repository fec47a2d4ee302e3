// Moist air and the heat that people give to it (ASHRAE Fundamentals, chapter 1).
#pragma once

#include <algorithm>

#include "models/physics/constants.hpp"

namespace heatfront::physics {

/// Over water above freezing and over ice below it (Hyland and Wexler).
[[nodiscard]] double saturation_pressure_pa(double temperature_c);

[[nodiscard]] double wet_bulb_c(double dry_bulb_c, double humidity_ratio, double pressure_pa);

[[nodiscard]] constexpr double humidity_ratio(double vapour_pressure_pa, double pressure_pa) {
  return 0.62198 * vapour_pressure_pa / (pressure_pa - vapour_pressure_pa);
}

/// Of the dry air in a cubic metre of moist air.
[[nodiscard]] constexpr double air_density_kg_m3(double temperature_c, double humidity_ratio,
                                                 double pressure_pa) {
  return pressure_pa / (287.0 * (temperature_c + kZeroCelsiusK) * (1 + 1.6077687 * humidity_ratio));
}

[[nodiscard]] constexpr double air_specific_heat_j_kgk(double humidity_ratio) {
  return 1004.84 + 1858.95 * humidity_ratio;
}

/// The pressure of the standard atmosphere.
[[nodiscard]] double standard_pressure_pa(double elevation_m);

/// The sensible part of one person's metabolic heat (Engineering Reference, "Heat Gain from People").
[[nodiscard]] constexpr double sensible_heat_of_person_w(double metabolic_w, double air_c) {
  const double m = metabolic_w;
  const double sensible_w = (6.461927 + m * (0.946892 + m * 2.55737e-5)) +
                            air_c * ((7.139322 + m * (-0.0627909 + m * 5.89172e-5)) +
                                     air_c * (-0.198550 + m * (9.40018e-4 - m * 1.49532e-6)));
  return std::max(0.0, std::min(sensible_w, metabolic_w));
}

}  // namespace heatfront::physics
