// How one pane transmits and reflects sunlight at each angle of incidence.
#pragma once

#include <array>
#include <span>

namespace heatfront::physics {

/// The front faces outdoors.
struct PaneOptics {
  double transmittance = 0;
  double front_reflectance = 0;
  double back_reflectance = 0;
};

/// Optics are tabulated at 0, 10, ... 90 degrees of incidence.
constexpr int kIncidenceAngles = 10;
using PaneByAngle = std::array<PaneOptics, kIncidenceAngles>;

double incidence_cosine(int angle);

/// From its values at normal incidence. A pane whose two sides reflect alike is bare glass and follows
/// Fresnel's equations; any other is coated and follows a fit for clear or bronze glass.
PaneByAngle glass_by_angle(const PaneOptics& normal);

/// The single layer that stands for a window of which only U and SHGC are known (Arasteh et al. 2009).
struct SimpleGlazingLayer {
  static constexpr double kEmissivity = 0.84;

  double resistance_m2k_w = 0;
  /// The factor on both convection coefficients that gives the stated U in the winter of the rating.
  double convection_factor = 1;
  PaneByAngle optics;
};

/// Where EnergyPlus 25.2 departs from that method.
struct SimpleGlazingDefects {
  bool extrapolates_films = true;
  bool compounds_inner_film = true;
};

/// With both defects.
SimpleGlazingLayer simple_glazing_layer(double u_factor_w_m2k, double solar_heat_gain_coefficient);
SimpleGlazingLayer simple_glazing_layer(double u_factor_w_m2k, double solar_heat_gain_coefficient,
                                        SimpleGlazingDefects defects);

struct SpectralBand {
  double wavelength_um;
  double share;  ///< Of the sun's energy.
};

/// Global sunlight at air mass 1.5 (ISO 9845-1).
std::span<const SpectralBand> solar_spectrum();

}  // namespace heatfront::physics
