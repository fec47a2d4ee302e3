// Convection at inside and outside faces, after the Engineering Reference's surface heat balances.
//
// Every correlation is given as the coefficients of one form, so that faces with different correlations share
// a vector. `cos_tilt` is the upward component of the normal that points from the face into its air.
#pragma once

namespace heatfront::physics {

/// h = coefficient · |ΔT|^exponent, in W/m²K.
struct PowerLaw {
  double coefficient = 0;
  double exponent = 0;
};

struct NaturalConvection {
  PowerLaw warm;  ///< The face is warmer than the air.
  PowerLaw cool;
};

/// EnergyPlus never lets a coefficient fall below this.
inline constexpr double kLeastConvectionWM2K = 0.1;

[[nodiscard]] NaturalConvection fixed_convection(double h_w_m2k);
[[nodiscard]] NaturalConvection simple_convection(double cos_tilt);
/// Walton's TARP correlations.
[[nodiscard]] NaturalConvection tarp_convection(double cos_tilt);
/// ISO 15099, section 8.3.2.2, for room air at `pressure_pa`.
[[nodiscard]] NaturalConvection glazing_convection(double cos_tilt, double height_m, double pressure_pa);

enum class Roughness { kVeryRough, kRough, kMediumRough, kMediumSmooth, kSmooth, kVerySmooth };

/// The powers of the wind speed that the forced correlations use.
inline constexpr double kWindwardExponent = 0.89;
inline constexpr double kLeewardExponent = 0.617;

/// With V the wind speed at the weather station and h_n the natural coefficient:
///
///     h = constant + linear·V + quadratic·V² + sparrow·√V·(1 windward, ½ leeward)
///         + h_n + roughness·(√(h_n² + (windward·V^0.89 or leeward·V^0.617)²) − h_n)
struct OutsideConvection {
  NaturalConvection natural;
  double constant = 0;
  double linear = 0;
  double quadratic = 0;
  double sparrow = 0;
  double roughness = 0;
  double windward = 0;
  double leeward = 0;
};

// `wind_ratio` is the wind speed at the face over that at the station; zero for a sheltered face.

/// The ASHRAE coefficient, which includes long-wave radiation.
[[nodiscard]] OutsideConvection simple_combined_convection(Roughness roughness, double wind_ratio);
[[nodiscard]] OutsideConvection tarp_outside_convection(Roughness roughness, double cos_tilt,
                                                        double wind_ratio, double perimeter_over_area_per_m);
[[nodiscard]] OutsideConvection doe2_convection(Roughness roughness, double cos_tilt, double wind_ratio);
[[nodiscard]] OutsideConvection mowitt_convection(double wind_ratio);

}  // namespace heatfront::physics
