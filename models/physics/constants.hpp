// Physical constants shared by the heat balance.
#pragma once

namespace heatfront::physics {

inline constexpr double kZeroCelsiusK = 273.15;
inline constexpr double kStefanBoltzmannWM2K4 = 5.6697e-8;  // EnergyPlus's value
inline constexpr double kGravityMS2 = 9.81;

/// What a black body at this temperature emits.
constexpr double black_emission_w_m2(double temperature_c) {
  const double squared_k2 = (temperature_c + kZeroCelsiusK) * (temperature_c + kZeroCelsiusK);
  return kStefanBoltzmannWM2K4 * squared_k2 * squared_k2;
}

}  // namespace heatfront::physics
