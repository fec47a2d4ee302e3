// How one pane transmits and reflects sunlight at each angle of incidence.
//
// Sections in quotes are those of the EnergyPlus Engineering Reference, "Window Calculation Module". Its
// "Simple Window Model", whose steps are cited below, gives the method of D. Arasteh, C. Kohler and
// B. Griffith (2009), Modeling Windows in EnergyPlus with Simple Performance Indices, Lawrence Berkeley
// National Laboratory.
#include "models/physics/solar/pane_optics.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "models/physics/constants.hpp"
#include "models/physics/solar/gas_gap.hpp"
#include "models/physics/solar/point.hpp"

namespace heatfront::physics {
namespace {

using Quartic = std::array<double, 5>;

double evaluate(const Quartic& c, double x) { return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * c[4]))); }

/// Quartics in the cosine of incidence. With t = transmitted and r = unabsorbed - t, a pane has
/// T = T(0) t and R = R(0) (1 - r) + r.
struct AngularFit {
  Quartic transmitted;
  Quartic unabsorbed;
};

PaneByAngle by_fit(const PaneOptics& normal, const AngularFit& fit) {
  PaneByAngle result{normal};
  for (int angle = 1; angle < kIncidenceAngles - 1; ++angle) {
    const double transmitted = evaluate(fit.transmitted, incidence_cosine(angle));
    const double rise = evaluate(fit.unabsorbed, incidence_cosine(angle)) - transmitted;
    const double transmittance = std::clamp(normal.transmittance * transmitted, 0.0, 1.0);
    const auto reflectance = [&](double at_normal) {
      return std::clamp(at_normal + (1 - at_normal) * rise, 0.0, 1 - transmittance);
    };
    result[angle] = {transmittance, reflectance(normal.front_reflectance),
                     reflectance(normal.back_reflectance)};
  }
  result.back() = {0, 1, 1};
  return result;
}

// "Angular Properties for Coated Glass", the table of polynomial coefficients: regressions on bare clear
// glass, for T(0) above 0.645, and on bare bronze glass.
constexpr AngularFit kClearCoated{{-0.0015, 3.355, -3.840, 1.460, 0.0288},
                                  {0.999, -0.563, 2.043, -2.532, 1.054}};
constexpr AngularFit kBronzeCoated{{-0.002, 2.813, -2.341, -0.05725, 0.599},
                                   {0.997, -1.868, 6.513, -7.862, 3.225}};

/// Of one face of a slab with this transmittance and reflectance: "Angular Properties for Uncoated Glass",
/// the equation for rho(0).
double interface_reflectivity(double transmittance, double reflectance) {
  const double beta = transmittance * transmittance - reflectance * reflectance + 2 * reflectance + 1;
  return (beta - std::sqrt(std::max(0.0, beta * beta - 4 * (2 - reflectance) * reflectance))) /
         (2 * (2 - reflectance));
}

/// The same section's equations for T(phi) and R(phi).
PaneByAngle by_fresnel(const PaneOptics& normal, double reflectivity) {
  const double index = (1 + std::sqrt(reflectivity)) / (1 - std::sqrt(reflectivity));
  const double one_pass =
      reflectivity > 1e-9 ? (normal.front_reflectance - reflectivity) / (reflectivity * normal.transmittance)
                          : normal.transmittance;
  PaneByAngle result{normal};
  for (int angle = 1; angle < kIncidenceAngles - 1; ++angle) {
    const double outside = incidence_cosine(angle);
    const double inside = std::sqrt(1 - (1 - outside * outside) / (index * index));
    const double pass = std::pow(std::clamp(one_pass, 0.0, 1.0), 1 / inside);
    // Each polarization bounces on its own.
    for (const double amplitude : {(index * outside - inside) / (index * outside + inside),
                                   (index * inside - outside) / (index * inside + outside)}) {
      const double face = amplitude * amplitude;
      const double transmittance = (1 - face) * (1 - face) * pass / (1 - face * face * pass * pass);
      result[angle].transmittance += transmittance / 2;
      result[angle].front_reflectance += face * (1 + transmittance * pass) / 2;
    }
    result[angle].back_reflectance = result[angle].front_reflectance;
  }
  result.back() = {0, 1, 1};
  return result;
}

/// 0 up to `low`, 1 from `high`, and linear between.
double ramp(double x, double low, double high) { return std::clamp((x - low) / (high - low), 0.0, 1.0); }

constexpr AngularFit blend(const AngularFit& a, const AngularFit& b, double share_of_b) {
  AngularFit result{};
  for (std::size_t i = 0; i < result.transmitted.size(); ++i) {
    result.transmitted[i] = a.transmitted[i] + share_of_b * (b.transmitted[i] - a.transmitted[i]);
    result.unabsorbed[i] = a.unabsorbed[i] + share_of_b * (b.unabsorbed[i] - a.unabsorbed[i]);
  }
  return result;
}

/// Step 7, the tables of normalized correlations: the curves A to J are those of single, double and triple
/// glazing. Its chart of 28 cells is a blend over SHGC within each of these three kinds, and over U between
/// them.
AngularFit simple_glazing_fit(double u_factor, double gain) {
  constexpr AngularFit kA{{0, 3.36, -3.85, 1.49, 0.01}, {1, -0.70, 2.57, -3.20, 1.33}};
  constexpr AngularFit kB{{0, 2.83, -2.42, 0.04, 0.55}, {1, -1.87, 6.50, -7.86, 3.23}};
  constexpr AngularFit kC{{0, 2.45, -1.58, -0.64, 0.77}, {1, -2.52, 8.40, -9.86, 3.99}};
  constexpr AngularFit kD{{0, 2.85, -2.58, 0.40, 0.35}, {1, -1.85, 6.40, -7.64, 3.11}};
  constexpr AngularFit kE{{0, 1.51, 2.49, -5.87, 2.88}, {1, -1.57, 5.60, -6.82, 2.80}};
  constexpr AngularFit kF{{0, 1.21, 3.14, -6.37, 3.03}, {1, -3.15, 10.98, -13.14, 5.32}};
  constexpr AngularFit kG{{0, 1.09, 3.54, -6.84, 3.23}, {1, -3.25, 11.32, -13.54, 5.49}};
  constexpr AngularFit kH{{0, 0.98, 3.83, -7.13, 3.33}, {1, -3.39, 11.70, -13.94, 5.64}};
  constexpr AngularFit kI{{0, 0.79, 3.93, -6.86, 3.15}, {1, -4.06, 13.55, -15.74, 6.27}};
  constexpr AngularFit kJ{{0, 0.08, 6.02, -8.84, 3.74}, {1, -4.35, 14.27, -16.32, 6.39}};
  constexpr AngularFit kFH = blend(kF, kH, 0.5);
  constexpr AngularFit kFGHI = blend(kFH, blend(kG, kI, 0.5), 0.5);
  constexpr AngularFit kBDCD = blend(kD, blend(kB, kC, 0.5), 0.5);
  const AngularFit triple = blend(kJ, kE, ramp(gain, 0.35, 0.45));
  const AngularFit twin = blend(blend(kFH, kFGHI, ramp(gain, 0.25, 0.3)), kE, ramp(gain, 0.5, 0.55));
  const AngularFit single = blend(blend(kD, kBDCD, ramp(gain, 0.3, 0.45)), kA, ramp(gain, 0.6, 0.65));
  return blend(blend(triple, twin, ramp(u_factor, 1.4195, 1.7034)), single, ramp(u_factor, 3.4068, 4.5424));
}

PaneOptics simple_glazing_at_normal(double u_factor, double gain, double resistance,
                                    bool extrapolates_films) {
  // Step 4: T_sol of single panes, with U above 4.5, and of several, with U below 3.4.
  const double single = ramp(u_factor, 3.4, 4.5);
  const double of_single = gain < 0.7206 ? (0.939998 * gain + 0.20332) * gain : 1.30415 * gain - 0.30515;
  const double of_multiple = gain <= 0.15 ? 0.41040 * gain : (0.085775 * gain + 0.963954) * gain - 0.084958;
  const double transmittance = std::max(0.0, std::lerp(of_multiple, of_single, single));

  // Step 5: the summer films R_i,s and R_o,s, the inward fraction, and the reflectance that yields the SHGC.
  const double absorbed_gain = gain - transmittance;
  const auto film = [&](const Quartic& fit) { return 1 / evaluate(fit, absorbed_gain); };
  // Between the two kinds, EnergyPlus 25.2 steps away from the single pane's films, not towards them.
  const double films_single = extrapolates_films && u_factor <= 4.5 ? -single : single;
  const double inner = std::lerp(film({6.766575, 19.737055, -90.639733, 199.8208128}),
                                 film({7.426151, 9.945872, -21.943415, 29.436546}), films_single);
  const double outer = std::lerp(film({20.541528, 5.763355}), film({20.57708, 2.225824}), films_single);
  const double inward = (outer + resistance / 2) / (outer + resistance + inner);
  const double reflectance = std::max(0.0, 1 - transmittance - absorbed_gain / inward);
  return {transmittance, reflectance, reflectance};
}

/// U of a vertical layer 1 m high between air at -18 and 21 C, with ISO 15099's films times a factor.
double winter_u_factor(double resistance, double convection_factor, bool compounds_inner_film) {
  constexpr double kOutdoorsK = 255.15;
  constexpr double kRoomK = 294.15;
  constexpr double kWindFilmWM2K = 26;  // 4 + 4 v, at the rating's 5.5 m/s.
  const auto radiation = [](double a, double b) {
    return SimpleGlazingLayer::kEmissivity * kStefanBoltzmannWM2K4 * (a * a + b * b) * (a + b);
  };
  // EnergyPlus's rating applies the factor to an already relaxed inner film, and so compounds it.
  const double inner_factor =
      compounds_inner_film ? convection_factor / (2 - convection_factor) : convection_factor;
  double outer_k = kOutdoorsK;
  double inner_k = (kOutdoorsK + kRoomK) / 2;
  double u_factor = 0;
  for (int pass = 0; pass < 12; ++pass) {
    const double film_k = kRoomK + (inner_k - kRoomK) / 4;
    GasState air = gas_state({&kFillAir, 1}, film_k);
    air.density_kg_m3 *= 1.01325;  // At sea level.
    const double convection = air.plate_convection_w_m2k(1, (kRoomK - inner_k) / film_k);
    const double inner = 1 / (inner_factor * convection + radiation(inner_k, kRoomK));
    const double outer = 1 / (convection_factor * kWindFilmWM2K + radiation(outer_k, kOutdoorsK));
    u_factor = 1 / (outer + resistance + inner);
    outer_k = kOutdoorsK + (kRoomK - kOutdoorsK) * u_factor * outer;
    inner_k = kRoomK - (kRoomK - kOutdoorsK) * u_factor * inner;
  }
  return u_factor;
}

/// Above 1 only where the films alone would not let the window reach its U: the adjustment ratio of
/// "Application Issues".
double convection_factor_for(double u_factor, double resistance, bool compounds_inner_film) {
  if (winter_u_factor(resistance, 1, compounds_inner_film) >= u_factor - 0.01) return 1;
  double low = 1;
  double high = compounds_inner_film ? 2 : 32;  // Compounded, a factor of 2 leaves no inner film.
  while (high - low > 1e-3) {
    const double middle = (low + high) / 2;
    (winter_u_factor(resistance, middle, compounds_inner_film) < u_factor ? low : high) = middle;
  }
  return low;
}

}  // namespace

double incidence_cosine(int angle) { return std::cos(10 * kRadiansPerDegree * angle); }

PaneByAngle glass_by_angle(const PaneOptics& normal) {
  if (normal.transmittance <= 0) {
    PaneByAngle opaque;
    opaque.fill(normal);
    return opaque;
  }
  const double front = interface_reflectivity(normal.transmittance, normal.front_reflectance);
  const double back = interface_reflectivity(normal.transmittance, normal.back_reflectance);
  if (std::abs(front - back) <= 0.001 * (front + back)) return by_fresnel(normal, front);
  return by_fit(normal, normal.transmittance > 0.645 ? kClearCoated : kBronzeCoated);
}

SimpleGlazingLayer simple_glazing_layer(double u_factor_w_m2k, double solar_heat_gain_coefficient) {
  return simple_glazing_layer(u_factor_w_m2k, solar_heat_gain_coefficient, {});
}

SimpleGlazingLayer simple_glazing_layer(double u_factor_w_m2k, double solar_heat_gain_coefficient,
                                        SimpleGlazingDefects defects) {
  // Step 1: the winter films R_i,w and R_o,w, and what they leave of 1 / U.
  const double u = u_factor_w_m2k;
  const double inner_film = 1 / (u < 5.85 ? 0.359073 * std::log(u) + 6.949915 : 1.788041 * u - 2.886625);
  const double outer_film = 1 / (0.025342 * u + 29.163853);
  const double bare = 1 / u - inner_film - outer_film;
  const double resistance = bare > 0 ? bare : 0.001;
  return {
      resistance, convection_factor_for(u, resistance, defects.compounds_inner_film),
      by_fit(simple_glazing_at_normal(u, solar_heat_gain_coefficient, resistance, defects.extrapolates_films),
             simple_glazing_fit(u, solar_heat_gain_coefficient))};
}

}  // namespace heatfront::physics
