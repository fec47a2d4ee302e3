#include "models/physics/convection.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "models/physics/air.hpp"

namespace heatfront::physics {
namespace {

constexpr double kThird = 1.0 / 3;

/// Buoyancy lifts air off a warm face that looks up, and off a cool one that looks down.
NaturalConvection by_stability(double cos_tilt, PowerLaw enhanced, PowerLaw reduced) {
  return cos_tilt > 0 ? NaturalConvection{enhanced, reduced} : NaturalConvection{reduced, enhanced};
}

/// Walton's multiplier on forced convection.
double roughness_multiplier(Roughness roughness) {
  constexpr std::array kMultipliers{2.17, 1.67, 1.52, 1.13, 1.11, 1.00};
  return kMultipliers.at(static_cast<std::size_t>(roughness));
}

/// `slope_deg` is 0 where the flow is most unstable, 90 at a vertical face and 180 where it is most stable.
double glazing_nusselt(double slope_deg, double rayleigh) {
  const double sine = std::sin(slope_deg * std::numbers::pi / 180);
  if (slope_deg < 15) return 0.13 * std::cbrt(rayleigh);
  if (slope_deg > 179) return 0.58 * std::pow(rayleigh, 0.2);
  const double turbulent_from = 2.5e5 * std::pow(std::exp(0.72 * slope_deg) / sine, 0.2);
  if (slope_deg > 90 || rayleigh <= turbulent_from) return 0.56 * std::pow(rayleigh * sine, 0.25);
  return 0.13 * (std::cbrt(rayleigh) - std::cbrt(turbulent_from)) +
         0.56 * std::pow(turbulent_from * sine, 0.25);
}

double glazing_h_w_m2k(double cos_tilt, double height_m, double pressure_pa, double face_above_air_k) {
  constexpr double kRoomC = 22;
  constexpr double kRoomHumidity = 0.006;
  const double film_k = kRoomC + kZeroCelsiusK + face_above_air_k / 4;
  const double conductivity_w_mk = 2.873e-3 + 7.76e-5 * film_k;
  const double viscosity_pa_s = 3.723e-6 + 4.94e-8 * film_k;
  const double density = air_density_kg_m3(film_k - kZeroCelsiusK, kRoomHumidity, pressure_pa);
  const double rayleigh = density * density * std::pow(height_m, 3) * kGravityMS2 *
                          air_specific_heat_j_kgk(kRoomHumidity) * std::abs(face_above_air_k) /
                          (film_k * viscosity_pa_s * conductivity_w_mk);
  const double slope_deg =
      std::acos(std::clamp(face_above_air_k > 0 ? cos_tilt : -cos_tilt, -1.0, 1.0)) * 180 / std::numbers::pi;
  return glazing_nusselt(slope_deg, rayleigh) * conductivity_w_mk / height_m;
}

OutsideConvection glass_in_wind(double wind_ratio) {
  return {.natural = {},
          .roughness = 1,
          .windward = 3.26 * std::pow(wind_ratio, kWindwardExponent),
          .leeward = 3.55 * std::pow(wind_ratio, kLeewardExponent)};
}

}  // namespace

NaturalConvection fixed_convection(double h_w_m2k) { return {{h_w_m2k, 0}, {h_w_m2k, 0}}; }

NaturalConvection simple_convection(double cos_tilt) {
  if (std::abs(cos_tilt) < 0.3827) return fixed_convection(3.076);
  if (std::abs(cos_tilt) < 0.9239) return by_stability(cos_tilt, {3.870, 0}, {2.281, 0});
  return by_stability(cos_tilt, {4.040, 0}, {0.948, 0});
}

NaturalConvection tarp_convection(double cos_tilt) {
  return by_stability(cos_tilt, {9.482 / (7.238 - std::abs(cos_tilt)), kThird},
                      {1.810 / (1.382 + std::abs(cos_tilt)), kThird});
}

NaturalConvection glazing_convection(double cos_tilt, double height_m, double pressure_pa) {
  // Each regime is a power law. One through two usual differences also spans a change of regime.
  const auto law = [&](double sign) {
    constexpr double kSmallK = 2;
    constexpr double kLargeK = 12;
    const double small = glazing_h_w_m2k(cos_tilt, height_m, pressure_pa, sign * kSmallK);
    const double large = glazing_h_w_m2k(cos_tilt, height_m, pressure_pa, sign * kLargeK);
    const double exponent = std::log(large / small) / std::log(kLargeK / kSmallK);
    return PowerLaw{small / std::pow(kSmallK, exponent), exponent};
  };
  return {law(1), law(-1)};
}

OutsideConvection simple_combined_convection(Roughness roughness, double wind_ratio) {
  constexpr std::array<std::array<double, 3>, 6> kPolynomials{{{11.58, 5.894, 0},
                                                               {12.49, 4.065, 0.028},
                                                               {10.79, 4.192, 0},
                                                               {8.23, 4.0, -0.057},
                                                               {10.22, 3.1, 0},
                                                               {8.23, 3.33, -0.036}}};
  const auto& [constant, linear, quadratic] = kPolynomials.at(static_cast<std::size_t>(roughness));
  return {.natural = {},
          .constant = constant,
          .linear = linear * wind_ratio,
          .quadratic = quadratic * wind_ratio * wind_ratio};
}

OutsideConvection tarp_outside_convection(Roughness roughness, double cos_tilt, double wind_ratio,
                                          double perimeter_over_area_per_m) {
  return {
      .natural = tarp_convection(cos_tilt),
      .sparrow = 2.537 * roughness_multiplier(roughness) * std::sqrt(perimeter_over_area_per_m * wind_ratio)};
}

OutsideConvection doe2_convection(Roughness roughness, double cos_tilt, double wind_ratio) {
  OutsideConvection convection = glass_in_wind(wind_ratio);
  convection.natural = tarp_convection(cos_tilt);
  convection.roughness = roughness_multiplier(roughness);
  return convection;
}

OutsideConvection mowitt_convection(double wind_ratio) {
  OutsideConvection convection = glass_in_wind(wind_ratio);
  convection.natural = {{0.84, kThird}, {0.84, kThird}};
  return convection;
}

}  // namespace heatfront::physics
